- name: A stiffener strong enough in bearing may be too slender
  cite: PCI Design Handbook, 6th ed., Example 6.6.7.1
  inputs: {b: 6 in, t_s: 0.375 in, e: 4.5 in, F_y: 36 ksi, V_u: 0 kip}
  expect: {phi_V_n: {exact: 43.74 kip, printed: 43.7 kip}, t_s_min: 0.378947 in}
  statuses: {outer_edge: pass, overhang: not_applicable, edge_buckling: fail, edge_bearing: pass, thickness: pass}
  note: The book does not test Eq. 6.6.7.1 here.
- name: The template passes
  like: template
  expect: {phi_V_n: 58.32 kip, t_s_req: 0.385802 in, t_s_min: 0.378947 in}
  statuses: {edge_buckling: pass}
- name: The overload factor thickens the plate
  like: template
  inputs: {overload: 1.33}
  expect: {t_s_req: 0.513117 in}
  statuses: {edge_bearing: fail, thickness: fail}
- name: A load at the middle bears evenly
  like: template
  inputs: {e: 3 in}
  expect: {phi_V_n: 145.8 kip}
  statuses: {outer_edge: pass}
- name: A load on the inner half is outside the method
  like: template
  inputs: {e: 2.9 in}
  expect: {phi_V_n: 162 kip}
  statuses: {outer_edge: out_of_scope}
- name: A load at the third point leaves the outer edge unstressed
  like: template
  inputs: {e: 2 in}
  statuses: {outer_edge: out_of_scope, edge_bearing: not_computed}
- name: A load beyond the tip is put up for review
  like: template
  inputs: {e: 7 in, V_u: 20 kip}
  expect: {phi_V_n: 29.16 kip}
  statuses: {overhang: review}
