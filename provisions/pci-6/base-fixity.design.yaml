vary:
  t_bp: 0.5 in..3 in by 0.25 in
  l_f: 3 ft..20 ft by 0.5 ft
  b_f: 3 ft..20 ft by 0.5 ft
cures: [t_bp, A_b, l_f, b_f]
