vary:
  A_sc: {try: "2..8, #4..#11", note: "The cover, the spacing s and h - d are as typed. See that they suit the new bars."}
  A_h: "4..16 by 2, #3..#5"      # a closed stirrup has two legs
  h:
    try: 8 in..48 in by 1 in
    with: [d]
    then: &fitted                # each stays as it is for as long as it can
      h_edge: if(h_edge >= d / 2, min(h_edge, h), ceil(d / 1 in) * 0.5 in)
      d_h: if(d_h <= 2 / 3 * d, d_h, floor(2 / 3 * d / 0.25 in) * 0.25 in)
  d: {try: 6 in..46 in by 1 in, with: [h], then: *fitted}
  b_w: 8 in..36 in by 1 in
  h_edge: 4 in..30 in by 1 in
  l_brg: 2 in..12 in by 0.5 in
  w_brg: 4 in..36 in by 1 in
  l_e: 6 in..72 in by 1 in
  s: 1.5 in..12 in by 0.25 in
  f_c: 3000 psi..10000 psi by 1000 psi
keep: [w_brg <= b_w, h_edge <= h]
lightest:
  label: weight of concrete and steel in the section
  unit: lb/ft
  sum: [150 pcf * b_w * h, 490 pcf * A_sc, 490 pcf * A_h]
cures: [A_sc, A_h, d, b_w, f_c, a_v, h_edge, l_brg, w_brg, l_e, s, c_c, c_tie, d_h, l_straight, l_anchor, N_uc]
