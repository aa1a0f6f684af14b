vary:
  A_n: "1..2, #3..#9"
  A_vf: "1..2, #3..#9"
  a_w: 0.1875 in..0.625 in by 0.0625 in
  l_w: 1 in..10 in by 0.5 in
  l_bar: 12 in..48 in by 1 in
cures: [A_s, A_n, A_vf, Z_s, S_s, a_w, l_w, l_bar]
