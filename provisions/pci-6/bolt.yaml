title: Bolts and coil rods
about: Steel strength of equal fasteners that share a tension or a shear on one plane, and the edge distance of their holes.
leaves_out:
  - Bearing, tear-out and prying of the connected steel.
  - Bending of the fastener, and yield or buckling of a long rod (see threaded-rod).
  - Lifting, which needs a larger safety factor (see lifting-device).
use:
  olf: {module: overload}
  threads: {module: threads, export: [A_b, phi_T_n], when: fastener != coil}
inputs:
  fastener: {label: Fastener, help: coil is a high-strength coil bolt or rod., choices: [a36, a307, a193_b5, a193_b7, coil]}
  D: {label: Nominal diameter, unit: in, above: 0, usual: [0.25 in, 4 in]}
  n: {label: Number of fasteners, kind: count, at_least: 1}
  loads: {label: Level of the loads, help: factored takes T_u and V_u; service takes T and V. Coil takes service only., choices: [factored, service]}
  T_u: {label: Factored tension on all the fasteners, unit: kip, at_least: 0, usual: [0 kip, 1000 kip], load: factored, optional: true}
  V_u: {label: Factored shear on all the fasteners, unit: kip, at_least: 0, usual: [0 kip, 1000 kip], load: factored, optional: true}
  T: {label: Service tension on all the fasteners, unit: kip, at_least: 0, usual: [0 kip, 700 kip], load: service, optional: true}
  V: {label: Service shear on all the fasteners, unit: kip, at_least: 0, usual: [0 kip, 700 kip], load: service, optional: true}
  l_p: {label: Penetration of the coil, help: Coil only., unit: in, at_least: 0, usual: [0.5 in, 12 in]}
  edge: {label: Nearest edge of a steel part, help: A gas-cut edge counts as rolled. none if no edge is near., choices: [sheared, rolled, none]}
  l_e: {label: Centre of the hole to that edge, unit: in, above: 0, usual: [0.4 in, 24 in]}
  e_hole:
    label: Extra reach of the hole toward the edge
    help: How much nearer to the edge an oversized or slotted hole comes than a standard hole on the same centre. 0 for a standard hole.
    unit: in
    at_least: 0
    usual: [0 in, 4 in]
  angle_end:
    label: The edge is the end of a beam connection angle
    kind: boolean
    default: false
    assumption: The edge is not taken to be the end of a beam connection angle.
  low_stress:
    label: The part is stressed to 25% of its allowable stress or less
    kind: boolean
    default: false
    assumption: No credit is taken for low stress at the hole.
provisions:
  - when: fastener != coil
    provisions:
      - id: F_u
        clause: Figure 6.16.6
        says: Tensile strength of the fastener.
        unit: ksi
        by: fastener
        table: {a36: 58 ksi, a307: 60 ksi, a193_b5: 100 ksi, a193_b7: 125 ksi}
      - id: phi_V_n
        clause: Figure 6.16.6
        says: Design shear strength, on one plane.
        value: n * threads.phi_bolt * 0.40 * F_u * A_b
        unit: kip
        reading: The shear and service stresses are fitted to the printed strengths, which they give to 0.1 kip.
      - {id: F_t, clause: Figure 6.16.6, says: Allowable tensile stress., value: "if(fastener == a307, 20 ksi, 0.33 * F_u)", unit: ksi}
      - {id: F_v, clause: Figure 6.16.6, says: Allowable shear stress., value: "if(fastener == a307, 10 ksi, 0.17 * F_u)", unit: ksi}
  - id: rated
    clause: Figure 6.16.7
    says: Whether the handbook gives this fastener a strength. It lists five sizes of coil.
    value: fastener != coil or D in [0.5 in, 0.75 in, 1 in, 1.25 in, 1.5 in]
  - {id: coil_size, clause: Figure 6.16.7, says: The handbook gives no strength for coil of this size., when: not rated, scope: false}
  - id: coil_loads
    clause: Figure 6.16.7
    says: Coil has working loads only, and no design strength.
    when: fastener == coil and loads == factored
    scope: false
  - id: unchecked_service_load
    clause: "6.4.6"
    says: T or V is given, but a factored check reads only T_u and V_u. Put the service loads in a check of their own.
    when: loads == factored and ((given(T) and T > 0) or (given(V) and V > 0))
    scope: false
  - id: unchecked_factored_load
    clause: "6.4.6"
    says: T_u or V_u is given, but a service check reads only T and V. Put the factored loads in a check of their own.
    when: loads == service and ((given(T_u) and T_u > 0) or (given(V_u) and V_u > 0))
    scope: false
  - when: fastener == coil and rated
    provisions:
      - id: T_coil
        clause: Figure 6.16.7
        says: Working tension of one coil rod.
        caution: The working loads of coil have a safety factor of about 2, which is too low for lifting.
        unit: kip
        by: D
        table: {0.5 in: 9 kip, 0.75 in: 18 kip, 1 in: 38 kip, 1.25 in: 56 kip, 1.5 in: 68 kip}
      - id: V_coil
        clause: Figure 6.16.7
        says: Working shear of one coil rod.
        unit: kip
        by: D
        table: {0.5 in: 6 kip, 0.75 in: 12 kip, 1 in: 25.3 kip, 1.25 in: 37.5 kip, 1.5 in: 45.3 kip}
      - id: l_p_min
        clause: Figure 6.16.7
        says: Least penetration of the coil.
        unit: in
        by: D
        table: {0.5 in: 2 in, 0.75 in: 2.25 in, 1 in: 2.5 in, 1.25 in: 2.5 in, 1.5 in: 3 in}
      - {id: penetration, clause: Figure 6.16.7, says: The rod reaches far enough into the coil., require: l_p >= l_p_min, of: detailing}
  - when: rated
    provisions:
      - id: T_allow
        clause: Figure 6.16.6
        says: Allowable service tension.
        unit: kip
        cases:
          - {when: fastener == coil, clause: Figure 6.16.7, value: n * T_coil}
          - {value: n * F_t * A_b}
      - id: V_allow
        clause: Figure 6.16.6
        says: Allowable service shear.
        unit: kip
        cases:
          - {when: fastener == coil, clause: Figure 6.16.7, value: n * V_coil}
          - {value: n * F_v * A_b}
  - when: loads == factored and fastener != coil
    provisions:
      - id: tension
        clause: Figure 6.16.6
        says: The fasteners carry the factored tension.
        require: T_u <= phi_T_n / overload
        caution: The figure covers the threads only. For A36, yield of the shank is 0.7% lower (see threaded-rod).
      - {id: shear, clause: Figure 6.16.6, says: The fasteners carry the factored shear., require: V_u <= phi_V_n / overload}
  - when: loads == service and rated
    provisions:
      - id: service_tension
        clause: "6.4.6"
        says: The fasteners carry the service tension.
        require: T <= T_allow
        reading: The overload factor belongs to factored loads. It is not applied to T or V.
      - {id: service_shear, clause: "6.4.6", says: The fasteners carry the service shear., require: V <= V_allow}
  - id: combined
    clause: Figure 6.16.6, note a
    says: Tension and shear together meet the AISC interaction rule, or the maker's for coil. The handbook prints none, and two separate passes do not prove it.
    when: (loads == factored and T_u > 0 and V_u > 0) or (loads == service and T > 0 and V > 0)
    review: all

  - when: edge in [sheared, rolled]
    provisions:
      - {id: edge_table, clause: Table 6.6.5.1, says: The table of edge distances ends at 1 1/4 in., scope: D <= 1.25 in}
      - when: D <= 1.25 in
        provisions:
          - id: D_row
            clause: Table 6.6.5.1
            says: Row of the table.
            reading: A diameter that is not listed takes the next larger row.
            unit: in
            cases:
              - {when: D <= 0.5 in, value: 0.5 in}
              - {when: D > 0.5 in and D <= 0.625 in, value: 0.625 in}
              - {when: D > 0.625 in and D <= 0.75 in, value: 0.75 in}
              - {when: D > 0.75 in and D <= 0.875 in, value: 0.875 in}
              - {when: D > 0.875 in and D <= 1 in, value: 1 in}
              - {value: 1.25 in}
          - id: l_e_table
            clause: Table 6.6.5.1
            says: Tabulated edge distance.
            unit: in
            by: edge
            table:
              sheared:
                by: D_row
                table:
                  0.5 in: 0.875 in
                  0.625 in: {value: 1.125 in, standing: unconfirmed, reading: "This entry is taken as 1 1/8 in, as recalled from AISC. Confirm it in the table."}
                  0.75 in: 1.25 in
                  0.875 in: 1.5 in
                  1 in: 1.75 in
                  1.25 in: 2.25 in
              rolled:
                by: D_row
                table:
                  0.5 in: 0.75 in
                  0.625 in: 0.875 in
                  0.75 in: 1 in
                  0.875 in: 1.125 in
                  1 in: 1.25 in
                  1.25 in: {value: 1.625 in, standing: unconfirmed, reading: "This entry is taken as 1 5/8 in, as recalled from AISC. Confirm it in the table."}
          - id: l_e_min
            clause: Table 6.6.5.1
            says: Least edge distance, with the extra reach of the hole (note a).
            unit: in
            cases:
              - when: edge == sheared and D in [0.875 in, 1 in] and angle_end
                clause: Table 6.6.5.1, note c
                value: 1.25 in + e_hole
              - when: edge == rolled and low_stress
                clause: Table 6.6.5.1, note b
                value: l_e_table - 0.125 in + e_hole
                standing: unconfirmed
                reading: The reduction is taken as 1/8 in, as recalled from AISC. Confirm it in the note.
              - {value: l_e_table + e_hole}
          - {id: edge_distance, clause: Table 6.6.5.1, says: The hole is far enough from the edge., require: l_e >= l_e_min, of: detailing}
  - id: washers
    clause: Table 6.6.5.1, note a
    says: Any oversized or slotted hole has an ASTM F436 washer or a 5/16 in plate washer.
    review: [D]
  - id: embedment
    clause: "6.4.6"
    says: The insert or embedment is strong enough in the concrete (see insert and stud-group).
    review: all
  - id: high_strength
    clause: "6.4.6"
    says: The AISC rules for high-strength bolts are met, and no pretension against concrete is relied on.
    when: fastener in [a193_b5, a193_b7]
    review: [fastener, D]
template: {fastener: a307, D: 0.75 in, n: 2, loads: factored, T_u: 0 kip, V_u: 12 kip, edge: sheared, l_e: 1.5 in, e_hole: 0 in}
