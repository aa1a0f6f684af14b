title: Concrete corbel, cantilever-beam method
about: The main steel, ties, section size and bearing of a corbel, by Section 6.8.1.
leaves_out:
  - The column or wall that carries the corbel, and the member that sits on it.
  - The depth at the outer edge, cover and framing bars.
  - Torsion, and load across the width of the corbel.
inputs:
  V_u: {label: Factored vertical load, unit: kip, at_least: 0, usual: [1 kip, 600 kip], load: factored}
  N_u: {label: Factored horizontal tension, unit: kip, at_least: 0, usual: [0 kip, 200 kip], load: factored}
  a: {label: Shear span, help: "From the load to the column face, with tolerances.", unit: in, at_least: 0, usual: [1 in, 36 in]}
  b: {label: Corbel width, unit: in, above: 0, usual: [4 in, 96 in]}
  h: {label: Depth at the column face, unit: in, above: 0, usual: [5 in, 72 in]}
  d: {label: Depth to the main steel, unit: in, above: 0, at_most: h, usual: [4 in, 72 in]}
  A_s: {label: Main tension steel, kind: bars, unit: in^2, at_least: 0, usual: [0.1 in^2, 20 in^2]}
  A_h: {label: Horizontal ties, help: All legs within 2d/3 of the main steel., kind: bars, unit: in^2, at_least: 0, usual: [0.05 in^2, 20 in^2]}
  w: {label: Bearing length along the span, unit: in, above: 0, usual: [1 in, 36 in]}
  b_p: {label: Bearing width, unit: in, above: 0, at_most: b, usual: [1 in, 96 in]}
use:
  weight: {module: concrete, export: [lambda]}
  rebar: {module: rebar}
  olf: {module: overload}
  restraint: {module: restraint, export: all}
  friction:
    module: effective-friction
    with: {A_cr: b * h, A_limit: A_section}
    export: [mu, mu_e, A_vf, V_u_max, shear_limit]
  seat:
    module: plain-bearing
    with: {C_r: 1}
    export: [{phi_V_n: phi_V_n_bearing}]
provisions:
  - {id: shear_span, clause: "6.8.1", says: The method is for shear spans up to the effective depth., scope: a / d <= 1}
  - {id: N_u_max, clause: "6.8.1", says: Greatest horizontal tension that the method covers., value: V_u, unit: kip}
  - {id: tension_limit, clause: "6.8.1", says: The method is for tension no greater than the vertical load., scope: N_u <= N_u_max}
  - {id: phi, clause: "6.8.1", says: Strength reduction factor for a corbel., value: 0.75}
  - id: A_section
    clause: Table 4.3.6.1
    says: Area on which the shear is limited.
    value: b * d
    unit: in^2
    reading: Example 6.8.1.1 puts the shear limit on b h. The smaller b d is used, as in Section 10.5 and Example 4.6.3.1.
  - id: A_f
    clause: Eq. 6.8.1.1
    says: Steel for the moment at the column face.
    value: overload * (V_u * a + N_u * (h - d)) / (phi * f_y * d)
    unit: in^2
  - {id: A_n, clause: Eq. 6.8.1.2, says: Steel for the horizontal tension., value: overload * N_u / (phi * f_y), unit: in^2}
  - {id: A_s_min, clause: Eq. 6.8.1.5, says: Least main steel., value: 0.04 * f_c / f_y * b * d, unit: in^2}
  - id: A_s_req
    clause: Eqs. 6.8.1.3 to 6.8.1.5
    says: Main steel needed, for bending, for shear friction or as the minimum.
    value: max(A_f + A_n, 2 / 3 * A_vf + A_n, A_s_min)
    unit: in^2
  - {id: primary_steel, clause: "6.8.1", says: Enough main tension steel., require: A_s >= A_s_req, failure: ductile}
  - id: A_h_req
    clause: Eq. 6.8.1.6
    says: Horizontal ties needed.
    value: 0.5 * (A_s_req - A_n)
    unit: in^2
    reading: A_s in this equation is taken as the steel required, its minimum included, and not the steel provided.
  - {id: stirrups, clause: Eq. 6.8.1.6, says: Enough horizontal ties., require: A_h >= A_h_req, failure: ductile}
  - id: bearing
    clause: Eq. 4.6.1.1
    says: The concrete under the load can bear it.
    require: V_u <= phi_V_n_bearing / overload
    failure: brittle
    reading: C_r is 1, since the main steel carries N_u.
  - {id: tie_layout, clause: "6.8.1", says: The ties are spread over the top two thirds of d., review: [A_h, d]}
  - id: front_anchorage
    clause: "6.8.1"
    says: The main steel is welded to a cross bar or plate at the front face, or is as positively anchored.
    review: [A_s, a]
  - id: support_anchorage
    clause: "6.8.4"
    says: The main steel is developed in the support, as a rule by hooks at its far face.
    review: [A_s, f_y, f_c]
template:
  V_u: 80 kip
  N_u: 15 kip
  V_u_dead: 48 kip
  a: 6 in
  b: 14 in
  h: 16 in
  d: 14.5 in
  f_c: 5000 psi
  concrete: normalweight
  interface: monolithic
  f_y: 60 ksi
  A_s: "3-#6"
  A_h: "4-#3"
  w: 6 in
  b_p: 12 in
