title: Exposed steel insert on a beam end
about: A plate on top of a beam end that works as a cantilever, held by welded tension and compression bars.
leaves_out:
  - Horizontal load.
  - Sideways buckling of the plate, and the seat on which it rests.
  - Shear and bending of the beam, and the lap of the tension bars with its bottom steel.
inputs:
  V: {label: Ultimate reaction, unit: kN, at_least: 0, usual: [0 kN, 2000 kN], load: factored}
  L_1: {label: Reaction to the tension bars, unit: mm, above: 0, usual: [25 mm, 1500 mm], clause: Fig. 3.22}
  L_4: {label: Tension bars to the compression bars, unit: mm, above: 0, usual: [75 mm, 3000 mm], clause: Fig. 3.22}
  d: {label: Plate depth, unit: mm, above: 0, usual: [40 mm, 600 mm]}
  bar: {label: Size of all the bars, kind: bar}
  A_st: {label: Tension bars, kind: bars, size: bar_listed, unit: mm^2, at_least: 0, usual: [50 mm^2, 10000 mm^2]}
  A_sc: {label: Compression bars, kind: bars, size: bar_listed_c, unit: mm^2, above: 0, usual: [25 mm^2, 10000 mm^2]}
  bar_listed_c: {label: Largest of the compression bars listed, kind: bar, optional: true, help: Leave it out. It is read from A_sc.}
  l_p: {label: Anchorage length of the tension bars, unit: mm, above: 0, usual: [100 mm, 4000 mm]}
  l_b: {label: Anchorage length of the compression bars, unit: mm, above: 0, usual: [50 mm, 3000 mm]}
  l_w: {label: Effective length of each weld, unit: mm, above: 0, usual: [20 mm, 600 mm]}
use:
  materials: {module: materials}
  listed: {module: bar-size, export: all}
  listed_c: {module: bar-size, with: {bar_listed: bar_listed_c}, export: [{same_bars: same_compression_bars}]}
  plate: {module: plate-strength, export: all}
  bond: {module: anchorage, export: [f_bt, {l_anchorage: l_p_req}, deformed_bars]}
  hook: {module: bend, export: all}
  welds: {module: weld-pair, export: all}
provisions:
  - {id: C, clause: "3.13.3, Eq. 3.52", says: Compression in the inner bars., value: V * L_1 / L_4, unit: kN}
  - {id: T, clause: "3.13.3, Eq. 3.53", says: Tension in the outer bars., value: V + C, unit: kN}
  - {id: A_st_req, clause: "3.13.3", says: Tension steel needed., value: T / (0.87 * f_y), unit: mm^2}
  - {id: tension_steel, clause: "3.13.3", says: Enough tension steel., require: A_st >= A_st_req, failure: ductile}
  - {id: A_sc_req, clause: "3.13.3", says: Compression steel needed., value: C / (0.87 * f_y), unit: mm^2}
  - {id: compression_steel, clause: "3.13.3", says: Enough compression steel., require: A_sc >= A_sc_req}
  - {id: F_bt, clause: "3.13.3, Example 8", says: Full design strength of one bar., value: 0.87 * f_y * area(bar), unit: kN}
  - {id: tension_anchorage, clause: "3.13.3", says: The tension bars are fully anchored., require: l_p >= l_p_req, of: detailing}
  - {id: F_bc, clause: "3.13.3, Example 8", says: Force in one compression bar., value: C * area(bar) / A_sc, unit: kN}
  - {id: f_bc, clause: "3.13.3, Example 8", says: Ultimate bond stress in compression., value: 0.63 * sqrt(f_cu / 1 MPa) * 1 MPa, unit: MPa}
  - {id: l_b_req, clause: "3.13.3, Example 8", says: Length that anchors that force., value: F_bc / (pi * bar * f_bc), unit: mm}
  - {id: compression_anchorage, clause: "3.13.3, Example 8", says: The compression bars are long enough., require: l_b >= l_b_req, failure: brittle}
  - {id: M, clause: "3.13.3, Example 8", says: Moment in the plate at the tension bars., value: V * L_1, unit: kN*m}
  - {id: Z_p_req, clause: "3.13.1, Eq. 3.41", says: Plastic modulus needed., value: M / p_y, unit: mm^3}
  - {id: t_flex_req, clause: "3.13.3, Example 8", says: Thickness needed for bending., value: 4 * Z_p_req / d^2, unit: mm}
  - id: t_shear_req
    clause: 3.13.1, Eq. 3.42
    says: Thickness needed for shear.
    value: max(V, C) / (0.6 * p_y * d)
    unit: mm
    reading: Example 8 designs for V. Between the bars the shear is C, so the greater is used.
    caution: >-
      As in the handbook, the whole plate counts and shear does not reduce the moment capacity. BS 5950 is understood to
      count 0.9 of a plate and to reduce the moment under high shear (unconfirmed).
  - {id: t_req, clause: "3.13.3, Example 8", says: Thickness needed., value: "max(t_flex_req, t_shear_req)", unit: mm}
  - {id: plate_thickness, clause: "3.13.3, Example 8", says: The plate is thick enough., require: t >= t_req, failure: ductile}
  - {id: F_w, clause: "3.13.3, Example 8", says: Force per unit length on welds that develop one bar., value: F_bt / l_w, unit: kN/mm}
  - id: long_welds
    clause: 3.13.3, Example 8
    says: Where the welds are longer than the plate is deep, confirm that the bars lie against it for that length.
    when: l_w > d
    review: [l_w, d]
  - {id: encasement, clause: "3.13.3", says: The finished assembly is encased in concrete., review: [d, t]}
template: {V: 130 kN, L_1: 150 mm, L_4: 450 mm, d: 100 mm, t: 35 mm, p_y: 265 MPa, steel: grade_43, f_cu: 40 MPa, f_y: 460 MPa, bar: T13,
  A_st: 4T13, A_sc: 2T13, l_p: 450 mm, l_b: 200 mm, r: 90 mm, a_b: 48 mm, s: 4 mm, l_w: 90 mm, p_w: 215 MPa}
