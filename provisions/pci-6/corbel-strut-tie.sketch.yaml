# The origin is at the top of the corbel, on the face of the column.
note: To scale, with struts dashed and ties solid. The end and soffit of the corbel and the plate are indicative.
values:
  x_node_o: a + e_o
  x_plate: a + min(0.5 * a, 0.15 * h)
  x_tip: a + 0.3 * h
  y_tip: min(-0.5 * h, d - h - 0.15 * h)
  x_far: c_c - h_c
  y_bar: d - h
  t_plate: h / 30
  gap: 0.07 * h
views:
  - title: Elevation
    shapes:
      - style: concrete
        polygon: [[-h_c, 0.25 * h], [0, 0.25 * h], [0, 0], [x_tip, 0], [x_tip, y_tip], [0, -h], [0, -1.3 * h], [-h_c, -1.3 * h]]
      - {rectangle: [[2 * a - x_plate, 0], [x_plate, t_plate]], style: steel}
      - {rectangle: [[-w_s, -h], [0, -1.3 * h]], style: grout}
      - {line: [[x_far, y_bar], [-w_s / 2, -h], [x_node_o, y_bar], [a, 0]], style: hidden, width: h / 100}
      - {line: [[x_node_o, y_bar], [x_far, y_bar], [x_far, -h], [-w_s / 2, -h]], style: bar}
      - {line: [[x_far, -h], [x_far, -1.3 * h]], style: bar}
      - {label: [x_far + gap / 2, y_bar + gap * 0.7], text: n}
      - {label: [x_far + gap, gap - h], text: m}
      - {label: [x_node_o + gap, y_bar - gap / 2], text: o}
      - {label: [-w_s / 2, 1.6 * gap - h], text: p}
      - {force: [a, t_plate], angle: -90 deg, of: V_u}
      - {force: [x_plate, t_plate / 2], angle: 0 deg, pulls: true, of: N_u}
      - {dimension: [[0, 0.25 * h], [a, t_plate]], side: above, of: a}
      - {dimension: [[-h_c, 0.25 * h], [0, 0.25 * h]], side: above, of: h_c}
      - {dimension: [[-h_c, -1.3 * h], [x_far, -1.3 * h]], side: below, of: c_c}
      - {dimension: [[-w_s, -1.3 * h], [0, -1.3 * h]], side: below, of: w_s}
      - {dimension: [[0, 0], [x_far, -h]], side: left, of: h}
      - {dimension: [[x_far, y_bar], [x_far, -h]], side: left, of: d}
      - {label: [a / 2, y_bar], side: right, of: A_s}
      - {label: [x_far, -0.7 * h], side: right, of: A_s_mn}
      - {label: [0.5 * x_far, -h], side: right, of: A_s_mp}
  - title: Section at the face
    shapes:
      - {rectangle: [[-b / 2, 0], [b / 2, -h]], style: concrete}
      - {line: [[-0.4 * b, y_bar], [0.4 * b, y_bar]], style: bar}
      - {dimension: [[-b / 2, -h], [b / 2, -h]], side: below, of: b}
