- name: "Two #6 bars under an eccentric shear"
  cite: "PCI Design Handbook, 6th ed., Example 6.14.5, embedded plate with #6 bars"
  inputs: {bar: "#6", f_y: 60 ksi, d: 6 in, e: 5 in, V_u: 0 kip}
  expect: {V_n: {exact: 31.68 kip, printed: 31.68 kip}, M_p: {exact: 158.4 kip*in, printed: 158.4 kip*in},
    phi_V_n: {exact: 21.2516 kip, printed: 21.2 kip}}
  statuses: {shear: pass}
  note: The book rounds the sum of squares.
- name: The template meets every requirement
  like: template
  expect: {V_n: 31.68 kip, phi_V_n: 21.2516 kip, M_p: 158.4 kip*in}
  statuses: {shear: pass, full_phi: not_applicable}
- name: A load that needs the printed use of phi is reviewed
  like: template
  inputs: {V_u: 21 kip}
  statuses: {full_phi: review, shear: pass}
- name: The overload factor fails it
  like: template
  inputs: {overload: 1.2}
  statuses: {shear: fail, full_phi: not_applicable}
- name: With no eccentricity the bars are in shear alone
  like: template
  inputs: {e: 0 in}
  expect: {phi_V_n: 30.0543 kip}
