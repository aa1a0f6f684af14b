# The origin is at the top of the end plate, on its bearing face.
note: >-
  To scale. The beam and the steel bar are indicative, and the diagonal bars are drawn
  to meet the reaction at the level of their own thrust.
values:
  x_load: 0.3 * h
  # The compression is placed by the thrust alone, so that a design with no solution is still drawn.
  y_meet: -min(if(given(V_u) and given(f_c) and given(b), a_0, h / 3), h) / 2
  x_face: x_load + max(0.6 * (h + y_meet) * tan(alpha), 0.1 * h)
  x_cut: x_face + 2.6 * h
  y_foot: -2.6 * h
  run: min((y_meet - y_foot - 0.2 * h) / cos(alpha), (x_cut - x_load - 0.2 * h) / max(sin(alpha), 0.01))
  t_plate: h / 12
  y_plate: -if(given(h_pl), h_pl, 0.7 * h)
  y_bar_top: max(min(y_plate, -0.5 * h), -0.8 * h)
views:
  - title: Elevation
    shapes:
      - {polygon: [[0, 0], [x_cut, 0], [x_cut, y_foot], [x_face, y_foot], [x_face, -h], [0, -h]], style: concrete}
      - {rectangle: [[-t_plate, y_bar_top], [x_face + 0.9 * h, -h]], style: steel}
      - {rectangle: [[-t_plate, 0], [0, y_plate]], style: steel}
      - {line: [[x_load, 0], [x_load, -h]], style: center}
      - {line: [[x_load, y_meet], [x_load + run * sin(alpha), y_meet - run * cos(alpha)]], style: bar}
      - {line: [[x_face + 0.5 * h, -d], [x_cut - 0.2 * h, -d]], style: bar, when: A_n > 0}
      - {force: [x_load, -h], angle: 90 deg, side: left, of: V_u}
      - {force: [-t_plate, -h], angle: 180 deg, pulls: true, of: N_u}
      - {dimension: [[x_cut, 0], [x_cut - 0.2 * h, -d]], side: right, of: d}
      - {dimension: [[x_cut, 0], [x_face + 0.9 * h, -h]], side: right, of: h}
      - {label: [x_cut - 0.8 * h, 0.15 * h - d], of: A_n, when: A_n > 0}
      - {label: [x_load + 0.9 * run * sin(alpha), y_meet - 0.9 * run * cos(alpha)], side: below, of: A_sh}
      - {label: [x_load + 0.1 * run * sin(alpha), y_meet - 0.1 * run * cos(alpha)], side: above, text: From the vertical, of: alpha}
  - title: End plate
    shapes:
      - {rectangle: [[-b / 2, 0], [b / 2, y_plate]], style: steel}
      - {line: [[-b / 2, -a], [b / 2, -a]], style: outline, when: a <= -y_plate}
      - {dimension: [[-b / 2, y_plate], [b / 2, y_plate]], side: below, of: b}
      - {dimension: [[-b / 2, 0], [-b / 2, -a]], side: left, of: a}
      - {dimension: [[b / 2, 0], [b / 2, y_plate]], side: right, of: h_pl}
