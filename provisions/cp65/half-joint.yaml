title: Beam half joint
about: The reduced end of a beam, hung on vertical links or on inclined bars, by shear friction.
leaves_out:
  - Shear and bending of the full-depth beam, and the member that supports it.
  - Cracking at the re-entrant corner in service.
  - The end plate and its welds, cover, and fire.
inputs:
  arrangement: {label: Hanger steel, choices: [vertical_links, inclined_bars], help: Figure 3.15 shows the links and Figure 3.16 the inclined bars.}
  V: {label: Ultimate reaction, unit: kN, at_least: 0, usual: [0 kN, 5000 kN], load: factored}
  N: {label: Ultimate horizontal tension, unit: kN, at_least: 0, usual: [0 kN, 2000 kN], load: factored, help: Include the restraint of shrinkage and temperature.}
  a_v: {label: Reaction to the centre of the hanger steel, unit: mm, above: 0, usual: [25 mm, 1500 mm]}
  b: {label: Width of the reduced end, unit: mm, above: 0, usual: [75 mm, 3000 mm]}
  h: {label: Depth of the reduced end, unit: mm, above: 0, usual: [100 mm, 2000 mm]}
  d: {label: Effective depth of the reduced end, unit: mm, above: 0, below: h, usual: [75 mm, 2000 mm]}
  A_s: {label: Horizontal main bars for V and N together, kind: bars, size: bar, unit: mm^2, at_least: 0, usual: [50 mm^2, 20000 mm^2]}
  bar: {label: Size of the main bars, kind: bar}
  A_sh: {label: Horizontal link legs within two thirds of d, kind: bars, unit: mm^2, at_least: 0, usual: [0 mm^2, 20000 mm^2]}
  A_sv: {label: Hanger legs or inclined bars, kind: bars, unit: mm^2, at_least: 0, usual: [50 mm^2, 20000 mm^2]}
  A_sv_end:
    label: Vertical link legs within l_p
    kind: bars
    unit: mm^2
    at_least: 0
    usual: [25 mm^2, 20000 mm^2]
    help: Those that cross a horizontal crack just above the main bars. Vertical hangers and shear links may be counted.
use:
  materials: {module: materials}
  seat: {module: bearing-stress, export: all}
  ceiling: {module: shear-ceiling, export: all}
  arm: {module: lever-arm, export: all}
  tie: {module: bearing-steel, export: all}
  end:
    module: beam-end
    with: {A_s_end: A_s_bearing_req + A_sn_req, A_sv: A_sv_end}
    export: [v_theta, inclined_crack, f_bt, l_anchorage, deformed_bars, l_p_req, embedment,
      {A_sv_req: A_sv_end_req}, vertical_steel, v_h, horizontal_crack, end_anchorage]
provisions:
  - {id: bearing_on_end, clause: "3.9", says: The bearing counted must not run back past the hanger steel., when: w / 2 > a_v, scope: false}
  - {id: v, clause: "3.12.1", says: Shear stress where the reduced end meets the beam., value: V / (b * d), unit: MPa}
  - {id: section_size, clause: "3.12.1", says: The shear stress is within the ceiling., require: v <= v_max, failure: brittle}
  - when: arrangement == vertical_links
    provisions:
      - {id: A_s_flex_req, clause: "3.12.1, Eq. 3.30", says: Main steel for bending., value: 1.25 * V * (a_v / d) / (0.87 * f_y), unit: mm^2}
      - id: mu
        clause: 3.12.1, Example 5
        says: Shear-friction coefficient where the reduced end meets the beam.
        value: 1.0
        reading: Table 3.1 would allow 1.7. The 1.0 of Example 5 is used.
      - {id: A_s_shear_req, clause: "3.12.1, Eq. 3.32", says: Main steel for direct shear., value: 2 / 3 * V / (0.87 * f_y * mu), unit: mm^2}
      - {id: A_sh_req, clause: "3.12.1, Eq. 3.33", says: Horizontal links for direct shear., value: V / 3 / (0.87 * f_yv * mu), unit: mm^2}
      - {id: links, clause: "3.12.1, Eq. 3.33", says: Enough horizontal links., require: A_sh >= A_sh_req}
      - {id: link_layout, clause: "3.12.1", says: The horizontal links are spaced evenly over two thirds of the effective depth., review: [A_sh, d]}
  - id: A_s_req
    clause: "3.12"
    says: Main steel for the worst crack, plus that for the horizontal tension.
    unit: mm^2
    reading: Example 5 borrows the steel for N from the deeper beam of Example 1. It is worked out here for the reduced end.
    cases:
      - {when: arrangement == vertical_links, clause: "3.12.1", value: "max(A_s_bearing_req, A_s_flex_req, A_s_shear_req) + A_sn_req"}
      - {clause: "3.12.2", value: A_s_bearing_req + A_sn_req}
  - {id: main_steel, clause: "3.12", says: Enough main steel., require: A_s >= A_s_req}
  - id: A_sv_req
    clause: "3.12"
    says: Hanger steel across the crack from the re-entrant corner.
    unit: mm^2
    cases:
      - {when: arrangement == vertical_links, clause: "3.12.1, Eq. 3.34", value: V / (0.87 * f_yv)}
      - {clause: "3.12.2, Eq. 3.35", value: "1.25 * V * hypot(a_v, 0.8 * d) / (0.87 * f_yv * d)"}
  - {id: hangers, clause: "3.12", says: Enough hanger steel., require: A_sv >= A_sv_req}
  - id: diagonal_tension
    clause: "3.12"
    says: The reduced end resists diagonal tension (crack 4), for which the handbook has no equation.
    review: [V, N, a_v, b, d, f_cu]
  - id: main_anchorage
    clause: "3.12"
    says: The main bars and hangers have a full tension anchorage past the diagonal crack in the full-depth beam (crack 5).
    review: [A_s, A_sv, l_p, arrangement]
template: {arrangement: vertical_links, V: 400 kN, N: 80 kN, a_v: 200 mm, b: 400 mm, h: 400 mm, d: 335 mm, l_b: 300 mm, w: 100 mm,
  bearing: bedded, f_cu: 40 MPa, f_y: 460 MPa, f_yv: 460 MPa, A_s: 4T20, bar: T20, l_p: 1300 mm, A_sh: 4T13, A_sv: 10T13, A_sv_end: 10T13}
