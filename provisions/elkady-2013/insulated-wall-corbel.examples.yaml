# Expected values were worked from the source's equations apart from the product, and are model-checked.
- name: Six larger ties meet every calculated check
  like: template
  expect: {V_crack: 41.5779 kip, T_3: 1.12594 kip, beta_1: 0.8, A_f_min: 0.809959 in^2, phi_V_n: 98.0006 kip,
    v_u: 388.889 psi, v_max: 880 psi, phi_B_n: 88.4 kip, d_f_layout: 15 in}
  statuses: {shear_span: pass, stirrups_between_ties: not_applicable, normalweight: not_applicable, cracking: pass, stirrups_in_tension: not_applicable,
    environmental_factor: pass, creep_rupture: pass, minimum_ties: pass, flexure: pass, section_size: pass, bearing: pass,
    tie_depth: not_applicable, breakout: review}
  verdict: review
- name: The thesis's corbel misses its target once C_E is applied
  cite: "Elkady (2013), Appendix A"
  like: template
  inputs: {b: 10 in, A_s: "4-#3", x_1: 3.81 in, x_2: 1.81 in, n_f: 2, A_f: 0.11 in^2, f_c: 8000 psi, l_brg: not_given,
    w_brg: not_given}
  expect: {I_g: {exact: 2286.67 in^4, printed: 2286.67 in^4}, f_r: {exact: 670.82 psi, printed: 670.82 psi},
    M_cr: {exact: 219.135 kip*in, printed: 219.13 kip*in}, V_crack: {exact: 43.8269 kip, printed: 43.83 kip},
    E_c: {exact: 5422.45 ksi, printed: 5422 ksi}, n: {exact: 5.34813, printed: 5.35},
    kd: {exact: 2.15278 in, printed: 2.153 in}, I_cr: {exact: 261.439 in^4, printed: 261.52 in^4},
    M_sus: {exact: 100 kip*in, printed: 100 kip*in}, f_T1: {exact: 22.1896 ksi, printed: 22.50 ksi},
    T_1: {exact: 4.88172 kip, printed: 4.95 kip}, f_T2: {exact: 18.0983 ksi, printed: 18.42 ksi},
    T_2: {exact: 3.98163 kip, printed: 4.05 kip}, f_c_sus: {exact: 0.823434 ksi, printed: 0.82 ksi},
    C: {exact: 8.86336 kip, printed: 8.86 kip}, R_1: {exact: 4.30102 kip, printed: 4.37 kip},
    R_2: {exact: 4.56234 kip, printed: 4.64 kip}, T_3: {exact: 1.64194 kip, printed: 1.67 kip}, f_fu: 77 ksi,
    f_fs: {exact: 15.4 ksi, printed: 15.4 ksi}, T_fs: {exact: 1.694 kip, printed: 1.69 kip},
    A_f_eqv: {exact: 0.30565 in^2, printed: 0.31 in^2}, rho_f: {exact: 0.00203766, printed: 0.00207},
    beta_1: {exact: 0.65, printed: 0.65}, rho_fb: {exact: 0.0107141, printed: 0.0051},
    epsilon_fu: {exact: 0.013073, printed: 0.014}, c_b: {exact: 2.79973 in, printed: 2.647 in}, A_f_min: 0.853771 in^2,
    M_n: {exact: 331.611 kip*in, printed: 482.16 kip*in}, phi: {exact: 0.55, printed: 0.55},
    phi_M_n: {exact: 182.386 kip*in, printed: 265.19 kip*in}, phi_V_n: {exact: 36.4772 kip, printed: 53 kip}}
  statuses: {minimum_ties: fail, flexure: fail, bearing: incomplete}
  note: >-
    The printed flexure has no C_E, and has the concrete's modulus for the GFRP's. The printed stirrup stresses, and the
    forces that follow, use lever arms rounded up to 11 and 9 in. The tie area is printed as 0.31 in^2.
- name: The thesis's corbel is just short at the loads of ASCE 7-05
  cite: "Elkady (2013), Appendix A"
  like: template
  inputs: {V_u: 36.576 kip, V_ser: 27.18 kip, V_sus: 19.755 kip, b: 10 in, A_s: "4-#3", x_1: 3.81 in, x_2: 1.81 in, n_f: 2,
    A_f: 0.11 in^2, f_c: 8000 psi, l_brg: not_given, w_brg: not_given}
  expect: {I_g: 2286.67 in^4, f_r: 670.82 psi, M_cr: 219.135 kip*in, V_crack: 43.8269 kip, E_c: 5422.45 ksi, n: 5.34813,
    kd: 2.15278 in, I_cr: 261.439 in^4, M_sus: 98.775 kip*in, f_T1: 21.9178 ksi, T_1: 4.82192 kip, f_T2: 17.8766 ksi,
    T_2: 3.93286 kip, f_c_sus: 0.813347 ksi, C: 8.75478 kip, R_1: 4.24833 kip, R_2: 4.50645 kip, T_3: 1.62182 kip,
    f_fu: 77 ksi, f_fs: 15.4 ksi, T_fs: 1.694 kip, A_f_eqv: 0.30565 in^2, rho_f: 0.00203766, beta_1: 0.65,
    rho_fb: 0.0107141, epsilon_fu: 0.013073, c_b: 2.79973 in, A_f_min: 0.853771 in^2, M_n: 331.611 kip*in, phi: 0.55,
    phi_M_n: 182.386 kip*in, phi_V_n: 36.4772 kip}
  statuses: {minimum_ties: fail, flexure: fail, bearing: incomplete}
  note: >-
    The loads are from its floor, D = 17.28 kip and L = 9.9 kip, factored by 1.2 and 1.6.
- name: "The thesis's two slips, put back, give its 53 kip"
  cite: "Elkady (2013), Appendix A"
  like: template
  inputs: {b: 10 in, A_s: "4-#3", x_1: 3.81 in, x_2: 1.81 in, n_f: 2, A_f: 0.11 in^2, f_c: 8000 psi, E_f: 5422 ksi,
    C_E: 1.0, l_brg: not_given, w_brg: not_given}
  expect: {I_g: 2286.67 in^4, f_r: 670.82 psi, M_cr: 219.135 kip*in, V_crack: 43.8269 kip, E_c: 5422.45 ksi, n: 5.34813,
    kd: 2.15278 in, I_cr: 261.439 in^4, M_sus: 100 kip*in, f_T1: 22.1896 ksi, T_1: 4.88172 kip, f_T2: 18.0983 ksi,
    T_2: 3.98163 kip, f_c_sus: 0.823434 ksi, C: 8.86336 kip, R_1: 4.30102 kip, R_2: 4.56234 kip, T_3: 1.64194 kip,
    f_fu: 110 ksi, f_fs: 22 ksi, T_fs: 2.42 kip, A_f_eqv: {exact: 0.30565 in^2, printed: 0.31 in^2},
    rho_f: {exact: 0.00203766, printed: 0.00207}, beta_1: 0.65, rho_fb: {exact: 0.00517635, printed: 0.0051},
    epsilon_fu: 0.0202877, c_b: {exact: 1.93235 in, printed: 2.647 in}, A_f_min: 0.59764 in^2,
    M_n: {exact: 483.207 kip*in, printed: 482.16 kip*in}, phi: {exact: 0.55, printed: 0.55},
    phi_M_n: {exact: 265.764 kip*in, printed: 265.19 kip*in}, phi_V_n: {exact: 53.1528 kip, printed: 53 kip}}
  statuses: {environmental_factor: fail, minimum_ties: fail, bearing: incomplete}
  note: >-
    C_E is 1 and E_f is the concrete's, so this is no design. The printed c_b comes from a strain of 0.014, and the other
    differences from rounding.
- name: In weak concrete the least area rests on 330 psi
  like: template
  inputs: {f_c: 3000 psi}
  expect: {beta_1: 0.85, A_f_min: 0.771429 in^2, rho_fb: 0.00525403, v_max: 600 psi}
- name: Above the balanced ratio the concrete crushes and phi rises
  like: template
  inputs: {f_c: 3000 psi, n_f: 4}
  expect: {f_f: 70.4159 ksi, M_n: 1073.87 kip*in, phi: 0.59381, phi_V_n: 127.535 kip}
  statuses: {minimum_ties: not_applicable}
- name: Far above the balanced ratio phi stops rising
  like: template
  inputs: {f_c: 3000 psi, n_f: 8}
  expect: {f_f: 47.551 ksi, M_n: 1402.96 kip*in, phi: 0.65}
  statuses: {minimum_ties: not_applicable}
- name: In very strong concrete beta_1 and the shear stress reach their bounds
  like: template
  inputs: {f_c: 15000 psi}
  expect: {beta_1: 0.65, v_max: 1600 psi}
  statuses: {minimum_ties: fail}
- name: The upper row governs creep when the stirrups sit near it
  like: template
  inputs: {x_1: 6 in, x_2: 4 in, d_f: 13 in}
  expect: {R_1: 7.71127 kip, R_2: 1.3439 kip, T_3: 1.85013 kip}
  statuses: {stirrups_between_ties: not_applicable}
- name: Heavy loads fail every strength check
  like: template
  inputs: {V_u: 120 kip, V_ser: 85 kip, V_sus: 70 kip}
  expect: {T_3: 3.9408 kip, v_u: 1111.11 psi}
  statuses: {cracking: fail, creep_rupture: fail, flexure: fail, section_size: fail, bearing: fail}
- name: No load asks nothing of the ties
  like: template
  inputs: {V_u: 0 kip, V_ser: 0 kip, V_sus: 0 kip}
  expect: {T_3: 0 kip}
  statuses: {flexure: pass}
- name: Sheltered glass may take 0.8
  like: template
  inputs: {C_E: 0.8}
  expect: {f_fu: 88 ksi}
  statuses: {environmental_factor: pass}
- name: No exposure earns more than 0.8
  like: template
  inputs: {C_E: 0.82}
  statuses: {environmental_factor: fail}
- name: A stirrup above the upper ties is outside the method
  like: template
  inputs: {x_1: 6.5 in, x_2: 4.5 in}
  statuses: {stirrups_between_ties: out_of_scope, tie_depth: review}
- name: A stirrup below the lower ties is outside the method
  like: template
  inputs: {x_1: 1.5 in, x_2: -0.5 in}
  statuses: {stirrups_between_ties: out_of_scope}
- name: A stirrup above the top of the corbel is outside the method
  like: template
  inputs: {h: 12.5 in}
  statuses: {stirrups_in_tension: out_of_scope}
- name: A stirrup in the compression zone is outside the method
  like: template
  inputs: {h: 24 in, x_1: 21 in, x_2: 1 in, s_f: 22 in}
  statuses: {stirrups_in_tension: out_of_scope}
- name: A span beyond the depth is outside the method
  like: template
  inputs: {a_v: 12.5 in}
  expect: {phi_V_n: 39.2002 kip}
  statuses: {shear_span: out_of_scope, cracking: fail, flexure: fail}
- name: Concrete of 135 pcf counts as normalweight
  like: template
  inputs: {w_c: 135 pcf}
  expect: {E_c: 3660.16 ksi}
  statuses: {normalweight: not_applicable}
- name: Lighter concrete is outside the method
  like: template
  inputs: {w_c: 130 pcf}
  statuses: {normalweight: out_of_scope}
- name: A tie depth that the layout does not give is queried
  like: template
  inputs: {d_f: 16 in}
  statuses: {minimum_ties: fail, tie_depth: review}
- name: An environmental factor above one is refused
  like: template
  inputs: {C_E: 1.1}
  refused: C_E
- name: Swapped stirrup layers are refused
  like: template
  inputs: {x_1: 2 in, x_2: 4 in}
  refused: x_2
- name: A bearing that runs into the wall cannot be counted
  like: template
  inputs: {l_brg: 10.5 in}
  statuses: {bearing_fit: out_of_scope}
- name: A bearing that stops at the wall can
  like: template
  inputs: {l_brg: 10 in}
  statuses: {bearing_fit: not_applicable, service_loads: not_applicable}
- name: Service and sustained loads that look swapped are queried
  like: template
  inputs: {V_ser: 20 kip, V_sus: 28 kip}
  statuses: {service_loads: review}
- name: A sustained load of zero does not settle creep rupture
  like: template
  inputs: {V_sus: 0 kip}
  statuses: {service_loads: review}
