title: Connection to a foundation
about: "The base of a column, pedestal or wall that carries no moment: bearing, uplift, shear and the least steel."
leaves_out:
  - Moment and torsion at the base.
  - The strength of the member and of the foundation themselves.
  - Columns with a structural steel core, and shear keys.
  - Seismic detailing.
inputs:
  member: {label: Supported member, help: A pedestal counts as a column., choices: [column, wall]}
  construction: {label: How the member is made, choices: [cast_in_place, precast]}
  P_u:
    label: Greatest factored compression
    unit: kip
    at_least: 0
    usual: [0 kip, 20000 kip]
    load: factored
    opposite: N_ut
  N_ut:
    label: Greatest net factored tension
    help: From its own load combination.
    unit: kip
    at_least: 0
    usual: [0 kip, 5000 kip]
    load: factored
    opposite: P_u
  V_u:
    label: Factored shear at the base
    help: It is taken to act together with N_ut.
    unit: kip
    at_least: 0
    usual: [0 kip, 5000 kip]
    load: factored
  A_g: {label: "Gross area of the member, all in contact", unit: in^2, above: 0, usual: [36 in^2, 20000 in^2]}
  f_y: {label: Yield strength of the bars, unit: ksi, above: 0, usual: [40 ksi, 100 ksi]}
  A_s: {label: Steel that crosses the joint, kind: bars, size: bar, unit: in^2, at_least: 0, usual: [0.2 in^2, 150 in^2]}
  bar: {label: Size of those bars, kind: bar}
  n_ties: {label: Number of equal ties that make up A_s in a precast wall panel, kind: count, at_least: 1}
use:
  factors:
    module: phi
    only: [phi_bearing, phi_compression, phi_tension, phi_shear]
    export: [phi_bearing, phi_compression, phi_tension, phi_shear]
  steel: {module: yield-limits, export: all}
  contact: {module: bearing, with: {A_1: A_g}, export: [{B_n_unconfined: B_n_supported}, B_n_support]}
  weight: {module: lambda, export: [lambda], when: V_u > 0}
  friction: {module: shear-plane, with: {f_c: f_c_joint}, export: [mu, v_friction_max], when: V_u > 0}
  structure: {module: large-panel, export: [large_panel], when: construction == precast and member == wall}
  panel: {module: wall-ties, export: all, when: construction == precast and member == wall}
provisions:
  - id: phi_B_n
    clause: "16.3.3.4"
    says: Design bearing strength of the weaker surface.
    value: phi_bearing * min(B_n_supported, B_n_support)
    unit: kip
  - id: A_s_compression
    clause: "16.3.1.2"
    says: Steel for the compression that bearing cannot carry.
    value: max(P_u - phi_B_n, 0) / (phi_compression * f_y_compression)
    unit: in^2
  - id: A_s_tension
    clause: "16.3.1.2"
    says: Steel for the uplift.
    value: N_ut / (phi_tension * f_y_flexure)
    unit: in^2
  - when: V_u > 0
    provisions:
      - id: f_c_joint
        clause: "16.3.3.5"
        says: Strength of the weaker concrete at the joint.
        value: min(f_c_supported, f_c_support)
        unit: psi
      - {id: V_n_max, clause: "16.3.3.5", says: Greatest nominal shear on the joint., value: v_friction_max * A_g, unit: kip}
      - {id: phi_V_n_max, clause: "16.3.3.5", says: Greatest design shear on the joint., value: phi_shear * V_n_max, unit: kip}
      - id: section_size
        clause: "16.3.3.5"
        says: The joint is large enough for the shear.
        require: V_u <= phi_V_n_max
        failure: brittle
      - id: A_vf_req
        clause: "16.3.3.5"
        says: Steel for shear friction and uplift together. Compression is given no credit.
        value: V_u / (phi_shear * mu * f_y_friction) + N_ut / (phi_shear * f_y_flexure)
        unit: in^2
  - id: rho_wall_min
    clause: "11.6.1"
    says: Least ratio of vertical steel in a cast-in-place wall.
    when: construction == cast_in_place and member == wall
    value: "if(bar <= #5 and f_y >= 60 ksi, 0.0012, 0.0015)"
    standing: confirmed
  - id: A_s_min
    clause: "16.3.4"
    says: Least steel across the joint.
    unit: in^2
    cases:
      - {when: construction == cast_in_place and member == column, clause: "16.3.4.1", value: 0.005 * A_g}
      - {when: construction == cast_in_place and member == wall, clause: "16.3.4.2", value: rho_wall_min * A_g}
      - {when: construction == precast and member == column, clause: "16.3.6.1", value: 200 psi * A_g / f_y_flexure}
      - {when: construction == precast and member == wall, clause: "16.3.6.1", value: n_ties_min * T_tie_min / f_y_flexure}
  - id: A_s_req
    clause: "16.3.3.1"
    says: Steel required across the joint.
    value: max(A_s_compression, A_s_tension, A_vf_req, A_s_min)
    unit: in^2
  - {id: reinforcement, clause: "16.3.3.1", says: Enough steel crosses the joint., require: A_s >= A_s_req, failure: ductile}
  - id: no_moment
    clause: "16.3.3.3"
    says: The base carries no moment, or its strength under moment and axial force is checked apart.
    review: [member, P_u, N_ut, V_u]
  - id: bedding
    clause: "16.3.3.4"
    says: Any grout, shims or plate in the joint bear on the whole area, and are no weaker than the concrete.
    review: [P_u, A_g, f_c_supported, f_c_support]

  - when: construction == cast_in_place
    provisions:
      - id: wall_shear
        clause: "16.3.4.2"
        says: The wall has under 0.25% of steel. Confirm that its in-plane shear is low enough for the lesser minimum.
        when: member == wall and V_u > 0 and A_s < 0.0025 * A_g
        review: [V_u, A_s, A_g]
      - id: bar_development
        clause: "16.3.5.1"
        says: The bars or dowels are developed in the foundation and in the member.
        review: [A_s, f_y, f_c_supported, f_c_support]
      - {id: splices, clause: "16.3.5.2", says: Splices and couplers suit the forces in the bars., review: [A_s, f_y, N_ut]}

  - when: construction == precast
    provisions:
      - when: member == wall
        provisions:
          - {id: tie_count, clause: "16.3.6.1", says: The panel has enough ties., require: n_ties >= n_ties_min, of: detailing}
          - {id: T_n, clause: "16.3.6.1", says: Nominal strength of one tie., value: A_s / n_ties * f_y_flexure, unit: kip}
          - id: tie_strength
            clause: "16.3.6.1"
            says: Each tie is strong enough to serve as an integrity tie.
            require: T_n >= max(T_tie_min, T_panel_min / n_ties)
            failure: ductile
      - id: anchors
        clause: "16.3.3.6"
        says: The anchor bolts and anchors are designed as anchors to concrete, for erection loads too.
        review: [A_s, f_y, N_ut, V_u]
      - id: connector_ductility
        clause: "16.3.3.7"
        says: Each connector reaches its design strength before its anchorage or the concrete round it fails.
        review: [A_s, f_y, f_c_supported, f_c_support]
template:
  member: column
  construction: precast
  P_u: 500 kip
  N_ut: 40 kip
  V_u: 35 kip
  A_g: 400 in^2
  A_2: 900 in^2
  f_c_supported: 6000 psi
  f_c_support: 4000 psi
  f_y: 60 ksi
  A_s: "4-#8"
  concrete: normalweight
  interface: not_roughened
