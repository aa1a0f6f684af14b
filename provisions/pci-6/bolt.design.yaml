vary:
  D: 0.5 in..1.5 in by 0.125 in
  n: 1..12
  l_e: 0.75 in..4 in by 0.125 in
lightest: {label: area of the bolts, unit: in^2, sum: n * pi / 4 * D^2}
cures: [n, D, l_e]
