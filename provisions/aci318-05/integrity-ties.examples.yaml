# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: A diaphragm tie carries 300 lb for each foot
  inputs: {tie: diaphragm, bearing_walls: false, stories: 1, A_s: "1-#3", f_y: 60 ksi, s: 8 ft}
  expect: {T_n: 6.6 kip, T_n_req: 2.4 kip, A_s_req: 0.04 in^2}
  statuses: {strength: pass}
