vary:
  w: 2 in..16 in by 0.5 in
  b: 2 in..24 in by 0.5 in
  t: 0.25 in..1 in by 0.125 in
lightest: {label: volume of the pad, unit: in^3, sum: w * b * t}
cures: [w, b, t]
