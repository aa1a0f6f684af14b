title: Diaphragm joint, chord or drag bars
about: One part of a precast floor or roof diaphragm, under forces from the engineer's analysis.
leaves_out:
  - The analysis of the diaphragm, and its deflection.
  - Gravity load acting with these forces.
  - Bars that serve two parts, which are checked here for one alone.
inputs:
  part:
    label: Part of the diaphragm
    help: The first four carry shear along a joint. Drag bars bring force along their length to a wall or frame.
    choices: [grout_key, shear_friction, topping, connectors, chord, drag]
  load: {label: Source of the force, choices: [wind, seismic]}
  seismic_category: {label: Seismic design category, choices: [a, b, c, d, e, f]}
  collector:
    label: The part is a collector
    help: True if it gathers force into a wall or frame, or joins the diaphragm to one. Drag bars always count as one.
    kind: boolean
  Omega_0: {label: System overstrength factor, help: Read it from Figure 3.10.8; it is 2.5 for shear walls., at_least: 1, usual: [2, 3]}
  V: {label: Shear along the joint, help: "At strength level, before overstrength.", unit: kip, at_least: 0, usual: [0.5 kip, 2000 kip], load: factored}
  N:
    label: Tension across the joint or in the drag bars
    help: At strength level, before overstrength.
    unit: kip
    at_least: 0
    usual: [0 kip, 1000 kip]
    load: factored
  M: {label: Diaphragm moment, help: "At strength level, before overstrength.", unit: kip*ft, at_least: 0, usual: [50 kip*ft, 50000 kip*ft], load: factored}
  d: {label: Lever arm between the chords, unit: ft, above: 0, usual: [8 ft, 500 ft]}
  d_e: {label: Floor edge to the chord, unit: ft, at_least: 0, usual: [0 ft, 10 ft], optional: true}
  l_j: {label: Length of the joint, unit: ft, above: 0, usual: [2 ft, 500 ft]}
  t_j: {label: Depth of the grout or of the crack plane, unit: in, above: 0, usual: [1 in, 24 in]}
  A_s:
    label: Steel area
    help: All the developed steel across the joint, or the bars of the chord or drag strut.
    kind: bars
    unit: in^2
    at_least: 0
    usual: [0.1 in^2, 60 in^2]
  f_c: {label: Strength of the weaker of the concrete and the grout, unit: psi, above: 0, usual: [2500 psi, 15000 psi]}
  phi_vertical:
    label: Strength reduction factor for shear in the walls or columns
    clause: "3.8.4.4"
    help: 0.75, or 0.6 where ACI 318 lowers it for those members.
    above: 0
    at_most: 1
    usual: [0.6, 0.75]
  s_wire:
    label: Spacing of the welded wires that run along the joint
    help: none where the topping has bars.
    unit: in
    above: 0
    usual: [2 in, 24 in]
    may_be_none: true
  n_conn: {label: Connectors that share the shear equally, kind: count, at_least: 1, usual: [1, 300]}
  phi_V_conn: {label: Design shear strength of one connector, unit: kip, above: 0, usual: [1 kip, 100 kip]}
  continuity:
    label: Continuity of the bars
    help: continuous means unspliced; spliced means lapped or welded.
    choices: [continuous, spliced, discontinuous]
use:
  olf: {module: overload}
  rebar: {module: rebar}
  mix: {module: concrete, when: part == shear_friction, export: [lambda]}
  friction:
    module: effective-friction
    when: part == shear_friction
    with: {A_limit: A_cr}
    only: [mu_e, shear_limit]
    export: [mu_e, V_u_max, shear_limit]
  strict:
    module: effective-friction
    when: part == shear_friction and doubtful_factor
    with: {V_u: k_strict * V_u, A_limit: A_cr}
    only: [mu_e]
  edge: {module: perimeter-tie, when: part == chord}
provisions:
  - id: other_shear
    clause: "3.8.1.1"
    says: Chords and drag bars are checked in tension alone. Check V as one of the parts that carry shear.
    when: part in [chord, drag] and given(V) and V > 0
    scope: false
  - id: other_tension
    clause: "3.8.1.1"
    says: Only shear friction and drag bars take a tension N. Give it steel of its own, and check that as one of them.
    when: not (part in [shear_friction, drag]) and given(N) and N > 0
    scope: false
  - id: other_moment
    clause: "3.8.1.2"
    says: Only a chord takes the moment M. Check it as one.
    when: part != chord and given(M) and M > 0
    scope: false
  - {id: high_seismic, clause: "3.8.4.4", says: "The building is in Category D, E or F.", value: "seismic_category in [d, e, f]"}
  - {id: seismic_design, clause: "3.8.4.2", says: "The force is seismic, in Category B or higher.", value: load == seismic and seismic_category != a}
  - {id: collects, clause: "3.8.4.2", says: The part counts as a collector., when: seismic_design, value: part == drag or collector}
  - id: Omega
    clause: "3.2.6.1"
    says: Overstrength factor on the force.
    cases:
      - {when: not seismic_design, clause: "3.8.4.2", says: Wind and Category A need no overstrength., value: 1.0}
      - when: seismic_design and collects
        clause: "3.8.4.2"
        says: A collector takes the system's overstrength.
        value: max(Omega_0, 2.0)
        reading: >-
          Section 3.2.6.1 asks for this from Category C, and Example 3.5.11.1 omits it in B. Section 3.8.4.2 asks for it from B,
          and is followed.
        caution: A line of walls takes the shear from both its sides. Example 3.8.3.1 connects it for one side only.
      - when: seismic_design and not collects and high_seismic
        clause: "3.8.3.3"
        value: 2.0
        reading: Section 3.8.3.3 excuses special moment frames and Section 3.2.6.1 does not. The factor is applied to every system.
        caution: The factor of 2 is offered for buildings under 80 ft tall, and is the least for an untopped floor.
      - {when: seismic_design and not collects and seismic_category == b, value: 1.0}
      - when: doubtful_factor
        clause: "3.8.3.3"
        value: 1.0
        reading: >-
          Section 3.2.6.1 names a factor of 2 for Category C. Section 3.8.3.3 and the examples use none, and are followed;
          a design that holds only without it is put up for review.

  - id: phi
    clause: "3.2.6.1"
    says: Strength reduction factor.
    when: part in [shear_friction, topping, chord, drag]
    cases:
      - {when: part == shear_friction, clause: "4.3.6", value: 0.75}
      - {when: part == topping, clause: "3.8.4.4", value: "min(0.75, phi_vertical)"}
      - by: continuity
        table: {continuous: 0.9, spliced: 0.7, discontinuous: 0.5}
        reading: The handbook gives these factors for chords in Categories A and B. They are used in every category, for wind, and for drag bars.

  - id: V_u
    clause: "3.2.6.1"
    says: Design shear along the joint.
    when: part in [grout_key, shear_friction, topping, connectors]
    value: Omega * V
    unit: kip
  - id: steel_carries_shear
    clause: "3.8.4.4"
    says: From Category D only steel carries shear, at a friction coefficient of 1, so keys and effective friction do not apply.
    when: part in [grout_key, shear_friction]
    scope: not high_seismic
  - when: part in [grout_key, topping]
    provisions:
      - id: phi_V_n
        clause: "3.8.1.1"
        says: Design shear strength of the joint.
        unit: kip
        cases:
          - when: part == grout_key
            value: 80 psi * l_j * t_j
            reading: >-
              The handbook calls 80 psi a design strength, so no phi is applied. Section 4.3.5 puts 0.75 on the same stress, so a
              key that needs more than 60 psi is put up for review.
          - clause: Eq. 3.8.4.1
            value: phi * A_s * f_y
            caution: The handbook sets no upper limit on this strength. ACI 318-02 may cap V_n at 8 A_cv times the root of f_c (not confirmed).
      - {id: joint_shear, clause: "3.8.1.1", says: The joint can carry the shear., require: V_u <= phi_V_n / overload}

  - when: part == shear_friction
    provisions:
      - {id: A_cr, clause: "4.3.6", says: Area of the crack plane., value: l_j * t_j, unit: in^2}
      - {id: steel_grade, clause: "4.3.6", says: Shear friction counts on no more than 60 ksi; enter that for stronger steel., scope: f_y <= 60 ksi}
      - {id: A_vf, clause: Eq. 4.3.6.1, says: Shear-friction steel., value: overload * V_u / (phi * f_y * mu_e), unit: in^2}
      - {id: A_n, clause: Eq. 4.3.6.3, says: Steel for the tension across the joint., value: overload * Omega * N / (phi * f_y), unit: in^2}

  - when: part == topping and high_seismic
    provisions:
      - id: s_wire_min
        clause: "3.8.4.4"
        says: Least spacing of welded wires, so that those across the joint can stretch.
        value: 10 in
        unit: in
        reading: The section is headed Category D and names no direction. It is applied in E and F too, to the wires along the joint.
      - {id: wire_spacing, clause: "3.8.4.4", says: The wires are far enough apart., when: s_wire != none, require: s_wire >= s_wire_min, of: detailing}
      - {id: topping_bond, clause: "3.8.4.4", says: "A composite topping is cast on a clean, roughened surface.", review: [part]}

  - when: part == connectors
    provisions:
      - {id: V_u_conn, clause: "3.8.1.1", says: Design shear on one connector., value: V_u / n_conn, unit: kip}
      - {id: n_conn_req, clause: "3.8.1.1", says: Connectors needed., value: overload * V_u / phi_V_conn}
      - {id: connector_count, clause: "3.8.1.1", says: There are enough connectors., require: n_conn >= n_conn_req}
      - {id: joint_opening, clause: "3.8.4.1", says: The connectors keep their shear strength as the joint opens., review: [phi_V_conn]}
      - id: untopped
        clause: "3.8.4.5"
        says: An untopped floor has connectors proved by cyclic tests, and its joints open no more than they can take.
        when: high_seismic
        review: [phi_V_conn, seismic_category]

  - when: part in [chord, drag]
    provisions:
      - {id: T_u, clause: "3.8.1.2", says: Design tension in the bars., unit: kip, by: part, table: {chord: Omega * M / d, otherwise: Omega * N}}
      - {id: A_s_tension, clause: "3.8.1.2", says: Steel for that tension., value: overload * T_u / (phi * f_y), unit: in^2}
  - when: part == chord
    provisions:
      - {id: A_s_min, clause: "3.8.1.2", says: Least steel for the chord to serve as the perimeter tie., value: edge.T_perimeter / f_y, unit: in^2}
      - {id: tie_position, clause: "3.3.2", says: The chord is near enough to the edge., when: given(d_e), require: d_e <= edge.d_e_max, of: detailing}
      - {id: tie_at_edge, clause: "3.3.2", says: The perimeter tie lies within 4 ft of the edge., when: not given(d_e), review: [part]}

  - when: part in [shear_friction, topping, chord, drag]
    provisions:
      - id: A_s_req
        clause: "3.8.4.1"
        says: Steel needed.
        unit: in^2
        cases:
          - {when: part == shear_friction, clause: "4.3.6", value: A_vf + A_n}
          - {when: part == topping, clause: Eq. 3.8.4.1, value: overload * V_u / (phi * f_y)}
          - {when: part == chord, clause: "3.8.1.2", value: "max(A_s_tension, A_s_min)"}
          - {when: part == drag, value: A_s_tension}
      - {id: steel, clause: "3.8.4.1", says: There is enough steel., require: A_s >= A_s_req, failure: ductile}
      - {id: anchorage, clause: "3.8.4.1", says: The steel is lapped or anchored for its yield strength on both sides of every joint., review: [A_s, f_y]}

  # The two doubtful readings are judged again in their stricter form, together where both apply.
  - id: doubtful_factor
    clause: "3.2.6.1"
    says: The part is one on which Sections 3.2.6.1 and 3.8.3.3 disagree.
    value: load == seismic and seismic_category == c and not collects
  - when: doubtful_factor or part == grout_key
    provisions:
      - {id: k_strict, clause: "3.2.6.1", says: Further factor on the force under the stricter reading., value: "if(doubtful_factor, 2.0, 1.0)"}
      - id: met_as_printed
        clause: "3.8.3.3"
        says: The part is strong enough under the readings adopted.
        cases:
          - {when: part == grout_key, value: overload * V_u <= phi_V_n}
          - {when: part == connectors, value: n_conn >= n_conn_req}
          - {when: part == shear_friction, value: A_s >= A_s_req and overload * V_u <= V_u_max}
          - {value: A_s >= A_s_req}
      - id: met_strictly
        clause: "3.2.6.1"
        says: The part is strong enough under the stricter readings.
        cases:
          - {when: part == grout_key, value: k_strict * overload * V_u <= 0.75 * phi_V_n}
          - {when: part == connectors, value: n_conn >= k_strict * n_conn_req}
          - when: part == shear_friction
            value: A_s >= k_strict * (A_vf * mu_e / strict.mu_e + A_n) and k_strict * overload * V_u <= V_u_max
          - {when: part == topping, value: A_s >= k_strict * A_s_req}
          - {value: A_s >= k_strict * A_s_tension}
      - id: stricter_reading
        clause: "3.2.6.1"
        says: >-
          The part holds only on the more lenient reading of the handbook, which is no factor of 2 in Category C and no phi on a
          grout key. The engineer decides whether that is enough.
        when: met_as_printed and not met_strictly
        review: all

  - id: design_force
    clause: "3.2.6.1"
    says: Every floor is designed for one force, the greater of the code's diaphragm force and the largest story force.
    when: load == seismic
    review: all
  - {id: envelope, clause: "3.8.2.2", says: "The force is the worse of a rigid and a flexible analysis, unless one clearly applies.", review: all}
  - id: wall_connections
    clause: "3.8.4.3"
    says: >-
      Connections to walls yield in their bars, and their other parts can develop 1.5 f_y in those bars. Ties run from chord to
      chord, and no sub-diaphragm is more than 2.5 times as long as it is deep.
    when: seismic_category == c or high_seismic
    review: [part, seismic_category]
template:
  part: chord
  load: seismic
  seismic_category: b
  collector: false
  M: 2780 kip*ft
  d: 118 ft
  d_e: 1 ft
  continuity: spliced
  A_s: "2-#5"
  f_y: 60 ksi
