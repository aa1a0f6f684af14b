title: Non-triangular stiffener under a seat
about: A stiffener under a beam seat, limited by the bearing stress at its outer edge.
leaves_out:
  - The seat plate, the welds, and the support.
  - Shear and bending on the stiffener's vertical section, which set its height.
  - Horizontal load, which is left to the top weld.
use:
  olf: {module: overload}
  steel: {module: steel, only: []}
  seat: {module: stiffened-seat, export: all}
inputs:
  t_s: {label: Thickness of the stiffener, unit: in, above: 0, usual: [0.125 in, 3 in]}
  e: {label: Face of the support to the load, help: With tolerances., unit: in, at_least: 0, usual: [0.5 in, 36 in]}
provisions:
  - id: outer_edge
    clause: "6.6.7"
    says: The equations are for a load on the outer half of the stiffener.
    scope: e >= b / 2
    guards: [b_e]
    reading: The book states no limit, but its equations give the stress at the outer edge, which is the greatest only then.
  - {id: overhang, clause: "6.6.7", says: The load lies beyond the stiffener. The seat plate can bring it back., when: e > b, review: [b, e, V_u]}
  - id: b_e
    clause: "Eq. 6.6.7.2"
    says: Length that, evenly loaded, would have the stress of the outer edge.
    value: if(e > b / 3, 1 / (1 / b + 6 * (e - b / 2) / b^2), no_solution)
    unit: in
    no_solution: The load is so near the support that the outer edge is not in compression.
  - {id: phi, clause: "6.6.7", says: Strength reduction factor for bearing on steel., value: 0.75}
  - {id: phi_f_b, clause: "6.6.7", says: Design bearing stress., value: phi * 1.8 * F_y, unit: ksi}
  - {id: phi_V_n, clause: "Eq. 6.6.7.2", says: Design strength., value: phi_f_b * t_s * b_e, unit: kip}
  - {id: edge_bearing, clause: "Eq. 6.6.7.2", says: The outer edge bears the load., require: V_u <= phi_V_n / overload, failure: ductile}
  - {id: t_s_req, clause: "Eq. 6.6.7.3", says: Thickness that the load needs., value: overload * V_u / (phi_f_b * b_e), unit: in}
  - {id: thickness, clause: "Eq. 6.6.7.3", says: "The same rule, stated as a thickness.", require: t_s >= t_s_req, failure: ductile}
  - {id: t_s_min, clause: "Eq. 6.6.7.1", says: Least thickness against buckling., value: b * sqrt(F_y / 1 ksi) / 95, unit: in}
  - id: edge_buckling
    clause: "Eq. 6.6.7.1"
    says: The free edge does not buckle first.
    require: t_s >= t_s_min
    of: detailing
    reading: Example 6.6.7.1 skips this limit, and its stiffener is 1% too thin for it. The limit is applied.
template: {b: 6 in, t_s: 0.5 in, e: 4.5 in, F_y: 36 ksi, V_u: 45 kip}
