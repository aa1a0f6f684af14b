title: Rotation and fixity of a column base
about: >-
  The rotation of a column base on a spread footing under one load combination, and its degree of fixity. The method is by
  trial: assume the eccentricity that the rotation adds, and the result must not exceed it.
leaves_out:
  - The strength of the column, plate, bolts, footing and soil, all of which are taken to stay elastic.
  - Eccentricity from the column's own bending.
inputs:
  P_u: {label: Factored axial compression, unit: kip, above: 0, usual: [5 kip, 4000 kip], load: factored}
  M_u: {label: Factored base moment before rotation, help: Its magnitude., unit: kip*in, at_least: 0, usual: [20 kip*in, 20000 kip*in], load: factored}
  e_trial:
    label: Assumed eccentricity from base rotation
    help: If it falls short, try a larger one. If none holds, the column is unstable on this base.
    unit: in
    at_least: 0
    usual: [0.01 in, 10 in]
  h_s: {label: Column height, unit: ft, above: 0, usual: [6 ft, 80 ft]}
  h: {label: Column width in the direction of bending, unit: in, above: 0, usual: [8 in, 72 in]}
  x_1:
    label: Column face to the anchor bolts
    help: Positive outside the column, negative inside.
    unit: in
    above: -h / 2
    usual: [-12 in, 18 in]
  x_2: {label: Column face inward to the anchorage of the plate, unit: in, signed: true, usual: [0 in, 18 in]}
  b_bp: {label: Width of the plate that bends, unit: in, above: 0, usual: [6 in, 96 in]}
  t_bp: {label: Thickness of the plate, unit: in, above: 0, usual: [0.25 in, 6 in]}
  A_b: {label: Total area of the bolts in tension, kind: bars, unit: in^2, above: 0, usual: [0.2 in^2, 30 in^2]}
  g:
    label: Length of bolt that stretches
    help: The projection, plus half the development length of a deformed bar or the length to the hook of a smooth one.
    unit: in
    above: 0
    usual: [3 in, 96 in]
  E_s: {label: Modulus of the steel, unit: ksi, above: 0, usual: [27000 ksi, 31000 ksi]}
  l_f: {label: Footing length in the direction of bending, unit: ft, above: 0, usual: [2 ft, 30 ft]}
  b_f: {label: Footing width, unit: ft, above: 0, usual: [2 ft, 30 ft]}
  k_s:
    label: Coefficient of subgrade reaction
    help: From soil tests, or read from Figure 3.6.1.2.
    unit: lb/in^3
    above: 0
    usual: [20 lb/in^3, 1500 lb/in^3]
  E_c: {label: Modulus of the column, unit: ksi, above: 0, usual: [1500 ksi, 8000 ksi]}
  I_c: {label: Moment of inertia of the column, unit: in^4, above: 0, usual: [300 in^4, 500000 in^4]}
provisions:
  - {id: e_0, clause: "3.6.1", says: Eccentricity before the base rotates., value: M_u / P_u, unit: in}
  - {id: e, clause: Example 3.6.1.1, says: Eccentricity with the assumed rotation., value: e_0 + e_trial, unit: in}
  - {id: disturbance, clause: Example 3.6.1.1, says: A trial with no eccentricity at all says nothing about stability., when: e == 0 in, scope: false}
  - {id: e_lim, clause: "3.6.1", says: Eccentricity at which the bolts begin to pull., value: h / 2 + x_1, unit: in}
  - {id: M_u_total, clause: Eq. 3.6.1.4, says: Base moment for design., value: P_u * e, unit: kip*in}
  - {id: I_f, clause: "3.6.1", says: Moment of inertia of the footing in plan., value: b_f * l_f^3 / 12, unit: in^4}
  - {id: I_bp, clause: "3.6.1", says: Moment of inertia of the plate., value: b_bp * t_bp^3 / 12, unit: in^4}
  - id: plate_span
    clause: Eq. 3.6.1.6
    says: The bolts lie at or outside the anchorage of the plate.
    scope: x_1 + x_2 >= 0 in
    reading: Figure 3.6.1.1 was not available. x_2 is measured inward from the column face, as Example 3.6.1.1 implies.
  - {id: gamma_f, clause: Eq. 3.6.1.5, says: Flexibility of the footing on the soil., value: 1 / (k_s * I_f), unit: 1/(kip*in)}
  - id: q
    clause: Eq. 3.6.1.6
    says: Twice the bolt tension, as a fraction of the axial load.
    value: max(e / e_lim - 1, 0)
    reading: Example 3.6.1.1 tests for bolt tension before it adds the eccentricity from rotation. Here the full eccentricity is used throughout.
  - id: gamma_bp
    clause: Eq. 3.6.1.6
    says: Flexibility of the base plate.
    value: if(q > 0, (x_1 + x_2)^3 * q / (6 * e * E_s * I_bp * (h + x_1)), 0)
    unit: 1/(kip*in)
  - id: gamma_ab
    clause: Eq. 3.6.1.7
    says: Flexibility of the anchor bolts.
    value: if(q > 0, g * q / (2 * e * E_s * A_b * (h + x_1)), 0)
    unit: 1/(kip*in)
    reading: Example 3.6.1.1 prints a value about an eighth higher than its own terms give. The equation is followed.
  - {id: gamma_b, clause: Eq. 3.6.1.4, says: Flexibility of the base., value: gamma_f + gamma_bp + gamma_ab, unit: 1/(kip*in)}
  - {id: phi_b, clause: Eq. 3.6.1.4, says: Rotation of the base in radians., value: gamma_b * M_u_total}
  - {id: e_rot, clause: Example 3.6.1.1, says: Eccentricity that this rotation adds., value: phi_b * h_s, unit: in}
  - {id: trial, clause: Example 3.6.1.1, says: The rotation adds no more than was assumed., require: e_rot <= e_trial, of: detailing}
  - {id: K_b, clause: "3.6.2", says: Rotational stiffness of the base., value: 1 / gamma_b, unit: kip*in}
  - {id: K_c, clause: "3.6.2", says: Rotational stiffness of the column., value: 4 * E_c * I_c / h_s, unit: kip*in}
  - {id: F_b, clause: Eq. 3.6.2.1, says: Degree of fixity., value: K_b / (K_b + K_c)}
  - {id: h_ci, clause: Eq. 3.6.3.2, says: Length of a pinned column of the same section that models the base., value: 3 * E_c * I_c / K_b, unit: in}
  - id: footing_uplift
    clause: Eq. 3.6.1.5
    says: The load is outside the middle third, so the footing may lift and rotate more than is worked out here.
    when: e > l_f / 6
    review: [e, l_f, b_f, k_s]
    reading: The handbook sets no limit on the eccentricity, but its equation takes the whole footing to bear.
  - id: column_moment
    clause: Example 3.6.1.1
    says: In every load combination the column is designed for this moment, and for the code's least moment.
    review: [P_u, M_u_total]
template:
  P_u: 72 kip
  M_u: 614.4 kip*in
  e_trial: 0.5 in
  h_s: 16 ft
  h: 20 in
  x_1: -2 in
  x_2: 2 in
  b_bp: 20 in
  t_bp: 1 in
  A_b: 1.58 in^2
  g: 15 in
  E_s: 29000 ksi
  l_f: 6 ft
  b_f: 6 ft
  k_s: 200 lb/in^3
  E_c: 4300 ksi
  I_c: 13333 in^4
