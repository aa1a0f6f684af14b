# The origin is at the top of the beam, over the reaction.
note: To scale. The full depth of the beam, the length of the reduced end and the number of links are indicative.
values:
  x_corner: max(a_v - 0.2 * h, 0.7 * a_v)
  x_end: -if(given(w), w / 2, 0.1 * h) - 0.15 * h
  x_main: if(given(l_p), x_end + l_p, a_v + 2 * h)
  x_cut: max(x_main, a_v + 1.5 * h) + 0.2 * h
  y_foot: -1.9 * h
  inset: 0.1 * h
  t_plate: h / 25
  leg: cut(3)
  x_leg: a_v + (leg - 2) * (a_v - x_corner) / 2
  layer: cut(2)
  y_layer: -d + layer * d / 3
  # The inclined bars cross the main steel at a_v from the reaction, and pass over it 0.8 d higher.
  x_low: a_v * (-0.2 * d - y_foot - inset) / (0.8 * d)
  x_last: min(x_low, x_cut - inset)
  y_last: -0.2 * d - 0.8 * d * x_last / max(a_v, 0.001 * d)
  has_links: arrangement == vertical_links
  z_bar: b / 2 - 0.12 * min(b, h)
views:
  - title: Elevation
    shapes:
      - {polygon: [[x_end, 0], [x_cut, 0], [x_cut, y_foot], [x_corner, y_foot], [x_corner, -h], [x_end, -h]], style: concrete}
      - {rectangle: [[-w / 2, -h], [w / 2, -h - t_plate]], style: steel}
      - {line: [[x_end + inset, y_layer], [a_v + h, y_layer]], style: tie, when: has_links}
      - {line: [[x_leg, -inset], [x_leg, y_foot + inset]], style: tie, when: has_links}
      - line: [[x_end + inset, -0.2 * d], [0, -0.2 * d], [x_last, y_last], [x_cut - inset, y_last]]
        style: tie
        width: h / 30
        when: not has_links
      - {line: [[x_end + inset / 2, -d], [x_main, -d]], style: bar}
      - {force: [0, -h - t_plate], angle: 90 deg, side: left, of: V}
      - {force: [x_end, -h], angle: 180 deg, pulls: true, of: N}
      - {dimension: [[0, -h], [a_v, -d]], side: above, of: a_v}
      - {dimension: [[x_end, 0], [x_main, -d]], side: above, of: l_p, when: given(l_p)}
      - {label: [x_end + inset, -d * 2 / 3], side: left, of: A_sh, when: has_links}
      - {label: [a_v, -1.6 * h], side: below, of: A_sv, when: has_links}
      - {label: [x_last, y_last], side: below, of: A_sv, when: not has_links}
      - {label: [x_cut - 0.75 * h, -d - 0.2 * h], of: A_s}
  - title: Reduced end
    shapes:
      - {rectangle: [[-b / 2, 0], [b / 2, -h]], style: concrete}
      - {rectangle: [[-l_b / 2, -h], [l_b / 2, -h - t_plate]], style: steel}
      - {line: [[-z_bar, -d], [z_bar, -d]], style: bar}
      - {dimension: [[-b / 2, 0], [b / 2, 0]], side: above, of: b}
      - {dimension: [[-l_b / 2, -h - t_plate], [l_b / 2, -h - t_plate]], side: below, of: l_b}
      - {dimension: [[b / 2, 0], [z_bar, -d]], side: right, of: d}
      - {dimension: [[b / 2, 0], [b / 2, -h]], side: right, of: h}
