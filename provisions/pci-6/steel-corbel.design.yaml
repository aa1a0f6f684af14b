vary:
  l_e: 6 in..36 in by 1 in
  A_s: "2..4 by 2, #3..#9"
cures: [l_e, A_s, Z_s, t, w, f_c]
