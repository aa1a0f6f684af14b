# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: A roughened joint in strong concrete
  expect: {V_n_max: 320 kip}
- name: A monolithic joint in very strong concrete
  expect: {V_n_max: 320 kip}
