title: Cazaly hanger
about: The cantilever bar, strap, strap weld and dowels of a Cazaly hanger, by Section 6.10.1.
leaves_out:
  - Breakout of the concrete round the hanger, and shear in the member.
  - Bearing of the bar on its support, and of the concrete on the foot of the strap.
  - Local buckling of the bar, and the base metal at the welds.
cautions:
  - >-
    The method rests on tests from 1965. In shallow members the concrete may give way first
    (Joy, Dolan and Meinheit).
inputs:
  V_u: {label: Factored reaction, unit: kip, at_least: 0, usual: [0.5 kip, 200 kip], load: factored}
  N_u: {label: Factored horizontal tension, unit: kip, at_least: 0, usual: [0 kip, 100 kip], load: factored}
  l_p: {label: Bearing length of the outer cantilever, unit: in, above: 0, usual: [1 in, 12 in]}
  g: {label: Joint width, help: The widest that tolerances allow., unit: in, at_least: 0, usual: [0.1 in, 6 in]}
  c: {label: Cover from the member end to the strap, unit: in, at_least: 0, usual: [0.1 in, 6 in]}
  s: {label: Strap width, unit: in, above: 0, usual: [0.5 in, 12 in]}
  b_1: {label: Member width at the hanger, unit: in, above: 0, usual: [3 in, 60 in]}
  h: {label: Member depth at the hanger, unit: in, above: 0, usual: [6 in, 72 in]}
  b: {label: Width of the cantilever bar, unit: in, above: 0, at_most: b_1, usual: [0.5 in, 12 in]}
  F_y_strap: {label: Yield strength of the strap, unit: ksi, above: 0, usual: [25 ksi, 120 ksi]}
  A_s: {label: "Strap area, both legs", unit: in^2, above: 0, usual: [0.1 in^2, 20 in^2]}
  a_w: {label: "Fillet size, strap to bar", unit: in, above: 0, usual: [0.1 in, 1.5 in]}
  l_w: {label: Weld length on each leg of the strap, unit: in, above: 0, usual: [0.5 in, 36 in]}
  F_y_bar: {label: Yield strength of the cantilever bar, unit: ksi, above: 0, usual: [25 ksi, 120 ksi]}
  Z_s: {label: Plastic modulus of the cantilever bar, unit: in^3, above: 0, usual: [0.2 in^3, 100 in^3]}
  S_s:
    label: Elastic modulus of the cantilever bar
    help: If it reaches Z_s_req and N_u is at most 0.2 V_u, shear and tension in the bar need no check.
    unit: in^3
    above: 0
    at_most: Z_s
    usual: [0.2 in^3, 100 in^3]
    optional: true
  l_bar: {label: Total length of the cantilever bar, unit: in, above: 0, usual: [6 in, 72 in]}
  A_n: {label: Top dowel, kind: bars, unit: in^2, at_least: 0, usual: [0 in^2, 10 in^2]}
  A_vf: {label: Bottom dowel, kind: bars, unit: in^2, at_least: 0, usual: [0.05 in^2, 10 in^2]}
use:
  weight: {module: concrete, export: [lambda]}
  rebar: {module: rebar}
  olf: {module: overload}
  restraint: {module: restraint, export: all}
  weld: {module: weld-strength, with: {a: a_w}, only: [phi_f_w], export: [phi_f_w]}
  friction:
    module: effective-friction
    with: {A_cr: b_1 * h, A_limit: b_1 * h, interface: monolithic}
    only: [phi_v, f_y_vf, mu, mu_e_max, mu_e, V_u_max, shear_limit]
    export: [phi_v, f_y_vf, mu, mu_e_max, mu_e, V_u_max, shear_limit]
provisions:
  - {id: phi, clause: "6.10.1", says: "Strength reduction factor for the strap, bar and top dowel.", value: 0.90}
  - {id: T_u, clause: "6.10.1, item 1", says: Tension in the strap., value: 1.33 * overload * V_u, unit: kip}
  - {id: A_s_req, clause: Eq. 6.10.1.1, says: Strap area needed., value: T_u / (phi * F_y_strap), unit: in^2}
  - {id: strap, clause: Eq. 6.10.1.1, says: The strap is large enough., require: A_s >= A_s_req, failure: ductile}
  - {id: l_w_req, clause: Example 6.10.1, says: Weld length needed on each leg of the strap., value: T_u / (2 * phi_f_w), unit: in}
  - {id: strap_weld, clause: Example 6.10.1, says: The strap weld is long enough., require: l_w >= l_w_req, failure: brittle}

  - {id: a, clause: Eq. 6.10.1.2, says: Reaction to the centre of the strap., value: 0.5 * l_p + g + c + 0.5 * s, unit: in}
  - {id: M_u, clause: Eq. 6.10.1.2, says: Moment in the cantilever bar., value: overload * V_u * a, unit: kip*in}
  - {id: Z_s_req, clause: "6.10.1, item 3", says: Section modulus needed for bending alone., value: M_u / (phi * F_y_bar), unit: in^3}
  - {id: bar_bending, clause: "6.10.1, item 3", says: The bar carries the moment., require: Z_s >= Z_s_req, failure: ductile}
  - id: bar_combined
    clause: 6.10.1, item 3
    says: The bar carries the shear and N_u together with M_u.
    when: not given(S_s) or S_s < Z_s_req or N_u > 0.2 * V_u
    review: [M_u, V_u, N_u, Z_s, F_y_bar]
    reading: >-
      Example 6.10.1 checks bending alone, on the plastic modulus. Item 3 allows that only on the elastic modulus, and
      only as a rule. The rule is taken to cover an N_u of up to 0.2 V_u.

  - {id: phi_b, clause: "6.10.1, item 5", says: Strength reduction factor for bearing., value: 0.65}
  - id: f_bu
    clause: Eq. 6.10.1.3
    says: Design bearing stress at the inner end of the bar.
    value: min(0.85 * phi_b * f_c * sqrt(b_1 / b), 1.1 * f_c)
    unit: ksi
  - {id: l_b, clause: Eq. 6.10.1.4, says: Bearing length at the inner end., value: overload * V_u / 3 / (b * f_bu), unit: in}
  - id: l_bar_min
    clause: Eq. 6.10.1.5
    says: Least total length of the bar.
    value: 0.5 * l_p + 4 * a + 0.5 * l_b
    unit: in
    reading: Example 6.10.1 takes 0.5 l_p as 1 in where l_p is 4 in, so its bar is an inch short. The equation is followed.
  - {id: bar_length, clause: Eq. 6.10.1.5, says: The bar is long enough for the forces assumed., require: l_bar >= l_bar_min, of: detailing}

  - {id: A_n_req, clause: Eq. 6.10.1.6, says: Top dowel needed., value: overload * N_u / (phi * f_y), unit: in^2}
  - {id: top_dowel, clause: Eq. 6.10.1.6, says: The top dowel carries the tension., require: A_n >= A_n_req, failure: ductile}
  - id: A_vf_req
    clause: Eq. 6.10.1.7
    says: Bottom dowel needed.
    value: T_u / (phi_v * f_y_vf * mu_e)
    unit: in^2
    reading: As printed, the dowel carries 1.33 V_u while mu_e is found from V_u. That may be unsafe, so both are worked out.
  - {id: bottom_dowel, clause: Eq. 6.10.1.7, says: The bottom dowel is large enough., require: A_vf >= A_vf_req, failure: ductile}
  - id: A_vf_req_strict
    clause: Eqs. 4.3.6.2, 6.10.1.7
    says: Bottom dowel needed if mu_e too is found from the strap force.
    value: max(T_u^2 / (phi_v * f_y_vf * 1000 psi * lambda * b_1 * h * mu), A_vf_req)
    unit: in^2
  - id: bottom_dowel_friction
    clause: Eq. 6.10.1.7
    says: The bottom dowel is enough as the equation is printed, but not with mu_e found from 1.33 V_u.
    when: A_vf >= A_vf_req and A_vf < A_vf_req_strict
    review: [A_vf, A_vf_req_strict]
  - {id: dowel_anchorage, clause: "6.10.1, items 8 and 9", says: Both dowels are welded for their force and developed in the member., review: [A_n, A_vf, f_y]}
  - {id: tolerances, clause: "6.10.1, item 2", says: The joint and the cover as built will be no more than g and c., review: [g, c, l_p]}
template:
  V_u: 36 kip
  N_u: 5 kip
  V_u_dead: 22 kip
  l_p: 4 in
  g: 1 in
  c: 0.625 in
  s: 2 in
  b_1: 6 in
  h: 20 in
  b: 4 in
  f_c: 5000 psi
  concrete: normalweight
  f_y: 60 ksi
  F_y_strap: 36 ksi
  A_s: 2 in^2
  a_w: 0.3125 in
  F_exx: 70 ksi
  l_w: 4 in
  F_y_bar: 46 ksi
  Z_s: 6.39 in^3
  S_s: 5.13 in^3
  l_bar: 22 in
  A_n: "1-#4"
  A_vf: "1-#6"
