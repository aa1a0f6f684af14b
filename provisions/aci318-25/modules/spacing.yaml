title: Spacing of bars in a layer
standing: confirmed
inputs:
  bar: {label: Bar size, kind: bar}
  d_agg: {label: Nominal maximum size of the aggregate, unit: in, above: 0, usual: [0.25 in, 3 in]}
provisions:
  - id: s_min
    clause: "25.2.1"
    says: "Least spacing between centers: one bar and the least clear gap."
    value: bar + max(1 in, bar, 4 / 3 * d_agg)
    unit: in
