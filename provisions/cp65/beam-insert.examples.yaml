- name: The plates of Example 7 cannot carry their peak moment
  cite: CP 65 handbook, chapter 3, Design Example 7
  inputs: {section: flanged_plates, V: 300 kN, N: 0 kN, L_1: 150 mm, L_4: 462.5 mm, b: 100 mm, d: 150 mm, t: 15 mm,
    Z_p: 168750 mm^3, A: 4500 mm^2, sum_p: 660 mm, p_y: 275 MPa, f_cu: 30 MPa, n_w: 2, b_beam: 300 mm, h_beam: 600 mm,
    f_y: 460 MPa, A_sv_inner: 6T13, A_sv_outer: 12T13, l_inner: 125 mm, l_outer: 250 mm, s_w: 70 mm, t_f: 15 mm, s: 6 mm,
    p_w: 215 MPa}
  expect: {f_bear: 24 MPa, alpha: 0.279574, V_R: 310.327 kN, L_2: {exact: 125 mm, printed: 125 mm},
    M: {exact: 63.75 kN*m, printed: 45 kN*m}, Z_p_req: {exact: 231818 mm^3, printed: 163600 mm^3},
    L_3: {exact: 125 mm, printed: 125 mm}, V_s: 300 kN, A_v: 4500 mm^2, A_v_req: {exact: 1818.18 mm^2, printed: 1818 mm^2},
    A_req: 0 mm^2, M_R: 46.4062 kN*m, N_R: 1237.5 kN, interaction: 1.37374, f_b: 0 MPa, f_b_max: 1.53362 MPa, L_4_req: 450.96 mm,
    b_max: 100 mm, d_max: 200 mm, A_sv_inner_req: {exact: 749.625 mm^2, printed: 750 mm^2},
    A_sv_outer_req: {exact: 1499.25 mm^2, printed: 1500 mm^2}, d_1_over_d_2: {exact: 2, printed: 2},
    t_f_req: {exact: 14.6225 mm, printed: 14.6 mm}, F_w: {exact: 1.2 kN/mm, printed: 1.20 kN/mm},
    P_w: {exact: 1.806 kN/mm, printed: 1.82 kN/mm}, s_req: 3.98671 mm}
  statuses: {steel_bending: fail, steel_tension: pass, steel_combined: fail, pull_out: pass, steel_shear: pass, embedment: pass,
    insert_width: pass, insert_depth: pass, inner_hangers: pass, outer_hangers: pass, inner_flange: pass, outer_flange: pass,
    web_layout: not_applicable, flange_bending: pass, weld_size: pass}
  note: >-
    The example designs for 45 kN*m, at the edge of the bearing; its Eq. 3.47 gives 63.75. It takes the weld throat as 0.707 s.
- name: Two plates with bearing flanges meet every rule
  like: template
  expect: {f_bear: 32 MPa, alpha: 0.293702, V_R: 422.931 kN, L_2: 78.125 mm, M: 41.0156 kN*m, Z_p_req: 154776 mm^3,
    A_req: 94.3396 mm^2, A_v: 5400 mm^2, M_R: 64.395 kN*m, N_R: 1431 kN, interaction: 0.654408, f_b: 0.0712251 MPa,
    f_b_max: 1.77088 MPa, L_3: 38.4405 mm, V_s: 250 kN, A_v_req: 1572.33 mm^2, L_4_req: 304.553 mm, b_max: 116.667 mm,
    d_max: 200 mm, A_sv_inner_req: 307.37 mm^2, A_sv_outer_req: 932.058 mm^2, d_1_over_d_2: 3.03236, t_f_req: 14.7431 mm,
    F_w: 1.6 kN/mm, P_w: 2.408 kN/mm, s_req: 5.31561 mm}
  statuses: {steel_bending: pass, steel_tension: pass, steel_combined: pass, pull_out: pass, narrow_insert: not_applicable,
    steel_shear: pass, embedment: pass, insert_width: pass, insert_depth: pass, inner_hangers: pass, outer_hangers: pass,
    inner_flange: pass, outer_flange: pass, web_layout: not_applicable, flange_bending: pass, weld_size: pass}
- name: A rolled section bears at half the stress
  like: template
  inputs: {section: wide_flange, n_w: 1, L_4: 650 mm, s: not_given, t_f: not_given}
  expect: {f_bear: 16 MPa, alpha: 0.323354, V_R: 336.288 kN, L_2: 156.25 mm, M: 50.7812 kN*m, Z_p_req: 191627 mm^3,
    A_v: 2700 mm^2, interaction: 0.80606, f_b: 0.0493097 MPa, L_3: 75.9686 mm, L_4_req: 512.555 mm, A_sv_inner_req: 303.723 mm^2,
    A_sv_outer_req: 928.41 mm^2, d_1_over_d_2: 3.05677}
  statuses: {flange_bending: not_applicable}
- name: With one web the overhang of the flange governs
  like: template
  inputs: {n_w: 1, s_w: 0 mm, t: 8 mm}
  expect: {A_v: 1440 mm^2, t_f_req: 24.5718 mm, F_w: 3.2 kN/mm, s_req: 10.6312 mm}
  statuses: {steel_shear: fail, flange_bending: fail, weld_size: fail}
- name: A short embedment cannot balance the load
  like: template
  inputs: {L_4: 300 mm}
  expect: {alpha: 0.254994, V_R: 244.794 kN, f_b: 0.106838 MPa}
  statuses: {L_3: not_computed, steel_shear: not_computed, embedment: fail}
- name: Short flanges and few hangers fail at both bearings
  like: template
  inputs: {l_inner: 30 mm, l_outer: 100 mm, A_sv_inner: 2T10, A_sv_outer: 4T13}
  statuses: {inner_hangers: fail, outer_hangers: fail, inner_flange: fail, outer_flange: fail}
- name: An insert may take up only a third of the beam
  like: template
  inputs: {b_beam: 280 mm, h_beam: 500 mm}
  expect: {b_max: 93.3333 mm, d_max: 166.667 mm}
  statuses: {insert_width: fail, insert_depth: fail}
- name: A heavy pull fails the steel and the bond
  like: template
  inputs: {N: 1500 kN}
  expect: {A_req: 5660.38 mm^2, interaction: 1.68516, f_b: 4.2735 MPa}
  statuses: {steel_tension: fail, steel_combined: fail, pull_out: fail}
- name: Moment and pull that pass alone can fail together
  like: template
  inputs: {N: 650 kN}
  expect: {A_req: 2452.83 mm^2, interaction: 1.09117, f_b: 1.85185 MPa}
  statuses: {steel_combined: fail, pull_out: fail}
- name: A single web cannot have a spacing
  like: template
  inputs: {n_w: 1}
  expect: {A_v: 2700 mm^2, F_w: 3.2 kN/mm, s_req: 10.6312 mm}
  statuses: {web_layout: out_of_scope, weld_size: fail}
- name: Webs at the edges of the flange are within the method
  like: template
  inputs: {s_w: 100 mm}
  expect: {t_f_req: 24.5718 mm}
  statuses: {flange_bending: fail, web_layout: not_applicable}
- name: An insert under 75 mm wide is referred to a person
  like: template
  inputs: {b: 70 mm}
  expect: {V_R: 296.052 kN, L_2: 111.607 mm, M: 45.2009 kN*m, Z_p_req: 170569 mm^3, interaction: 0.719402, L_3: 77.2809 mm,
    L_4_req: 395.713 mm, A_sv_inner_req: 432.557 mm^2, A_sv_outer_req: 1057.24 mm^2, d_1_over_d_2: 2.44417, F_w: 1.12 kN/mm,
    s_req: 3.72093 mm}
  statuses: {narrow_insert: review, inner_flange: fail, outer_flange: fail}
- name: An insert 75 mm wide is not
  like: template
  inputs: {b: 75 mm}
  expect: {V_R: 317.198 kN, L_2: 104.167 mm, M: 44.2708 kN*m, Z_p_req: 167060 mm^3, interaction: 0.704959, L_3: 65.8933 mm,
    L_4_req: 375.8 mm, A_sv_inner_req: 395.162 mm^2, A_sv_outer_req: 1019.85 mm^2, d_1_over_d_2: 2.58084, F_w: 1.2 kN/mm,
    s_req: 3.98671 mm}
  statuses: {outer_flange: fail, narrow_insert: not_applicable}
- name: With no load there is no ratio of depths to aim for
  like: template
  inputs: {V: 0 kN}
  expect: {L_2: 0 mm, M: 0 kN*m, Z_p_req: 0 mm^3, interaction: 0.0174703, L_3: 0 mm, V_s: 0 kN, A_v_req: 0 mm^2, L_4_req: 0 mm,
    A_sv_inner_req: 0 mm^2, A_sv_outer_req: 0 mm^2}
  statuses: {d_1_over_d_2: not_applicable}
- name: A weld stronger than any in Table 3.3 is outside the method
  like: template
  inputs: {p_w: 280 MPa}
  statuses: {weld_strength: out_of_scope}
- name: The strongest weld in the table is within it
  like: template
  inputs: {p_w: 275 MPa}
  statuses: {weld_strength: not_applicable}
