vary:
  t: 0.25 in..1.125 in by 0.0625 in
  b: 3 in..24 in by 1 in
lightest: {label: area of one leg's section, unit: in^2, sum: b * t}
cures: [t, b, l_end]
