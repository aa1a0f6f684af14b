# The origin is at the foot of the corbel, on the face of the column.
note: To scale. The column, the end and soffit of the corbel, the plate and the layers of stirrups are indicative.
values:
  x_plate: a_v + min(0.5 * a_v, 0.15 * h)
  x_tip: x_plate + 0.12 * h
  y_tip: min(0.5 * h, 0.8 * d)
  x_back: -0.8 * h
  t_plate: h / 30
  layer: cut(3)
  y_stirrup: d - layer / 3 * 2 * d / 3
  x_stirrup: x_tip * min(1, y_stirrup / y_tip) - 0.09 * h
  z_bar: b / 2 - 0.1 * min(b, h)
views:
  - title: Elevation
    shapes:
      - style: concrete
        polygon: [[x_back, 1.3 * h], [0, 1.3 * h], [0, h], [x_tip, h], [x_tip, y_tip], [0, 0], [0, -0.2 * h], [x_back, -0.2 * h]]
      - {line: [[0, 0], [0, h]], style: hidden}
      - {rectangle: [[2 * a_v - x_plate, h], [x_plate, h + t_plate]], style: steel}
      - {line: [[x_back + 0.2 * h, y_stirrup], [x_stirrup, y_stirrup]], style: tie, when: A_h > 0}
      - {line: [[x_tip - 0.06 * h, d], [x_back + 0.1 * h, d], [x_back + 0.1 * h, 0.1 * h]], style: bar, radius: 0.1 * h}
      - {force: [a_v, h + t_plate], angle: -90 deg, of: V_u}
      - {force: [x_plate, h + t_plate / 2], angle: 0 deg, pulls: true, of: N_u}
      - {dimension: [[0, 1.3 * h], [a_v, h]], side: above, of: a_v}
      - {dimension: [[0, h], [0, 0]], side: left, of: h}
      - {dimension: [[x_back + 0.1 * h, d], [0, 0]], side: left, of: d}
  - title: Section at the face
    shapes:
      - {rectangle: [[-b / 2, 0], [b / 2, h]], style: concrete}
      - {line: [[-z_bar, d], [z_bar, d]], style: bar}
      - {circle: [-z_bar, y_stirrup], diameter: h / 40, style: tie, when: A_h > 0}
      - {circle: [z_bar, y_stirrup], diameter: h / 40, style: tie, when: A_h > 0}
      - {dimension: [[-b / 2, 0], [b / 2, 0]], side: below, of: b}
      - {label: [z_bar, d], side: right, of: A_s}
      - {label: [z_bar, 5 * d / 9], side: right, of: A_h, when: A_h > 0}
