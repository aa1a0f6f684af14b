vary:
  t: 0.5 in..3 in by 0.125 in
  A_s: "4..16 by 4, #3..#9"
  h_ef: 6 in..36 in by 1 in
cures: [t, A_s, h_ef, d_o, A_brg]
