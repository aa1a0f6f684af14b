title: Bracket or corbel
about: >-
  A short cantilever from a column or wall, by the cantilever and shear-friction method: section size, primary steel,
  stirrups, bearing and detailing.
leaves_out:
  - The column or wall that carries the corbel.
  - The supported member, its bearing pad, and the steel of the bearing plate.
  - Torsion, sideways load and uplift.
  - Seismic detailing, fire and fatigue.
inputs:
  V_u: {label: Factored vertical load, unit: kip, at_least: 0, usual: [1 kip, 1000 kip], load: factored}
  N_uc:
    label: Factored horizontal tension
    help: The restraint force that acts together with V_u.
    unit: kip
    at_least: 0
    usual: [0 kip, 500 kip]
    load: factored
  a_v:
    label: Shear span
    help: From the face of the support to the load, with tolerances.
    unit: in
    at_least: 0
    usual: [1 in, 60 in]
  b_w: {label: Width, unit: in, above: 0, usual: [4 in, 240 in]}
  h: {label: Overall depth at the face of the support, unit: in, above: 0, usual: [4 in, 120 in]}
  d: {label: Effective depth at the face of the support, unit: in, above: 0, below: h, usual: [3 in, 120 in]}
  h_edge: {label: Overall depth at the outer edge of the bearing, unit: in, above: 0, usual: [2 in, 120 in]}
  f_c:
    label: Concrete strength
    help: It serves for the support too, so give the weaker if they differ.
    unit: psi
    above: 0
    usual: [2500 psi, 15000 psi]
  A_sc: {label: Primary tension steel, kind: bars, size: bar, unit: in^2, at_least: 0, usual: [0.1 in^2, 40 in^2]}
  A_h:
    label: Closed stirrups, all legs
    help: They are taken to be of the same grade as the primary bars.
    kind: bars
    size: tie_bar
    unit: in^2
    at_least: 0
    usual: [0.05 in^2, 20 in^2]
  l_brg: {label: Length of the bearing plate, unit: in, above: 0, usual: [1 in, 48 in]}
  w_brg: {label: Width of the bearing plate, unit: in, above: 0, usual: [1 in, 240 in]}
  bar: {label: Size of the primary bars, kind: bar}
  tie_bar: {label: Size of the stirrups, kind: bar}
  s: {label: Spacing of the primary bars between centers, unit: in, above: 0, usual: [1 in, 48 in]}
  l_straight:
    label: Face of the support to the end of the straight primary bars
    unit: in
    above: 0
    usual: [2 in, 120 in]
  l_anchor:
    label: Face of the support to the inner face of the anchor bar
    help: Write none if there is no transverse anchor bar.
    unit: in
    above: 0
    usual: [2 in, 120 in]
    may_be_none: true
  d_h: {label: Primary bars to the farthest stirrup counted in A_h, unit: in, above: 0, usual: [1 in, 80 in]}
  anchorage: {label: How the primary bars end in the support, choices: [straight, hooked, headed]}
  l_e: {label: Embedment of the primary bars past the face of the support, unit: in, at_least: 0, usual: [4 in, 240 in]}
use:
  factors: {module: phi, only: [phi_corbel, phi_bearing], export: [{phi_corbel: phi}, phi_bearing]}
  weight: {module: lambda, export: [lambda]}
  steel: {module: yield-limits, only: [f_y_friction, f_y_flexure], export: [f_y_friction, f_y_flexure]}
  friction: {module: shear-plane, export: [mu, v_friction_max]}
  plate:
    module: bearing
    with: {f_c_supported: f_c}
    only: [B_n_unconfined]
    export: [{B_n_unconfined: B_n}]
  support: {module: restraint, export: [{N_uc: N_uc_min}]}
  covers: {module: cover, export: [c_c_min, c_tie_min]}
  gaps: {module: spacing, export: [s_min]}
  bond: {module: tension-development, export: [{l_tension: l_e_req}]}
provisions:
  - id: N_uc_design
    clause: "16.5.3.2"
    says: Horizontal tension that the corbel is designed for.
    value: N_uc
    unit: kip
  - id: restraint_force
    clause: "16.2.2.3"
    says: The horizontal tension is no less than the restraint force of the bearing.
    require: N_uc >= N_uc_min
    of: detailing
  - id: zero_restraint
    clause: "16.2.2.3"
    says: The restraint force comes to zero. Confirm that creep, shrinkage and temperature cannot pull on the corbel.
    when: N_uc_min == 0
    review: [N_uc, N_uc_min]
  - id: shear_span
    clause: "16.5.1.1"
    says: The method is for shear spans no longer than the effective depth.
    scope: a_v / d <= 1
  - id: restraint
    clause: "16.5.1.1"
    says: The method is for horizontal tension no greater than the vertical load.
    scope: N_uc_design <= V_u
  - id: edge_depth
    clause: "16.5.2.2"
    says: The corbel is deep enough at the outer edge of the bearing.
    require: h_edge >= 0.5 * d
    of: detailing

  - id: v_max
    clause: "16.5.2"
    says: Greatest nominal shear stress in a corbel.
    unit: psi
    cases:
      - when: concrete == normalweight
        clause: "16.5.2.4"
        value: min(0.2 * f_c, 480 psi + 0.08 * f_c, 1600 psi)
      - clause: "16.5.2.5"
        value: min((0.2 - 0.07 * a_v / d) * f_c, 800 psi - 280 psi * a_v / d)
  - id: V_n_max
    clause: "16.5.4.4"
    says: Greatest nominal shear on the section.
    value: min(v_max, v_friction_max) * b_w * d
    unit: kip
    reading: The limit of shear friction for the surface applies as well as the corbel's own.
  - {id: phi_V_n_max, clause: "16.5.2", says: Greatest design shear on the section., value: phi * V_n_max, unit: kip}
  - id: section_size
    clause: "16.5.2"
    says: The section is large enough for the shear.
    failure: brittle
    cases:
      - {when: concrete == normalweight, clause: "16.5.2.4", require: V_u <= phi_V_n_max}
      - {clause: "16.5.2.5", require: V_u <= phi_V_n_max}

  - id: M_u
    clause: "16.5.3.1"
    says: Factored moment at the face of the support.
    value: V_u * a_v + N_uc_design * (h - d)
    unit: kip*in
  - id: A_n
    clause: "16.5.4.3"
    says: Steel that carries the horizontal tension.
    value: N_uc_design / (phi * f_y_flexure)
    unit: in^2
  - id: A_vf
    clause: "16.5.4.4"
    says: Steel that carries the shear by friction.
    value: V_u / (phi * mu * f_y_friction)
    unit: in^2
  - id: a
    clause: "16.5.4.5"
    says: Depth of the rectangular stress block.
    value: d * (1 - sqrt(1 - 2 * M_u / (phi * 0.85 * f_c * b_w * d^2)))
    unit: in
    no_solution: The section is too small for the moment, however much steel it has.
  - id: A_f
    clause: "16.5.4.5"
    says: Steel that carries the moment.
    value: 0.85 * f_c * b_w * a / f_y_flexure
    unit: in^2
  - id: bar_yield
    clause: "16.5.4.5"
    says: The stress block is so deep that the primary bars may not yield. Check the moment by strain compatibility.
    when: a / d > 0.65 * 0.003 / (0.003 + f_y_flexure / 29000 ksi)
    review: [a, d, f_y_flexure]
    reading: The test takes the least beta_1, 0.65, for every concrete.
  - id: A_sc_min
    clause: "16.5.5.1"
    says: Least primary steel, so that cracking does not bring failure.
    value: 0.04 * (f_c / f_y_flexure) * b_w * d
    unit: in^2
  - id: A_sc_req
    clause: "16.5.5.1"
    says: Primary tension steel required.
    value: max(A_f + A_n, 2 / 3 * A_vf + A_n, A_sc_min)
    unit: in^2
  - id: primary_steel
    clause: "16.5.5.1"
    says: Enough primary tension steel.
    require: A_sc >= A_sc_req
    guards: [a]
    failure: ductile
  - id: A_h_req
    clause: "16.5.5.2"
    says: Closed stirrups required, parallel to the primary steel.
    value: 0.5 * (A_sc_req - A_n)
    unit: in^2
    reading: A_sc is read as the steel required. Read as the steel provided, the clause would ask for more stirrups.
  - {id: stirrups, clause: "16.5.5.2", says: Enough closed stirrups., require: A_h >= A_h_req, failure: brittle}

  - {id: A_1, clause: "22.8.3.2", says: Area of the plate., value: l_brg * w_brg, unit: in^2, standing: confirmed}
  - id: phi_B_n
    clause: "22.8.3.2"
    says: Design bearing strength under the plate.
    value: phi_bearing * B_n
    unit: kip
    standing: confirmed
    reading: The plate takes the factor for bearing, which is lower than the corbel's.
  - {id: bearing, clause: "16.2.3.3", says: The concrete can bear the plate., require: V_u <= phi_B_n, failure: brittle}
  - id: bearing_fit
    clause: "16.2.3.3"
    says: The plate is wider than the corbel, or reaches into the support. Check bearing on the part that is carried.
    when: w_brg > b_w or l_brg / 2 > a_v
    review: [w_brg, b_w, l_brg, a_v]
  - id: l_reach
    clause: "16.5.2.3"
    says: Face of the support to the outer edge of the bearing, with the plate centered on the load.
    value: a_v + l_brg / 2
    unit: in
  - id: bearing_reach
    clause: "16.5.2.3"
    says: The bearing ends within the straight primary bars, and inside any anchor bar.
    require: l_reach <= min(l_straight, l_anchor)
    of: detailing

  - id: cover
    clause: "16.5.6.1"
    says: Enough cover to the primary bars.
    when: plant_cast
    require: c_c >= c_c_min
    of: detailing
  - id: stirrup_cover
    clause: "16.5.6.1"
    says: Enough cover to the stirrups.
    when: plant_cast
    require: c_tie >= c_tie_min
    of: detailing
  - id: site_cover
    clause: "16.5.6.1"
    says: Concrete that is not cast in a plant needs more cover, which is not calculated. Check it against the code.
    when: not plant_cast
    review: [plant_cast, exposed, c_c, c_tie]
  - id: depth_fit
    clause: "16.5.6.1"
    says: With this cover the primary bars lie lower than d puts them. Correct d or the cover.
    when: d > h - c_c - bar / 2
    review: [d, h, c_c, bar]
  - {id: bar_spacing, clause: "16.5.6.2", says: The primary bars are far enough apart., require: s >= s_min, of: detailing}
  - id: bar_layers
    clause: "16.5.6.2"
    says: The primary bars do not fit in one layer. Check the gap between layers, and that d runs to their centroid.
    when: (A_sc / area(bar) - 1) * s + bar + 2 * c_c > b_w
    review: [A_sc, s, b_w, d]
  - id: front_anchorage
    clause: "16.5.6.3"
    says: At the front, a welded cross bar of equal size, a horizontal loop or other means develops the primary bars.
    review: [A_sc, f_y, l_straight, l_anchor]
  - {id: n_bars, clause: "16.5.6.4", says: Number of primary bars., value: "max(ceil(A_sc / area(bar)), 1)"}
  - id: development
    clause: "16.5.6.4"
    says: The primary bars are developed in the support.
    when: l_e_req != none
    require: l_e >= l_e_req
    of: detailing
  - id: bar_stress
    clause: "16.5.6.5"
    says: The primary bars stay near yield out to the load, so none is cut off or lapped within the corbel.
    review: [A_sc, a_v]
  - id: stirrup_zone
    clause: "16.5.6.6"
    says: The stirrups that count lie within two thirds of d from the primary bars.
    require: d_h <= 2 / 3 * d
    of: detailing
  - id: stirrup_layout
    clause: "16.5.6.6"
    says: The stirrups are closed, spread evenly over that depth, and far enough apart to place the concrete.
    review: [A_h, d_h, d]
template:
  V_u: 104 kip
  N_uc: 6.4 kip
  bearing_pad: true
  V_sustained: 20 kip
  a_v: 4.5 in
  b_w: 14 in
  h: 15.375 in
  d: 14 in
  h_edge: 8 in
  l_brg: 5 in
  w_brg: 14 in
  f_c: 4000 psi
  concrete: normalweight
  interface: monolithic
  d_agg: 0.75 in
  f_y: 60 ksi
  coating: uncoated
  A_sc: "6-#5"
  s: 2.125 in
  l_straight: 9 in
  l_anchor: 8 in
  A_h: "6-#3"
  d_h: 9 in
  plant_cast: true
  exposed: false
  c_c: 1 in
  c_tie: 1 in
  anchorage: hooked
  hook: 90 deg
  c_side: 2.5 in
  c_tail: 2 in
  l_e: 14 in
