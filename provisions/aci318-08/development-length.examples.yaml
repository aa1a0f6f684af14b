# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: The published headed bar just meets its conditions
  cite: "Liebler, Precast Concrete Connections, PDHonline Course S250 (2012), section 2.1, example"
  inputs:
    {anchorage: headed, bar: "#8", f_c: 4000 psi, f_y: 60 ksi, concrete: normalweight, c_c: 2 in, c_side: 2 in,
     s: 5 in, A_brg: 3.16 in^2, coating: uncoated}
  expect: {l_dt: {exact: 15.1789 in, printed: 15.179 in}}
  statuses: {head_conditions: pass}
