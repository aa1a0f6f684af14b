vary:
  A_s: "2..12, #3..#6"
  A_sh: "2..12, #3..#6"
  A_l: "1..4, #3..#7"
  A_wv: "2..10, #3..#7"
  h_l: {try: 6 in..24 in by 1 in, with: [d, d_l]}
lightest:
  label: weight of concrete and steel in the ledge's section
  unit: lb/ft
  sum: [150 pcf * (b_l - b) * h_l, 490 pcf * A_s, 490 pcf * A_sh, 490 pcf * A_l, 490 pcf * A_wv]
cures: [A_s, A_sh, A_l, A_wv, s_bar, h_l, b_t, d_e, f_c]
