# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: Inclined Grade 80 bars carry shear and tension
  inputs:
    {V_u: 70 kip, N_ut: 12 kip, A_c: 240 in^2, A_vf: "4-#5", alpha: 60 deg, f_c: 4000 psi, f_y: 80 ksi,
     concrete: normalweight, interface: monolithic}
  expect: {mu: 1.4, A_n: 0.23094 in^2, A_vf_req: 1.13933 in^2, V_n_max: 192 kip, phi_V_n: 77.7578 kip}
  statuses: {section_size: pass, reinforcement: pass}
- name: Inclined bars above Grade 100 count at two strengths
  expect: {A_n: 0.282843 in^2, A_vf_req: 1.19946 in^2, phi_V_n: 47.1308 kip}
