- name: A tie-back for a cladding panel
  cite: "PCI Design Handbook, 6th ed., Example 6.14.1, component 3"
  inputs: {D: 0.75 in, l_u: 13.5 in, K: 1.0, F_y: 36 ksi, F_u: 58 ksi, C_u: 5.05 kip, T_u: 5.05 kip}
  expect: {A_s: {exact: 0.441786 in^2, printed: 0.44 in^2}, r: {exact: 0.1875 in, printed: 0.19 in},
    lambda_c: {exact: 0.807486, printed: 0.80}, phi_C_n: {exact: 10.2899 kip, printed: 10.5 kip},
    phi_T_y: {exact: 14.3139 kip, printed: 14.3 kip}, phi_T_r: 14.4133 kip, phi_T_n: {exact: 14.3139 kip, printed: 14.3 kip}}
  statuses: {compression: pass, tension_yield: pass, tension_rupture: pass}
  note: "The figures in the book give 10.3 kip in compression, not the 10.5 kip that it prints."
- name: The template meets every requirement
  like: template
  expect: {A_s: 0.441786 in^2, r: 0.1875 in, lambda_c: 0.807486, phi_C_n: 10.2899 kip, phi_T_y: 14.3139 kip,
    phi_T_r: 14.4133 kip, phi_T_n: 14.3139 kip}
  statuses: {compression: pass, tension_yield: pass, tension_rupture: pass}
- name: A slender rod buckles elastically
  like: template
  inputs: {K: 2, C_u: 6 kip}
  expect: {lambda_c: 1.61497, phi_C_n: 4.54573 kip}
  statuses: {compression: fail}
- name: The threads govern a rod of high yield strength
  like: template
  inputs: {F_y: 105 ksi, F_u: 125 ksi, T_u: 35 kip}
  expect: {lambda_c: 1.37904, phi_C_n: 17.7881 kip, phi_T_y: 41.7488 kip, phi_T_r: 31.0631 kip, phi_T_n: 31.0631 kip}
  statuses: {tension_rupture: fail}
- name: The overload factor raises both forces
  like: template
  inputs: {C_u: 9 kip, T_u: 12 kip, overload: 1.25}
  statuses: {compression: fail, tension_yield: fail, tension_rupture: fail}
