- name: The half joint of Example 5 is adequate with vertical links
  cite: CP 65 handbook, chapter 3, Design Example 5, part 1
  inputs: {arrangement: vertical_links, V: 500 kN, N: 100 kN, a_v: 225 mm, b: 400 mm, h: 400 mm, d: 335 mm, l_b: 300 mm,
    w: 100 mm, bearing: bedded, f_cu: 35 MPa, f_y: 460 MPa, f_yv: 460 MPa, A_s: 3T25, A_sh: 4T13, A_sv: 10T13}
  expect: {f_bear: 21 MPa, w_req: 79.3651 mm, A_s_bearing_req: 734.927 mm^2,
    A_s_flex_req: {exact: 1048.92 mm^2, printed: 1049 mm^2}, A_s_shear_req: {exact: 832.917 mm^2, printed: 833 mm^2},
    A_sh_req: {exact: 416.458 mm^2, printed: 417 mm^2}, A_sn_req: {exact: 310.479 mm^2, printed: 310 mm^2},
    A_s_req: {exact: 1359.39 mm^2, printed: 1359 mm^2}, A_sv_req: {exact: 1249.38 mm^2, printed: 1249 mm^2},
    v_max: {exact: 4.73286 MPa, printed: 4.73 MPa}, v: {exact: 3.73134 MPa, printed: 3.73 MPa}, v_theta: 4.54963 MPa}
  statuses: {bearing_width: pass, bearing_fits: not_applicable, lever_arm: pass, inclined_crack: pass, embedment: incomplete,
    section_size: pass, links: pass, main_steel: pass, hangers: pass}
- name: The half joint of Example 5 is adequate with inclined bars
  cite: CP 65 handbook, chapter 3, Design Example 5, part 2
  inputs: {arrangement: inclined_bars, V: 500 kN, N: 100 kN, a_v: 225 mm, b: 400 mm, h: 400 mm, d: 335 mm, l_b: 300 mm, w: 100 mm,
    bearing: bedded, f_cu: 35 MPa, f_y: 460 MPa, f_yv: 460 MPa, A_s: 4T20, A_sh: 0 mm^2, A_sv: 6T20}
  expect: {f_bear: 21 MPa, w_req: 79.3651 mm, A_s_bearing_req: 734.927 mm^2, A_sn_req: {exact: 310.479 mm^2, printed: 310 mm^2},
    A_s_req: {exact: 1045.41 mm^2, printed: 1022 mm^2}, A_sv_req: {exact: 1631.31 mm^2, printed: 1631 mm^2}, v_max: 4.73286 MPa,
    v: 3.73134 MPa, v_theta: 4.54963 MPa}
  statuses: {bearing_width: pass, bearing_fits: not_applicable, lever_arm: pass, inclined_crack: pass, embedment: incomplete,
    section_size: pass, links: not_applicable, main_steel: pass, hangers: pass}
  note: >-
    The printed 1022 mm^2 belongs to the deeper beam of Example 1.
- name: A half joint on vertical links meets every rule
  like: template
  expect: {f_bear: 24 MPa, w_req: 55.5556 mm, K: 0.0445534, N_prime: 99.403 kN, A_s_bearing_req: 587.941 mm^2,
    A_sn_req: 248.383 mm^2, v_max: 5 MPa, v_theta: 3.6397 MPa, l_p_req: 985.88 mm, A_sv_end_req: 491.956 mm^2, v_h: 0.643648 MPa,
    v: 2.98507 MPa, A_s_flex_req: 745.896 mm^2, A_s_shear_req: 666.333 mm^2, A_sh_req: 333.167 mm^2, A_s_req: 994.279 mm^2,
    A_sv_req: 999.5 mm^2}
  statuses: {bearing_width: pass, bearing_fits: not_applicable, dry_contact: not_applicable, lever_arm: pass, inclined_crack: pass,
    embedment: pass, vertical_steel: pass, horizontal_crack: pass, deformed_bars: not_applicable, section_size: pass, links: pass,
    main_steel: pass, hangers: pass}
- name: Direct shear governs a short span
  like: template
  inputs: {a_v: 100 mm, bearing: cast_in_plate, f_cu: 50 MPa}
  expect: {f_bear: 40 MPa, w_req: 33.3333 mm, K: 0.0178213, l_p_req: 892.356 mm, A_s_flex_req: 372.948 mm^2,
    A_s_req: 914.717 mm^2}
- name: Mild steel links need more area
  like: template
  inputs: {f_yv: 250 MPa}
  expect: {A_sv_end_req: 905.198 mm^2, A_sh_req: 613.027 mm^2, A_sv_req: 1839.08 mm^2}
  statuses: {links: fail, hangers: fail}
- name: A heavy reaction overloads the concrete and the steel
  like: template
  inputs: {V: 800 kN, a_v: 340 mm, bearing: dry}
  expect: {f_bear: 16 MPa, w_req: 166.667 mm, K: 0.151481, A_s_bearing_req: 1175.88 mm^2, v_theta: 7.2794 MPa,
    A_sv_end_req: 837.803 mm^2, v_h: 1.09614 MPa, v: 5.97015 MPa, A_s_flex_req: 2536.05 mm^2, A_s_shear_req: 1332.67 mm^2,
    A_sh_req: 666.333 mm^2, A_s_req: 2784.43 mm^2, A_sv_req: 1999 mm^2}
  statuses: {bearing_width: fail, dry_contact: review, lever_arm: out_of_scope, inclined_crack: fail, section_size: fail,
    links: fail, main_steel: fail, hangers: fail}
- name: Short main bars fail at the horizontal crack
  like: template
  inputs: {l_p: 150 mm}
  expect: {v_h: 5.57829 MPa}
  statuses: {embedment: fail, horizontal_crack: fail}
- name: Inclined bars need no horizontal links
  like: template
  inputs: {arrangement: inclined_bars, A_sh: not_given}
  expect: {A_s_req: 836.325 mm^2, A_sv_req: 1247.14 mm^2}
  statuses: {links: not_applicable}
- name: A dry bearing above 0.2 f_cu is referred to a person
  like: template
  inputs: {bearing: dry, w: 160 mm}
  expect: {f_bear: 16 MPa, w_req: 83.3333 mm, v_theta: 2.27481 MPa, l_p_req: 1045.88 mm}
  statuses: {dry_contact: review}
- name: A bearing longer than the end is wide is outside the method
  like: template
  inputs: {l_b: 420 mm}
  expect: {w_req: 39.6825 mm}
  statuses: {bearing_fits: out_of_scope}
- name: Mild steel main bars need a check that they are deformed
  like: template
  inputs: {f_y: 250 MPa}
  expect: {A_s_bearing_req: 1081.81 mm^2, A_sn_req: 457.025 mm^2, l_p_req: 581.457 mm, A_s_flex_req: 1372.45 mm^2,
    A_s_shear_req: 1226.05 mm^2, A_s_req: 1829.47 mm^2}
  statuses: {deformed_bars: review, main_steel: fail}
- name: Bars just above mild steel strength are taken as deformed
  like: template
  inputs: {f_y: 270 MPa}
  statuses: {deformed_bars: not_applicable}
- name: A bearing that runs past the hangers is outside the method
  like: template
  inputs: {a_v: 48 mm}
  statuses: {bearing_on_end: out_of_scope}
- name: A bearing that stops short of them is within it
  like: template
  inputs: {a_v: 50 mm}
  statuses: {bearing_on_end: not_applicable}
