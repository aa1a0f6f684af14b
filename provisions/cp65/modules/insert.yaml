title: Steel section embedded in concrete
inputs:
  V: {label: Ultimate vertical load, unit: kN, at_least: 0, usual: [0 kN, 5000 kN], load: factored}
  N: {label: Ultimate horizontal pull, unit: kN, at_least: 0, usual: [0 kN, 5000 kN], load: factored}
  L_1:
    label: Load to the edge of the concrete bearing
    unit: mm
    at_least: 0
    usual: [10 mm, 1500 mm]
    clause: Fig. 3.18
    help: Measure to the effective edge, which Example 6 sets behind the cover.
  L_4: {label: Embedded length behind that edge, unit: mm, above: 0, usual: [75 mm, 3000 mm], clause: Fig. 3.18}
  b: {label: Width of steel bearing on the concrete, unit: mm, above: 0, usual: [20 mm, 1000 mm]}
  d: {label: Depth of the steel section, unit: mm, above: 0, usual: [40 mm, 1200 mm]}
  t: {label: Thickness of one web, unit: mm, above: 0, usual: [3 mm, 120 mm]}
  n_w: {label: Number of webs, kind: count, at_least: 1}
  Z_p: {label: Plastic modulus of the section, unit: mm^3, above: 0, usual: [10000 mm^3, 9000000 mm^3]}
  A: {label: Area of the section, unit: mm^2, above: 0, usual: [300 mm^2, 100000 mm^2]}
  sum_p: {label: Bonded perimeter of the section, unit: mm, above: 0, usual: [100 mm, 6000 mm]}
  p_y:
    label: Design strength of the steel
    unit: MPa
    above: 0
    usual: [200 MPa, 460 MPa]
    help: For its thickest part. Up to 16, 40 and 63 mm, grade 43 has 275, 265 and 255 MPa, and grade 50 has 355, 345 and 335 MPa.
  f_bear: {label: Ultimate bearing stress, unit: MPa, above: 0}
use:
  materials: {module: materials}
provisions:
  - id: alpha
    clause: 3.13.1, Eq. 3.40
    says: Share of the embedded length that is left to carry the load once its moment is balanced.
    value: sqrt((1 + 2 * L_1 / L_4)^2 + 1) - 2 * L_1 / L_4 - 1
  - id: V_R
    clause: 3.13.1, Eqs. 3.39, 3.45
    says: Greatest load that the concrete can bear.
    value: f_bear * b * alpha * L_4
    unit: kN
  - id: L_2
    clause: 3.13.1, Eqs. 3.37, 3.46
    says: Length of bearing that balances the load.
    value: V / (f_bear * b)
    unit: mm
  - id: L_3
    clause: 3.13.2, Eq. 3.48
    says: Length of the rear bearing, the smaller root of the moment equation.
    value: (L_4 - L_2 - sqrt((L_4 - L_2)^2 - 4 * L_2 * (L_1 + L_2 / 2))) / 2
    unit: mm
    no_solution: The embedded length is too short for the concrete to balance the load and its moment.
  - id: M
    clause: 3.13.1, Eqs. 3.38, 3.47
    says: Peak moment in the steel, where its shear is zero.
    value: V * (L_1 + L_2 / 2)
    unit: kN*m
    reading: >-
      The handbook designs the steel for V L_1, the moment at the edge of the bearing. Under its own stress block
      the moment goes on rising inside the concrete, and that peak is used.
  - {id: Z_p_req, clause: "3.13.1, Eq. 3.41", says: Plastic modulus needed., value: M / p_y, unit: mm^3}
  - {id: steel_bending, clause: "3.13.1, Eq. 3.41", says: The section can carry the moment., require: Z_p >= Z_p_req, failure: ductile}
  - id: V_s
    clause: 3.13.1, Eq. 3.42
    says: Peak shear in the steel.
    value: max(V, f_bear * b * L_3)
    unit: kN
    reading: The handbook designs the web for V. The rear reaction can be greater, so the greater is used.
  - id: A_v
    clause: 3.13.1, Eq. 3.42
    says: Shear area of the webs.
    value: n_w * d * t
    unit: mm^2
    caution: >-
      As in the handbook, the whole web counts and shear does not reduce the moment capacity. BS 5950 is understood to
      count 0.9 of a plate and to reduce the moment under high shear (unconfirmed).
  - {id: A_v_req, clause: "3.13.1, Eq. 3.42", says: Shear area needed., value: V_s / (0.6 * p_y), unit: mm^2}
  - {id: steel_shear, clause: "3.13.1, Eq. 3.42", says: The webs can carry the shear., require: A_v >= A_v_req, failure: ductile}
  - {id: A_req, clause: "3.13.1, Example 6", says: Area needed for the pull., value: N / p_y, unit: mm^2}
  - {id: steel_tension, clause: "3.13.1, Example 6", says: The section can carry the pull., require: A >= A_req, failure: ductile}
  - {id: M_R, clause: "3.13.1, Example 6", says: Moment capacity of the section., value: p_y * Z_p, unit: kN*m}
  - {id: N_R, clause: "3.13.1, Example 6", says: Tension capacity of the section., value: p_y * A, unit: kN}
  - {id: interaction, clause: "3.13.1, Example 6", says: Moment and pull together., value: M / M_R + N / N_R}
  - id: steel_combined
    clause: 3.13.1, Example 6
    says: The section can carry the moment and the pull at once.
    require: interaction <= 1
    failure: ductile
  - id: f_b
    clause: 3.13.1, Eq. 3.43
    says: Bond stress from the pull.
    value: N / (sum_p * L_4)
    unit: MPa
    reading: Eq. 3.43 prints N over the perimeter alone. It is divided by the embedded length too, as in Example 6.
  - id: f_b_max
    clause: 3.13.1, Eq. 3.43
    says: Ultimate bond stress on plain steel.
    value: 0.28 * sqrt(f_cu / 1 MPa) * 1 MPa
    unit: MPa
  - {id: pull_out, clause: "3.13.1, Eq. 3.43", says: Bond holds the insert in., require: f_b <= f_b_max, failure: brittle}
  - id: narrow_insert
    clause: "3.13"
    says: An insert narrower than 75 mm may split the concrete before it crushes it. Confirm that splitting is prevented.
    when: b < 75 mm
    review: [b, V]
