# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: A roughened joint at 933 psi is allowed only from 318-08
  expect: {V_n_max: 160 kip, phi_V_n: 120 kip}
  statuses: {section_size: fail}
- name: Tension adds steel to that for friction
  expect: {V_n_max: 192 kip}
- name: Very strong concrete reaches the top limit
  expect: {V_n_max: 192 kip}
