vary:
  a: 0.1875 in..0.75 in by 0.0625 in
  l_w: 1 in..36 in by 0.5 in
  n: 1..4
lightest: {label: volume of weld metal, unit: in^3, sum: n * a^2 / 2 * l_w}
cures: [l_w, a, n]
