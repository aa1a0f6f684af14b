- name: The strut-and-tie corbel of Example 2 is short of bearing, links and bend radius
  cite: CP 65 handbook, chapter 3, Design Example 2
  inputs: {method: strut_tie, V: 500 kN, T: 50 kN, a_v: 100 mm, b: 400 mm, h: 400 mm, d: 357 mm, l_c: 300 mm, h_tip: 200 mm,
    l_b: 350 mm, w: 65 mm, bearing: bedded, interface: monolithic, cover: 35 mm, f_cu: 35 MPa, f_y: 460 MPa, A_s: 6T16, bar: T16,
    r: 64 mm, a_b: 60 mm, A_sh: 4T10, link: T10}
  expect: {f_bear: 21 MPa, w_req: {exact: 68.0272 mm, printed: 63.5 mm}, l_c_req: {exact: 292.5 mm, printed: 292.5 mm},
    h_1: {exact: 311.667 mm, printed: 311 mm}, v: {exact: 3.5014 MPa, printed: 3.50 MPa},
    v_max: {exact: 4.73286 MPa, printed: 4.73 MPa}, v_c: {exact: 0.687636 MPa, printed: 0.67 MPa},
    v_c_enh: {exact: 4.73286 MPa, printed: 4.73 MPa}, z: {exact: 243.933 mm, printed: 243.8 mm}, z_min: 196.35 mm, x: 251.259 mm,
    f_s: {exact: 294.59 MPa, printed: 293 MPa}, F_s: {exact: 250 kN, printed: 250 kN}, F_t: {exact: 300 kN, printed: 300 kN},
    A_s_req: {exact: 1018.37 mm^2, printed: 1024 mm^2}, A_s_min: 571.2 mm^2, A_sh_req: {exact: 509.183 mm^2, printed: 261 mm^2},
    F_bt: {exact: 50 kN, printed: 42.4 kN}, r_min: {exact: 68.4524 mm, printed: 58 mm}}
  statuses: {bearing_width: fail, bearing_fits: not_applicable, shear_span: pass, projection: pass, outer_depth: pass, section_size: pass,
    minimum_steel: pass, monolithic_face: not_applicable, concrete_shear: pass, strut: pass, main_steel: pass, links: fail,
    bend_radius: fail}
  note: >-
    The printed 63.5 mm does not follow from the example's own figures. It provides a quarter of the main steel as links, where
    half is required, and scales the bar force down twice. Its v_c suits d = 400 mm, and it rounds z / d to 0.683.
- name: The shear-friction corbel of Example 3 is short of bearing and bend radius
  cite: CP 65 handbook, chapter 3, Design Example 3
  inputs: {method: shear_friction, V: 500 kN, T: 50 kN, a_v: 100 mm, b: 400 mm, h: 400 mm, d: 357 mm, l_c: 300 mm, h_tip: 200 mm,
    l_b: 350 mm, w: 65 mm, bearing: bedded, interface: monolithic, cover: 35 mm, f_cu: 35 MPa, f_y: 460 MPa, A_s: 5T16, bar: T16,
    r: 64 mm, a_b: 78.5 mm, A_sh: 6T10, link: T10}
  expect: {f_bear: 21 MPa, w_req: 68.0272 mm, l_c_req: 292.5 mm, h_1: 311.667 mm, v: 3.5014 MPa,
    v_max: {exact: 4.73286 MPa, printed: 4.73 MPa}, mu: {exact: 1.7, printed: 1.7},
    A_s_flex_req: {exact: 437.456 mm^2, printed: 437 mm^2}, A_s_shear_req: {exact: 489.951 mm^2, printed: 490 mm^2},
    A_s_bearing_req: {exact: 734.927 mm^2, printed: 735 mm^2}, A_sn_req: {exact: 143.748 mm^2, printed: 144 mm^2},
    A_sh_shear_req: {exact: 244.976 mm^2, printed: 245 mm^2}, l_theta: {exact: 304.015 mm, printed: 303.9 mm},
    v_theta: {exact: 4.37552 MPa, printed: 4.38 MPa}, F_t: 351.646 kN, A_s_req: {exact: 878.675 mm^2, printed: 879 mm^2},
    A_s_min: 571.2 mm^2, A_sh_req: {exact: 439.337 mm^2, printed: 440 mm^2}, F_bt: 70.3291 kN, r_min: 88.3914 mm}
  statuses: {bearing_width: fail, bearing_fits: not_applicable, shear_span: pass, projection: pass, outer_depth: pass, section_size: pass,
    minimum_steel: pass, lever_arm: pass, inclined_crack: pass, main_steel: pass, links: pass, bend_radius: fail}
  note: >-
    The example assumes that the bend is adequate. With five bars it is not.
- name: A very short, heavily loaded corbel leaves no tension in the tie
  inputs: {method: strut_tie, V: 560 kN, T: 0 kN, a_v: 50 mm, b: 400 mm, h: 400 mm, d: 357 mm, l_c: 260 mm, h_tip: 200 mm,
    l_b: 350 mm, w: 80 mm, bearing: bedded, interface: monolithic, cover: 35 mm, f_cu: 35 MPa, f_y: 460 MPa, A_s: 8T16, bar: T16,
    r: 64 mm, a_b: 60 mm, A_sh: 4T10, link: T10}
  expect: {f_bear: 21 MPa, w_req: 76.1905 mm, l_c_req: 250 mm, h_1: 330.769 mm, v: 3.92157 MPa, v_max: 4.73286 MPa,
    v_c: 0.756841 MPa, v_c_enh: 4.73286 MPa, z: 182.556 mm, z_min: 196.35 mm, x: 387.654 mm}
  statuses: {strut: fail, main_steel: not_computed}
- name: A strut-and-tie corbel with a yielding tie meets every rule
  like: template
  expect: {f_bear: 24 MPa, w_req: 55.5556 mm, l_c_req: 341 mm, h_1: 343.929 mm, v: 2.46914 MPa, v_max: 5 MPa, A_s_min: 648 mm^2,
    v_c: 0.6305 MPa, v_c_enh: 4.08564 MPa, z_min: 222.75 mm, z: 322.556 mm, x: 183.209 mm, f_s: 400.2 MPa, F_s: 200 kN,
    F_t: 250 kN, A_s_req: 624.688 mm^2, A_sh_req: 312.344 mm^2, F_bt: 50 kN, r_min: 63.5723 mm}
  statuses: {bearing_width: pass, bearing_fits: not_applicable, dry_contact: not_applicable, shear_span: pass, projection: pass,
    outer_depth: pass, section_size: pass, minimum_steel: pass, monolithic_face: not_applicable, concrete_shear: pass, strut: pass,
    main_steel: pass, links: pass, bend_radius: pass}
- name: A longer span raises the tie force above half the load and overloads the concrete
  like: template
  inputs: {a_v: 300 mm, l_c: 400 mm, h_tip: 150 mm, A_s: 3T16}
  expect: {l_c_req: 516 mm, h_1: 195 mm, v_c: 0.531785 MPa, v_c_enh: 1.43582 MPa, z: 348.812 mm, x: 124.862 mm, F_s: 344.025 kN,
    F_t: 394.025 kN, A_s_req: 984.57 mm^2, A_sh_req: 492.285 mm^2, F_bt: 131.342 kN, r_min: 166.994 mm}
  statuses: {projection: fail, outer_depth: fail, minimum_steel: fail, concrete_shear: fail, main_steel: fail, links: fail,
    bend_radius: fail}
- name: No strut can carry a very heavy load
  like: template
  inputs: {V: 2500 kN}
  expect: {w_req: 347.222 mm, v: 15.4321 MPa}
  statuses: {bearing_width: fail, section_size: fail, concrete_shear: fail, strut: fail, z: not_computed,
    main_steel: not_computed}
- name: With no vertical load the tie carries the tension alone
  like: template
  inputs: {V: 0 kN}
  expect: {w_req: 0 mm, v: 0 MPa, z: 405 mm, x: 0 mm, F_s: 0 kN, F_t: 50 kN, A_s_req: 124.938 mm^2, A_sh_req: 62.4688 mm^2,
    F_bt: 10 kN, r_min: 12.7145 mm}
- name: A load beyond the effective depth is outside the method
  like: template
  inputs: {a_v: 420 mm, l_c: 650 mm, V: 150 kN}
  expect: {w_req: 20.8333 mm, l_c_req: 636 mm, h_1: 290.769 mm, v: 0.925926 MPa, v_c_enh: 1.21597 MPa, z: 384.083 mm,
    x: 46.4814 mm, F_s: 164.027 kN, F_t: 214.027 kN, A_s_req: 534.8 mm^2, A_sh_req: 267.4 mm^2, F_bt: 42.8054 kN,
    r_min: 54.4247 mm}
  statuses: {shear_span: out_of_scope}
- name: The strut and tie does not apply across a joint
  like: template
  inputs: {interface: roughened}
  statuses: {monolithic_face: out_of_scope}
- name: Steel beyond 3% and concrete beyond C40 add nothing to v_c
  like: template
  inputs: {A_s: 8T32, bar: T32, f_cu: 50 MPa}
  expect: {f_bear: 30 MPa, w_req: 44.4444 mm, l_c_req: 357 mm, v_c: 1.0661 MPa, v_c_enh: 5 MPa, z: 336.867 mm, x: 151.407 mm,
    F_bt: 31.25 kN, r_min: 22.0205 mm}
  statuses: {projection: fail}
- name: By shear friction the crack at the bearing governs a monolithic corbel
  like: template
  inputs: {method: shear_friction}
  expect: {K: 0.019052, mu: 1.7, N_prime: 56.9444 kN, A_s_bearing_req: 587.941 mm^2, A_sn_req: 142.29 mm^2,
    A_s_flex_req: 385.61 mm^2, A_s_shear_req: 391.961 mm^2, A_sh_shear_req: 195.98 mm^2, F_t: 292.239 kN, l_theta: 340.954 mm,
    v_theta: 3.12118 MPa, A_s_req: 730.231 mm^2, A_sh_req: 365.116 mm^2, F_bt: 58.4477 kN, r_min: 74.3131 mm}
  statuses: {lever_arm: pass, inclined_crack: pass}
- name: Across a smooth joint direct shear governs
  like: template
  inputs: {method: shear_friction, interface: not_roughened}
  expect: {K: 0.019052, mu: 0.7, N_prime: 56.9444 kN, A_s_bearing_req: 587.941 mm^2, A_sn_req: 142.29 mm^2,
    A_s_flex_req: 385.61 mm^2, A_s_shear_req: 951.905 mm^2, A_sh_shear_req: 475.952 mm^2, F_t: 437.897 kN, l_theta: 340.954 mm,
    v_theta: 3.12118 MPa, A_s_req: 1094.19 mm^2, A_sh_req: 547.097 mm^2, F_bt: 87.5794 kN, r_min: 111.352 mm}
  statuses: {lever_arm: pass, inclined_crack: pass, main_steel: fail, links: fail, bend_radius: fail}
- name: Across a roughened joint bending governs a long span
  like: template
  inputs: {method: shear_friction, interface: roughened, a_v: 380 mm, l_c: 600 mm}
  expect: {l_c_req: 596 mm, h_1: 292.5 mm, K: 0.057918, mu: 1.4, N_prime: 56.9444 kN, A_s_bearing_req: 587.941 mm^2,
    A_sn_req: 142.29 mm^2, A_s_flex_req: 1172.25 mm^2, A_s_shear_req: 475.952 mm^2, A_sh_shear_req: 237.976 mm^2, F_t: 526.08 kN,
    l_theta: 301.98 mm, v_theta: 3.524 MPa, A_s_req: 1314.54 mm^2, A_sh_req: 657.272 mm^2, F_bt: 105.216 kN, r_min: 133.777 mm}
  statuses: {lever_arm: pass, inclined_crack: pass, main_steel: fail, links: fail, bend_radius: fail}
- name: A crack that leaves by the end face is short and overstressed
  like: template
  inputs: {method: shear_friction, l_c: 150 mm, h_tip: 450 mm}
  expect: {h_1: 450 mm, K: 0.019052, mu: 1.7, N_prime: 56.9444 kN, A_s_bearing_req: 587.941 mm^2, A_sn_req: 142.29 mm^2,
    A_s_flex_req: 385.61 mm^2, A_s_shear_req: 391.961 mm^2, A_sh_shear_req: 195.98 mm^2, F_t: 292.239 kN, l_theta: 190.047 mm,
    v_theta: 5.59954 MPa, A_s_req: 730.231 mm^2, A_sh_req: 365.116 mm^2, F_bt: 58.4477 kN, r_min: 74.3131 mm}
  statuses: {projection: fail, lever_arm: pass, inclined_crack: fail}
- name: Weak concrete cannot supply the assumed lever arm
  like: template
  inputs: {method: shear_friction, a_v: 400 mm, l_c: 620 mm, f_cu: 20 MPa, V: 500 kN}
  expect: {f_bear: 12 MPa, w_req: 138.889 mm, l_c_req: 616 mm, h_1: 290.323 mm, v: 3.08642 MPa, v_max: 3.57771 MPa, K: 0.152416,
    mu: 1.7, N_prime: 56.9444 kN, A_s_bearing_req: 734.927 mm^2, A_sn_req: 142.29 mm^2, A_s_flex_req: 1542.44 mm^2,
    A_s_shear_req: 489.951 mm^2, A_sh_shear_req: 244.976 mm^2, F_t: 674.228 kN, l_theta: 300.198 mm, v_theta: 4.43114 MPa,
    A_s_req: 1684.73 mm^2, A_sh_req: 842.364 mm^2, F_bt: 134.846 kN, r_min: 342.898 mm}
  statuses: {bearing_width: fail, lever_arm: out_of_scope, inclined_crack: fail, main_steel: fail, links: fail, bend_radius: fail}
- name: A dry bearing longer than the corbel is wide is outside the method
  like: template
  inputs: {bearing: dry, l_b: 420 mm, w: 110 mm}
  expect: {f_bear: 16 MPa, w_req: 59.5238 mm, l_c_req: 356 mm, h_1: 334.286 mm}
  statuses: {bearing_fits: out_of_scope, dry_contact: review, projection: fail}
- name: A cast-in plate needs less width
  like: template
  inputs: {bearing: cast_in_plate}
  expect: {f_bear: 32 MPa, w_req: 41.6667 mm}
- name: An outer depth just under half the full depth fails
  like: template
  inputs: {a_v: 270 mm, l_c: 450 mm, h_tip: 105 mm, V: 200 kN}
  expect: {w_req: 27.7778 mm, l_c_req: 486 mm, h_1: 212.333 mm, v: 1.23457 MPa, v_c_enh: 1.8915 MPa, z: 375.693 mm, x: 65.1274 mm,
    F_s: 143.735 kN, F_t: 193.735 kN, A_s_req: 484.094 mm^2, A_sh_req: 242.047 mm^2, F_bt: 38.7469 kN, r_min: 49.2646 mm}
  statuses: {projection: fail, outer_depth: fail}
- name: A cylinder strength is refused
  like: template
  inputs: {f_c: 32 MPa}
  refused: f_c
- name: A bearing beyond the tip fails, and has no crack to check
  like: template
  inputs: {method: shear_friction, l_c: 85 mm}
  expect: {l_c_req: 341 mm}
  statuses: {projection: fail, inclined_crack: not_applicable}
- name: A bearing that runs into the support is outside the method
  like: template
  inputs: {w: 260 mm}
  statuses: {bearing_on_corbel: out_of_scope}
- name: A bearing that stops at the support is within it
  like: template
  inputs: {w: 250 mm}
  statuses: {bearing_on_corbel: not_applicable}
- name: Bars listed in another size than bar are outside the method, and still worked out
  like: template
  inputs: {A_s: 4T20}
  expect: {F_bt: 40 kN}
  statuses: {same_bars: out_of_scope}
- name: Bars given as an area take their size from bar
  like: template
  inputs: {A_s: 1000 mm^2}
  expect: {F_bt: 50.2655 kN}
  statuses: {same_bars: not_applicable}
