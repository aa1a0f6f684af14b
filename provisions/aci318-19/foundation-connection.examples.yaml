# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: Lightweight concrete on a smooth joint
  expect: {mu: 0.51}
