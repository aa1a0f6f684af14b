vary:
  A_vf: "2..24 by 2, #3..#5"
  s: {try: 3 in..24 in by 1 in, prefer: greatest}
  b_v: 4 in..48 in by 1 in
lightest: {label: area of ties for each foot, unit: in^2/ft, sum: A_vf / s}
cures: [A_vf, s, b_v]
