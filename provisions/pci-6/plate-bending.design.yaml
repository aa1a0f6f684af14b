vary:
  t: 0.25 in..2 in by 0.0625 in
  b: 2 in..24 in by 1 in
lightest: {label: area of the plate's section, unit: in^2, sum: b * t}
cures: [t, b]
