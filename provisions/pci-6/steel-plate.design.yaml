vary:
  t: 0.25 in..2 in by 0.0625 in
  b: 2 in..16 in by 0.5 in
  n: 1..4
lightest: {label: area of the plates, unit: in^2, sum: n * b * t}
cures: [t, b, n]
