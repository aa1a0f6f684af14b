- name: A half-inch plate spans between studs
  cite: PCI Design Handbook, 6th ed., Example 6.5.8.1, embedded plate
  inputs: {b: 10 in, t: 0.5 in, l: 3 in, F_y: 36 ksi, P_u: 19 kip}
  expect:
    {M_u: {exact: 14.25 kip*in, printed: 14.25 kip*in}, Z_p: 0.625 in^3, phi_M_n: 20.25 kip*in,
     t_req: {exact: 0.419435 in, printed: 0.42 in}}
  statuses: {bending: pass, thickness: pass, stud_backing: incomplete}
- name: A tie-back plate carries the wind load
  cite: PCI Design Handbook, 6th ed., Example 6.14.1, component 5
  inputs: {b: 6 in, t: 0.375 in, l: 4 in, F_y: 36 ksi, P_u: 4.18 kip}
  expect:
    {M_u: {exact: 4.18 kip*in, printed: 4.18 kip*in}, Z_p: 0.210938 in^3,
     phi_M_n: {exact: 6.83437 kip*in, printed: 6.83 kip*in}, t_req: 0.293272 in}
- name: The overload factor can fail the plate
  like: template
  inputs: {overload: 1.3, P_u: 22 kip, d_o: none}
  expect: {t_req: 0.514602 in}
  statuses: {bending: fail, thickness: fail, stud_backing: not_applicable}
- name: A plate half as thick as its studs is enough
  like: template
  inputs: {d_o: 1 in}
  statuses: {stud_backing: pass}
- name: A thinner plate is not
  like: template
  inputs: {d_o: 1 in, t: 0.48 in}
  statuses: {stud_backing: fail}
