vary:
  A_s: {try: "2..8, T10, T13, T16, T20, T25, T32", note: "The spacing a_b and h - d are as typed. See that they suit the new bars."}
  A_sh: {try: "4..16 by 2, T10, T13, T16", size: link}
  h:
    try: 200 mm..1200 mm by 25 mm
    with: [d]
    then: &fitted
      h_tip: if(h_tip >= h / 2, min(h_tip, h), ceil(h / 10 mm) * 5 mm)
  d: {try: 150 mm..1150 mm by 25 mm, with: [h], then: *fitted}
  b: 200 mm..1000 mm by 25 mm
  w: 50 mm..250 mm by 10 mm
  r: 20 mm..300 mm by 10 mm
keep: [l_b <= b]
lightest:
  label: weight of concrete and steel in the section
  unit: kN/m
  sum: [24 kN/m^3 * b * h, 77 kN/m^3 * A_s, 77 kN/m^3 * A_sh]
cures: [A_s, A_sh, d, b, f_cu, h_tip, w, l_b, l_c, r, a_b, a_v]
