title: Corbel, by Mattock's method
about: The strength of a corbel as the lesser of shear friction and flexure at the column face, and the steel that each calls for.
leaves_out:
  - A code's least horizontal tension, least main steel and least stirrups.
  - Bearing, and the depth at the outer edge.
  - The column, load across the corbel, and torsion.
cautions:
  - The method can ask for no stirrups at all, which ACI 318 never allows. For a design, use a code's corbel.
inputs:
  V_u: {label: Factored vertical load, unit: kip, at_least: 0, load: factored, usual: [1 kip, 900 kip]}
  N_u: {label: Factored horizontal tension at the top, unit: kip, at_least: 0, load: factored, usual: [0 kip, 500 kip]}
  a_v: {label: Shear span, help: From the load to the column face., unit: in, above: 0, usual: [1 in, 48 in]}
  b: {label: Corbel width, unit: in, above: 0, usual: [4 in, 60 in]}
  h: {label: Overall depth at the column face, unit: in, above: 0, usual: [5 in, 72 in]}
  d: {label: Effective depth at the column face, unit: in, above: 0, below: h, usual: [4 in, 72 in]}
  j: {label: Lever arm of the main steel over d, help: From a flexural analysis. A lower figure is safe., above: 0, below: 1}
  f_c: {label: Concrete strength, unit: psi, above: 0, usual: [2500 psi, 15000 psi]}
  f_y: {label: Yield strength counted, help: One figure for main bars and stirrups., unit: ksi, above: 0, usual: [30 ksi, 100 ksi]}
  phi:
    label: Strength reduction factor
    help: From the code that gave the load factors. ACI 318-11 has 0.75.
    above: 0
    at_most: 1
    usual: [0.6, 0.85]
  mu:
    label: Shear-friction coefficient
    help: From the same code, with any cut for lightweight concrete.
    above: 0
    usual: [0.4, 1.4]
  v_max:
    label: Greatest nominal shear-friction stress
    help: From the same code. For monolithic normalweight concrete, ACI 318-11 has the least of 0.2 f_c, 480 psi + 0.08 f_c and 1600 psi.
    unit: psi
    above: 0
    usual: [300 psi, 1600 psi]
  A_s: {label: Main tension steel, kind: bars, unit: in^2, at_least: 0, usual: [0.1 in^2, 30 in^2]}
  A_h: {label: Horizontal stirrups, help: Count every leg., kind: bars, unit: in^2, at_least: 0, usual: [0 in^2, 20 in^2]}
provisions:
  - id: shear_span
    clause: "2.4.1"
    says: The method was tested for shear spans up to the effective depth.
    scope: a_v <= d
    reading: The limit on shear span is printed reversed, as 1.0 < a_v/d. The sentences that follow it show the sense.
  - {id: tension_ratio, clause: "2.4.1", says: The method was tested for tension up to the vertical load., scope: N_u <= V_u}
  - id: yield_strength
    clause: "2.3.2"
    says: No more yield strength is counted than shear friction allows. For stronger bars, enter the limit.
    scope: f_y <= 60 ksi
    reading: The method defers to a code's shear-friction rules. The cap of 60 ksi on f_y is that of ACI 318.
  - id: M_u
    clause: Eq. 6
    says: Moment at the column face.
    value: V_u * a_v + N_u * (h - d)
    unit: kip*in
    reading: The equation is printed without the shear span on V_u. It is restored from the equilibrium equation before it.
  - {id: A_f, clause: Eq. 6, says: Steel for the moment., value: M_u / (phi * f_y * j * d), unit: in^2}
  - {id: A_t, clause: Eq. 6, says: Steel for the tension., value: N_u / (phi * f_y), unit: in^2}
  - {id: A_s_req, clause: Eq. 7, says: Main steel required., value: A_f + A_t, unit: in^2}
  - {id: primary_steel, clause: Eq. 7, says: Enough main steel., require: A_s >= A_s_req, failure: ductile}
  - id: j_max
    clause: Eq. 5
    says: Lever arm over d that a rectangular stress block gives when the main steel yields.
    value: 1 - max(A_s - A_t, 0) * f_y / (1.7 * f_c * b * d)
    reading: The text gives no rule for j. The usual block of 0.85 f_c is taken, with the steel provided.
  - {id: lever_arm, clause: Eq. 5, says: The section can give the lever arm that was assumed., require: j <= j_max, of: detailing}
  - {id: A_vf, clause: Eq. 8, says: Steel for shear friction., value: V_u / (phi * mu * f_y), unit: in^2}
  - id: A_h_shear
    clause: Eq. 9
    says: Stirrups that make up the shear-friction steel.
    value: max(A_vf - A_f, 0)
    unit: in^2
    reading: Main steel beyond what is required does not reduce the stirrups.
  - id: v_u
    clause: Eq. 10
    says: Nominal shear stress that the load calls for.
    value: V_u / (phi * b * d)
    unit: psi
    reading: The equation is printed without phi. It is included, as in the other equations, and asks for more stirrups.
  - id: section_size
    clause: "2.3.2"
    says: The shear stress is within the ceiling for shear friction.
    require: v_u <= v_max
    failure: brittle
    reading: The text calls on shear friction without naming its ceiling. The ceiling is applied.
  - {id: rho, clause: Eq. 10, says: Ratio of the main steel provided., value: A_s / (b * d)}
  - id: v_c
    clause: Eq. 10
    says: Shear stress carried without stirrups.
    value: 150 psi * (f_c / 1 psi * rho * d / a_v)^(1 / 3)
    unit: psi
    reading: No units are printed. They are taken as psi.
    caution: Neither horizontal tension nor lightweight concrete lowers v_c, so it may be too high for them.
  - {id: A_h_min, clause: Eq. 10, says: Least stirrups against diagonal tension., value: "max(v_u - v_c, 0) * b * d / f_y", unit: in^2}
  - {id: A_h_req, clause: Eqs. 9 and 10, says: Stirrups required., value: "max(A_h_shear, A_h_min)", unit: in^2}
  - {id: stirrups, clause: Eqs. 9 and 10, says: Enough horizontal stirrups., require: A_h >= A_h_req}
  - id: phi_V_n_shear
    clause: Eqs. 3 and 4
    says: Design strength in shear friction.
    value: min(max(mu * (phi * f_y * (A_s + A_h) - N_u), 0), phi * v_max * b * d)
    unit: kip
  - id: phi_V_n_flexure
    clause: Eq. 5
    says: Load at the design strength in flexure, with no help from the stirrups.
    value: max(phi * f_y * A_s * j * d - N_u * (h - d + j * d), 0) / a_v
    unit: kip
  - {id: phi_V_n, clause: "2.3.2", says: Design strength., value: "min(phi_V_n_shear, phi_V_n_flexure)", unit: kip}
  - {id: strength, clause: "2.3.2", says: The corbel carries the load., require: phi_V_n >= V_u}
  - id: few_stirrups
    when: A_h >= A_h_req and A_h < 0.5 * A_f
    clause: "2.4.1"
    says: The stirrups satisfy this method but are under half the steel for the moment, which ACI 318 would not accept. Justify them.
    review: [A_h, A_s, V_u, N_u, a_v]
  - id: factors
    clause: "2.3.2"
    says: The load factors, phi, mu and v_max all come from one code, and suit this concrete and this joint.
    review: [phi, mu, v_max, f_c]
  - id: anchorage
    clause: "2.3.2"
    says: The main bars and stirrups can reach yield on both sides of the column face.
    review: [A_s, A_h, f_y, f_c]
template:
  V_u: 80 kip
  N_u: 16 kip
  a_v: 5 in
  b: 14 in
  h: 16 in
  d: 14 in
  j: 0.9
  f_c: 5000 psi
  f_y: 60 ksi
  phi: 0.75
  mu: 1.4
  v_max: 880 psi
  A_s: "3-#6"
  A_h: "4-#4"
