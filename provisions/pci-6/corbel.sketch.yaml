# The origin is at the top of the corbel, on the face of the column.
note: To scale. The column, the end and soffit of the corbel, the plate's thickness and the layers of ties are indicative.
values:
  x_plate: if(given(w), a + w / 2, 1.3 * a)
  x_tip: x_plate + 0.12 * h
  y_tip: min(-0.5 * h, d - h - 0.15 * h)
  x_back: -0.8 * h
  y_bar: d - h
  t_plate: h / 30
  layer: cut(3)
  y_tie: y_bar - layer / 3 * 2 * d / 3
  x_tie: x_tip * min(1, (h + y_tie) / max(h + y_tip, 0.01 * h)) - 0.09 * h
  z_bar: b / 2 - 0.1 * min(b, h)
views:
  - title: Elevation
    shapes:
      - style: concrete
        polygon: [[x_back, 0.3 * h], [0, 0.3 * h], [0, 0], [x_tip, 0], [x_tip, y_tip], [0, -h], [0, -1.2 * h], [x_back, -1.2 * h]]
      - {line: [[0, 0], [0, -h]], style: hidden}
      - {rectangle: [[a - w / 2, 0], [x_plate, t_plate]], style: steel}
      - {line: [[x_back + 0.2 * h, y_tie], [x_tie, y_tie]], style: tie}
      - {line: [[x_tip - 0.06 * h, y_bar], [x_back + 0.1 * h, y_bar], [x_back + 0.1 * h, -0.9 * h]], style: bar, radius: 0.1 * h}
      - {force: [a, t_plate], angle: -90 deg, of: V_u}
      - {force: [x_plate, t_plate / 2], angle: 0 deg, pulls: true, of: N_u}
      - {dimension: [[0, 0.3 * h], [a, t_plate]], side: above, of: a}
      - {dimension: [[a - w / 2, 0], [x_plate, 0]], side: below, of: w}
      - {dimension: [[0, 0], [0, -h]], side: left, of: h}
      - {dimension: [[x_back + 0.1 * h, y_bar], [0, -h]], side: left, of: d}
  - title: Section at the face
    shapes:
      - {rectangle: [[-b / 2, 0], [b / 2, -h]], style: concrete}
      - {rectangle: [[-b_p / 2, 0], [b_p / 2, t_plate]], style: steel}
      - {line: [[-z_bar, y_bar], [z_bar, y_bar]], style: bar}
      - {circle: [-z_bar, y_tie], diameter: h / 40, style: tie}
      - {circle: [z_bar, y_tie], diameter: h / 40, style: tie}
      - {dimension: [[-b_p / 2, t_plate], [b_p / 2, t_plate]], side: above, of: b_p}
      - {dimension: [[-b / 2, -h], [b / 2, -h]], side: below, of: b}
      - {label: [z_bar, y_bar], side: right, of: A_s}
      - {label: [z_bar, y_bar - 4 * d / 9], side: right, of: A_h}
