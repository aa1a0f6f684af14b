- name: Shear and torsional stresses add in a tube
  cite: PCI Design Handbook, 6th ed., Example 6.6.3.1, nominal wall
  inputs:
    {shape: tube, h: 8 in, b: 6 in, t: 0.5 in, F_y: 46 ksi, support: fixed_ends, l: 8.5 ft, e: 4 in, w_u: 3 kip/ft,
     w_s: 1.5 kip/ft, P_u: 0 kip, P_s: 0 kip}
  expect:
    {V_u: 12.75 kip, T_u: {exact: 51 kip*in, printed: 51 kip*in}, A_w: {exact: 8 in^2, printed: 8 in^2},
     A_bar: {exact: 41.25 in^2, printed: 41.25 in^2}, tau_v: {exact: 1.59375 ksi, printed: 1.59 ksi},
     tau_u: {exact: 1.23636 ksi, printed: 0.62 ksi}, f_uv: {exact: 2.83011 ksi, printed: 2.21 ksi}, tau_max: 24.84 ksi,
     phi_T_n: 1024.65 kip*in}
  statuses: {flange_slenderness: pass, slenderness: pass, torsion: pass, shear_stress: pass, bending_stress: pass}
  note: The book drops t from the divisor, which halves the torsional stress.
- name: The design wall gives the twist
  cite: PCI Design Handbook, 6th ed., Example 6.6.3.1, design wall
  inputs:
    {shape: tube, h: 8 in, b: 6 in, t: 0.465 in, F_y: 46 ksi, support: fixed_ends, l: 8.5 ft, e: 4 in, w_u: 3 kip/ft,
     w_s: 1.5 kip/ft, P_u: 0 kip, P_s: 0 kip}
  expect:
    {T_u: {exact: 51 kip*in, printed: 51 kip*in}, A_w: 7.44 in^2, A_bar: 41.7062 in^2, tau_v: 1.71371 ksi,
     tau_u: 1.31488 ksi, f_uv: 3.02859 ksi, J_T: {exact: 123.768 in^4, printed: 121.7 in^4},
     theta: {exact: 0.0259499 deg, printed: 0.026 deg}}
  note: The book mixes the nominal wall and the design wall in J_T.
- name: A point load at midspan adds to the uniform one
  like: template
  inputs: {P_u: 6 kip, P_s: 4 kip}
  expect:
    {h_over_t_w: 15.2043, V_u: 15.75 kip, A_w: 7.44 in^2, tau_u: 1.62426 ksi, f_uv: 3.7412 ksi, f_un: 17.9255 ksi,
     T_u: 63 kip*in, phi_T_n: 963.464 kip*in, J_T: 123.768 in^4, theta: 0.0508822 deg}
- name: A plate cantilever twists under both loads
  like: template
  inputs: {shape: plate, support: cantilever, h: 5 in, b: not_given, t: 1 in, l: 12 in, e: 1 in, P_u: 2 kip, P_s: 1.5 kip}
  expect:
    {alpha: 0.2905, beta: 0.29, h_over_t_w: 5.0, V_u: 5 kip, A_w: 5 in^2, tau_u: 3.44234 ksi, f_uv: 4.44234 ksi,
     f_un: 10.08 ksi, T_u: 5 kip*in, phi_T_n: 36.0801 kip*in, J_T: 1.45 in^4, theta: 0.102192 deg}
  statuses: {plate_on_edge: pass}
- name: The table is read at a ratio of 1
  like: A plate cantilever twists under both loads
  inputs: {h: 2 in, t: 2 in, l: 4 in}
  expect: {alpha: 0.208, beta: 0.141}
- name: The table is read at a ratio of 1.6
  like: A plate cantilever twists under both loads
  inputs: {h: 3.2 in, t: 2 in, l: 4 in}
  expect: {alpha: 0.2342, beta: 0.2032}
- name: The table is read at a ratio of 1.9
  like: A plate cantilever twists under both loads
  inputs: {h: 3.8 in, t: 2 in, l: 4 in}
  expect: {alpha: 0.2432, beta: 0.223}
- name: The table is read at a ratio of 2.7
  like: A plate cantilever twists under both loads
  inputs: {h: 5.4 in, t: 2 in, l: 4 in}
  expect: {alpha: 0.2616, beta: 0.2546}
- name: The table is read at a ratio of 3.5
  like: A plate cantilever twists under both loads
  inputs: {h: 7 in, t: 2 in, l: 4 in}
  expect: {alpha: 0.2745, beta: 0.272}
- name: The table is read at a ratio of 7
  like: A plate cantilever twists under both loads
  inputs: {h: 14 in, t: 2 in, l: 4 in}
  expect: {alpha: 0.303, beta: 0.303}
- name: The table is read at a ratio of 9
  like: A plate cantilever twists under both loads
  inputs: {h: 18 in, t: 2 in, l: 4 in}
  expect: {alpha: 0.31, beta: 0.31}
- name: The table is read at a ratio of 14
  like: A plate cantilever twists under both loads
  inputs: {h: 28 in, t: 2 in, l: 4 in}
  expect: {alpha: 0.313, beta: 0.313}
- name: A plate laid flat is outside the table
  like: A plate cantilever twists under both loads
  inputs: {h: 0.5 in}
  statuses: {plate_on_edge: out_of_scope, shear_stress: not_computed}
- name: A heavy load far from the axis fails in torsion and in bending
  like: template
  inputs: {P_u: 50 kip, e: 24 in, overload: 1.2}
  statuses: {torsion: fail, shear_stress: fail, bending_stress: fail}
- name: Thin walls are outside the method
  like: template
  inputs: {h: 8.1 in, b: 8 in, t: 0.125 in, w_u: 1 kip/ft}
  expect: {h_over_t_w: 62.8}
  statuses: {flange_slenderness: out_of_scope, slenderness: out_of_scope}
- name: Without torsion a wide top wall is not limited
  like: template
  inputs: {b: 12 in, t: 0.15 in, e: 0 in}
  statuses: {flange_slenderness: not_applicable}
- name: Walls that fill the tube are refused
  like: template
  inputs: {t: 3 in}
  refused: t
