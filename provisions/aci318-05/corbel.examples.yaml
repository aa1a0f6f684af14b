# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: A small restraint force stands only from 318-19
  expect: {V_n_max: 156.8 kip}
- name: A stress of 893 psi is allowed only from 318-08
  expect: {V_n_max: 179.2 kip}
  statuses: {section_size: fail}
- name: The published corbel takes a fifth of its load as tension
  cite: "Liebler, Precast Concrete Connections, PDHonline Course S250 (2012), section 3.1, corbel example"
  inputs:
    {V_u: 108 kip, N_uc: 0 kip, a_v: 4.5 in, b_w: 14 in, h: 15.375 in, d: 14 in, f_c: 4000 psi, f_y: 60 ksi,
     concrete: normalweight, interface: monolithic, A_sc: "6-#5", l_brg: 5 in, w_brg: 14 in}
  expect:
    {N_uc_design: {exact: 21.6 kip, printed: 21.6 kip}, M_u: {exact: 515.7 kip*in, printed: 515.7 kip*in}, mu: 1.4,
     V_n_max: 156.8 kip, A_vf: {exact: 1.71429 in^2, printed: 1.714 in^2},
     A_n: {exact: 0.48 in^2, printed: 0.480 in^2}, A_f: {exact: 0.851188 in^2, printed: 0.851 in^2},
     A_sc_min: {exact: 0.522667 in^2, printed: 0.523 in^2}, A_sc_req: {exact: 1.62286 in^2, printed: 1.623 in^2},
     A_h_req: {exact: 0.571429 in^2, printed: 0.572 in^2}, phi_B_n: 154.7 kip}
  statuses: {primary_steel: pass, shear_span: pass, restraint: pass, section_size: pass, bearing: pass}
  note: The course factors dead load by 1.4, which is kept here. Its stirrup area comes from a rounded A_sc.
- name: Very strong concrete reaches the top limit, and the least steel governs
  expect: {v_max: 800 psi, v_friction_max: 800 psi}
- name: A smooth joint has the lower limit of shear friction
  expect: {v_max: 800 psi}
- name: Position and coating together are capped
  expect: {l_e_req: 62.8977 in}
- name: Transverse steel shortens a Grade 80 bar
  inputs: {f_yt: 50 ksi}
  expect: {l_e_req: 49.4965 in}
- name: A No. 9 hook with cover at its limits earns the reduction
  statuses: {bond.head_equation: not_applicable}
- name: A 180 degree No. 11 hook in lightweight concrete, inside ties
  expect: {l_e_req: 19.4761 in}
- name: A headed bar has a length only where the edition's equation is known
  inputs: {A_brg: remove}
  expect: {l_e_req: remove}
  statuses: {bond.head_equation: out_of_scope, development: not_applicable, bond.head_conditions: remove}
- {name: A small head is not allowed, drop: true}
- {name: "Headed bars at three diameters, with parallel ties", drop: true}
- {name: A headed bar above Grade 60, drop: true}
- {name: A headed bar is never shorter than eight diameters, drop: true}
