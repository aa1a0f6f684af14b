# The plan's origin is at the centroid of the studs, with the front edge below.
note: To scale. A break mark shows where the concrete runs on. The plate's outline is indicative, and bars are not shown.
values:
  length: if(given(L), L, 8 * d_o)
  lip: max(2.5 * d_o, 0.08 * max(X, Y))
  margin: lip + 0.8 * max(length, X / 2, Y / 2)
  reach: 3 * max(length, X, Y)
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
  x_stud: (across - 1) * s_x - X / 2
  y_stud: (along - 1) * s_y - Y / 2
  line: cut(n_y)
  y_line: (line - 1) * s_y - Y / 2
  plate_left: max(-X / 2 - lip, x_left)
  plate_right: min(X / 2 + lip, x_right)
  plate_front: max(-Y / 2 - lip, y_front)
  plate_back: min(Y / 2 + lip, y_back)
  shows_depth: given(h) and h <= reach
  depth: if(shows_depth, h, 1.5 * length)
  kink_h: if(shows_depth, 0, kink)
  top: (y_front + y_back + depth) / 2
  middle: top - depth / 2
  soffit: top - depth
views:
  - title: Plan
    shapes:
      - style: concrete
        polygon: [
          [x_left, y_front], [-kink, y_front], [-kink / 2, y_front - kink_3], [kink / 2, y_front + kink_3], [kink, y_front],
          [x_right, y_front], [x_right, -kink], [x_right + kink_2, -kink / 2], [x_right - kink_2, kink / 2], [x_right, kink],
          [x_right, y_back], [kink, y_back], [kink / 2, y_back + kink_4], [-kink / 2, y_back - kink_4], [-kink, y_back],
          [x_left, y_back], [x_left, kink], [x_left - kink_1, kink / 2], [x_left + kink_1, -kink / 2], [x_left, -kink]]
      - {rectangle: [[plate_left, plate_front], [plate_right, plate_back]], style: steel}
      - {circle: [x_stud, y_stud], diameter: d_hs, style: void}
      - {circle: [x_stud, y_stud], diameter: d_o, style: bar}
      - {line: [[0, 0], [0, plate_front]], style: center, when: V_u > 0 and e_v > 0}
      - {force: [e_v, plate_front], angle: -90 deg, pulls: true, of: V_u, when: V_u > 0}
      - {dimension: [[0, 0], [e_v, plate_front]], side: below, of: e_v, when: V_u > 0}
      - {dimension: [[-X / 2, Y / 2], [X / 2, Y / 2]], side: above, of: X}
      - {dimension: [[x_left, y_back], [-X / 2, Y / 2]], side: above, of: d_e1, when: near_1}
      - {dimension: [[X / 2, Y / 2], [x_right, y_back]], side: above, of: d_e2, when: near_2}
      - {dimension: [[-X / 2, -Y / 2], [-X / 2, Y / 2]], side: left, of: Y}
      - {dimension: [[x_left, y_front], [-X / 2, -Y / 2]], side: left, of: d_e3, when: near_3}
      - {dimension: [[-X / 2, Y / 2], [x_left, y_back]], side: left, of: d_e4, when: near_4}
      - {label: [x_left, y_front / 2], side: below, text: Edge at, of: d_e1, when: not near_1}
      - {label: [x_right, y_front / 2], side: below, text: Edge at, of: d_e2, when: not near_2}
      - {label: [x_right / 2, y_front], side: below, text: Edge at, of: d_e3, when: not near_3}
      - {label: [x_right / 2, y_back], side: above, text: Edge at, of: d_e4, when: not near_4}
  - title: Section, front edge to the left
    shapes:
      - style: concrete
        polygon: [
          [y_front, soffit], [-kink, soffit], [-kink / 2, soffit - kink_h], [kink / 2, soffit + kink_h], [kink, soffit],
          [y_back, soffit], [y_back, middle - kink], [y_back + kink_4, middle - kink / 2],
          [y_back - kink_4, middle + kink / 2], [y_back, middle + kink], [y_back, top],
          [y_front, top], [y_front, middle + kink], [y_front - kink_3, middle + kink / 2],
          [y_front + kink_3, middle - kink / 2], [y_front, middle - kink]]
      - {line: [[y_line, top], [y_line, top - h_ef]], style: bar, width: d_o}
      - {line: [[y_line, top - h_ef], [y_line, top - h_ef - t_hs]], style: bar, width: d_hs}
      - {rectangle: [[plate_front, top], [plate_back, top - t_pl]], style: steel}
      - {force: [0, top], angle: 90 deg, pulls: true, of: N_u, when: N_u > 0}
      - {dimension: [[y_back, top], [Y / 2, top - h_ef]], side: right, of: h_ef}
      - {dimension: [[y_back, top], [y_back, soffit]], side: right, of: h, when: shows_depth}
      - {label: [0, top], side: above, text: Tension off centre by, of: e_N, when: N_u > 0 and e_N > 0}
      - {label: [-Y / 2, top - 0.6 * h_ef], side: below, text: Studs, of: d_o}
      - {label: [y_front / 2, soffit], side: left, of: h, when: not shows_depth}
