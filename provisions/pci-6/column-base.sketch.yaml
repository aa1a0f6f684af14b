# The plan's origin is at the centroid of the bolts. The column's width is drawn along X.
note: >-
  To scale. A break mark shows where the concrete runs on. The grout, the heads, the bars and the foundation's depth are
  indicative, and the bending lines are not shown.
values:
  overhang: if(given(x_o), x_o, 0)
  x_plate: max(b_c / 2 + overhang, X / 2 + d_o)
  y_plate: max(h_c / 2 + overhang, Y / 2 + d_o)
  margin: max(x_plate - X / 2, y_plate - Y / 2) + 0.3 * max(b_c, h_c)
  reach: 1.5 * max(b_c, h_c, X, Y)
  # An edge further off than the reach is broken off, like a side that has none.
  near_1: given(d_e1) and d_e1 != none and d_e1 <= reach
  near_2: given(d_e2) and d_e2 != none and d_e2 <= reach
  near_3: given(d_e3) and d_e3 != none and d_e3 <= reach
  near_4: given(d_e4) and d_e4 != none and d_e4 <= reach
  x_left: -X / 2 - if(near_1, d_e1, margin)
  x_right: X / 2 + if(near_2, d_e2, margin)
  y_front: -Y / 2 - if(near_3, d_e3, margin)
  y_back: Y / 2 + if(near_4, d_e4, margin)
  kink: margin / 8
  kink_1: if(near_1, 0, kink)
  kink_2: if(near_2, 0, kink)
  kink_3: if(near_3, 0, kink)
  kink_4: if(near_4, 0, kink)
  across: cut(n_x)
  along: cut(across, n_y)
  x_bolt: (across - 1) * X / max(n_x - 1, 1) - X / 2
  y_bolt: (along - 1) * Y / max(n_y - 1, 1) - Y / 2
  line: cut(n_x)
  x_line: (line - 1) * X / max(n_x - 1, 1) - X / 2
  inward: if(x_line > 0, -1, 1)
  y_plate_foot: 2 * d_o
  y_plate_top: y_plate_foot + t
  y_column: y_plate_top + 0.7 * b_c
  y_foot: -1.15 * h_ef - 2 * d_o
  face: cut(2)
  x_bar: (face - 1.5) * 0.4 * b_c
views:
  - title: Plan
    shapes:
      - style: concrete
        polygon: [
          [x_left, y_front], [-kink, y_front], [-kink / 2, y_front - kink_3], [kink / 2, y_front + kink_3], [kink, y_front],
          [x_right, y_front], [x_right, -kink], [x_right + kink_2, -kink / 2], [x_right - kink_2, kink / 2], [x_right, kink],
          [x_right, y_back], [kink, y_back], [kink / 2, y_back + kink_4], [-kink / 2, y_back - kink_4], [-kink, y_back],
          [x_left, y_back], [x_left, kink], [x_left - kink_1, kink / 2], [x_left + kink_1, -kink / 2], [x_left, -kink]]
      - {rectangle: [[-x_plate, -y_plate], [x_plate, y_plate]], style: steel}
      - {rectangle: [[-b_c / 2, -h_c / 2], [b_c / 2, h_c / 2]], style: concrete}
      - {circle: [x_bolt, y_bolt], diameter: 2 * d_o, style: void}
      - {circle: [x_bolt, y_bolt], diameter: d_o, style: bar}
      - {dimension: [[-b_c / 2, -h_c / 2], [b_c / 2, -h_c / 2]], side: below, of: b_c}
      - {dimension: [[b_c / 2, -h_c / 2], [b_c / 2, h_c / 2]], side: right, of: h_c}
      - {dimension: [[-X / 2, Y / 2], [X / 2, Y / 2]], side: above, of: X}
      - {dimension: [[-X / 2, -Y / 2], [-X / 2, Y / 2]], side: left, of: Y}
      - {dimension: [[x_left, y_front], [-X / 2, -Y / 2]], side: left, of: d_e3, when: near_3}
      - {dimension: [[-X / 2, Y / 2], [x_left, y_back]], side: left, of: d_e4, when: near_4}
      - {label: [x_left, y_front / 2], side: below, text: Edge at, of: d_e1, when: not near_1}
      - {label: [x_right, y_front / 2], side: below, text: Edge at, of: d_e2, when: not near_2}
      - {label: [x_right / 2, y_front], side: below, text: Edge at, of: d_e3, when: not near_3}
      - {label: [x_right / 2, y_back], side: above, text: Edge at, of: d_e4, when: not near_4}
  - title: Elevation
    shapes:
      - style: concrete
        polygon: [
          [x_left, 0], [x_left, y_foot / 2 + kink], [x_left - kink_1, (y_foot + kink) / 2],
          [x_left + kink_1, (y_foot - kink) / 2], [x_left, y_foot / 2 - kink], [x_left, y_foot],
          [-kink, y_foot], [-kink / 2, y_foot - kink], [kink / 2, y_foot + kink], [kink, y_foot],
          [x_right, y_foot], [x_right, y_foot / 2 - kink], [x_right + kink_2, (y_foot - kink) / 2],
          [x_right - kink_2, (y_foot + kink) / 2], [x_right, y_foot / 2 + kink], [x_right, 0]]
      - {rectangle: [[-x_plate, 0], [x_plate, y_plate_foot]], style: grout}
      - {rectangle: [[-b_c / 2, y_plate_top], [b_c / 2, y_column]], style: concrete}
      - {line: [[x_bar, y_plate_top], [x_bar, y_column - 0.08 * b_c]], style: tie}
      - {rectangle: [[-x_plate, y_plate_foot], [x_plate, y_plate_top]], style: steel}
      - {line: [[x_line, y_plate_top + 2 * d_o], [x_line, -h_ef]], style: bar, width: d_o}
      - {line: [[x_line, y_plate_top], [x_line, y_plate_top + d_o]], style: bar, width: 2 * d_o}
      - {line: [[x_line, -h_ef], [x_line, -h_ef - 0.7 * d_o]], style: bar, width: 2 * d_o, when: anchor == headed}
      - line: [[x_line, 0], [x_line, -h_ef - d_o / 2], [x_line + inward * (d_o / 2 + e_h), -h_ef - d_o / 2]]
        style: bar
        width: d_o
        radius: d_o
        when: anchor == hooked
      - {force: [0, y_column], angle: 90 deg, pulls: true, side: left, of: T_req, when: T_req > 0}
      - {dimension: [[x_left, y_foot], [-X / 2, -h_ef]], side: below, of: d_e1, when: near_1}
      - {dimension: [[X / 2, -h_ef], [x_right, y_foot]], side: below, of: d_e2, when: near_2}
      - {dimension: [[x_left, 0], [-X / 2, -h_ef]], side: left, of: h_ef}
      - {dimension: [[b_c / 2, y_column], [b_c / 2 + x_o, y_plate_top]], side: above, of: x_o, when: x_plate == b_c / 2 + x_o}
      - {dimension: [[(d_o - X) / 2, -h_ef], [(d_o - X) / 2 + e_h, -h_ef]], side: below, of: e_h, when: anchor == hooked}
      - {label: [0.2 * b_c, y_column - 0.2 * b_c], side: right, of: A_s}
      - {label: [x_plate, y_plate_foot + t / 2], side: right, of: t}
      - {label: [X / 2, -0.6 * h_ef], side: right, text: Bolts, of: d_o}
