vary:
  t: 0.25 in..1.5 in by 0.0625 in
  a: 4 in..24 in by 1 in
lightest: {label: volume of the plate, unit: in^3, sum: a * b * t / 2}
cures: [t, a]
