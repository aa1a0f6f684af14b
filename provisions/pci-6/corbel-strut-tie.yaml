title: Concrete corbel, strut-and-tie method
about: >-
  A corbel as the four-node truss of Section 6.8.2. Nodes m (bottom) and n (top) lie on the far bars of the column,
  o lies under the load, and p at the foot of the corbel.
leaves_out:
  - The column under its other loads, and the member that sits on the corbel.
  - A column with corbels on both faces, or one narrower than the corbel.
  - Torsion, cover and crack control.
inputs:
  V_u: {label: Factored vertical load, unit: kip, at_least: 0, usual: [1 kip, 600 kip], load: factored}
  N_u: {label: Factored horizontal tension, unit: kip, at_least: 0, usual: [0 kip, 200 kip], load: factored}
  a: {label: Shear span, help: "From the load to the column face, with tolerances.", unit: in, at_least: 0, usual: [1 in, 48 in]}
  b: {label: Corbel width, unit: in, above: 0, usual: [4 in, 96 in]}
  h: {label: Depth at the column face, unit: in, above: 0, usual: [5 in, 72 in]}
  d: {label: Depth to the top tie, unit: in, above: 0, at_most: h, usual: [4 in, 72 in]}
  h_c: {label: Column size in the direction of the corbel, unit: in, above: 0, usual: [6 in, 72 in]}
  c_c: {label: Far face of the column to the centre of its bars, unit: in, above: 0, below: h_c, usual: [1 in, 6 in]}
  A_pl: {label: Bearing plate area, unit: in^2, above: 0, usual: [6 in^2, 1000 in^2]}
  A_s: {label: Steel of the top tie no, kind: bars, unit: in^2, at_least: 0, usual: [0.1 in^2, 20 in^2]}
  A_s_mp: {label: Steel of the bottom tie mp, kind: bars, unit: in^2, at_least: 0, usual: [0 in^2, 20 in^2]}
  A_s_mn:
    label: Column steel of tie mn
    help: The bars at the far face of the column that its other loads do not need.
    kind: bars
    unit: in^2
    at_least: 0
    usual: [0.1 in^2, 30 in^2]
use:
  weight: {module: concrete, export: [lambda]}
  rebar: {module: rebar}
  olf: {module: overload}
  restraint: {module: restraint, export: all}
provisions:
  - id: shear_span
    clause: "10.5, on ACI 11.9.1"
    says: A corbel may be designed as a truss while its shear span is under twice its effective depth.
    scope: a / d < 2
  - {id: phi, clause: "6.8.2", says: "Strength reduction factor for struts, ties, nodes and bearing.", value: 0.75}
  - {id: A_pl_req, clause: Eq. 6.8.2.1, says: Bearing plate area needed., value: overload * V_u / (phi * 0.85 * f_c), unit: in^2}
  - {id: bearing, clause: Eq. 6.8.2.1, says: The bearing plate is large enough., require: A_pl >= A_pl_req, failure: brittle}

  - id: e_o
    clause: Example 6.8.2.1, Step 2
    says: Shift of the sloping reaction between the top of the corbel and the top tie.
    unit: in
    no_solution: With tension and no vertical load, the reaction never meets the top tie.
    cases:
      - {when: V_u > 0, value: (h - d) * N_u / V_u}
      - {when: V_u == 0 and N_u == 0, value: 0 in}
      - {value: no_solution}
  - id: load_direction
    clause: "6.8.2.2"
    says: Node o exists only if the reaction crosses the top tie.
    when: V_u == 0 and N_u > 0
    scope: false
    guards: [e_o]
  - {id: l_c, clause: "Example 6.8.2.1, Step 2", says: Node m to the near face of the column., value: h_c - c_c, unit: in}
  - {id: l_1, clause: "Example 6.8.2.1, Step 2", says: Node n to node o., value: e_o + a + l_c, unit: in}
  - id: M_m
    clause: Example 6.8.2.1, Step 2
    says: Moment of the loads about node m.
    value: overload * (V_u * l_1 + N_u * d)
    unit: kip*in
  - {id: f_cu, clause: Eq. 6.8.2.2, says: "Strength of a node that anchors one tie, as o and p do.", value: 0.85 * 0.8 * f_c, unit: ksi}
  - id: M_m_max
    clause: "6.8.2.2"
    says: Greatest moment that the column can balance, with its strut reaching back to node m.
    value: phi * f_cu * b * l_c^2 / 2
    unit: kip*in
  - id: w_s
    clause: Example 6.8.2.1, Step 2
    says: Width of the column strut, from the smaller root of moment equilibrium about m.
    value: l_c * (1 - sqrt(1 - M_m / M_m_max))
    unit: in
    no_solution: No strut within the column balances the moment, so there is no truss.
  - id: column_strut
    clause: "6.8.2.2"
    says: The column is large enough to hold the truss.
    require: M_m <= M_m_max
    guards: [w_s]
    failure: brittle
  - {id: N_c, clause: "Example 6.8.2.1, Step 2", says: Compression in the column at node p., value: phi * f_cu * b * w_s, unit: kip}
  - {id: l_2, clause: "Example 6.8.2.1, Step 2", says: Node m to node p., value: l_c - w_s / 2, unit: in}

  - {id: theta_np, clause: "Example 6.8.2.1, Step 3", says: Slope of strut np., value: "atan2(d, l_2)", unit: deg}
  - {id: theta_op, clause: "Example 6.8.2.1, Step 3", says: Slope of strut op., value: "atan2(d, l_1 - l_2)", unit: deg}
  - {id: F_op, clause: "Example 6.8.2.1, Step 3", says: Compression in strut op., value: "overload * V_u * hypot(l_1 - l_2, d) / d", unit: kip}
  - {id: F_no, clause: "Example 6.8.2.1, Step 3", says: Tension in the top tie., value: overload * (V_u * (l_1 - l_2) / d + N_u), unit: kip}
  - {id: F_mn, clause: "Example 6.8.2.1, Step 3", says: Tension in the far bars of the column., value: N_c - overload * V_u, unit: kip}
  - {id: F_np, clause: "Example 6.8.2.1, Step 3", says: Compression in strut np., value: "F_mn * hypot(l_2, d) / d", unit: kip}
  - id: F_mp
    clause: Example 6.8.2.1, Step 3
    says: Tension in the bottom tie.
    value: overload * N_u
    unit: kip
    reading: The example prints 14.9 kip for an N_u of 15 kip. Statics makes the two equal.

  - {id: A_s_req, clause: "Example 6.8.2.1, Step 4", says: Steel needed in the top tie., value: F_no / (phi * f_y), unit: in^2}
  - {id: top_tie, clause: "6.8.2", says: Enough steel in the top tie., require: A_s >= A_s_req, failure: ductile}
  - {id: A_s_mp_req, clause: "Example 6.8.2.1, Step 4", says: Steel needed in the bottom tie., value: F_mp / (phi * f_y), unit: in^2}
  - {id: bottom_tie, clause: "6.8.3", says: Enough steel in the bottom tie., require: A_s_mp >= A_s_mp_req, failure: ductile}
  - id: A_s_mn_req
    clause: "6.8.2"
    says: Column steel needed for tie mn.
    value: F_mn / (phi * f_y)
    unit: in^2
    reading: The example sizes no column steel for F_mn. That tie is checked here like the others.
  - {id: column_tie, clause: "6.8.2", says: Enough steel at the far face of the column., require: A_s_mn >= A_s_mn_req, failure: ductile}

  - {id: phi_F_nn_o, clause: Eq. 6.8.2.2, says: Design strength of node o on its bearing face., value: phi * f_cu * A_pl, unit: kip}
  - {id: node_o, clause: "Example 6.8.2.1, Step 5", says: Node o can bear the vertical load., require: V_u <= phi_F_nn_o / overload, failure: brittle}
  - id: w_n_req
    clause: Eq. 6.8.2.2
    says: Face width needed for the largest force at nodes m and n, which anchor two ties.
    value: max(F_no, F_mn, F_np) / (phi * 0.85 * 0.6 * f_c * b)
    unit: in
  - id: nodes
    clause: "6.8.2.2"
    says: Nodes m and n have room for a face of w_n_req, and node o for strut op and the top tie.
    review: [w_n_req, F_op, F_no]
    reading: The example checks node p alone, and passes the others by inspection.

  - id: f_cu_strut
    clause: Example 6.8.2.1, Step 6
    says: Strength of a bottle-shaped strut with no surface steel.
    value: 0.85 * 0.60 * lambda * f_c
    unit: ksi
  - id: w_np
    clause: Example 6.8.2.1, Step 6
    says: Width of strut np.
    value: w_s * hypot(l_2, d) / d
    unit: in
    reading: The width w_np is w_s / sin(theta_np), as printed.
    caution: The printed strut width may be unsafe. A level face of w_s gives a strut only w_s sin(theta_np) wide.
  - {id: phi_F_ns, clause: "Example 6.8.2.1, Step 6", says: Design strength of strut np., value: phi * f_cu_strut * b * w_np, unit: kip}
  - id: strut_np
    clause: Example 6.8.2.1, Step 6
    says: Strut np is strong enough.
    require: F_np <= phi_F_ns
    failure: brittle
    caution: The width of this strut grows with the load, so for a given N_u the least V_u can govern it.
  - id: phi_F_ns_projected
    clause: Example 6.8.2.1, Step 6
    says: Design strength of strut np on the stricter, projected width.
    value: phi * f_cu_strut * b * w_s * sin(theta_np)
    unit: kip
  - id: strut_np_width
    clause: Example 6.8.2.1, Step 6
    says: Strut np passes on the printed width but not on the projected one. The depth of node p must make up the rest.
    when: F_np <= phi_F_ns and F_np > phi_F_ns_projected
    review: [F_np, phi_F_ns_projected]
  - {id: w_op_req, clause: "Example 6.8.2.1, Step 6", says: Width needed for strut op., value: F_op / (phi * f_cu_strut * b), unit: in}
  - {id: strut_op, clause: "6.8.2", says: The outline of the corbel and nodes o and p leave strut op a width of w_op_req., review: [w_op_req, theta_op]}
  - id: flat_strut
    clause: ACI 318-02, A.2.5
    standing: unconfirmed
    says: A strut meets a tie at under 25 degrees, which ACI does not allow. Show that the truss is still sound.
    when: min(theta_op, theta_np, 90 deg - theta_np) < 25 deg
    review: [theta_op, theta_np]
  - {id: tie_anchorage, clause: "6.8.3, 6.8.4", says: The top and bottom ties are anchored at both ends., review: [A_s, F_no, F_mp]}
template:
  V_u: 80 kip
  N_u: 15 kip
  V_u_dead: 48 kip
  a: 6 in
  b: 16 in
  h: 20 in
  d: 18 in
  h_c: 16 in
  c_c: 2.25 in
  f_c: 5000 psi
  concrete: normalweight
  f_y: 60 ksi
  A_pl: 72 in^2
  A_s: "3-#6"
  A_s_mp: "2-#4"
  A_s_mn: "2-#9"
