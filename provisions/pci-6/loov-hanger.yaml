title: Loov hanger
about: The diagonal bars, dowel and end bearing plate of a Loov hanger, by Section 6.10.2.
leaves_out:
  - Bending and shear of the steel bar and the end plate.
  - Bearing of the bar on its support.
inputs:
  V_u: {label: Factored reaction, unit: kip, at_least: 0, usual: [0.5 kip, 200 kip], load: factored}
  N_u: {label: Factored horizontal tension, unit: kip, at_least: 0, usual: [0 kip, 100 kip], load: factored}
  alpha: {label: Angle of the diagonal bars from the vertical, unit: deg, at_least: 0 deg, below: 90 deg, usual: [10 deg, 60 deg]}
  b: {label: Width of the end bearing plate, unit: in, above: 0, usual: [0.5 in, 24 in]}
  h_pl: {label: Depth of the end bearing plate, unit: in, above: 0, usual: [1 in, 24 in]}
  h: {label: Top of the end plate to the underside of the steel bar, help: N_u acts at the underside., unit: in, above: 0, usual: [1 in, 24 in]}
  d: {label: Top of the end plate to the centre of A_n, unit: in, above: 0, usual: [1 in, 24 in]}
  A_sh: {label: Diagonal bars, kind: bars, unit: in^2, at_least: 0, usual: [0.1 in^2, 10 in^2]}
  A_n: {label: Horizontal dowel, kind: bars, unit: in^2, at_least: 0, usual: [0 in^2, 10 in^2]}
use:
  weight: {module: concrete, only: []}
  rebar: {module: rebar}
  olf: {module: overload}
  restraint: {module: restraint, export: all}
provisions:
  - id: low_dowel
    clause: Eq. 6.10.2.2
    says: The equations are for a dowel no lower than the underside of the steel bar. For one welded just below it, give d equal to h.
    when: d > h
    scope: false
  - {id: phi_sh, clause: Eq. 6.10.2.1, says: Strength reduction factor for the diagonal bars., value: 0.75}
  - {id: A_sh_req, clause: Eq. 6.10.2.1, says: Diagonal steel needed., value: overload * V_u / (phi_sh * f_y * cos(alpha)), unit: in^2}
  - {id: hanger_steel, clause: Eq. 6.10.2.1, says: Enough diagonal steel., require: A_sh >= A_sh_req, failure: ductile}
  - {id: phi_b, clause: Eq. 6.10.2.3, says: Strength reduction factor for bearing., value: 0.65}
  - {id: f_bu, clause: Eq. 6.10.2.3, says: Design bearing stress on the end plate., value: 0.85 * phi_b * f_c, unit: ksi}
  - {id: C_0, clause: Eq. 6.10.2.5, says: Thrust from the diagonal bars., value: overload * V_u * tan(alpha), unit: kip}
  - {id: a_0, clause: Eq. 6.10.2.4, says: Depth of bearing for that thrust alone., value: C_0 / (b * f_bu), unit: in}
  - id: M_N
    clause: Eq. 6.10.2.5
    says: Moment of N_u about the dowel.
    value: overload * N_u * (h - d)
    unit: kip*in
    reading: h and d are measured from the top of the end plate, which makes Eq. 6.10.2.2 a balance of moments about C_u.
  - id: a
    clause: Eqs. 6.10.2.4, 6.10.2.5
    says: Depth of bearing on the end plate, the smaller root of the two equations.
    unit: in
    no_solution: No depth of bearing on the end plate balances the forces.
    cases:
      - {when: M_N == 0, says: "Depth of bearing on the end plate, with no moment from N_u.", value: a_0}
      - {when: M_N != 0 and a_0 / 2 < d, value: d + a_0 / 2 - sqrt((d - a_0 / 2)^2 - 2 * M_N / (b * f_bu))}
      - {value: no_solution}
  - id: lever_arm
    clause: Eq. 6.10.2.5
    says: The compression on the end plate acts above the dowel.
    require: a / 2 < d
    guards: [a]
    failure: brittle
  - {id: C_u, clause: Eq. 6.10.2.4, says: Compression on the end plate., value: a * b * f_bu, unit: kip}
  - {id: end_plate, clause: Eq. 6.10.2.4, says: The end plate is deep enough for its bearing., require: a <= h_pl, failure: brittle}
  - {id: phi_n, clause: Eq. 6.10.2.2, says: Strength reduction factor for the dowel., value: 0.90}
  - id: A_n_req
    clause: Eq. 6.10.2.2
    says: Dowel needed, for N_u and the compression that its moment adds.
    value: overload * N_u / (phi_n * f_y) * if(M_N != 0, 1 + (h - d) / (d - a / 2), 1)
    unit: in^2
  - {id: dowel, clause: Eq. 6.10.2.2, says: The dowel is large enough., require: A_n >= A_n_req, failure: ductile}
  - {id: common_point, clause: "6.10.2", says: "The reaction, C_u and the diagonal bars meet at one point.", review: [alpha, a]}
  - {id: steel_bar, clause: "6.10.2", says: The steel bar is large enough not to crush the concrete that bears on it., review: [V_u, f_bu]}
  - {id: bar_anchorage, clause: "6.10.2", says: "The welds develop the diagonal bars, and these and the dowel are anchored in the member.", review: [A_sh, A_n, f_y]}
  - {id: end_stirrups, clause: "6.10.2", says: "Stirrups in the beam end carry all the shear, with no help from the concrete.", review: [V_u]}
template:
  V_u: 24 kip
  N_u: 4 kip
  V_u_dead: 15 kip
  alpha: 30 deg
  b: 3 in
  h_pl: 4 in
  h: 6 in
  d: 5.5 in
  f_c: 5000 psi
  f_y: 60 ksi
  A_sh: "2-#6"
  A_n: "1-#3"
