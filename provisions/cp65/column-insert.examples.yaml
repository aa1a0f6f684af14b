- name: The I-section of Example 6 is adequate
  cite: CP 65 handbook, chapter 3, Design Example 6
  inputs: {V: 300 kN, N: 200 kN, L_1: 135 mm, L_4: 415 mm, b: 147 mm, d: 260 mm, t: 7.3 mm, Z_p: 567400 mm^3, A: 5500 mm^2,
    sum_p: 1095 mm, p_y: 275 MPa, f_cu: 35 MPa, near_top: false, A_s: 0 mm^2, f_y: 460 MPa}
  expect: {f_bear: 28 MPa, alpha: {exact: 0.279291, printed: 0.279}, V_R: {exact: 477.068 kN, printed: 477 kN}, L_2: 72.8863 mm,
    M: {exact: 51.4329 kN*m, printed: 40.5 kN*m}, Z_p_req: {exact: 187029 mm^3, printed: 147000 mm^3}, L_3: 41.5787 mm,
    V_s: 300 kN, A_v: {exact: 1898 mm^2, printed: 1898 mm^2}, A_v_req: {exact: 1818.18 mm^2, printed: 1818 mm^2},
    A_req: {exact: 727.273 mm^2, printed: 730 mm^2}, M_R: {exact: 156.035 kN*m, printed: 156 kN*m},
    N_R: {exact: 1512.5 kN, printed: 1512.5 kN}, interaction: {exact: 0.461856, printed: 0.39},
    f_b: {exact: 0.440117 MPa, printed: 0.44 MPa}, f_b_max: {exact: 1.6565 MPa, printed: 1.66 MPa},
    b_req: {exact: 92.4396 mm, printed: 92.5 mm}}
  statuses: {steel_bending: pass, steel_tension: pass, steel_combined: pass, pull_out: pass, steel_shear: pass,
    bearing_width: pass}
  note: >-
    The example takes the moment at the edge of the bearing, not at its peak. The section still passes.
- name: An insert low in a column needs no hold-down bars
  like: template
  expect: {f_bear: 32 MPa, alpha: 0.279291, V_R: 545.221 kN, L_2: 53.1463 mm, M: 40.3933 kN*m, Z_p_req: 146885 mm^3,
    A_req: 181.818 mm^2, A_v: 1898 mm^2, M_R: 156.035 kN*m, N_R: 1512.5 kN, interaction: 0.291931, f_b: 0.110029 MPa,
    f_b_max: 1.77088 MPa, L_3: 25.5321 mm, V_s: 250 kN, A_v_req: 1515.15 mm^2, b_req: 67.4039 mm}
  statuses: {steel_bending: pass, steel_tension: pass, steel_combined: pass, pull_out: pass, narrow_insert: not_applicable,
    steel_shear: pass, bearing_width: pass, hold_down: not_applicable}
- name: Near the top, welded bars hold the rear down
  like: template
  inputs: {near_top: true, A_s: 4T25, bar: T25, l_p: 850 mm, f_y: 460 MPa}
  expect: {F_s: 703.47 kN, A_s_req: 1757.8 mm^2, l_p_req: 790.965 mm}
  statuses: {hold_down: pass, hold_down_anchorage: pass, deformed_bars: not_applicable}
- name: Short mild steel bars cannot hold it down
  like: template
  inputs: {near_top: true, A_s: 4T25, bar: T25, l_p: 400 mm, f_y: 250 MPa}
  expect: {F_s: 703.47 kN, A_s_req: 3234.34 mm^2, l_p_req: 429.872 mm}
  statuses: {hold_down: fail, hold_down_anchorage: fail, deformed_bars: review}
- name: Bars just above mild steel strength are taken as deformed
  like: template
  inputs: {near_top: true, A_s: 6T25, bar: T25, l_p: 600 mm, f_y: 270 MPa}
  expect: {F_s: 703.47 kN, A_s_req: 2994.76 mm^2, l_p_req: 464.262 mm}
  statuses: {hold_down: fail, hold_down_anchorage: pass, deformed_bars: not_applicable}
- name: On a long cantilever the rear reaction governs the shear
  like: template
  inputs: {L_1: 500 mm, V: 270 kN}
  expect: {alpha: 0.143618, V_R: 280.366 kN, L_2: 57.398 mm, M: 142.749 kN*m, Z_p_req: 519086 mm^3, interaction: 0.947909,
    L_3: 138.508 mm, V_s: 651.54 kN, A_v_req: 3948.72 mm^2, b_req: 141.565 mm}
  statuses: {steel_shear: fail}
- name: A load beyond the bearing resistance has no rear bearing length
  like: template
  inputs: {V: 600 kN}
  expect: {L_2: 127.551 mm, M: 119.265 kN*m, Z_p_req: 433692 mm^3, interaction: 0.797408, b_req: 161.769 mm}
  statuses: {L_3: not_computed, steel_shear: not_computed, bearing_width: fail}
- name: A heavy pull fails the steel and the bond
  like: template
  inputs: {N: 1600 kN}
  expect: {A_req: 5818.18 mm^2, interaction: 1.31672, f_b: 3.52093 MPa}
  statuses: {steel_tension: fail, steel_combined: fail, pull_out: fail}
- name: Moment and pull that pass alone can fail together
  like: template
  inputs: {N: 1200 kN}
  expect: {A_req: 4363.64 mm^2, interaction: 1.05226, f_b: 2.6407 MPa}
  statuses: {steel_combined: fail, pull_out: fail}
- name: A light section fails in bending
  like: template
  inputs: {Z_p: 140000 mm^3}
  expect: {M_R: 38.5 kN*m, interaction: 1.08223}
  statuses: {steel_bending: fail, steel_combined: fail}
- name: An insert under 75 mm wide is referred to a person
  like: template
  inputs: {b: 70 mm}
  expect: {V_R: 259.629 kN, L_2: 111.607 mm, M: 47.7009 kN*m, Z_p_req: 173458 mm^3, interaction: 0.338764, L_3: 110.263 mm}
  statuses: {narrow_insert: review}
- name: An insert 75 mm wide is not
  like: template
  inputs: {b: 75 mm}
  expect: {V_R: 278.174 kN, L_2: 104.167 mm, M: 46.7708 kN*m, Z_p_req: 170076 mm^3, interaction: 0.332804, L_3: 87.1049 mm}
  statuses: {narrow_insert: not_applicable}
