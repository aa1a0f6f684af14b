title: Force on a cladding connection
about: >-
  The seismic force on a cladding panel, and the design force on the body and on the fasteners of one of its connections,
  along one line of action.
leaves_out:
  - The strengths themselves, which come from checks of the parts.
  - Forces along different lines acting together, and twist in plan from force along the face.
  - Story drift, and the panel itself.
cautions:
  - >-
    No component importance factor is applied, as the handbook excuses precast panels from it. The building code may ask
    for 1.5 where the building must stay in use (not confirmed).
  - The force is worked out even in Seismic Design Categories A and B, where Section 3.2.4.5 excuses most components.
inputs:
  element:
    label: Kind of panel
    clause: Figure 3.10.10
    help: A cantilever, such as a parapet, counts as braced only if it is held above its centre of mass.
    choices: [wall, cantilever_braced, cantilever_unbraced]
  S_DS: {label: Short-period design acceleration, help: As a fraction of gravity., at_least: 0, usual: [0.05, 2.5]}
  z: {label: Height of the attachment in the building, unit: ft, at_least: 0, usual: [0 ft, 1000 ft]}
  h: {label: Mean roof height, unit: ft, above: 0, usual: [8 ft, 1000 ft]}
  W_p:
    label: Weight that the panel restrains sideways
    help: Include its share of the windows.
    unit: kip
    at_least: 0
    usual: [0.2 kip, 150 kip]
    load: service
  connection:
    label: Connection
    help: >-
      top and bottom are tie-backs under force normal to the face; in_plane takes force along the face; bearing is one of the
      two gravity supports, under the vertical couple from that force.
    choices: [top, bottom, in_plane, bearing]
  y_p: {label: Height of the centre of the weight, help: Measure every height on the panel from one datum., unit: in, signed: true, usual: [-600 in, 600 in]}
  y_t: {label: Height of the top row, unit: in, signed: true, usual: [-600 in, 600 in]}
  y_b: {label: Height of the bottom row, unit: in, signed: true, below: y_t, usual: [-600 in, 600 in]}
  y_s: {label: Height of the in-plane connection, unit: in, signed: true, usual: [-600 in, 600 in]}
  s_b: {label: Distance between the two bearings, unit: in, above: 0, usual: [12 in, 720 in]}
  share: {label: Fraction of its row's force on this connection, help: From analysis of the panel., at_least: 0, usual: [0.1, 1]}
  rho: {label: Redundancy factor, clause: "3.2.4.6", help: "1.0 in Categories A to C, and up to 1.5 in the others.", at_least: 1, usual: [1, 1.5]}
  R_D: {label: Unfactored dead force along the line, help: Its magnitude., unit: kip, at_least: 0, usual: [0 kip, 100 kip], load: service}
  R_W:
    label: Unfactored wind force along the line
    help: Its magnitude at service level, as it is multiplied by 1.6.
    unit: kip
    at_least: 0
    usual: [0 kip, 50 kip]
    load: service
  phi_R_n_body:
    label: Design strength of the body
    help: Of the angle or plate that bends. Where the force can reverse, the lesser of the two senses.
    unit: kip
    at_least: 0
    usual: [0.5 kip, 300 kip]
  phi_R_n_fastener:
    label: Design strength of the weakest fastener
    help: Of the welds, bolts, rods, studs and inserts. Where the force can reverse, the lesser of the two senses.
    unit: kip
    at_least: 0
    usual: [0.5 kip, 300 kip]
use:
  olf: {module: overload}
  panel: {module: component-force, export: [{F: F_p}]}
  body: {module: component-force, with: {a_p: a_p_body, R_p: R_p_body}}
  fastener: {module: component-force, with: {a_p: a_p_fastener, R_p: R_p_fastener}, export: [{F: F_p_fastener}]}
provisions:
  - {id: a_p, clause: Figure 3.10.10, says: Amplification factor of the panel., by: element, table: {"wall, cantilever_braced": 1.0, cantilever_unbraced: 2.5}}
  - {id: R_p, clause: Figure 3.10.10, says: Response modification factor of the panel., value: 2.5}
  - {id: a_p_body, clause: Figure 3.10.10, says: Amplification factor of the body of a connection., value: 1.0}
  - {id: R_p_body, clause: Figure 3.10.10, says: Response modification factor of the body., value: 2.5}
  - {id: a_p_fastener, clause: Figure 3.10.10, says: Amplification factor of the fasteners., value: 1.25}
  - {id: R_p_fastener, clause: Figure 3.10.10, says: Response modification factor of the fasteners., value: 1.0}
  - {id: height_ratio, clause: Eq. 3.2.4.18, says: An attachment above the roof counts as at the roof., value: "min(z / h, 1)"}
  - {id: F_p_min, clause: Eq. 3.2.4.19, says: Least seismic force., value: 0.3 * S_DS * W_p, unit: kip}
  - {id: F_p_max, clause: Eq. 3.2.4.19, says: Greatest seismic force., value: 1.6 * S_DS * W_p, unit: kip}
  - id: F_p_body
    clause: Figure 3.10.10
    says: Force on the whole panel for which the bodies are designed.
    value: max(body.F, F_p)
    unit: kip
    reading: The figure has no row for a parapet's connections. Those of a wall are used, with no less force on the body than on the panel.
  - id: k
    clause: Example 3.2.4.2
    says: Fraction of the panel's force that reaches this connection.
    by: connection
    table:
      top: share * abs(y_p - y_b) / (y_t - y_b)
      bottom: share * abs(y_t - y_p) / (y_t - y_b)
      in_plane: share
      bearing: abs(y_s - y_p) / s_b
  - {id: Q_E_body, clause: "3.2.4.5", says: Seismic force on the body., value: k * F_p_body, unit: kip}
  - id: Q_E_fastener
    clause: "3.2.4.5"
    says: Seismic force on the fasteners.
    value: k * F_p_fastener
    unit: kip
    reading: >-
      Example 6.14.1 applies 1.5 for fasteners, and 0.48 for the body, to a force that already includes 0.48, so its loads are
      about half of these. Here each coefficient is applied once, to the weight.
  - id: R_u_wind
    clause: Eq. 3.2.6.4
    says: Factored force with wind.
    value: 1.2 * R_D + 1.6 * R_W
    unit: kip
    reading: Eqs. 3.2.6.1 to 3.2.6.7 were not available. These factors are those of Example 3.6.1.1.
  - id: R_u_dead
    clause: "3.2.6"
    says: Factored force from dead load alone.
    value: 1.4 * R_D
    unit: kip
    caution: >-
      A tie-back takes the whole couple from the eccentric weight on the bearing beside it. Example 3.2.4.2 halves that force,
      which is unsafe.
  - id: R_u_gravity
    clause: Eq. 3.2.6.5a
    says: Dead load and vertical acceleration that act with the seismic force.
    value: (1.2 + 0.2 * S_DS) * R_D
    unit: kip
    reading: Example 3.2.4.2 omits the vertical acceleration and rho. Both are applied, and dead load is taken to add to the lateral force.
  - {id: R_u_body, clause: "3.2.6", says: Design force on the body., value: "max(R_u_gravity + rho * Q_E_body, R_u_wind, R_u_dead)", unit: kip}
  - id: R_u_fastener
    clause: "3.2.6"
    says: Design force on the fasteners.
    value: max(R_u_gravity + rho * Q_E_fastener, R_u_wind, R_u_dead)
    unit: kip
  - {id: body_strength, clause: "7.4.1", says: The body of the connection is strong enough., require: R_u_body <= phi_R_n_body / overload}
  - {id: fastener_strength, clause: "7.4.1", says: The fasteners are strong enough., require: R_u_fastener <= phi_R_n_fastener / overload}
  - id: reversal
    clause: Eq. 3.2.6.7a
    says: Where the force can reverse or lift the panel against the least dead load, both strengths hold in that sense too.
    review: [connection, R_D, phi_R_n_body, phi_R_n_fastener]
  - {id: load_path, clause: "3.2.4.5", says: The force has an unbroken path to the lateral system., review: [connection, R_u_fastener]}
  - id: arrangement
    clause: "7.4.1"
    says: >-
      The panel has no more than two bearings, supporting steel is free of torsion or braced for it, and the connection's
      inserts are not used for lifting.
    review: [connection]
template:
  element: wall
  S_DS: 1.0
  z: 54 ft
  h: 54 ft
  W_p: 15.54 kip
  connection: bottom
  y_p: 34.7 in
  y_t: 60 in
  y_b: 27.5 in
  share: 0.58
  rho: 1.0
  R_D: 0 kip
  R_W: 2.57 kip
  phi_R_n_body: 4.52 kip
  phi_R_n_fastener: 12 kip
