vary:
  bar: T8, T10, T13, T16
  s_b: {try: 50 mm..300 mm by 25 mm, prefer: greatest}
  h: 100 mm..300 mm by 25 mm
  A_sv: {try: "2..12, T10, T13, T16", size: link}
lightest:
  label: weight of the nib's concrete and bars, on plan
  unit: kPa
  sum: [24 kN/m^3 * h, 77 kN/m^3 * area(bar) / s_b]
cures: [A_sv, s_b, h, w, l_b, l_n, r, f_cu]
