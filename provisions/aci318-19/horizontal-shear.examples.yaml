# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: A smooth surface with ties has 80 psi only up to 318-19
  expect: {A_vf_min: 0.12 in^2, V_nh: 42.24 kip, phi_V_nh: 31.68 kip}
  statuses: {strength: pass}
- name: A light texture bonds a topping only in 318-25
  expect: {V_nh: 0 kip, phi_V_nh: 0 kip}
  statuses: {strength: fail}
- name: Ties below the minimum do not count
  expect: {A_vf_min: 0.139427 in^2}
- name: Shear friction on a smooth surface in lightweight concrete
  expect: {V_nh: 118.8 kip}
- name: High shear with no ties fails
  expect: {V_nh: 0 kip}
- name: Bars set the force on a segment with no ties
  expect: {V_nh: 230.4 kip}
  statuses: {strength: pass}
