title: Integrity ties
about: One kind of tie that holds a precast structure together after local damage. Strengths are nominal.
leaves_out:
  - The forces from analysis, which may need more steel than these minimums.
  - The other kinds of tie. Each takes a check of its own.
  - Seismic detailing.
inputs:
  tie:
    label: Kind of tie
    help: The last three belong to bearing wall structures of three stories or more.
    choices: [diaphragm, column, wall, longitudinal, transverse, perimeter]
  A_s: {label: Steel area of one tie, kind: bars, unit: in^2, at_least: 0, usual: [0.02 in^2, 10 in^2]}
  f_y: {label: Yield strength of the tie, unit: ksi, above: 0, usual: [30 ksi, 270 ksi]}
  n_ties: {label: "Number of ties in the joint, panel or perimeter band", kind: count, at_least: 1}
  s: {label: Spacing of the ties, unit: ft, above: 0, usual: [0.5 ft, 60 ft]}
  s_wall: {label: Spacing of the bearing walls, unit: ft, above: 0, usual: [6 ft, 100 ft]}
  A_g: {label: Gross area of the column, unit: in^2, above: 0, usual: [36 in^2, 10000 in^2]}
  A_e:
    label: Column area that the loads alone call for
    unit: in^2
    above: 0
    usual: [20 in^2, 10000 in^2]
    optional: true
  offset:
    label: Distance from the plane of the floor or, for a perimeter tie, from its edge
    unit: ft
    at_least: 0
    usual: [0 ft, 20 ft]
use:
  structure: {module: large-panel, export: [large_panel], when: "tie in [wall, longitudinal, transverse, perimeter]"}
  panel: {module: wall-ties, export: all, when: tie == wall}
provisions:
  - id: tie_kind
    clause: "16.2.5"
    says: These floor ties have stated strengths only in a bearing wall structure of three stories or more.
    when: tie in [longitudinal, transverse, perimeter] and not large_panel
    scope: false
  - id: A_column
    clause: "16.2.4.3"
    says: Column area that sets the tie force.
    when: tie == column
    value: if(given(A_e), min(max(A_e, A_g / 2), A_g), A_g)
    unit: in^2
  - {id: T_n, clause: "16.2.4", says: Nominal tensile strength of one tie., value: A_s * f_y, unit: kip}
  - id: T_n_req
    clause: "16.2.4"
    says: Nominal strength required of one tie.
    unit: kip
    cases:
      - {when: tie == diaphragm, clause: "16.2.4.2", value: 300 lb/ft * s}
      - {when: tie == column, clause: "16.2.4.3", value: 200 psi * A_column / n_ties}
      - {when: tie == wall, clause: "16.2.4.3", value: "max(T_tie_min, T_panel_min / n_ties)"}
      - {when: "tie in [longitudinal, transverse]", clause: "16.2.5.1", value: 1500 lb/ft * s}
      - {when: tie == perimeter, clause: "16.2.5.1", value: 16 kip / n_ties}
  - {id: A_s_req, clause: "16.2.4", says: Steel required in one tie., value: T_n_req / f_y, unit: in^2}
  - id: strength
    clause: "16.2.4"
    says: The tie is strong enough.
    failure: ductile
    cases:
      - {when: "tie in [diaphragm, column, wall]", require: A_s >= A_s_req}
      - {clause: "16.2.5.1", require: A_s >= A_s_req}
  - id: count
    clause: "16.2.4.3"
    says: The panel has enough ties.
    when: tie == wall
    require: n_ties >= n_ties_min
    of: detailing
  - when: tie in [longitudinal, transverse]
    provisions:
      - id: s_max
        clause: "16.2.5.1"
        says: Greatest spacing of the floor ties.
        value: if(tie == longitudinal, 10 ft, s_wall)
        unit: ft
      - {id: spacing, clause: "16.2.5.1", says: The ties are close enough., require: s <= s_max, of: detailing}
      - id: floor_layout
        clause: "16.2.5.1"
        says: >-
          Longitudinal ties run with the span and transverse ties across it. They cross the interior walls, reach the
          exterior walls and carry their force round openings.
        review: [tie, s]
  - when: tie in [longitudinal, transverse, perimeter]
    provisions:
      - id: offset_max
        clause: "16.2.5.1"
        says: Greatest distance of the tie from the floor's plane or edge.
        value: if(tie == perimeter, 4 ft, 2 ft)
        unit: ft
      - {id: position, clause: "16.2.5.1", says: The tie lies near enough., require: offset <= offset_max, of: detailing}
  - id: wall_continuity
    clause: "16.2.5.2"
    says: Every wall panel has these ties, and they run unbroken from foundation to roof.
    when: tie == wall and large_panel
    review: [n_ties, stories]
  - id: load_path
    clause: "16.2.4.1"
    says: Ties link each member to the lateral system in both plan directions, and each level to the next.
    review: [tie]
  - id: tie_anchorage
    clause: "16.2.4"
    says: The tie and its splices are anchored for its force, and no force from the analysis is greater.
    review: [A_s, f_y, T_n]
template: {tie: wall, bearing_walls: true, stories: 5, A_s: "1-#7", f_y: 60 ksi, n_ties: 2, l_w: 20 ft}
