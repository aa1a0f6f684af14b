# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: A roughened joint at 933 psi is allowed only from 318-08
  inputs:
    {V_u: 140 kip, A_c: 200 in^2, A_vf: "8-#6", f_c: 6000 psi, f_y: 60 ksi, concrete: normalweight,
     interface: roughened, N_ut: 0 kip, alpha: 90 deg}
  expect: {mu: 1, A_n: 0 in^2, A_vf_req: 3.11111 in^2, V_n_max: 192 kip, phi_V_n: 144 kip}
  statuses: {section_size: pass, reinforcement: pass}
