vary:
  A_s: "4..16 by 2, #4..#11"
  n_ties: 1..8
cures: [A_s, n_ties, f_c_supported, f_c_support]
