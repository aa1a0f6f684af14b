vary:
  A_s: "2..8, #4..#11"
  A_v: "4..16 by 2, #3..#5"
  d:
    try: 6 in..46 in by 1 in
    then:
      h_1: if(h_1 >= d / 2, min(h_1, d), ceil(d / 1 in) * 0.5 in)
  b: 8 in..36 in by 1 in
keep: [l_b <= b]
lightest:
  label: weight of concrete and steel in the section
  unit: lb/ft
  sum: [150 pcf * b * d, 490 pcf * A_s, 490 pcf * A_v]
cures: [A_s, A_v, d, b, f_c, h_1, w, l_b, edge, a_v]
