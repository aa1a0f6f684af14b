title: Shear friction
about: Shear across one plane, such as a joint or a likely crack, held by the bars that cross it.
standing: confirmed
leaves_out:
  - Moment on the plane.
  - The strength of the members on either side of it.
  - Seismic detailing and fatigue.
inputs:
  V_u: {label: Factored shear along the plane, unit: kip, at_least: 0, usual: [0.5 kip, 5000 kip], load: factored}
  N_u:
    label: Least factored compression across the plane, acting with V_u
    unit: kip
    at_least: 0
    usual: [0 kip, 5000 kip]
    load: factored
    opposite: N_ut
    default: 0 kip
    assumption: No compression across the plane is counted.
  N_u_permanent:
    label: The compression is permanent
    kind: boolean
    unread: This edition counts any compression that acts together with the shear.
  N_ut:
    label: Net factored tension across the plane
    unit: kip
    at_least: 0
    usual: [0 kip, 2000 kip]
    load: factored
    opposite: N_u
  A_c: {label: Concrete area of the plane, unit: in^2, above: 0, usual: [10 in^2, 20000 in^2]}
  A_vf: {label: All steel that crosses the plane, kind: bars, unit: in^2, at_least: 0, usual: [0.1 in^2, 100 in^2]}
  alpha:
    label: Angle of the bars to the plane
    help: The bars must lean so that the shear stretches them. Bars that it compresses give no strength.
    unit: deg
    above: 0
    at_most: 90 deg
    usual: [15 deg, 90 deg]
  f_c:
    label: Concrete strength
    help: Where two concretes meet, the weaker.
    unit: psi
    above: 0
    usual: [2500 psi, 15000 psi]
refuse:
  - {when: N_u > 0 and N_ut > 0, input: N_ut, because: "Give the net force across the plane: N_u or N_ut, and not both."}
use:
  factors: {module: phi, only: [phi_shear], export: [{phi_shear: phi}]}
  weight: {module: lambda, export: [lambda]}
  steel: {module: yield-limits, only: [f_y_friction, f_y_flexure], export: [f_y_friction, f_y_flexure]}
  friction: {module: shear-plane, export: [mu, v_friction_max]}
provisions:
  - id: V_n_max
    clause: "Table 22.9.4.4"
    says: Greatest nominal shear on the plane.
    value: v_friction_max * A_c
    unit: kip
  - {id: phi_V_n_max, clause: "Table 22.9.4.4", says: Greatest design shear on the plane., value: phi * V_n_max, unit: kip}
  - id: section_size
    clause: "Table 22.9.4.4"
    says: The plane is large enough for the shear.
    require: V_u <= phi_V_n_max
    failure: brittle
  - id: V_compression
    clause: "22.9.4.2"
    says: Friction from compression across the plane.
    value: mu * N_u
    unit: kip
  - id: k
    clause: "22.9.4.3"
    says: Shear carried for each unit of force in the bars.
    value: mu * sin(alpha) + cos(alpha)
  - id: A_n
    clause: "22.9.4.5"
    says: Steel that carries the net tension.
    value: N_ut / (phi * f_y_flexure * sin(alpha))
    unit: in^2
    reading: The tension takes the factor for shear, and inclined bars resist it with their component square to the plane.
  - id: A_vf_req
    clause: "22.9.4.3"
    says: Steel required across the plane, for friction and tension together.
    value: max(V_u / phi - V_compression, 0) / (f_y_friction * k) + A_n
    unit: in^2
  - id: reinforcement
    clause: "22.9.4.3"
    says: Enough steel crosses the plane.
    require: A_vf >= A_vf_req
    failure: ductile
  - id: phi_V_n
    clause: "22.9.4.3"
    says: Design shear strength with the steel provided.
    value: phi * max(min((A_vf - A_n) * f_y_friction * k + V_compression, V_n_max), 0)
    unit: kip
  - id: bar_anchorage
    clause: "22.9.5.1"
    says: The bars are anchored for their yield strength on each side of the plane.
    review: [A_vf, f_y, f_c]
  - id: gravity_friction
    clause: "16.2.1.3"
    says: No steel is called for. Confirm that this is not a precast connection held only by friction under its weight.
    when: A_vf_req == 0
    review: [A_vf, N_u, V_u]
    standing: source
template:
  V_u: 70 kip
  N_ut: 12 kip
  A_c: 240 in^2
  A_vf: "4-#6"
  alpha: 90 deg
  f_c: 5000 psi
  f_y: 60 ksi
  concrete: normalweight
  interface: monolithic
