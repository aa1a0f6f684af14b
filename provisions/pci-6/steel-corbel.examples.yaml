- name: A tube with bars anchored both ways
  cite: "PCI Design Handbook, 6th ed., Example 6.9.1"
  inputs: {V_u: 85 kip, a: 4 in, l_e: 10 in, w: 4 in, b_confined: 8 in, f_c: 5000 psi, f_y: 60 ksi, A_s: "2-#4",
    anchored_both_ways: true, s: 7 in, Z_s: 15.4 in^3, F_y: 46 ksi}
  expect: {b: {exact: 8 in, printed: 8 in}, e: {exact: 9 in, printed: 9 in}, V_c: {exact: 80.1887 kip, printed: 80.2 kip},
    V_r: {exact: 29.1959 kip, printed: 29.2 kip}, phi_V_c: 60.1415 kip, phi_V_r: 21.8969 kip,
    phi_V_n: {exact: 82.0384 kip, printed: 82.0 kip}, phi_V_n_flexure: {exact: 121.44 kip, printed: 121.4 kip}}
  statuses: {embedment: fail, flexure: pass, bar_spacing: pass}
  note: "The inputs are read from the arithmetic. The 85 kip is the trial load for the lever arm, and is more than the strength found."
- name: The template meets every requirement
  like: template
  expect: {b: 8 in, e: 9 in, V_c: 80.1887 kip, V_r: 29.1959 kip, phi_V_c: 60.1415 kip, phi_V_r: 21.8969 kip,
    phi_V_n: 82.0384 kip, phi_V_n_flexure: 126.766 kip, phi_V_n_shear: 149.04 kip, N_u_min: 14 kip, N_bond: 50 kip}
  statuses: {embedment: pass, flexure: pass, column_ties: review, bar_anchorage: review, bar_spacing: pass, shear: pass,
    restraint_force: pass, bond: pass, horizontal_anchors: not_applicable}
- name: A load beyond the section and the embedment fails
  like: template
  inputs: {V_u: 160 kip, N_u: 52 kip}
  expect: {phi_V_n_flexure: 100.357 kip, N_u_min: 32 kip}
  statuses: {embedment: fail, flexure: fail, shear: fail, bond: fail}
- name: The overload factor raises the load and its lever arm
  like: template
  inputs: {overload: 1.3}
  expect: {phi_V_n_flexure: 119.433 kip}
  statuses: {embedment: fail}
- name: Without bars the concrete carries it all
  like: template
  inputs: {A_s: 0 in^2, s: not_given, f_y: not_given}
  expect: {V_r: 0 kip, phi_V_r: 0 kip, phi_V_n: 60.1415 kip}
  statuses: {embedment: fail, bar_anchorage: not_applicable}
- name: Bars anchored one way count once
  like: template
  inputs: {anchored_both_ways: false}
  expect: {V_r: 14.5979 kip, phi_V_r: 10.9485 kip, phi_V_n: 71.09 kip}
- name: The width counts up to 2.5 w
  like: template
  inputs: {b_confined: 14 in}
  expect: {b: 10 in, V_c: 100.236 kip, phi_V_c: 75.1769 kip, phi_V_n: 97.0738 kip, phi_V_n_flexure: 132.177 kip}
- name: Without close ties the width is that of the section
  like: template
  inputs: {b_confined: 4 in}
  expect: {b: 4 in, V_c: 40.0943 kip, phi_V_c: 30.0708 kip, phi_V_n: 51.9677 kip, phi_V_n_flexure: 105.228 kip}
  statuses: {embedment: fail, column_ties: not_applicable}
- name: Bars too close to form a couple are out of scope
  like: template
  inputs: {s: 2 in}
  expect: {V_r: -0.716418 kip, phi_V_r: -0.537313 kip, phi_V_n: 59.6042 kip}
  statuses: {embedment: fail, bar_spacing: out_of_scope}
- name: Bars beyond the embedment are out of scope
  like: template
  inputs: {s: 10 in}
  expect: {V_r: 39.6522 kip, phi_V_r: 29.7391 kip, phi_V_n: 89.8806 kip}
  statuses: {bar_spacing: out_of_scope}
- name: Welded anchors take the place of bond
  like: template
  inputs: {N_u: 60 kip, welded_anchors: true}
  statuses: {bond: not_applicable, horizontal_anchors: review}
- name: The restraint force is at least a fifth of the dead load
  like: template
  inputs: {N_u: 7.5 kip, V_u_dead: 40 kip}
  expect: {N_u_min: 8 kip}
  statuses: {restraint_force: fail}
- name: Designed pads may pass no restraint force
  like: template
  inputs: {N_u: 0 kip, pads_limit_restraint: true}
  statuses: {restraint_by_pads: review, restraint_force: not_applicable, bond: not_applicable}
