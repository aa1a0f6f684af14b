vary:
  A_st: "2..8 by 2, T10, T13, T16, T20, T25"
  A_sc: "2..8 by 2, T10, T13, T16, T20, T25"
  t: 10 mm..60 mm by 5 mm
  d: 60 mm..300 mm by 10 mm
  l_w: 30 mm..250 mm by 10 mm
  s: 3 mm..16 mm by 1 mm
cures: [A_st, A_sc, t, d, l_p, l_b, l_w, s, r]
