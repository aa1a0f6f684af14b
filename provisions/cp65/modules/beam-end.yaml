title: Cracks at the bearing of a beam end
inputs:
  V: {label: Ultimate reaction, unit: kN, at_least: 0}
  b: {label: Beam width, unit: mm, above: 0}
  w: {label: Bearing width along the span, unit: mm, above: 0}
  theta: {label: Angle of the crack from the vertical, unit: deg, above: 0}
  mu_bearing: {label: Shear-friction coefficient, above: 0}
  v_max: {label: Ceiling on shear stress, unit: MPa, above: 0}
  A_s_end: {label: Horizontal steel needed at the bearing, unit: mm^2, at_least: 0}
  bar: {label: Size of the horizontal bars, kind: bar}
  l_p: {label: Embedded length of the horizontal bars, unit: mm, above: 0, usual: [150 mm, 5000 mm], help: Measured from the beam end.}
  A_sv: {label: Vertical link legs within l_p, kind: bars, unit: mm^2, at_least: 0}
use:
  materials: {module: materials}
  bond: {module: anchorage, export: [f_bt, l_anchorage, deformed_bars]}
provisions:
  - id: v_theta
    clause: 3.9.1, Eq. 3.9
    says: Mean shear stress on the inclined crack.
    value: V * tan(theta) / (b * w)
    unit: MPa
  - id: inclined_crack
    clause: "3.9.1"
    says: The stress on the inclined crack is within the ceiling.
    require: v_theta <= v_max
    failure: brittle
  - id: l_p_req
    clause: "3.9.1"
    says: Embedment needed. The place of the crack is uncertain, so 1.4 anchorage lengths must lie past the bearing.
    value: 1.4 * l_anchorage + w
    unit: mm
  - id: embedment
    clause: "3.9.1"
    says: The horizontal bars run far enough into the beam.
    require: l_p >= l_p_req
    of: detailing
  - id: A_sv_req
    clause: 3.9.2, Eq. 3.11
    says: Vertical steel that clamps a horizontal crack above the bars.
    value: f_y * A_s_end / (f_yv * mu_bearing)
    unit: mm^2
  - id: vertical_steel
    clause: "3.9.2"
    says: Enough vertical links cross the horizontal crack.
    require: A_sv >= A_sv_req
  - id: v_h
    clause: 3.9.2, Eq. 3.13
    says: Mean shear stress on the horizontal crack.
    value: 0.87 * f_y * A_s_end / (b * l_p)
    unit: MPa
    reading: >-
      Eq. 3.13 prints 0.87 f_yv A_sv / (b l_p), which is the clamping stress. The shear on the crack is mu times
      that, and is used here.
  - id: horizontal_crack
    clause: "3.9.2"
    says: The stress on the horizontal crack is within the ceiling.
    require: v_h <= v_max
    failure: brittle
  - id: end_anchorage
    clause: "3.9.1"
    says: At the beam end the horizontal bars are welded to a plate, or looped.
    review: [bar, w]
