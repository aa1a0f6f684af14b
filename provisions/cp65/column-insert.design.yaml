vary:
  A_s: "2..6 by 2, T10, T13, T16, T20, T25, T32"
  L_4: 200 mm..1200 mm by 25 mm
cures: [A_s, L_4, b, Z_p, t, f_cu]
