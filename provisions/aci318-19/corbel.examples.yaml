# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: A lightweight corbel on a smooth joint, with Grade 80 bars
  expect: {mu: 0.51, A_vf: 2.61438 in^2, A_sc_req: 1.90959 in^2, A_h_req: 0.87146 in^2}
  statuses: {primary_steel: fail, stirrups: fail}
- name: A small restraint force stands only from 318-19
  inputs:
    {V_u: 90 kip, N_uc: 8 kip, a_v: 6 in, b_w: 14 in, h: 16 in, d: 14 in, h_edge: 8 in, f_c: 5000 psi, f_y: 60 ksi,
     concrete: normalweight, interface: monolithic, A_sc: "3-#6", A_h: "6-#3", l_brg: 4 in, w_brg: 12 in}
  expect:
    {N_uc_design: 8 kip, M_u: 556 kip*in, mu: 1.4, V_n_max: 172.48 kip, A_vf: 1.42857 in^2, A_n: 0.177778 in^2,
     A_f: 0.912529 in^2, A_sc_min: 0.653333 in^2, A_sc_req: 1.13016 in^2, A_h_req: 0.47619 in^2, phi_B_n: 132.6 kip}
  statuses:
    {primary_steel: pass, stirrups: pass, shear_span: pass, restraint: pass, edge_depth: pass, section_size: pass,
     bearing: pass}
- name: The template meets every rule that can be calculated
  expect: {l_e_req: 11.8182 in}
- name: A No. 9 hook with cover at its limits earns the reduction
  inputs: {in_column_core: true}
  expect: {l_e_req: 28.6546 in}
  statuses: {bond.head_equation: remove}
- name: A thin tail cover loses the reduction
  inputs: {in_column_core: false}
  expect: {l_e_req: 15.6466 in}
- name: A 180 degree No. 11 hook in lightweight concrete, inside ties
  inputs: {A_th: 1.248 in^2, in_column_core: true}
  expect: {l_e_req: 33.3717 in}
- name: A No. 14 hook earns no reduction
  expect: {l_e_req: 65.8607 in}
- name: A No. 18 hook is the longest for its size
  expect: {l_e_req: 101.377 in}
- name: Ties that a free end needs earn no reduction
  expect: {l_e_req: 29.8979 in}
- name: A thinly covered hook at a free end fails with wide ties
  expect: {l_e_req: 29.8979 in}
- name: Ties at a free end with enough side cover count
  expect: {l_e_req: 23.9183 in}
- name: A headed bar has a length only where the edition's equation is known
  inputs: {A_brg: 3.16 in^2}
  expect: {l_e_req: 21.9251 in}
  statuses: {bond.head_conditions: pass, development: fail, bond.head_equation: remove}
- name: A small head is not allowed
  like: template
  inputs:
    {anchorage: headed, A_sc: "2-#8", c_c: 2 in, c_side: 6 in, s: 6 in, A_brg: 3 in^2, coating: epoxy, f_c: 8000 psi}
  expect: {l_e_req: 10.7331 in}
  statuses: {bond.head_conditions: fail}
- name: Headed bars at three diameters, with parallel ties
  like: template
  inputs: {anchorage: headed, A_sc: "2-#11", c_c: 3 in, c_side: 3 in, s: 4.23 in, A_tt: 0.936 in^2, A_brg: 7 in^2}
  expect: {l_e_req: 18.3544 in}
  statuses: {bond.head_conditions: pass}
- name: A headed bar above Grade 60
  like: template
  inputs: {anchorage: headed, A_sc: "2-#3", f_y: 65 ksi, c_c: 3 in, c_side: 3 in, s: 6 in, A_brg: 1 in^2}
  expect: {l_e_req: 6 in}
  statuses: {bond.head_conditions: pass}
- name: A headed bar is never shorter than eight diameters
  like: template
  inputs: {anchorage: headed, A_sc: "2-#8", f_y: 36 ksi, f_c: 6000 psi, c_c: 6 in, c_side: 6 in, s: 6 in, A_brg: 4 in^2}
  expect: {l_e_req: 8 in}
- {name: A hook of another angle is refused, drop: true}
