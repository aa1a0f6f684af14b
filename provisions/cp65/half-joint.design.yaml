vary:
  A_s: "2..8, T10, T13, T16, T20, T25, T32"
  A_sh: "2..12 by 2, T10, T13, T16"
  A_sv: "2..16 by 2, T10, T13, T16"
  A_sv_end: "2..16 by 2, T10, T13, T16"
  h: {try: 200 mm..900 mm by 25 mm, with: [d]}
  d: {try: 150 mm..850 mm by 25 mm, with: [h]}
  l_p: 300 mm..3000 mm by 50 mm
keep: [l_b <= b]
lightest:
  label: weight of concrete and steel in the section
  unit: kN/m
  sum: [24 kN/m^3 * b * h, 77 kN/m^3 * A_s, 77 kN/m^3 * A_sh, 77 kN/m^3 * A_sv, 77 kN/m^3 * A_sv_end]
cures: [A_s, A_sh, A_sv, A_sv_end, d, b, l_p, w, l_b, f_cu]
