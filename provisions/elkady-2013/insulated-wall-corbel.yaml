title: Corbel on an insulated wall, hung on GFRP ties
about: >-
  A precast corbel whose top stirrups pull on anchor bars, which two rows of inclined glass-fibre ties hang from the outer
  wythe. Checks cracking of the corbel, and creep rupture and flexure of the ties to ACI 440.1R-06, under vertical load.
leaves_out:
  - Breakout of the wall, which ended five of the seven tests.
  - Horizontal force on the corbel.
  - The anchor bars, the stirrups at factored load, and shear across the joint with the wall.
  - Strength and cracking of the wall panel, and fire.
cautions:
  - >-
    The thesis leaves the environmental factor C_E out of its flexural strength, though ACI 440.1R-06 requires it. It is
    applied here. So the thesis's own corbel has a design strength just under 36.5 kip, not the 53 kip printed, and misses its
    42 kip target.
  - Five of the seven test specimens failed by concrete breakout, from 50.1 kip upward. This method does not calculate breakout.
inputs:
  V_u: {label: Factored vertical load, unit: kip, at_least: 0, load: factored, usual: [1 kip, 300 kip]}
  V_ser: {label: Service load, unit: kip, at_least: 0, load: service, usual: [1 kip, 200 kip]}
  V_sus:
    label: Sustained load
    help: All the dead load and the lasting part of the live load, which the thesis puts at 25 to 75% of it.
    clause: "5.2"
    unit: kip
    at_least: 0
    load: sustained
    usual: [0.5 kip, 200 kip]
  a_v: {label: Shear span, help: From the load to the face of the inner wythe., unit: in, above: 0, usual: [1 in, 24 in]}
  b: {label: Corbel width, unit: in, above: 0, usual: [4 in, 48 in]}
  h: {label: Corbel depth at the wall, unit: in, above: 0, usual: [6 in, 48 in]}
  d:
    label: Depth to the tension stirrups
    help: From the bottom of the corbel to the centroid of the two layers that are counted.
    unit: in
    above: 0
    below: h
    usual: [4 in, 48 in]
  A_s:
    label: Tension stirrups
    help: All legs of the top two layers, which must be equal.
    kind: bars
    unit: in^2
    above: 0
    usual: [0.1 in^2, 6 in^2]
  x_1: {label: Height of the upper stirrups above the lower ties, unit: in, signed: true, usual: [0.25 in, 24 in]}
  x_2: {label: Height of the lower stirrups above the lower ties, unit: in, signed: true, at_most: x_1, usual: [0 in, 24 in]}
  s_f: {label: Distance between the two rows of ties, unit: in, above: 0, usual: [2 in, 24 in]}
  d_f:
    label: Depth to the upper row of ties
    help: From the bottom of the corbel. The row may lie in the wall above the corbel, so this may exceed h.
    unit: in
    above: 0
    usual: [6 in, 60 in]
  n_f: {label: Two-legged ties in each row, kind: count, at_least: 1}
  A_f: {label: Area of one tie leg, unit: in^2, above: 0, usual: [0.03 in^2, 1 in^2]}
  alpha: {label: Angle between a leg and the pull on the tie, unit: deg, at_least: 0, below: 90 deg, usual: [10 deg, 70 deg]}
  f_c: {label: Concrete strength, unit: psi, above: 0, usual: [2500 psi, 15000 psi]}
  w_c: {label: Unit weight of the concrete, unit: pcf, above: 0, usual: [90 pcf, 165 pcf]}
  f_fu_star: {label: Guaranteed tensile strength of the GFRP, unit: ksi, above: 0, usual: [50 ksi, 250 ksi]}
  E_f: {label: Modulus of the GFRP, unit: ksi, above: 0, usual: [4000 ksi, 10000 ksi]}
  C_E:
    label: Environmental factor
    help: For glass fibre, 0.8 if the concrete is sheltered and 0.7 if earth or weather reaches it.
    clause: ACI 440.1R-06 Table 7.1
    above: 0
    at_most: 1
  l_brg: {label: Bearing length, help: Along the corbel., unit: in, above: 0, usual: [1 in, 24 in]}
  w_brg: {label: Bearing width, help: Across the corbel., unit: in, above: 0, at_most: b, usual: [2 in, 48 in]}
provisions:
  # Limits of the method
  - id: shear_span
    clause: "2.4.1"
    says: The bracket is short enough to act as a corbel.
    scope: a_v <= d
    reading: The thesis prints the limit on shear span reversed, as 1.0 < a_v/d. Its one calculated corbel has a_v/d = 0.42.
  - id: stirrups_between_ties
    clause: "4.4"
    says: Both layers of stirrups must pull on the anchor bars between the two rows of ties.
    when: x_2 < 0 or x_1 > s_f
    scope: false
    caution: Specimen A1 had a stirrup outside the two rows of ties. Its anchor bar bent and broke out of the wall.
  - id: normalweight
    clause: App. A
    says: The modulus of rupture is for normalweight concrete only.
    when: w_c < 135 pcf
    scope: false
    reading: The thesis uses 150 pcf and sets no limit. 135 pcf is the weight from which ACI 318-25 makes no cut for lightweight concrete.

  # Cracking of the corbel
  - {id: I_g, clause: App. A, says: Gross moment of inertia at the wall., value: b * h^3 / 12, unit: in^4}
  - {id: f_r, clause: App. A, says: Modulus of rupture., value: 7.5 * sqrt(f_c / 1 psi) * 1 psi, unit: psi}
  - {id: M_cr, clause: App. A, says: Cracking moment of the corbel., value: f_r * I_g / (h / 2), unit: kip*in}
  - id: V_crack
    clause: App. A
    says: Load that cracks the corbel's own section.
    value: M_cr / a_v
    unit: kip
    caution: In every test the wall cracked first, at 15 to 40 kip. V_crack says nothing of the wall.
  - {id: cracking, clause: "3.1", says: The corbel stays uncracked at service load., require: V_crack >= V_ser}

  # Forces under sustained load, on the cracked section
  - id: E_c
    clause: App. A
    says: Modulus of the concrete.
    value: 33 * (w_c / 1 pcf)^1.5 * sqrt(f_c / 1 psi) * 1 psi
    unit: ksi
  - {id: n, clause: App. A, says: Modular ratio of the steel stirrups., value: 29000 ksi / E_c}
  - id: kd
    clause: App. A
    says: Depth of the cracked neutral axis.
    value: n * A_s / b * (sqrt(2 * b * d / (n * A_s) + 1) - 1)
    unit: in
  - {id: I_cr, clause: App. A, says: Cracked moment of inertia., value: b * kd^3 / 3 + n * A_s * (d - kd)^2, unit: in^4}
  - {id: M_sus, clause: App. A, says: Sustained moment at the wall., value: V_sus * a_v, unit: kip*in}
  - {id: d_1, clause: App. A, says: Depth to the upper stirrups., value: d + (x_1 - x_2) / 2, unit: in}
  - {id: d_2, clause: App. A, says: Depth to the lower stirrups., value: d - (x_1 - x_2) / 2, unit: in}
  - id: stirrups_in_tension
    clause: App. A
    says: Both layers of stirrups must lie inside the corbel and above the neutral axis.
    when: d_1 >= h or d_2 <= kd
    scope: false
  - id: f_T1
    clause: App. A
    says: Stress in the upper stirrups.
    value: n * M_sus * (d_1 - kd) / I_cr
    unit: ksi
    reading: The thesis rounds the stirrups' distances from the neutral axis up to 11 and 9 in. They are not rounded here.
  - {id: T_1, clause: App. A, says: Force in the upper stirrups., value: f_T1 * A_s / 2, unit: kip}
  - {id: f_T2, clause: App. A, says: Stress in the lower stirrups., value: n * M_sus * (d_2 - kd) / I_cr, unit: ksi}
  - {id: T_2, clause: App. A, says: Force in the lower stirrups., value: f_T2 * A_s / 2, unit: kip}
  - {id: f_c_sus, clause: App. A, says: Greatest stress in the concrete., value: M_sus * kd / I_cr, unit: ksi}
  - {id: C, clause: App. A, says: Compression in the concrete., value: f_c_sus * b * kd / 2, unit: kip}
  - {id: R_1, clause: App. A, says: Pull on the upper row of ties., value: (T_1 * x_1 + T_2 * x_2) / s_f, unit: kip}
  - {id: R_2, clause: App. A, says: Pull on the lower row of ties., value: T_1 + T_2 - R_1, unit: kip}

  # Creep rupture of the ties
  - id: T_3
    clause: App. A
    says: Sustained force in the hardest-worked leg.
    value: max(R_1, R_2) / (2 * n_f * cos(alpha))
    unit: kip
    reading: For creep the thesis takes the lower row of ties, which governs its own layout. Here the row with the greater pull is taken.
  - id: environmental_factor
    clause: ACI 440.1R-06 Table 7.1
    says: The environmental factor is no higher than glass fibre is ever allowed.
    require: C_E <= 0.8
    of: detailing
    standing: confirmed
  - id: f_fu
    clause: ACI 440.1R-06 7.2
    says: Design tensile strength of the GFRP.
    value: C_E * f_fu_star
    unit: ksi
    standing: confirmed
    reading: The thesis applies C_E to creep rupture only, and takes the full 110 ksi in flexure. Here it applies to both.
  - {id: f_fs, clause: App. A, says: Greatest sustained stress in glass fibre., value: 0.2 * f_fu, unit: ksi}
  - {id: T_fs, clause: App. A, says: Greatest sustained force in one leg., value: f_fs * A_f, unit: kip}
  - {id: creep_rupture, clause: "5.2", says: The ties do not rupture under lasting load., require: T_3 <= T_fs, failure: brittle}

  # Flexure, on the upper row of ties alone
  - {id: A_f_eqv, clause: App. A, says: Area of the upper row along the pull., value: 2 * n_f * A_f * cos(alpha), unit: in^2}
  - {id: rho_f, clause: App. A, says: GFRP ratio., value: A_f_eqv / (b * d_f)}
  - id: beta_1
    clause: App. A
    says: Depth factor of the stress block.
    value: min(0.85, max(0.65, 0.85 - 0.05 * (f_c - 4 ksi) / 1 ksi))
    standing: confirmed
  - {id: epsilon_cu, clause: App. A, says: Crushing strain of the concrete., value: 0.003}
  - id: rho_fb
    clause: App. A
    says: Ratio at which the ties rupture as the concrete crushes.
    value: 0.85 * beta_1 * f_c / f_fu * E_f * epsilon_cu / (E_f * epsilon_cu + f_fu)
    reading: The thesis enters the concrete's modulus, 5422 ksi, for E_f. The modulus of the GFRP is used here.
  - id: epsilon_fu
    clause: ACI 440.1R-06 7.2
    says: Design rupture strain.
    value: f_fu / E_f
    standing: confirmed
    reading: The thesis takes a rupture strain of 0.014 and does not say why.
  - when: rho_f <= rho_fb
    provisions:
      - id: c_b
        clause: App. A
        says: Depth of the neutral axis at balance.
        value: epsilon_cu / (epsilon_cu + epsilon_fu) * d_f
        unit: in
      - id: A_f_min
        clause: ACI 440.1R-06 Eq. 8-8
        says: Least GFRP area, so that the ties do not snap as the section cracks.
        value: max(4.9 * sqrt(f_c / 1 psi), 330) * 1 psi * b * d_f / f_fu
        unit: in^2
        standing: unconfirmed
        reading: The thesis does not check the least GFRP area, and its own corbel does not meet it.
      - id: minimum_ties
        clause: ACI 440.1R-06 Eq. 8-8
        says: The upper row has the least area asked for where rupture governs.
        require: A_f_eqv >= A_f_min
        of: detailing
        standing: unconfirmed
  - id: f_f
    when: rho_f > rho_fb
    clause: ACI 440.1R-06 Eq. 8-4c
    says: Stress in the ties when the concrete crushes.
    value: sqrt((E_f * epsilon_cu)^2 / 4 + 0.85 * beta_1 * f_c * E_f * epsilon_cu / rho_f) - E_f * epsilon_cu / 2
    unit: ksi
    standing: confirmed
  - id: M_n
    clause: App. A
    says: Nominal moment strength.
    unit: kip*in
    cases:
      - when: rho_f <= rho_fb
        says: The ties rupture first.
        value: A_f_eqv * f_fu * (d_f - beta_1 * c_b / 2)
      - clause: ACI 440.1R-06 Eq. 8-4a
        says: The concrete crushes first.
        value: A_f_eqv * f_f * (d_f - A_f_eqv * f_f / (1.7 * f_c * b))
        standing: confirmed
  - id: phi
    clause: ACI 440.1R-06 Eq. 8-7
    says: Strength reduction factor for flexure.
    cases:
      - {when: rho_f <= rho_fb, clause: App. A, value: 0.55}
      - {value: "min(0.3 + 0.25 * rho_f / rho_fb, 0.65)", standing: unconfirmed}
  - {id: phi_M_n, clause: App. A, says: Design moment strength., value: phi * M_n, unit: kip*in}
  - {id: phi_V_n, clause: App. A, says: Load at the design moment strength., value: phi_M_n / a_v, unit: kip}
  - {id: flexure, clause: "3.1", says: The ties carry the factored moment., require: phi_V_n >= V_u, failure: brittle}

  # Shear and bearing, which the thesis asks for and does not work out
  - {id: v_u, clause: "2.4.1", says: Nominal shear stress that the load calls for., value: V_u / (0.75 * b * d), unit: psi}
  - id: v_max
    clause: Eqs. 11 to 13
    says: Greatest shear stress on the corbel's own section, to ACI 318-11.
    value: min(0.2 * f_c, 480 psi + 0.08 * f_c, 1600 psi)
    unit: psi
  - {id: section_size, clause: "3.1", says: The corbel is large enough for the shear., require: v_u <= v_max, failure: brittle}
  - id: phi_B_n
    clause: ACI 318-11 10.14.1
    says: Design bearing strength, with no gain from the concrete round the plate.
    value: 0.65 * 0.85 * f_c * l_brg * w_brg
    unit: kip
    standing: confirmed
  - {id: bearing_fit, clause: "3.1", says: The bearing counted must not run back into the wall., when: l_brg / 2 > a_v, scope: false}
  - {id: bearing, clause: "3.1", says: The top of the corbel can bear the load., require: V_u <= phi_B_n, failure: brittle}

  # For the engineer
  - id: d_f_layout
    clause: App. A
    says: Depth to the upper ties that the other dimensions imply.
    value: d_1 - x_1 + s_f
    unit: in
  - id: tie_depth
    when: d_f > d_f_layout
    clause: App. A
    says: The upper ties are given as higher than the stirrup positions put them, which adds strength. Confirm the dimensions.
    review: [d_f, d, x_1, x_2, s_f]
  - id: service_loads
    when: V_sus > V_ser or (V_sus == 0 and V_ser > 0)
    clause: "5.2"
    says: The sustained load should hold all the dead load, and be part of the service load. Confirm both.
    review: [V_ser, V_sus]
  - id: breakout
    clause: "4.4"
    says: The wall resists breakout above and below the corbel, and the ties are anchored in the outer wythe. Show this by test or by another method.
    review: all
  - id: stirrups_and_anchor_bars
    clause: "5.2"
    says: >-
      The stirrups and anchor bars carry the factored pull without yielding or bending out, and each anchor bar sits in
      the corner of its stirrups.
    review: [V_u, a_v, b, d, A_s, x_1, x_2, s_f, n_f]
    caution: Three specimens whose anchor bars were set in from the corners failed early, when the stirrups bent.
  - id: tie_bends
    clause: "4.4"
    says: The ties are strong enough at their bends, where the anchor bars bear.
    review: [V_u, V_sus, n_f, A_f, alpha, f_fu_star, C_E]
    caution: The calculation takes the strength of a straight bar. A bend is weaker, and both ruptures in the tests were at bends.
  - id: interface_shear
    clause: "3.1"
    says: The joint passes the shear from the corbel to the inner wythe, and the compression has a path across the insulation.
    review: [V_u, a_v, b, h, A_s, f_c]
  - id: horizontal_force
    clause: "3.1"
    says: Horizontal tension, at least a fifth of V_u under ACI 318-11, is provided for. The thesis neither calculates nor tests it.
    review: all
  - id: wall_panel
    clause: "3.1"
    says: The two wythes together carry the load and its moment to the supports, with acceptable cracking, rotation and fire endurance.
    review: all
template:
  V_u: 42 kip
  V_ser: 28 kip
  V_sus: 20 kip
  a_v: 5 in
  b: 12 in
  h: 14 in
  d: 12 in
  A_s: "4-#4"
  x_1: 4 in
  x_2: 2 in
  s_f: 6 in
  d_f: 15 in
  n_f: 3
  A_f: 0.2 in^2
  alpha: 46 deg
  f_c: 5000 psi
  w_c: 150 pcf
  f_fu_star: 110 ksi
  E_f: 5890 ksi
  C_E: 0.7
  l_brg: 4 in
  w_brg: 8 in
