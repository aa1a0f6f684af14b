vary:
  d_e: 2 in..24 in by 1 in
cures: [d_e, s, N_n, V_n]
