vary:
  bar: "#3..#11"
  d: 2 in..24 in by 1 in
lightest: {label: area of one bar, unit: in^2, sum: area(bar)}
cures: [d, e]
