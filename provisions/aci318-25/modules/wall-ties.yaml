title: Vertical integrity ties of a precast wall panel
inputs:
  large_panel: {label: A bearing wall structure of three stories or more, kind: boolean}
  l_w: {label: Horizontal length of the wall panel, unit: ft, above: 0, usual: [2 ft, 100 ft]}
provisions:
  - {id: n_ties_min, clause: "16.2.4.3", says: Least number of ties in a panel., value: 2}
  - {id: T_tie_min, clause: "16.2.4.3", says: Least nominal strength of each tie., value: 10 kip, unit: kip}
  - id: T_panel_min
    clause: "16.2.5.2"
    says: Least nominal strength of a panel's ties together.
    when: large_panel
    value: 3000 lb/ft * l_w
    unit: kip
    reading: Each of these ties must also have the strength that is asked of any wall tie.
