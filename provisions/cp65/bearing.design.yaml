vary:
  A_s: "2..8, T10, T13, T16, T20, T25, T32"
  A_sv: "2..20 by 2, T10, T13, T16"
  l_p: 300 mm..3000 mm by 50 mm
  w: 50 mm..300 mm by 10 mm
cures: [A_s, A_sv, l_p, w, l_b, f_cu]
