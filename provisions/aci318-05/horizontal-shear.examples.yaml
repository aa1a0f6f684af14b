# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: Shear friction stops at its limit in strong concrete
  expect: {V_nh: 211.2 kip}
- name: Shear friction stops at its limit in very strong concrete
  expect: {V_nh: 211.2 kip}
