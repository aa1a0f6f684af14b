vary:
  A_s: "2..8, #4..#11"
  A_s_mp: "2..8 by 2, #3..#6"
  A_s_mn: "2..6, #5..#11"
  h: {try: 8 in..48 in by 1 in, with: [d]}
  d: {try: 6 in..46 in by 1 in, with: [h]}
  b: 8 in..36 in by 1 in
lightest:
  label: weight of concrete and steel in the section
  unit: lb/ft
  sum: [150 pcf * b * h, 490 pcf * A_s, 490 pcf * A_s_mp, 490 pcf * A_s_mn]
cures: [A_s, A_s_mp, A_s_mn, A_pl, d, b, f_c]
