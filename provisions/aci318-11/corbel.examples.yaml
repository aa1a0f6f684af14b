# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: A stress of 893 psi is allowed only from 318-08
  inputs:
    {V_u: 150 kip, N_uc: 30 kip, a_v: 5 in, b_w: 14 in, h: 18 in, d: 16 in, h_edge: 9 in, f_c: 6000 psi, f_y: 60 ksi,
     concrete: normalweight, interface: monolithic, A_sc: "3-#8", A_h: "6-#4", l_brg: 5 in, w_brg: 12 in}
  expect:
    {N_uc_design: 30 kip, M_u: 810 kip*in, mu: 1.4, V_n_max: 215.04 kip, A_vf: 2.38095 in^2, A_n: 0.666667 in^2,
     A_f: 1.16036 in^2, A_sc_min: 0.896 in^2, A_sc_req: 2.25397 in^2, A_h_req: 0.793651 in^2, phi_B_n: 198.9 kip}
  statuses:
    {primary_steel: pass, stirrups: pass, shear_span: pass, restraint: pass, edge_depth: pass, section_size: pass,
     bearing: pass}
