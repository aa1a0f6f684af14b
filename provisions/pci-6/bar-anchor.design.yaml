vary:
  bar: "#3..#6"
  n: 1..12
  l_d: 8 in..72 in by 2 in
lightest: {label: volume of the bars, unit: in^3, sum: n * area(bar) * l_d}
cures: [n, l_d, f_c]
