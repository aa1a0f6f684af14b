title: Structural integrity tie
about: The least nominal strength, number and spacing of one kind of tension tie. No strength reduction factor applies.
leaves_out:
  - The forces from analysis, which may need more. They are not added to these minimums.
  - The other kinds of tie that the structure needs.
inputs:
  tie:
    label: Kind of tie
    help: >-
      column, wall_panel, diaphragm and perimeter are for any precast structure. transverse (T_1), longitudinal (T_3) and
      vertical (T_4) are for bearing walls of three or more stories.
    choices: [column, wall_panel, diaphragm, perimeter, transverse, longitudinal, vertical]
  A_s: {label: Steel area of one tie, kind: bars, unit: in^2, at_least: 0, usual: [0.02 in^2, 20 in^2]}
  f_y: {label: Yield strength of the tie, unit: ksi, above: 0, usual: [30 ksi, 270 ksi]}
  n: {label: Ties in the column joint or wall panel, kind: count, at_least: 1, usual: [1, 24]}
  A_g:
    label: Area of the column
    help: The gross area, or a reduced one where the column is larger than its loads need.
    unit: in^2
    above: 0
    usual: [36 in^2, 5000 in^2]
  A_gross:
    label: Gross area of the column
    help: Give it if A_g is a reduced area.
    unit: in^2
    at_least: A_g
    usual: [36 in^2, 5000 in^2]
    optional: true
  s: {label: Tie spacing, unit: ft, above: 0, usual: [1 ft, 80 ft]}
  s_wall: {label: Spacing of the bearing walls, unit: ft, above: 0, usual: [6 ft, 80 ft]}
  l_w: {label: Horizontal length of the wall panel, unit: ft, above: 0, usual: [2 ft, 80 ft]}
  d_e: {label: Floor edge to the perimeter tie, unit: ft, at_least: 0, usual: [0 ft, 10 ft]}
use:
  edge: {module: perimeter-tie, when: tie == perimeter, export: all}
provisions:
  - {id: T_wall, clause: "3.3.2", says: Least nominal strength of a wall tie., when: "tie in [wall_panel, vertical]", value: 10 kip, unit: kip}
  - id: T_n_req
    clause: "3.3.2"
    says: Nominal strength that one tie needs.
    unit: kip
    cases:
      - {when: tie == column, value: 200 psi * A_g / n}
      - {when: tie == wall_panel, value: T_wall}
      - {when: tie == diaphragm, value: 300 lb/ft * s}
      - {when: tie == perimeter, value: T_perimeter}
      - when: tie in [transverse, longitudinal]
        clause: "3.3.3"
        value: 1500 lb/ft * s
        reading: Figure 3.3.3.1 was not available. T_1 is taken as transverse and T_3 as longitudinal, from their spacing rules.
      - when: tie == vertical
        clause: "3.3.3"
        value: max(3000 lb/ft * l_w / n, T_wall)
        reading: The 10 kip that Section 3.3.2 asks of any wall tie is kept as a floor on T_4.
  - {id: T_n, clause: "3.3.2", says: Nominal strength of one tie., value: A_s * f_y, unit: kip}
  - {id: A_s_req, clause: "3.3.2", says: Steel that one tie needs., value: T_n_req / f_y, unit: in^2}
  - {id: tie_steel, clause: "3.3.2", says: The tie is strong enough., require: A_s >= A_s_req, failure: ductile}
  - when: tie == column
    provisions:
      - {id: reduced_area, clause: "3.3.2", says: A reduced area is at least half the gross., when: given(A_gross), require: A_g >= 0.5 * A_gross, of: detailing}
      - id: column_area
        clause: "3.3.2"
        says: A_g is the gross area; or the column is larger than its loads need, and A_g is at least half the gross.
        review: [A_g]
  - when: tie in [wall_panel, vertical]
    provisions:
      - {id: n_min, clause: "3.3.2", says: Least number of ties in a panel., value: 2}
      - id: tie_count
        clause: "3.3.2"
        says: The panel has enough ties.
        require: n >= n_min
        of: detailing
        reading: Section 3.3.2 accepts one tie in a panel too narrow for two that is joined to its neighbours. That exception is not applied.
  - when: tie in [transverse, longitudinal]
    provisions:
      - {id: s_max, clause: "3.3.3", says: Greatest tie spacing., unit: ft, by: tie, table: {transverse: s_wall, otherwise: 10 ft}}
      - {id: tie_spacing, clause: "3.3.3", says: The ties are close enough., require: s <= s_max, of: detailing}
  - when: tie == perimeter
    provisions:
      - {id: tie_position, clause: "3.3.2", says: The perimeter tie is near enough to the edge., require: d_e <= d_e_max, of: detailing}
      - id: diaphragm_force
        clause: "3.3.3"
        says: The perimeter tie lies within the depth of the floor, and can also carry the chord force of the diaphragm.
        review: [A_s, f_y]
  - {id: openings, clause: "3.3.2", says: Ties also run round any opening that interrupts the diaphragm., when: "tie in [diaphragm, perimeter]", review: [tie]}
  - {id: tie_level, clause: "3.3.3", says: A transverse tie placed in a wall is within 2 ft of the floor or roof., when: tie == transverse, review: [tie]}
  - {id: end_walls, clause: "3.3.3", says: The floor is tied or anchored into each end wall., when: tie == longitudinal, review: [tie]}
  - {id: continuity, clause: "3.3.3", says: Vertical ties run unbroken from the foundation to the top of the wall., when: tie == vertical, review: [tie]}
  - id: load_path
    clause: "3.3.2"
    says: >-
      The tie is anchored for its strength, in a load path that reaches the foundation, and no connection depends on
      friction from gravity load alone.
    review: [tie, A_s, f_y]
template: {tie: column, n: 4, A_g: 576 in^2, A_s: "1-#7", f_y: 60 ksi}
