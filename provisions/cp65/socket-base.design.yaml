vary:
  A_sB: "2..16 by 2, T10, T13, T16, T20"
  A_sA: "2..16 by 2, T10, T13, T16, T20"
  A_sv: "2..12, T10, T13, T16, T20, T25"
  h: 300 mm..2000 mm by 50 mm
  s_v: {try: 50 mm..300 mm by 25 mm, prefer: greatest}
cures: [A_sB, A_sA, A_sv, A_s, h, t, s_v, gap, gap_base]
