# The origin is on the axis of the column, at the underside of the plate. The tension bolts are on the left.
note: >-
  To scale. The grout, the foundation, the bolts' length and spacing and the column's size across the plane are indicative.
  Only the tension bolts are shown.
values:
  x_face: d / 2 - l_b
  x_bolt: d_prime - d / 2
  thick: if(given(t), t, d / 15)
  y_column: thick + 0.45 * d
  y_grout: -0.08 * d
  y_foot: -0.4 * d
  d_bolt: if(given(A_b), 1.27 * sqrt(A_b), d / 25)
  z_face: max(b / 2 - l_b, b / 4)
  each: cut(n)
  z_bolt: (each - (n + 1) / 2) / max(n - 1, 1) * max(b - 2 * d_prime, b / 2)
  y_plan: 0.1 * d
views:
  - title: Elevation
    shapes:
      - {rectangle: [[-0.6 * d, y_grout], [0.6 * d, y_foot]], style: concrete}
      - {rectangle: [[-d / 2, 0], [d / 2, y_grout]], style: grout}
      - {rectangle: [[-x_face, thick], [x_face, y_column]], style: concrete}
      - {rectangle: [[-d / 2, 0], [d / 2, thick]], style: steel}
      - {line: [[x_bolt + c, thick], [x_bolt + c, y_column]], style: tie}
      - {line: [[-x_bolt - c, thick], [-x_bolt - c, y_column]], style: tie}
      - {line: [[x_bolt, thick + 2 * d_bolt], [x_bolt, 0.85 * y_foot]], style: bar, width: d_bolt}
      - {line: [[x_bolt, thick], [x_bolt, thick + d_bolt]], style: bar, width: 2 * d_bolt}
      - {line: [[d / 2 - x, y_grout / 2], [d / 2, y_grout / 2]], style: weld}
      - {force: [0, y_column], angle: -90 deg, side: left, of: N}
      - {moment: [0, y_column + 0.06 * d], clockwise: true, of: M, when: M > 0}
      - {dimension: [[x_bolt, 0.85 * y_foot], [x_bolt + c, thick]], side: below, of: c}
      - {dimension: [[-d / 2, 0], [x_bolt, 0.85 * y_foot]], side: below, of: d_prime}
      - {dimension: [[d / 2 - x, y_grout], [d / 2, y_grout]], side: below, text: Compressed, of: x}
      - {label: [d / 2, thick / 2], side: right, of: t}
  - title: Plan
    shapes:
      - {rectangle: [[-d / 2, y_plan - b / 2], [d / 2, y_plan + b / 2]], style: steel}
      - {rectangle: [[-x_face, y_plan - z_face], [x_face, y_plan + z_face]], style: concrete}
      - {circle: [x_bolt, y_plan + z_bolt], diameter: 2 * d_bolt, style: void}
      - {circle: [x_bolt, y_plan + z_bolt], diameter: d_bolt, style: bar}
      - {dimension: [[x_face, y_plan + z_face], [d / 2, y_plan + b / 2]], side: above, of: l_b}
      - {dimension: [[-d / 2, y_plan - b / 2], [d / 2, y_plan - b / 2]], side: below, of: d}
      - {dimension: [[d / 2, y_plan - b / 2], [d / 2, y_plan + b / 2]], side: right, of: b}
