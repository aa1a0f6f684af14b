- name: The free edge sets the strength
  cite: PCI Design Handbook, 6th ed., Example 6.6.6.1
  inputs: {a: 10 in, b: 8 in, t: 0.375 in, F_y: 36 ksi, V_u: 0 kip}
  expect:
    {b_over_a: {exact: 0.8, printed: 0.8}, b_over_t: {exact: 21.3333, printed: 21.3},
     b_over_t_max: {exact: 41.6667, printed: 41.7}, z: {exact: 0.3148, printed: 0.315},
     phi_V_n: {exact: 28.8986 kip, printed: 28.9 kip}, t_min: 0.192 in}
  statuses: {not_too_steep: pass, not_too_flat: pass, edge_yield: pass, thickness: pass, edge_buckling: pass}
- name: The load sets the thickness
  cite: PCI Design Handbook, 6th ed., Example 6.6.6.2
  inputs: {a: 10 in, b: 8 in, t: 0.375 in, F_y: 36 ksi, V_u: 24 kip}
  expect:
    {b_over_a: {exact: 0.8, printed: 0.8}, z: {exact: 0.3148, printed: 0.315},
     t_req: {exact: 0.311433 in, printed: 0.31 in}, t_min: 0.192 in, phi_V_n: 28.8986 kip}
- name: The overload factor thickens the plate
  like: template
  inputs: {overload: 1.3}
  expect: {t_req: 0.404863 in}
  statuses: {edge_yield: fail, thickness: fail}
- name: A flatter stiffener may be more slender
  like: template
  inputs: {a: 7.5 in, t: 0.125 in, V_u: 4 kip}
  expect: {z: 0.184904, b_over_t_max: 44.4444, phi_V_n: 5.65805 kip, t_req: 0.0883696 in, t_min: 0.18 in}
  statuses: {edge_buckling: fail}
- name: The steepest stiffener is within the method
  like: template
  inputs: {b: 7.5 in}
  expect: {z: 0.348906}
  statuses: {not_too_steep: pass}
- name: A steeper one is not
  like: template
  inputs: {b: 7 in}
  expect: {z: 0.38655}
  statuses: {not_too_steep: out_of_scope}
- name: A stiffener over twice as long as it is high is outside the method
  like: template
  inputs: {b: 21 in}
  expect: {z: 0.05545}
  statuses: {not_too_flat: out_of_scope, edge_yield: fail, thickness: fail}
- name: A very flat stiffener has no strength
  like: template
  inputs: {b: 30 in}
  expect: {z: -0.53}
  statuses: {not_too_flat: out_of_scope, edge_yield: fail, thickness: fail}
