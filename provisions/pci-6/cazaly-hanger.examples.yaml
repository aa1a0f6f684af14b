- name: The handbook's hanger has a short bar and a light dowel
  cite: PCI Design Handbook, 6th ed., Example 6.10.1
  inputs: {V_u: 36 kip, N_u: 5 kip, l_p: 4 in, g: 1 in, c: 0.625 in, s: 2 in, b: 4 in, b_1: 6 in, h: 16 in, f_c: 5000 psi,
    concrete: normalweight, f_y: 60 ksi, F_y_strap: 36 ksi, F_y_bar: 46 ksi, A_s: 1.5 in^2, a_w: 0.3125 in, F_exx: 70 ksi,
    l_w: 4 in, Z_s: 4.97 in^3, l_bar: 20 in, A_n: "1-#3", A_vf: "1-#5"}
  expect: {A_s_req: {exact: 1.47778 in^2, printed: 1.48 in^2}, l_w_req: {exact: 3.43937 in, printed: 3.44 in},
    a: {exact: 4.625 in, printed: 4.625 in}, M_u: {exact: 166.5 kip*in, printed: 166.5 kip*in},
    Z_s_req: {exact: 4.02174 in^3, printed: 4.02 in^3}, f_bu: {exact: 3.38336 ksi, printed: 3.38 ksi},
    l_b: {exact: 0.886693 in, printed: 0.89 in}, l_bar_min: {exact: 20.9433 in, printed: 19.95 in},
    A_n_req: {exact: 0.0925926 in^2, printed: 0.09 in^2}, mu_e: {exact: 3.4, printed: 3.4},
    A_vf_req: {exact: 0.312941 in^2, printed: 0.31 in^2}, V_u_max: 72 kip}
  statuses: {strap: pass, strap_weld: pass, bar_bending: pass, bar_combined: review, bar_length: fail, top_dowel: pass,
    bottom_dowel: fail, shear_limit: pass, restraint_force: incomplete}
  note: >-
    The book halves 2 in for a bearing length of 4 in, and accepts a dowel 0.9% short.
- name: The template meets every requirement that can be calculated
  like: template
  expect: {mu_e: 3.4, V_u_max: 90 kip, A_s_req: 1.47778 in^2, l_w_req: 3.43937 in, a: 4.625 in, M_u: 166.5 kip*in,
    Z_s_req: 4.02174 in^3, f_bu: 3.38336 ksi, l_b: 0.886693 in, l_bar_min: 20.9433 in, A_n_req: 0.0925926 in^2,
    A_vf_req: 0.312941 in^2, A_vf_req_strict: 0.312941 in^2, N_u_min: 4.4 kip}
  statuses: {strap: pass, strap_weld: pass, bar_bending: pass, bar_combined: not_applicable, bar_length: pass,
    top_dowel: pass, bottom_dowel: pass, bottom_dowel_friction: not_applicable, shear_limit: pass,
    restraint_by_pads: not_applicable, restraint_force: pass}
  verdict: review
- name: Tension under a fifth of the dead load is too little
  like: template
  inputs: {N_u: 1 kip}
  statuses: {restraint_force: fail}
- name: A fifth of the whole reaction needs no dead load
  like: template
  inputs: {N_u: 7.2 kip, V_u_dead: not_given}
  expect: {N_u_min: 7.2 kip}
  statuses: {restraint_force: pass}
- name: Less than that needs the dead load
  like: template
  inputs: {N_u: 6.84 kip, V_u_dead: not_given}
  statuses: {restraint_force: incomplete}
- name: Pads may justify less restraint
  like: template
  inputs: {N_u: 1 kip, pads_limit_restraint: true}
  statuses: {restraint_force: not_applicable, restraint_by_pads: review}
- name: Sand-lightweight concrete is weaker
  like: template
  inputs: {concrete: sand_lightweight}
  expect: {mu_e: 3.37167, V_u_max: 65.025 kip}
- name: All-lightweight concrete is weaker still
  like: template
  inputs: {concrete: all_lightweight, f_c: 3000 psi}
  expect: {mu_e: 2.625, V_u_max: 45.5625 kip}
- name: The overload factor acts on every part
  like: template
  inputs: {V_u: 70 kip, N_u: 10 kip, overload: 1.3}
  expect: {A_s_req: 3.73549 in^2, l_w_req: 8.69396 in, Z_s_req: 10.1661 in^3, l_b: 2.24136 in, A_n_req: 0.240741 in^2,
    A_vf_req: 1.45684 in^2}
  statuses: {strap: fail, strap_weld: fail, bar_bending: fail, bar_combined: review, top_dowel: fail, shear_limit: fail}
- name: A dowel that passes only as printed is for review
  like: template
  inputs: {h: 16 in, A_vf: 0.35 in^2}
  expect: {A_vf_req: 0.312941 in^2, A_vf_req_strict: 0.37905 in^2}
  statuses: {bottom_dowel: pass, bottom_dowel_friction: review}
- name: A narrow bar bears at no more than 1.1 f_c
  like: template
  inputs: {b: 1 in}
  expect: {f_bu: 5.5 ksi, l_b: 2.18182 in}
- name: Only the bottom dowel is held to 60 ksi
  like: template
  inputs: {f_y: 75 ksi}
  expect: {A_n_req: 0.0740741 in^2, A_vf_req: 0.312941 in^2}
- name: With no load no steel is needed
  like: template
  inputs: {V_u: 0 kip, N_u: 0 kip, V_u_dead: 0 kip}
  expect: {mu_e: 3.4, A_vf_req: 0 in^2, l_bar_min: 20.5 in}
- name: A bar wider than the member is refused
  like: template
  inputs: {b: 7 in}
  refused: b
- name: The elastic modulus does not excuse a large tension
  like: template
  inputs: {N_u: 7.5 kip}
  statuses: {bar_combined: review}
- name: It excuses a fifth of the reaction
  like: template
  inputs: {N_u: 7.2 kip}
  statuses: {bar_combined: not_applicable}
