title: Cover to the bars of a precast beam or column
standing: confirmed
inputs:
  plant_cast: {label: Precast under plant conditions, kind: boolean}
  exposed: {label: Exposed to weather or in contact with the ground, kind: boolean}
  bar: {label: Size of the main bars, kind: bar}
  tie_bar: {label: Size of the stirrups, kind: bar}
  c_c: {label: Least clear cover to the main bars, unit: in, above: 0, usual: [0.25 in, 24 in]}
  c_tie: {label: Least clear cover to the stirrups, unit: in, above: 0, usual: [0.25 in, 24 in]}
provisions:
  - when: plant_cast
    provisions:
      - id: c_c_min
        clause: "20.5.1.3.3"
        says: Least cover to the main bars.
        unit: in
        cases:
          - {when: not exposed, value: "min(max(bar, 0.625 in), 1.5 in)"}
          - {when: "exposed and bar <= #5", value: 1.25 in}
          - {when: "exposed and bar > #11", value: 2 in}
          - {value: 1.5 in}
      - id: c_tie_min
        clause: "20.5.1.3.3"
        says: Least cover to the stirrups.
        unit: in
        cases:
          - {when: not exposed, value: 0.375 in}
          - {when: "exposed and tie_bar <= #5", value: 1.25 in}
          - {when: "exposed and tie_bar > #11", value: 2 in}
          - {value: 1.5 in}
