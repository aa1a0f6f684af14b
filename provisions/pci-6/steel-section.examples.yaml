- name: The neutral axis of a shallow seat lies in its flange
  cite: PCI Design Handbook, 6th ed., Example 6.6.1.1
  inputs: {n_f: 1, b_f: 4 in, t_f: 0.375 in, n_w: 2, h: 1 in, t_w: 0.375 in, F_y: 36 ksi, M_u: 0 kip*in, V_u: 0 kip}
  expect:
    {A: 2.25 in^2, y_p: {exact: 0.28125 in, printed: 0.281 in}, Z_s: {exact: 0.621094 in^3, printed: 0.62 in^3},
     phi_M_p: {exact: 20.1234 kip*in, printed: 20.1 kip*in}, A_w: 1.03125 in^2, t_w_min: 0.0143541 in, phi_V_n: 20.0475 kip}
  statuses: {bending: pass, shear: pass, slenderness: pass, composite_action: review}
- name: Deep webs draw the neutral axis down
  like: template
  inputs: {h: 5 in}
  expect:
    {A: 5.25 in^2, A_w: 4.03125 in^2, y_p: 1.875 in, t_w_min: 0.0717703 in, Z_s: 7.96875 in^3, phi_M_p: 258.188 kip*in,
     phi_V_n: 78.3675 kip}
- name: A flange of just over half the area keeps the axis
  like: template
  inputs: {h: 1.9 in}
  expect: {y_p: 0.365625 in, Z_s: 1.63465 in^3}
- name: A flange of just under half loses it
  like: template
  inputs: {h: 2.35 in}
  expect: {y_p: 0.55 in, Z_s: 2.32922 in^3}
- name: Two flanges make the section symmetric
  like: template
  inputs: {n_f: 2, h: 4 in}
  expect:
    {A: 6 in^2, A_w: 3.5625 in^2, y_p: 2.375 in, t_w_min: 0.0574163 in, Z_s: 9.5625 in^3, phi_M_p: 309.825 kip*in,
     phi_V_n: 69.255 kip}
- name: Plates on edge need no flange sizes
  like: template
  inputs: {n_f: 0, b_f: not_given, t_f: not_given, h: 3 in}
  expect:
    {A: 2.25 in^2, A_w: 2.25 in^2, y_p: 1.5 in, t_w_min: 0.0430622 in, Z_s: 1.6875 in^3, phi_M_p: 54.675 kip*in,
     phi_V_n: 43.74 kip}
  statuses: {composite_action: not_applicable}
- name: The overload factor can fail the section
  like: template
  inputs: {overload: 1.3, V_u: 17 kip}
  statuses: {bending: fail, shear: fail}
- name: A slender web is outside the method
  like: template
  inputs: {h: 20 in, t_w: 0.25 in}
  expect: {t_w_min: 0.287081 in}
  statuses: {slenderness: out_of_scope}
- name: A flange of no width is refused
  like: template
  inputs: {b_f: 0 in}
  refused: n_f
