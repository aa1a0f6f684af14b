title: Corbel, by the equations of Kriz and Raths
about: The strength of a corbel from two equations fitted to 195 tests, with their authors' rules for proportions, steel and bearing.
leaves_out:
  - The rules of any building code.
  - The column, and development of the bars in it.
  - Load across the corbel, and torsion.
inputs:
  V_u:
    label: Factored vertical load
    help: Without the one-third increase, which the method adds.
    unit: kip
    at_least: 0
    load: factored
    usual: [1 kip, 900 kip]
  H:
    label: Factored horizontal tension
    help: On the same basis as V_u. Zero selects the equation for vertical load alone.
    unit: kip
    at_least: 0
    load: factored
    usual: [0 kip, 500 kip]
  a_v: {label: Shear span, help: From the load to the column face., unit: in, above: 0, usual: [1 in, 48 in]}
  b: {label: Corbel width, unit: in, above: 0, usual: [4 in, 60 in]}
  d: {label: Effective depth at the column face, unit: in, above: 0, usual: [4 in, 72 in]}
  h_1: {label: Depth under the outer edge of the bearing, unit: in, above: 0, usual: [2 in, 72 in]}
  w: {label: Bearing width, help: Along the corbel., unit: in, above: 0, usual: [1 in, 24 in]}
  l_b: {label: Bearing length, help: Across the corbel., unit: in, above: 0, usual: [2 in, 60 in]}
  edge: {label: From the bearing's outer edge to the end of the corbel, unit: in, at_least: 0, usual: [0.5 in, 12 in]}
  f_c: {label: Concrete strength, unit: psi, above: 0, usual: [2000 psi, 12000 psi]}
  concrete: {label: Concrete weight, choices: [normalweight, sand_lightweight, all_lightweight]}
  A_s: {label: Main tension bars, kind: bars, unit: in^2, at_least: 0, usual: [0.1 in^2, 30 in^2]}
  A_v:
    label: Horizontal closed stirrups
    help: All legs in the top two thirds of d.
    kind: bars
    unit: in^2
    at_least: 0
    usual: [0 in^2, 20 in^2]
provisions:
  - id: shear_span
    clause: "2.3.1"
    says: The tests had shear spans up to the effective depth.
    scope: a_v <= d
    reading: The text has a/d under one. Exactly one is accepted, as in ACI 318.
  - id: tension_ratio
    clause: Eq. 2
    says: The tests had no more horizontal load than vertical.
    scope: H <= V_u
    standing: unconfirmed
  - id: normalweight
    clause: "2.3.1"
    says: The tests were on normalweight concrete.
    when: concrete != normalweight
    scope: false
    standing: unconfirmed
  - id: phi_V_n_req
    clause: "2.3.1"
    says: The factored load is raised by a third, to keep cracks small in service.
    value: 4 / 3 * V_u
    unit: kip
    reading: The printed 33% is taken as one third. It raises both loads alike, so their ratio stands, and it applies to bearing too.
    caution: The one-third increase in load went with the load factors of 1965. Today's are lower, and leave less margin.
  - id: rho
    clause: Eq. 1
    says: Steel ratio.
    cases:
      - when: H == 0
        says: Stirrups count, up to the area of the main bars.
        value: (A_s + min(A_v, A_s)) / (b * d)
      - {clause: Eq. 2, says: With tension only the main bars count., value: A_s / (b * d)}
  - id: rho_max
    clause: Eq. 1
    says: Greatest steel ratio for the equation.
    cases:
      - {when: H == 0, value: 0.02}
      - {clause: Eq. 2, value: 0.013}
  - id: steel_ratio
    clause: "2.3.1"
    says: The steel ratio is within the equation's limit.
    require: rho <= rho_max
    of: detailing
    reading: The text limits the steel ratio but gives no consequence. Steel beyond it is not counted, and the corbel is not accepted.
  - {id: p, clause: "2.3.1", says: Steel ratio that is counted., value: "min(rho, rho_max)"}
  - when: a_v <= d and (H == 0 or V_u > 0)
    provisions:
      - id: k_span
        clause: Eq. 1
        says: Effect of the shear span.
        value: 1 - 0.5^(d / a_v)
        reading: The first equation is printed with 0.5 times d/a, which would make short corbels negative. The power of the second is used in both.
      - id: k_steel
        clause: Eq. 1
        says: Effect of the steel.
        cases:
          - {when: H == 0, value: (1000 * p)^(1 / 3)}
          - clause: Eq. 2
            says: Horizontal tension lowers it.
            value: (1000 * p)^(1 / 3) * (10 * p)^(0.4 * H / V_u)
            reading: This is the printed (1000 p)^(1/3 + 0.4 H/V) / 10^(0.8 H/V), with its powers of H/V gathered into one.
      - id: V_n
        clause: Eqs. 1 and 2
        says: Nominal strength.
        value: 6.5 * b * d * sqrt(f_c / 1 psi) * 1 psi * k_span * k_steel
        unit: kip
        reading: No units are printed. They are taken as pounds, inches and psi.
      - id: phi
        clause: Eqs. 1 and 2
        says: Strength reduction factor.
        value: 0.85
        standing: unconfirmed
      - {id: phi_V_n, clause: Eqs. 1 and 2, says: Design strength., value: phi * V_n, unit: kip}
      - {id: strength, clause: "2.3.1", says: The corbel carries the increased load., require: phi_V_n >= phi_V_n_req}
  - {id: A_s_min, clause: "2.3.1", says: Least main steel., value: 0.004 * b * d, unit: in^2}
  - {id: minimum_steel, clause: "2.3.1", says: Enough main steel to hold cracks closed., require: A_s >= A_s_min, of: detailing}
  - {id: A_v_min, clause: "2.3.1", says: Least area of stirrups., value: A_s / 2, unit: in^2}
  - {id: stirrups, clause: "2.3.1", says: Enough horizontal stirrups., require: A_v >= A_v_min, of: detailing}
  - {id: h_1_min, clause: "2.3.1", says: Least depth under the bearing., value: d / 2, unit: in}
  - {id: edge_depth, clause: "2.3.1", says: The tip is deep enough not to crack off., require: h_1 >= h_1_min, of: detailing}
  - {id: edge_distance, clause: "2.3.1", says: The bearing stands back from the end., require: edge >= 2 in, of: detailing}
  - id: bearing_fit
    clause: "2.3.1"
    says: All of the bearing area that is counted must lie on the corbel.
    when: l_b > b or w / 2 > a_v
    scope: false
  - {id: f_bear, clause: "2.3.1", says: Bearing stress under the increased load., value: phi_V_n_req / (w * l_b), unit: psi}
  - {id: f_bear_max, clause: "2.3.1", says: Greatest bearing stress., value: 0.5 * f_c, unit: psi}
  - {id: bearing, clause: "2.3.1", says: The concrete can bear the load., require: f_bear <= f_bear_max, failure: brittle}
  - id: front_anchorage
    clause: "2.3.1"
    says: A welded cross bar anchors the main bars as near the end of the corbel as it can.
    review: [A_s, edge]
  - id: stirrup_layout
    clause: "2.3.1"
    says: The stirrups are closed, and spread over the top two thirds of the effective depth.
    review: [A_v, d]
  - id: tolerance_and_rotation
    clause: "2.3.1"
    says: The distance to the end is still enough after tolerances, and the member can rotate without touching the tip.
    review: [edge, w, a_v]
template:
  V_u: 80 kip
  H: 16 kip
  a_v: 6 in
  b: 14 in
  d: 16 in
  h_1: 12 in
  w: 5 in
  l_b: 12 in
  edge: 2 in
  f_c: 5000 psi
  concrete: normalweight
  A_s: "3-#7"
  A_v: "6-#4"
