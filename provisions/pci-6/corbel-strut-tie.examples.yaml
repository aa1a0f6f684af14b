- name: The handbook's truss passes on the printed strut width alone
  cite: PCI Design Handbook, 6th ed., Example 6.8.2.1
  inputs: {V_u: 80 kip, N_u: 15 kip, a: 6 in, b: 14 in, h: 14 in, d: 13 in, h_c: 14 in, c_c: 2.25 in, f_c: 5000 psi,
    f_y: 60 ksi, concrete: normalweight, A_pl: 72 in^2, A_s: "2-#8"}
  expect: {A_pl_req: {exact: 25.098 in^2, printed: 25.1 in^2}, l_1: {exact: 17.9375 in, printed: 17.94 in},
    f_cu: {exact: 3.4 ksi, printed: 3.4 ksi}, N_c: {exact: 175.39 kip, printed: 175 kip},
    w_s: {exact: 4.9129 in, printed: 4.90 in}, l_2: {exact: 9.29355 in, printed: 9.30 in},
    theta_np: {exact: 54.4395 deg, printed: 54.4 deg}, F_op: {exact: 96.0706 kip, printed: 96.0 kip},
    F_no: {exact: 68.1935 kip, printed: 68.2 kip}, F_np: {exact: 117.259 kip, printed: 116.8 kip},
    F_mp: {exact: 15 kip, printed: 14.9 kip}, F_mn: {exact: 95.3904 kip, printed: 95.0 kip},
    A_s_req: {exact: 1.51541 in^2, printed: 1.52 in^2}, A_s_mp_req: {exact: 0.333333 in^2, printed: 0.33 in^2},
    w_np: {exact: 6.0392 in, printed: 6.03 in}, phi_F_ns: {exact: 161.7 kip, printed: 161.5 kip}}
  statuses: {shear_span: pass, restraint_force: incomplete, bearing: pass, node_o: pass, column_strut: pass, top_tie: pass,
    bottom_tie: incomplete, column_tie: incomplete, strut_np: pass, strut_np_width: review}
  note: >-
    The book rounds N_c before it goes on.
- name: The template meets every requirement that can be calculated
  like: template
  expect: {N_u_min: 9.6 kip, A_pl_req: 25.098 in^2, l_1: 20.125 in, f_cu: 3.4 ksi, M_m_max: 3856.88 kip*in,
    phi_F_nn_o: 183.6 kip, N_c: 159.362 kip, w_s: 3.90593 in, l_2: 11.797 in, theta_np: 56.7595 deg, theta_op: 65.1717 deg,
    F_op: 88.1475 kip, F_no: 52.0132 kip, F_np: 94.8879 kip, F_mp: 15 kip, F_mn: 79.3621 kip, w_np: 4.67006 in,
    A_s_req: 1.15585 in^2, A_s_mp_req: 0.333333 in^2, A_s_mn_req: 1.7636 in^2, phi_F_ns: 142.904 kip,
    phi_F_ns_projected: 99.9651 kip, w_op_req: 2.88064 in, w_n_req: 3.10091 in}
  statuses: {shear_span: pass, load_direction: not_applicable, restraint_by_pads: not_applicable, restraint_force: pass,
    bearing: pass, node_o: pass, column_strut: pass, top_tie: pass, bottom_tie: pass, column_tie: pass, strut_np: pass,
    strut_np_width: not_applicable, flat_strut: not_applicable}
  verdict: review
- name: Tension under a fifth of the dead load is too little
  like: template
  inputs: {N_u: 1 kip}
  statuses: {restraint_force: fail}
- name: A fifth of the whole reaction needs no dead load
  like: template
  inputs: {N_u: 16 kip, V_u_dead: not_given}
  expect: {N_u_min: 16 kip}
  statuses: {restraint_force: pass}
- name: Less than that needs the dead load
  like: template
  inputs: {N_u: 15.2 kip, V_u_dead: not_given}
  statuses: {restraint_force: incomplete}
- name: Pads may justify less restraint
  like: template
  inputs: {N_u: 1 kip, pads_limit_restraint: true}
  statuses: {restraint_force: not_applicable, restraint_by_pads: review}
- name: Lightweight concrete weakens the struts
  like: template
  inputs: {concrete: sand_lightweight}
  expect: {phi_F_ns: 121.468 kip, w_op_req: 3.38898 in}
- name: A flat strut in all-lightweight concrete crushes
  like: template
  inputs: {concrete: all_lightweight, a: 16 in, V_u: 70 kip}
  expect: {F_np: 169.456 kip, phi_F_ns: 141.608 kip}
  statuses: {strut_np: fail, strut_np_width: not_applicable}
- name: A deep corbel passes on either strut width
  like: template
  inputs: {h: 27 in, d: 25 in, N_u: 10 kip}
  expect: {phi_F_ns_projected: 105.971 kip}
  statuses: {strut_np: pass, strut_np_width: not_applicable}
- name: The overload factor raises every force
  like: template
  inputs: {overload: 1.33, A_s_mp: 0.35 in^2}
  expect: {A_pl_req: 33.3804 in^2, N_c: 228.301 kip, F_op: 119.419 kip, F_no: 74.1715 kip, F_mn: 121.901 kip,
    F_mp: 19.95 kip}
  statuses: {top_tie: fail, bottom_tie: fail, column_tie: fail}
- name: A small plate crushes the concrete
  like: template
  inputs: {A_pl: 24 in^2}
  statuses: {bearing: fail, node_o: fail}
- name: Node o needs more plate than Eq. 6.8.2.1
  like: template
  inputs: {A_pl: 28 in^2}
  statuses: {bearing: pass, node_o: fail}
- name: A small column holds no truss
  like: template
  inputs: {h_c: 10 in}
  expect: {M_m_max: 1225.28 kip*in}
  statuses: {column_strut: fail, top_tie: not_computed}
  verdict: fail
- name: With no load there is no force
  like: template
  inputs: {V_u: 0 kip, N_u: 0 kip, V_u_dead: 0 kip}
  expect: {l_1: 19.75 in, N_c: 0 kip, F_np: 0 kip}
  statuses: {load_direction: not_applicable, column_strut: pass, strut_np: pass}
- name: Tension alone is outside the model
  like: template
  inputs: {V_u: 0 kip, V_u_dead: 0 kip}
  statuses: {load_direction: out_of_scope}
  verdict: out_of_scope
- name: A shear span of twice the depth is outside it
  like: template
  inputs: {a: 36 in, V_u: 30 kip}
  statuses: {shear_span: out_of_scope}
- name: A strut just over 25 degrees needs no review
  like: template
  inputs: {a: 34 in, V_u: 30 kip}
  expect: {theta_op: 26.0815 deg}
  statuses: {shear_span: pass, flat_strut: not_applicable}
- name: A strut near the column bars is for review
  like: template
  inputs: {h: 30 in, d: 28 in}
  expect: {theta_np: 67.4849 deg}
  statuses: {flat_strut: review}
- name: Column bars outside the column are refused
  like: template
  inputs: {c_c: 16 in}
  refused: c_c
