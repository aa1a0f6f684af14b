# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: Permanent compression helps a smooth lightweight joint
  expect: {mu: 0.51, A_vf_req: 1.67865 in^2, phi_V_n: 47.0475 kip}
  statuses: {reinforcement: fail}
- name: Compression that is not permanent counts only in 318-25
  expect: {A_vf_req: 1.11111 in^2, phi_V_n: 110.88 kip}
