- name: The nib of Example 4 is adequate
  cite: CP 65 handbook, chapter 3, Design Example 4
  inputs: {V: 50 kN, s_load: 1200 mm, l_b: 125 mm, l_n: 150 mm, chamfer: 15 mm, h: 150 mm, cover: 30 mm, f_cu: 35 MPa,
    f_y: 460 MPa, f_yv: 460 MPa, bar: T10, s_b: 100 mm, r: 40 mm, link: T10, A_sv: 2T10}
  expect: {b_e: {exact: 395 mm, printed: 395 mm}, a_v: {exact: 170 mm, printed: 170 mm}, d: {exact: 115 mm, printed: 115 mm},
    M: {exact: 8.5 kN*m, printed: 8.5 kN*m}, K: 0.0464898, A_s: {exact: 785.398 mm^2/m, printed: 785 mm^2/m},
    z: {exact: 108.716 mm, printed: 108.8 mm}, A_s_e_req: {exact: 195.365 mm^2, printed: 195 mm^2},
    A_s_req: {exact: 494.595 mm^2/m, printed: 494 mm^2/m}, F_bt: {exact: 19.7937 kN, printed: 19.9 kN},
    r_min: {exact: 33.9321 mm, printed: 34.1 mm}, A_sv_req: {exact: 124.938 mm^2, printed: 125 mm^2},
    v: {exact: 1.10072 MPa, printed: 1.10 MPa}, v_c: {exact: 0.850285 MPa, printed: 0.85 MPa},
    v_c_enh: {exact: 1.15039 MPa, printed: 1.15 MPa}}
  statuses: {bearing_width: incomplete, shallow_nib: pass, section_size: pass, bar_size: pass, hangers: pass,
    concrete_shear: pass, main_steel: pass, bend_radius: pass}
  note: >-
    The printed 19.9 kN is a slip for 19.8, and r_min follows it. The example names no links, so A_sv is assumed.
- name: A lightly loaded nib has its lever arm held to 0.95 d
  like: template
  expect: {f_bear: 24 MPa, w_req: 15 mm, b_e: 395 mm, a_v: 170 mm, d: 140 mm, M: 7.65 kN*m, K: 0.0247029, A_s: 785.398 mm^2/m,
    A_sv_req: 112.444 mm^2, v_c: 0.792612 MPa, v: 0.813743 MPa, v_c_enh: 1.30548 MPa, z: 133 mm, A_s_e_req: 143.725 mm^2,
    A_s_req: 363.861 mm^2/m, F_bt: 14.5617 kN, r_min: 21.8426 mm}
  statuses: {bearing_width: pass, bearing_fits: not_applicable, dry_contact: not_applicable, bearing_on_nib: not_applicable, shallow_nib: pass,
    section_size: pass, bar_size: pass, hangers: pass, concrete_shear: pass, main_steel: pass, bend_radius: pass}
- name: Close, heavy loads overlap and overload the steel
  like: template
  inputs: {V: 110 kN, s_load: 350 mm, bearing: cast_in_plate}
  expect: {f_bear: 32 MPa, w_req: 27.5 mm, b_e: 350 mm, M: 18.7 kN*m, K: 0.0681487, A_sv_req: 274.863 mm^2, v: 2.2449 MPa,
    z: 128.445 mm, A_s_e_req: 363.786 mm^2, A_s_req: 1039.39 mm^2/m, F_bt: 41.5963 kN, r_min: 62.3945 mm}
  statuses: {hangers: fail, concrete_shear: fail, main_steel: fail, bend_radius: fail}
- name: A nib just past K = 0.156 has no lever arm
  like: template
  inputs: {V: 305 kN}
  expect: {w_req: 101.667 mm, M: 51.85 kN*m, K: 0.167431, A_sv_req: 762.119 mm^2, v: 5.51537 MPa}
  statuses: {bearing_width: fail, section_size: fail, hangers: fail, concrete_shear: fail, main_steel: not_computed}
- name: A long, thin nib gains no shear strength from its span
  like: template
  inputs: {l_n: 300 mm, h: 125 mm, V: 20 kN}
  expect: {w_req: 6.66667 mm, b_e: 695 mm, a_v: 320 mm, d: 90 mm, M: 6.4 kN*m, K: 0.0284217, A_sv_req: 49.975 mm^2,
    v_c: 1.02564 MPa, v: 0.319744 MPa, v_c_enh: 1.02564 MPa, z: 85.5 mm, A_s_e_req: 187.041 mm^2, A_s_req: 269.124 mm^2/m,
    F_bt: 10.7703 kN, r_min: 16.1555 mm}
- name: A bar over 12 mm is too large
  like: template
  inputs: {bar: T13}
  expect: {d: 138.5 mm, K: 0.0252409, A_s: 1327.32 mm^2/m, v_c: 0.950062 MPa, v: 0.822556 MPa, v_c_enh: 1.54804 MPa,
    z: 131.575 mm, A_s_e_req: 145.282 mm^2, A_s_req: 367.802 mm^2/m, F_bt: 14.7194 kN, r_min: 17.8332 mm}
  statuses: {bar_size: fail}
- name: A 12 mm bar is accepted
  like: template
  inputs: {bar: T12}
  expect: {d: 139 mm, K: 0.0250596, A_s: 1130.97 mm^2/m, v_c: 0.898802 MPa, v: 0.819597 MPa, v_c_enh: 1.46981 MPa, z: 132.05 mm,
    A_s_e_req: 144.759 mm^2, A_s_req: 366.479 mm^2/m, F_bt: 14.6665 kN, r_min: 18.9442 mm}
  statuses: {bar_size: pass}
- name: A deep nib is outside the method, and the ceiling limits its shear strength
  like: template
  inputs: {h: 450 mm, l_n: 60 mm, w: 40 mm, s_b: 25 mm, f_cu: 30 MPa}
  expect: {f_bear: 18 MPa, w_req: 20 mm, b_e: 215 mm, a_v: 80 mm, d: 415 mm, M: 3.6 kN*m, K: 0.00324076, A_s: 3141.59 mm^2/m,
    v_c: 0.612085 MPa, v: 0.504343 MPa, v_c_enh: 4.38178 MPa, z: 394.25 mm, A_s_e_req: 22.8167 mm^2, A_s_req: 106.124 mm^2/m,
    F_bt: 1.06177 kN, r_min: 3.18532 mm}
  statuses: {shallow_nib: out_of_scope}
- name: A dense mat in strong concrete reaches both limits of v_c and the ceiling
  like: template
  inputs: {h: 175 mm, l_n: 20 mm, chamfer: 0 mm, w: 20 mm, s_b: 15 mm, f_cu: 60 MPa}
  expect: {f_bear: 36 MPa, w_req: 10 mm, b_e: 165 mm, a_v: 55 mm, M: 2.475 kN*m, K: 0.0127551, A_s: 5235.99 mm^2/m,
    v_c: 1.38606 MPa, v: 1.94805 MPa, v_c_enh: 5 MPa, A_s_e_req: 46.4993 mm^2, A_s_req: 281.814 mm^2/m, F_bt: 1.69173 kN,
    r_min: 3.28947 mm}
- name: A dry bearing above 0.2 f_cu is referred to a person
  like: template
  inputs: {bearing: dry, w: 43 mm}
  expect: {f_bear: 16 MPa, w_req: 22.5 mm}
  statuses: {dry_contact: review}
- name: A bearing that overhangs the nib or the next load is outside the method
  like: template
  inputs: {w: 140 mm, l_b: 1300 mm}
  expect: {w_req: 1.44231 mm, b_e: 1200 mm, K: 0.00813138, v: 0.267857 MPa, A_s_req: 119.771 mm^2/m, F_bt: 4.79323 kN,
    r_min: 7.18985 mm}
  statuses: {bearing_fits: out_of_scope, bearing_on_nib: out_of_scope}
