vary:
  A_sv_inner: "2..16 by 2, T10, T13, T16"
  A_sv_outer: "2..16 by 2, T10, T13, T16"
  t_f: 8 mm..50 mm by 2 mm
  s: 4 mm..16 mm by 1 mm
cures: [A_sv_inner, A_sv_outer, Z_p, t, t_f, s, l_inner, l_outer, L_4, b]
