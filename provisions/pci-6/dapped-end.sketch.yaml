# The origin is at the top of the beam, over the re-entrant corner.
note: To scale. The length of the extended end, the place of the hanger and the number of stirrups are indicative.
values:
  x_hanger: min(0.3 * a, 0.12 * H)
  x_load: x_hanger - a
  x_end: x_load - 0.22 * h
  x_cut: max(1.1 * H, if(given(l_s), l_s, 0), if(given(l_sh), l_sh, 0)) + 0.12 * H
  x_main: if(given(l_s), l_s, H)
  x_bottom: if(given(l_sh), l_sh, H)
  inset: 0.05 * H
  leg: cut(3)
  x_leg: x_hanger * (1 + (leg - 2) / 2)
  layer: cut(2)
  y_layer: -d + layer * d / 3
  x_stirrup: x_end * layer / 3
  y_foot: if(given(D), -D, inset - H)
  z_bar: b / 2 - 0.12 * min(b, h)
views:
  - title: Elevation
    shapes:
      - {polygon: [[x_end, 0], [x_cut, 0], [x_cut, -H], [0, -H], [0, -h], [x_end, -h]], style: concrete}
      - {line: [[x_end + inset, y_layer], [0.55 * H, y_layer]], style: tie}
      - {line: [[x_stirrup, -inset], [x_stirrup, -d]], style: tie, when: A_v > 0}
      - {line: [[x_leg, -inset], [x_leg, y_foot]], style: tie}
      - {line: [[x_end + inset / 2, -d], [x_main, -d]], style: bar}
      - {line: [[0, -D], [x_bottom, -D]], style: bar}
      - {force: [x_load, -h], angle: 90 deg, side: left, of: V_u}
      - {force: [x_end, -h], angle: 180 deg, pulls: true, of: N_u}
      - {dimension: [[x_load, -h], [x_hanger, -inset]], side: above, of: a}
      - {dimension: [[0, -H], [l_sh, -D]], side: below, of: l_sh}
      - {dimension: [[0, -H], [l_s, -d]], side: below, of: l_s}
      - {dimension: [[x_cut, 0], [x_bottom, -D]], side: right, of: D}
      - {dimension: [[x_cut, 0], [x_cut, -H]], side: right, of: H}
      - {label: [x_end * 2 / 3, -d / 6], side: left, of: A_v, when: A_v > 0}
      - {label: [x_end + inset, -d * 2 / 3], side: left, of: A_h}
      - {label: [1.5 * x_hanger, -d / 6], side: above, of: A_sh}
      - {label: [0.7 * x_main, -d + 0.07 * H], of: A_s}
      - {label: [0.6 * x_bottom, -D + 0.07 * H], of: A_sh_prime}
  - title: Extended end
    shapes:
      - {rectangle: [[-b / 2, 0], [b / 2, -h]], style: concrete}
      - {line: [[-z_bar, -d], [z_bar, -d]], style: bar}
      - {dimension: [[-b / 2, -h], [b / 2, -h]], side: below, of: b}
      - {dimension: [[b / 2, 0], [z_bar, -d]], side: right, of: d}
      - {dimension: [[b / 2, 0], [b / 2, -h]], side: right, of: h}
