- name: The socket of Example 9 is too shallow, and its column fails in shear
  cite: CP 65 handbook, chapter 3, Design Example 9
  inputs: {N: 1000 kN, M: 100 kN*m, H_D: 75 kN, a: 300 mm, b: 300 mm, h: 540 mm, t: 125 mm, z: 560 mm, interface: not_roughened,
    f_cu: 50 MPa, f_cu_infill: 35 MPa, f_y: 460 MPa, f_yv: 250 MPa, cover: 35 mm, bar: T16, A_s: 4T16, A_st: 2T16, link: R10,
    s_v: 150 mm, A_sB: 6T10, A_sA: 6T10, A_sv: 8T10}
  expect: {mu: {exact: 0.3, printed: 0.3}, f_bt: {exact: 3.53553 MPa, printed: 3.54 MPa},
    l_p_req: {exact: 452.775 mm, printed: 452 mm}, h_req: {exact: 541.972 mm, printed: 532 mm},
    t_min: {exact: 124 mm, printed: 124 mm}, H_B: {exact: 187.121 kN, printed: 138.3 kN},
    H_A: {exact: 112.121 kN, printed: 63.3 kN}, R: {exact: 943.864 kN, printed: 958.5 kN},
    A_sB_req: {exact: 467.569 mm^2, printed: 346 mm^2}, A_sA_req: 0 mm^2, M_v: {exact: 140.5 kN*m, printed: 140.5 kN*m},
    A_sv_req: {exact: 626.919 mm^2, printed: 627 mm^2}, H_bst: {exact: 110 kN, printed: 110 kN},
    A_bst_req: {exact: 505.747 mm^2, printed: 505 mm^2}, A_bst: 565.487 mm^2, A_s_req: {exact: 280.163 mm^2, printed: 158 mm^2},
    d: 247 mm, v: {exact: 1.51311 MPa, printed: 0.94 MPa}, v_c: {exact: 0.680161 MPa, printed: 0.95 MPa}, v_R: 1.43938 MPa,
    f_c: {exact: 15.7311 MPa, printed: 16.0 MPa}, f_cu_infill_req: {exact: 26.2184 MPa, printed: 26.7 MPa}}
  statuses: {embedment: fail, wall_thickness: pass, infill_grade: pass, base_contact: pass, top_rings: pass, bottom_rings: pass,
    wall_steel: pass, bursting: pass, column_steel: pass, column_shear: fail, infill_bearing: pass}
  note: >-
    The example finds H_B by Eq. 3.60, which does not suit its proportions, and the other forces follow. It allows a tenth of the
    anchorage for a tenth of h. Its v_c counts all four bars, and its v a smaller depth.
- name: A smooth socket with base friction to spare meets every rule
  like: template
  expect: {mu: 0.3, f_bt: 3.53553 MPa, l_p_req: 565.968 mm, h_req: 667.743 mm, t_min: 142 mm, H_B: 125.781 kN, H_A: 65.7812 kN,
    R: 1162.27 kN, A_sB_req: 314.296 mm^2, A_sA_req: 0 mm^2, M_v: 165 kN*m, A_sv_req: 549.725 mm^2, H_bst: 132 kN,
    A_bst_req: 606.897 mm^2, A_bst: 785.398 mm^2, A_s_req: 164.371 mm^2, d: 345 mm, v_c: 0.590089 MPa, v: 0.476676 MPa,
    v_R: 1.1595 MPa, f_c: 10.8962 MPa, f_cu_infill_req: 18.1604 MPa}
  statuses: {embedment: pass, wall_thickness: pass, force_sense: not_applicable, tension_bars: not_applicable,
    deformed_bars: not_applicable, side_gap: pass, base_gap: pass, socket_grade: pass, infill_grade: pass, base_contact: pass,
    top_rings: pass, bottom_rings: pass, wall_steel: pass, bursting: pass, column_steel: pass, column_shear: pass,
    infill_bearing: pass}
- name: Rough faces lower the thrust
  like: template
  inputs: {interface: roughened}
  expect: {mu: 0.7, H_B: 116.106 kN, H_A: 56.1058 kN, R: 1118.73 kN, A_sB_req: 290.119 mm^2, A_s_req: 140.194 mm^2,
    v: 0.406564 MPa, f_c: 10.4881 MPa, f_cu_infill_req: 17.4801 MPa}
- name: With a small moment the thrust is the horizontal force
  like: template
  inputs: {M: 10 kN*m}
  expect: {H_B: 60 kN, H_A: 0 kN, R: 1182 kN, A_sB_req: 149.925 mm^2, M_v: 55 kN*m, A_sv_req: 183.242 mm^2, A_s_req: 0 mm^2,
    v: 0 MPa, f_c: 11.0812 MPa, f_cu_infill_req: 18.4688 MPa}
- name: A large moment on a light column lifts it off the floor of the socket
  like: template
  inputs: {N: 100 kN, M: 500 kN*m, A_s: 4T16, A_st: 2T16, bar: T16}
  expect: {l_p_req: 452.775 mm, h_req: 541.972 mm, H_B: 834.115 kN, H_A: 774.115 kN, R: -150.234 kN, A_sB_req: 2084.24 mm^2,
    A_sA_req: 2046.94 mm^2, M_v: 545 kN*m, A_sv_req: 1815.76 mm^2, H_bst: 11 kN, A_bst_req: 50.5747 mm^2, A_s_req: 1934.32 mm^2,
    d: 347 mm, v_c: 0.506812 MPa, v: 5.57719 MPa, v_R: 1.07623 MPa, f_c: -1.40845 MPa, f_cu_infill_req: -2.34741 MPa}
  statuses: {base_contact: out_of_scope, top_rings: fail, bottom_rings: fail, wall_steel: fail, column_steel: fail,
    column_shear: fail}
- name: A heavy column bursts its links and crushes the infill
  like: template
  inputs: {N: 3000 kN}
  expect: {H_B: 60 kN, H_A: 0 kN, R: 2982 kN, A_sB_req: 149.925 mm^2, H_bst: 330 kN, A_bst_req: 1517.24 mm^2, A_s_req: 0 mm^2,
    v: 0 MPa, f_c: 27.9562 MPa, f_cu_infill_req: 46.5938 MPa}
  statuses: {bursting: fail, infill_bearing: fail}
- name: Tight gaps, a thin wall and weak concrete break the rules of detail
  like: template
  inputs: {gap: 48 mm, gap_base: 38 mm, t: 130 mm, f_cu_socket: 30 MPa, f_cu_infill: 30 MPa}
  statuses: {wall_thickness: fail, side_gap: fail, base_gap: fail, socket_grade: fail, infill_grade: fail}
- name: Details exactly at their limits are accepted
  like: template
  inputs: {gap: 50 mm, gap_base: 40 mm, t: 142 mm, f_cu_socket: 35 MPa, f_cu_infill: 35 MPa}
  statuses: {side_gap: pass, base_gap: pass, wall_thickness: pass, socket_grade: pass, infill_grade: pass}
- name: The larger side of a wide column sets the embedment
  like: template
  inputs: {b: 800 mm}
  expect: {h_req: 800 mm, v_c: 0.468354 MPa, v: 0.238338 MPa, v_R: 0.753061 MPa, f_c: 5.44812 MPa, f_cu_infill_req: 9.0802 MPa}
  statuses: {embedment: fail}
- name: Close links reach the ceiling on shear
  like: template
  inputs: {link: T16, s_v: 50 mm, f_yv: 460 MPa}
  expect: {A_bst_req: 329.835 mm^2, A_bst: 6031.86 mm^2, d: 339 mm, v_c: 0.596159 MPa, v: 0.485112 MPa, v_R: 5 MPa}
- name: In weak concrete the ceiling is lower, and steel beyond 3% adds nothing
  like: template
  inputs: {link: T16, s_v: 50 mm, f_cu: 30 MPa, bar: T40, A_s: 8T40, A_st: 4T40}
  expect: {f_bt: 2.73861 MPa, l_p_req: 1461.32 mm, h_req: 1662.58 mm, A_bst: 6031.86 mm^2, d: 329 mm, v_c: 1.01711 MPa,
    v: 0.499858 MPa, v_R: 4.38178 MPa}
  statuses: {embedment: fail}
- name: A horizontal force against the moment is outside the method
  like: template
  inputs: {H_D: -20 kN}
  expect: {H_B: 41.4062 kN, H_A: 61.4062 kN, R: 1187.58 kN, A_sB_req: 103.464 mm^2, M_v: 105 kN*m, A_sv_req: 349.825 mm^2,
    A_s_req: 153.439 mm^2, v: 0.444973 MPa, f_c: 11.1335 MPa, f_cu_infill_req: 18.5559 MPa}
  statuses: {force_sense: out_of_scope}
- name: More tension bars than column bars is outside the method
  like: template
  inputs: {A_st: 5T20}
  expect: {v_c: 0.800874 MPa, v_R: 1.37029 MPa}
  statuses: {tension_bars: out_of_scope}
- name: Mild steel bars need a check that they are deformed
  like: template
  inputs: {f_y: 250 MPa}
  expect: {l_p_req: 307.591 mm, h_req: 400 mm, A_sB_req: 578.305 mm^2, A_sv_req: 1011.49 mm^2, A_s_req: 302.443 mm^2}
  statuses: {deformed_bars: review, top_rings: fail, wall_steel: fail}
- name: Bars just above mild steel strength are taken as deformed
  like: template
  inputs: {f_y: 270 MPa}
  statuses: {deformed_bars: not_applicable}
- name: A cylinder strength is refused
  like: template
  inputs: {f_c: 40 MPa}
  refused: f_c
- name: Bars listed in another size than bar are outside the method
  like: template
  inputs: {A_s: 4T25}
  expect: {l_p_req: 565.968 mm}
  statuses: {same_bars: out_of_scope}
- name: Strong infill does not save a weaker floor
  like: template
  inputs: {N: 2400 kN, f_cu_infill: 60 MPa, f_cu_socket: 35 MPa}
  expect: {f_c: 22.3313 MPa, f_bear: 21 MPa}
  statuses: {infill_bearing: pass, floor_bearing: fail}
- name: A column weaker than its socket sets the bearing stress
  like: template
  inputs: {f_cu: 30 MPa, z: 900 mm}
  expect: {f_bear: 18 MPa}
  statuses: {floor_bearing: pass, wall_lever_arm: not_applicable, same_bars: not_applicable}
- name: A lever arm wider than the socket is referred to a person
  like: template
  inputs: {z: 910 mm}
  statuses: {wall_lever_arm: review}
