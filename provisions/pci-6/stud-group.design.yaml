vary:
  d_o: {try: "0.25 in, 0.375 in, 0.5 in, 0.625 in, 0.75 in, 0.875 in", note: "The head, d_hs and t_hs, is as typed. Give that of the new stud."}
  L: 2 in..12 in by 1 in
  t_pl: 0.25 in..1.5 in by 0.125 in
  A_s_N: "2..8 by 2, #3..#6"
  A_s_V: "2..8 by 2, #3..#6"
cures: [L, d_o, t_pl, X, Y, d_e3, A_s_N, A_s_V, f_c]
