title: Concrete corbel
about: A corbel with looped main bars, by strut and tie or by shear friction.
leaves_out:
  - Main bars anchored by a welded cross bar. The projection and the bend are checked for loops only.
  - The column or wall that carries the corbel, and torsion from a load off its centre line.
  - Least bend radii for the steel, bar spacing, cover, and fire.
inputs:
  method: {label: Method, choices: [strut_tie, shear_friction], clause: "3.10"}
  V: {label: Ultimate vertical load, unit: kN, at_least: 0, usual: [0 kN, 5000 kN], load: factored}
  T: {label: Ultimate horizontal tension, unit: kN, at_least: 0, usual: [0 kN, 2000 kN], load: factored, help: Include the restraint of shrinkage and temperature.}
  a_v: {label: Load to the face of the support, unit: mm, above: 0, usual: [20 mm, 1500 mm]}
  b: {label: Corbel width, unit: mm, above: 0, usual: [100 mm, 3000 mm]}
  h: {label: Depth at the face of the support, unit: mm, above: 0, usual: [100 mm, 3000 mm]}
  d: {label: Effective depth at that face, unit: mm, above: 0, below: h, usual: [75 mm, 3000 mm]}
  l_c: {label: Projection of the corbel, unit: mm, above: 0, usual: [75 mm, 2000 mm]}
  h_tip: {label: Depth at the outer end, unit: mm, at_least: 0, at_most: h, usual: [50 mm, 3000 mm], help: The soffit is straight from h to h_tip.}
  interface: {label: Surface at the face of the support, choices: [monolithic, roughened, not_roughened], clause: Table 3.1}
  cover: {label: Cover to all steel, unit: mm, above: 0, usual: [15 mm, 100 mm]}
  A_s: {label: Main bars for V and T together, kind: bars, size: bar_listed, unit: mm^2, above: 0, usual: [100 mm^2, 20000 mm^2]}
  bar: {label: Size of the main bars, kind: bar}
  A_sh: {label: Horizontal link legs in the top two thirds of d, kind: bars, unit: mm^2, at_least: 0, usual: [25 mm^2, 20000 mm^2]}
  link: {label: Size of the links, kind: bar}
use:
  materials: {module: materials}
  listed: {module: bar-size, export: all}
  seat: {module: bearing-stress, export: all}
  ceiling: {module: shear-ceiling, export: all}
  concrete: {module: concrete-shear, with: {rho: A_s / (b * d)}, export: all, when: method == strut_tie}
  friction: {module: friction-coefficient, export: all, when: method == shear_friction}
  arm: {module: lever-arm, export: all, when: method == shear_friction}
  tie: {module: bearing-steel, with: {N: T}, export: all, when: method == shear_friction}
  loop: {module: bend, export: all}
provisions:
  - {id: shear_span, clause: "3.10, Example 2", says: The load is close enough to the support for a corbel., scope: a_v <= d}
  - {id: bearing_on_corbel, clause: "3.9", says: The bearing counted must not run back past the face of the support., when: w / 2 > a_v, scope: false}
  - id: l_c_req
    clause: 3.10.1, Example 2
    says: Projection that keeps the bearing behind the start of the loop.
    value: a_v + w / 2 + 2 * cover + link + bar + r
    unit: mm
  - {id: projection, clause: "3.10.1, Example 2", says: The corbel projects far enough., require: l_c >= l_c_req, of: detailing}
  - {id: k, clause: "3.10.1, Example 2", says: Slope of the soffit., value: (h - h_tip) / l_c}
  - {id: h_1, clause: "3.10.1, Example 2", says: Depth under the outer edge of the bearing., value: h - k * (a_v + w / 2), unit: mm}
  - {id: outer_depth, clause: "3.10.1, Example 2", says: That depth is at least half the full depth., require: h_1 >= h / 2, of: detailing}
  - {id: v, clause: "3.10.1, Eq. 3.15", says: Shear stress at the face of the support., value: V / (b * d), unit: MPa}
  - {id: section_size, clause: "3.10.1, Eq. 3.15", says: The shear stress is within the ceiling., require: v <= v_max, failure: brittle}

  - when: method == strut_tie
    provisions:
      - id: monolithic_face
        clause: "3.10.1"
        says: The strut and tie has no term for a joint at the face. Use shear friction where there is one.
        when: interface != monolithic
        scope: false
      - id: v_c_enh
        clause: 3.10.1, Eqs. 3.14, 3.15
        says: Shear strength, raised for a load near the support.
        value: min(2 * d * v_c / a_v, v_max)
        unit: MPa
      - id: concrete_shear
        clause: 3.10.1, Eq. 3.14
        says: The concrete alone can carry the shear.
        require: v <= v_c_enh
        failure: brittle
        reading: Example 2 hints that links could make up a shortfall, but gives no equation. They are not counted.
      - {id: n_v, clause: "3.10.1, Eq. 3.19", says: Shear stress relative to the cube strength., value: v / f_cu}
      - {id: q, clause: "3.10.1, Eq. 3.19", says: Leading term of the quadratic in z / d., value: n_v + 0.9 * a_v / d}
      - id: z
        clause: 3.10.1, Eq. 3.19
        says: Lever arm, the larger root of the equation for the strut.
        value: a_v * (0.9 + sqrt(0.81 - 4 * n_v * q)) / (2 * q)
        unit: mm
        no_solution: No strut within the corbel can carry the load.
      - {id: z_min, clause: "3.10.1, Eq. 3.22", says: Lever arm at which the neutral axis reaches the tie., value: 0.55 * d, unit: mm}
      - {id: x, clause: "3.10.1, Eq. 3.18", says: Depth of the neutral axis., value: (d - z) / 0.45, unit: mm}
      - id: strut
        clause: 3.10.1, Eqs. 3.19, 3.22
        says: A strut forms, and leaves the tie in tension.
        require: z > z_min
        of: detailing    # z_min / z is never below 0.55, so it says nothing of the load
        guards: [z, z_tie]
        failure: brittle
      - id: z_tie
        clause: 3.10.1, Eq. 3.22
        says: Lever arm for the design of the tie.
        value: if(z > z_min, z, no_solution)
        unit: mm
        no_solution: The neutral axis reaches the tie, so the tie has no tension and the method does not apply.
      - {id: f_s_max, clause: "3.10.1, Eq. 3.22", says: Design yield stress of the tie., value: 0.87 * f_y, unit: MPa}
      - id: f_s
        clause: 3.10.1, Eq. 3.22
        says: Stress in the tie, from its strain.
        value: if(z_tie < d, min(700 MPa * (z_tie / d - 0.55) / (1 - z_tie / d), f_s_max), f_s_max)
        unit: MPa
        reading: Eq. 3.22 is printed without an upper limit. The stress is held to 0.87 f_y.
      - id: F_s
        clause: 3.10.1, Eqs. 3.16, 3.20
        says: Tie force from the vertical load, at least half of that load.
        value: max(V * a_v / z_tie, V / 2)
        unit: kN
        reading: Eq. 3.16 includes T. As in Example 2, T is added after the floor of V / 2.

  - when: method == shear_friction
    provisions:
      - {id: A_s_flex_req, clause: "3.10.2, Eq. 3.23", says: Main steel for bending., value: 1.25 * V * (a_v / d) / (0.87 * f_y), unit: mm^2}
      - {id: A_s_shear_req, clause: "3.10.2, Eq. 3.25", says: Main steel for direct shear., value: 2 / 3 * V / (0.87 * f_y * mu), unit: mm^2}
      - {id: A_sh_shear_req, clause: "3.10.2, Eq. 3.26", says: Links for direct shear., value: V / 3 / (0.87 * f_y * mu), unit: mm^2}
      - {id: x_0, clause: "3.10.2, Example 3", says: Face of the support to the inner edge of the bearing., value: a_v - w / 2, unit: mm}
      - when: l_c > x_0
        provisions:
          - id: l_theta
            clause: 3.10.2, Example 3
            says: Length of the inclined crack, from that edge to the soffit or to the end face.
            value: min((h - k * x_0) / (cos(theta) + k * sin(theta)), (l_c - x_0) / sin(theta))
            unit: mm
            reading: Example 3 calls its 303.9 mm h. The geometry shows it to be the length of this crack.
          - {id: v_theta, clause: "3.10.2, Example 3", says: Mean shear stress on the inclined crack., value: V / (cos(theta) * b * l_theta), unit: MPa}
          - {id: inclined_crack, clause: "3.10.2", says: That stress is within the ceiling., require: v_theta <= v_max, failure: brittle}

  - id: A_s_req
    clause: "3.10"
    says: Main steel needed.
    unit: mm^2
    cases:
      - {when: method == strut_tie, clause: "3.10.1, Eq. 3.16", value: (F_s + T) / f_s}
      - {clause: "3.10.2", value: "max(A_s_flex_req, A_s_shear_req, A_s_bearing_req) + A_sn_req"}
  - {id: main_steel, clause: "3.10", says: Enough main steel., require: A_s >= A_s_req}
  - id: A_s_min
    clause: 3.10.1, Example 2
    says: Least main steel.
    value: 0.004 * b * d
    unit: mm^2
    reading: Only the strut-and-tie example checks the least main steel. It is applied to both methods.
  - {id: minimum_steel, clause: "3.10.1, Example 2", says: The main steel is not below the minimum., require: A_s >= A_s_min, of: detailing}
  - id: A_sh_req
    clause: "3.10"
    says: Horizontal links needed, at least half of the main steel that the loads need.
    unit: mm^2
    cases:
      - when: method == strut_tie
        clause: "3.10.1"
        value: A_s_req / 2
        reading: >-
          The handbook asks for links of half the main steel only where shear needs them, and Example 2 provides a quarter. Half is always
          required here, as in 3.10.2 and, unconfirmed, BS 8110 5.2.7.2.3.
      - {clause: "3.10.2, Eq. 3.26", value: "max(A_sh_shear_req, A_s_req / 2)"}
  - {id: links, clause: "3.10", says: Enough horizontal links., require: A_sh >= A_sh_req}
  - id: F_t
    clause: "3.10"
    says: Whole force in the main bars.
    unit: kN
    cases:
      - {when: method == strut_tie, clause: "3.10.1, Eq. 3.16", value: F_s + T}
      - {clause: "3.10.2", value: 0.87 * f_y * A_s_req}
  - id: F_bt
    clause: 3.10.1, Example 2
    says: Force in one main bar.
    value: F_t * area(bar) / A_s
    unit: kN
    reading: >-
      Example 2 shares the force among the bars and then scales it by the required over the provided area, which counts
      the spare steel twice. It is shared only.
  - id: main_anchorage
    clause: "3.10.2"
    says: The main bars are anchored beyond every crack, by their loops at the front and within the support behind.
    review: [A_s, bar, r, l_c]
  - id: link_layout
    clause: "3.10.2"
    says: The links are spaced evenly over the top two thirds of the effective depth.
    review: [A_sh, link, d]
template: {method: strut_tie, V: 400 kN, T: 50 kN, a_v: 125 mm, b: 400 mm, h: 450 mm, d: 405 mm, l_c: 350 mm, h_tip: 225 mm,
  l_b: 300 mm, w: 80 mm, bearing: bedded, interface: monolithic, cover: 35 mm, f_cu: 40 MPa, f_y: 460 MPa, A_s: 5T16, bar: T16,
  r: 80 mm, a_b: 51 mm, A_sh: 6T10, link: T10}
