vary:
  l_e: 6 in..144 in by 1 in
  c_c: 0.75 in..4 in by 0.25 in
  A_tr: "2..24 by 2, #3..#5"
  A_th: "2..24 by 2, #3..#5"
  A_tt: "2..24 by 2, #3..#5"
cures: [l_e, c_c, s, f_c, A_tr, A_th, A_tt]
