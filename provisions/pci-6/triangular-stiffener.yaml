title: Triangular stiffener
about: A triangular plate under a seat, limited by yield of its free edge.
leaves_out:
  - The seat plate, the welds, and the support.
  - Horizontal load, which is left to the top weld.
use:
  olf: {module: overload}
  steel: {module: steel, only: []}
  seat: {module: stiffened-seat, export: all}
inputs:
  a: {label: Height of the stiffener, unit: in, above: 0, usual: [1 in, 48 in]}
  t: {label: Thickness of the stiffener, unit: in, above: 0, usual: [0.125 in, 3 in]}
provisions:
  - id: b_over_a
    clause: "6.6.6"
    says: Projection over height.
    value: b / a
    reading: The chapter's notation makes b the vertical side. Here it is the projection, as in Eq. 6.6.6.1 and the examples.
  - {id: not_too_steep, clause: "Eq. 6.6.6.3", says: The method starts at a projection of three quarters of the height., scope: b_over_a >= 0.75}
  - {id: not_too_flat, clause: "Eq. 6.6.6.4", says: The method ends at a projection of twice the height., scope: b_over_a <= 2}
  - {id: z, clause: "Eq. 6.6.6.1", says: Mean stress over the stress at the free edge., value: 1.39 - 2.2 * b_over_a + 1.27 * b_over_a^2 - 0.25 * b_over_a^3}
  - {id: phi, clause: "6.6.6", says: Strength reduction factor for the stiffener., value: 0.85}
  - {id: phi_V_n, clause: "Eq. 6.6.6.2", says: Design strength., value: phi * F_y * z * b * t, unit: kip}
  - {id: edge_yield, clause: "Eq. 6.6.6.2", says: The free edge does not yield., require: V_u <= phi_V_n / overload, failure: ductile}
  - id: t_req
    clause: "Eq. 6.6.6.2"
    says: Thickness that the load needs.
    value: if(z > 0, overload * V_u / (phi * F_y * z * b), no_solution)
    unit: in
    no_solution: The equation gives so flat a stiffener no strength at any thickness.
  - {id: thickness, clause: "Eq. 6.6.6.2", says: "The same rule, stated as a thickness.", require: t >= t_req, guards: [t_req], failure: ductile}
  - {id: b_over_t, clause: "6.6.6", says: Slenderness of the stiffener., value: b / t}
  - id: b_over_t_max
    clause: "6.6.6"
    says: Greatest slenderness at which the free edge yields before it buckles.
    cases:
      - {when: b_over_a <= 1, clause: "Eq. 6.6.6.3", value: 250 / sqrt(F_y / 1 ksi)}
      - {clause: "Eq. 6.6.6.4", value: 250 * b_over_a / sqrt(F_y / 1 ksi)}
  - {id: t_min, clause: "Eqs. 6.6.6.3, 6.6.6.4", says: Least thickness against buckling., value: b / b_over_t_max, unit: in}
  - {id: edge_buckling, clause: "Eqs. 6.6.6.3, 6.6.6.4", says: The free edge does not buckle first., require: t >= t_min, of: detailing}
template: {a: 10 in, b: 8 in, t: 0.375 in, F_y: 36 ksi, V_u: 24 kip}
