# The origin is at the bottom of the corbel, on the face of the inner wythe. The wall has the layers of the test panels.
note: To scale. The wall's layers, the projection and the anchorage are indicative. The plan shows one tie of a row.
values:
  x_inner: -3 in
  x_outer: -7 in
  x_back: -10 in
  x_anchor: -1.5 in
  x_tie_end: -9 in
  x_tip: a_v + if(given(l_brg), l_brg / 2, 0.3 * a_v) + 0.1 * h
  y_top: max(h, if(given(d_f), d_f, 0)) + 0.25 * h
  y_low: d_f - s_f
  t_plate: h / 30
  y_plan: h / 2
  spread: (x_anchor - x_tie_end) * min(tan(alpha), 3)
  z_wall: max(b / 2, if(given(alpha), spread, 0)) + 1.5 in
views:
  - title: Section
    shapes:
      - {rectangle: [[x_back, -0.2 * h], [0, y_top]], style: concrete}
      - {rectangle: [[x_outer, -0.2 * h], [x_inner, y_top]], style: void}
      - {rectangle: [[0, 0], [x_tip, h]], style: concrete}
      - {rectangle: [[a_v - l_brg / 2, h], [a_v + l_brg / 2, h + t_plate]], style: steel}
      - {line: [[x_anchor - 0.5 in, d_1], [x_tip - 0.07 * h, d_1]], style: bar}
      - {line: [[x_anchor - 0.5 in, d_2], [x_tip - 0.07 * h, d_2]], style: bar}
      - {line: [[x_anchor, y_low - 1.5 in], [x_anchor, d_f + 1.5 in]], style: steel, width: 0.6 in}
      - {line: [[x_tie_end, d_f], [x_anchor + 0.5 in, d_f]], style: tie}
      - {line: [[x_tie_end, y_low], [x_anchor + 0.5 in, y_low]], style: tie}
      - {force: [a_v, h + t_plate], angle: -90 deg, of: V_u}
      - {dimension: [[0, 0], [a_v, h]], side: below, of: a_v}
      - {dimension: [[x_tie_end, y_low], [x_tie_end, d_f]], side: left, of: s_f}
      - {dimension: [[0, 0], [x_tie_end, d_f]], side: left, of: d_f}
      - {dimension: [[x_tip, 0], [x_tip, d]], side: right, of: d}
      - {dimension: [[x_tip, 0], [x_tip, h]], side: right, of: h}
      - {label: [0.2 * x_tip, d_1], side: above, of: A_s}
  - title: Plan
    shapes:
      - {rectangle: [[x_back, y_plan - z_wall], [0, y_plan + z_wall]], style: concrete}
      - {rectangle: [[x_outer, y_plan - z_wall], [x_inner, y_plan + z_wall]], style: void}
      - {rectangle: [[0, y_plan - b / 2], [x_tip, y_plan + b / 2]], style: concrete}
      - {rectangle: [[a_v - l_brg / 2, y_plan - w_brg / 2], [a_v + l_brg / 2, y_plan + w_brg / 2]], style: steel}
      - {line: [[x_back, y_plan], [0, y_plan]], style: center}
      - {line: [[x_tie_end, y_plan - spread], [x_anchor, y_plan], [x_tie_end, y_plan + spread]], style: tie, when: alpha < 71 deg}
      - {circle: [x_anchor - 0.6 in, y_plan], diameter: 0.6 in, style: steel}
      - {dimension: [[x_tip, y_plan - b / 2], [x_tip, y_plan + b / 2]], side: right, of: b}
      - {label: [(x_tie_end + x_anchor) / 2, y_plan - spread / 2], side: below, text: Leg to pull, of: alpha}
      - {label: [(x_tie_end + x_anchor) / 2, y_plan + spread / 2], side: above, text: Ties in a row, of: n_f}
