# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: Bars above Grade 100 count at three strengths
  expect: {A_s_tension: 0.555556 in^2, A_vf_req: 1.96296 in^2, A_s_min: 1 in^2}
