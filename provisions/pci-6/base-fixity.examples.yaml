- name: The bolts pull under wind and least dead load
  cite: PCI Design Handbook, 6th ed., Examples 3.6.1.1 and 3.6.2.1, 0.9
  inputs: {P_u: 72 kip, M_u: 614.4 kip*in, e_trial: 0.30 in, h_s: 16 ft, h: 20 in, x_1: -2 in, x_2: 2 in, b_bp: 20 in,
    t_bp: 1 in, A_b: 1.58 in^2, g: 15 in, E_s: 29000 ksi, l_f: 6 ft, b_f: 6 ft, k_s: 200 lb/in^3, E_c: 4300 ksi, I_c: 13333 in^4}
  expect: {e_0: {exact: 8.53333 in, printed: 8.53 in}, e: {exact: 8.83333 in, printed: 8.83 in},
    e_lim: {exact: 8 in, printed: 8 in}, M_u_total: {exact: 636 kip*in, printed: 636 kip*in},
    I_f: {exact: 2239490 in^4, printed: 2240000 in^4}, I_bp: 1.66667 in^4,
    gamma_f: {exact: 2.23265e-06 1/(kip*in), printed: 2.23e-06 1/(kip*in)},
    gamma_bp: {exact: 0 1/(kip*in), printed: 0 1/(kip*in)},
    gamma_ab: {exact: 1.07235e-07 1/(kip*in), printed: 0.12e-06 1/(kip*in)},
    gamma_b: {exact: 2.33989e-06 1/(kip*in), printed: 2.35e-06 1/(kip*in)}, phi_b: 0.00148817, e_rot: 0.285728 in,
    K_b: {exact: 427371 kip*in, printed: 426000 kip*in}, K_c: {exact: 1194410 kip*in, printed: 1194000 kip*in},
    F_b: {exact: 0.263519, printed: 0.263}, h_ci: 402.451 in}
  statuses: {trial: pass, disturbance: not_applicable, plate_span: pass, footing_uplift: not_applicable}
  note: "The printed gamma_ab does not follow from its terms, and carries into K_b and F_b. k_s is worked back from gamma_f; the plate is assumed and has no effect."
- name: The bolts are slack under more axial load
  cite: PCI Design Handbook, 6th ed., Examples 3.6.1.1, 3.6.2.1 and 3.6.3.1, 1.2
  inputs: {P_u: 111 kip, M_u: 614.4 kip*in, e_trial: 0.30 in, h_s: 16 ft, h: 20 in, x_1: -2 in, x_2: 2 in, b_bp: 20 in,
    t_bp: 1 in, A_b: 1.58 in^2, g: 15 in, E_s: 29000 ksi, l_f: 6 ft, b_f: 6 ft, k_s: 200 lb/in^3, E_c: 4300 ksi, I_c: 13333 in^4}
  expect: {e_0: {exact: 5.53514 in, printed: 5.53 in}, e: {exact: 5.83514 in, printed: 5.83 in},
    e_lim: {exact: 8 in, printed: 8 in}, M_u_total: {exact: 647.7 kip*in, printed: 647 kip*in}, I_f: 2239490 in^4,
    I_bp: 1.66667 in^4, gamma_f: {exact: 2.23265e-06 1/(kip*in), printed: 2.23e-06 1/(kip*in)}, gamma_bp: 0 1/(kip*in),
    gamma_ab: 0 1/(kip*in), gamma_b: 2.23265e-06 1/(kip*in), phi_b: {exact: 0.00144609, printed: 0.00144},
    e_rot: {exact: 0.277649 in, printed: 0.28 in}, K_b: {exact: 447898 kip*in, printed: 448000 kip*in}, K_c: 1194410 kip*in,
    F_b: {exact: 0.272724, printed: 0.273}, h_ci: 384.007 in}
  statuses: {trial: pass, disturbance: not_applicable, plate_span: pass, footing_uplift: not_applicable}
- name: Snow with a little wind
  cite: PCI Design Handbook, 6th ed., Example 3.6.1.1, 1.2
  inputs: {P_u: 144 kip, M_u: 307.2 kip*in, e_trial: 0.15 in, h_s: 16 ft, h: 20 in, x_1: -2 in, x_2: 2 in, b_bp: 20 in,
    t_bp: 1 in, A_b: 1.58 in^2, g: 15 in, E_s: 29000 ksi, l_f: 6 ft, b_f: 6 ft, k_s: 200 lb/in^3, E_c: 4300 ksi, I_c: 13333 in^4}
  expect: {e_0: 2.13333 in, e: 2.28333 in, e_lim: 8 in, M_u_total: {exact: 328.8 kip*in, printed: 328 kip*in}, I_f: 2239490 in^4,
    I_bp: 1.66667 in^4, gamma_f: 2.23265e-06 1/(kip*in), gamma_bp: 0 1/(kip*in), gamma_ab: 0 1/(kip*in),
    gamma_b: 2.23265e-06 1/(kip*in), phi_b: {exact: 0.000734096, printed: 0.00073},
    e_rot: {exact: 0.140947 in, printed: 0.14 in}, K_b: 447898 kip*in, K_c: 1194410 kip*in, F_b: 0.272724, h_ci: 384.007 in}
  statuses: {trial: pass, disturbance: not_applicable, plate_span: pass, footing_uplift: not_applicable}
- name: Bolts outside the column bend the plate
  like: template
  inputs: {x_1: 3 in, M_u: 1400 kip*in, e_trial: 1.5 in, b_f: 5 ft}
  expect: {e_0: 19.4444 in, e: 20.9444 in, e_lim: 13 in, M_u_total: 1508 kip*in, I_f: 1.86624e+06 in^4, I_bp: 1.66667 in^4,
    gamma_f: 2.67918e-06 1/(kip*in), gamma_bp: 5.46809e-07 1/(kip*in), gamma_ab: 2.07649e-07 1/(kip*in),
    gamma_b: 3.43364e-06 1/(kip*in), phi_b: 0.00517793, e_rot: 0.994163 in, K_b: 291236 kip*in, K_c: 1.19441e+06 kip*in,
    F_b: 0.196033, h_ci: 590.572 in}
  statuses: {trial: pass, disturbance: not_applicable, plate_span: pass, footing_uplift: review}
- name: Too small a trial fails
  like: template
  inputs: {e_trial: 0.2 in}
  expect: {e_rot: 0.281071 in}
  statuses: {trial: fail, disturbance: not_applicable, plate_span: pass, footing_uplift: not_applicable}
  verdict: fail
- name: A load at the edge of the middle third needs no review
  like: template
  inputs: {M_u: 820 kip*in}
  expect: {e: 11.8889 in}
  statuses: {trial: pass, disturbance: not_applicable, plate_span: pass, footing_uplift: not_applicable}
- name: A trial with no eccentricity proves nothing
  like: template
  inputs: {M_u: 0 kip*in, e_trial: 0 in}
  expect: {gamma_b: 2.23265e-06 1/(kip*in)}
  statuses: {trial: pass, disturbance: out_of_scope, plate_span: pass, footing_uplift: not_applicable}
  verdict: out_of_scope
- name: Bolts inside the anchorage are outside the method
  like: template
  inputs: {x_2: 1 in}
  statuses: {trial: pass, disturbance: not_applicable, plate_span: out_of_scope, footing_uplift: not_applicable}
  verdict: out_of_scope
- {name: Bolts past the centre of the column are refused, like: template, inputs: {x_1: -10 in}, refused: x_1}
