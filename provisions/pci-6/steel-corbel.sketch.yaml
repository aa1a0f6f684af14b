# The origin is at the top of the steel section, on the face of the column.
note: To scale. The column, the projection and the bars are indicative. The section is drawn as its width by its web depth.
values:
  deep: if(given(h), h, 0.6 * l_e)
  x_tip: a + 0.4 * deep
  x_back: -1.25 * l_e
  rise: max(0.9 * deep, 0.4 * l_e)
  face: cut(2)
  x_bar: -l_e / 2 + (face - 1.5) * s
  y_bar_top: if(anchored_both_ways, 0.85 * rise, 0)
  y_bar_foot: -deep - 0.85 * rise
  z_face: max(b_confined, w) / 2 + 0.25 * deep
  z_bar: (face - 1.5) * (w + deep / 12)
  y_tie: -deep / 2 + (face - 1.5) * (deep + rise)
views:
  - title: Elevation
    shapes:
      - {rectangle: [[x_back, rise], [0, -deep - rise]], style: concrete}
      - {rectangle: [[-l_e, 0], [x_tip, -deep]], style: steel}
      - {line: [[0, 0], [0, -deep]], style: hidden}
      - {line: [[x_bar, y_bar_top], [x_bar, y_bar_foot]], style: bar, when: A_s > 0}
      - {force: [a, 0], angle: -90 deg, of: V_u}
      - {force: [x_tip, 0], angle: 0 deg, pulls: true, of: N_u}
      - {dimension: [[-l_e, 0], [0, rise]], side: above, of: l_e}
      - {dimension: [[0, rise], [a, 0]], side: above, of: a}
      - {dimension: [[-(l_e + s) / 2, y_bar_foot], [(s - l_e) / 2, y_bar_foot]], side: below, of: s, when: A_s > 0}
      - {dimension: [[-l_e, 0], [-l_e, -h]], side: left, of: h}
      - {label: [(s - l_e) / 2, -deep - rise / 2], side: right, of: A_s, when: A_s > 0}
  - title: Face of the column
    shapes:
      - {rectangle: [[-z_face, rise], [z_face, -deep - rise]], style: concrete}
      - {line: [[-b_confined / 2, y_tie], [b_confined / 2, y_tie]], style: tie, when: b_confined > w}
      - {rectangle: [[-w / 2, 0], [w / 2, -deep]], style: steel}
      - {line: [[z_bar, y_bar_top], [z_bar, y_bar_foot]], style: bar, when: A_s > 0}
      - {dimension: [[-w / 2, 0], [w / 2, 0]], side: above, of: w}
      - {dimension: [[-b_confined / 2, -deep - rise / 2], [b_confined / 2, -deep - rise / 2]], side: below, of: b_confined}
