# The section's origin is at the foot of the outer face; the elevation's is at the end of the ledge.
note: To scale. The bends of the bars and the stems are indicative, and the end steel is not shown.
values:
  inset: 0.12 * min(b, h_l)
  x_load: d_s + a
  # A long elevation would shrink the section past reading.
  shows_length: given(d_e) and given(s) and d_e + s <= 4 * h
  x_cut: d_e + s + max(b_t, 0.25 * h)
  stem: cut(2)
  x_stem: d_e + (stem - 1) * s
views:
  - title: Section
    shapes:
      - {polygon: [[0, 0], [b_l, 0], [b_l, h_l], [b, h_l], [b, h], [0, h]], style: concrete}
      - {line: [[inset, inset], [d_s, inset], [d_s, h - inset], [inset, h - inset]], style: tie, radius: inset}
      - {line: [[inset, d], [b_l - inset, d], [b_l - inset, inset]], style: bar, radius: inset}
      - {line: [[b_l - inset, inset], [d_s, inset]], style: tie, when: closed_ties}
      - {circle: [b_l - 2.2 * inset, d_l], diameter: inset, style: bar}
      - {circle: [b_l - 2.2 * inset, h_l - d_l], diameter: inset, style: bar}
      - {force: [x_load, h_l], angle: -90 deg, of: V_u}
      - {force: [b_l, h_l], angle: 0 deg, pulls: true, of: N_u}
      - {dimension: [[0, h], [b, h]], side: above, of: b}
      - {dimension: [[0, 0], [d_s, inset]], side: below, of: d_s}
      - {dimension: [[d_s, inset], [x_load, h_l]], side: below, of: a}
      - {dimension: [[0, 0], [b_l, 0]], side: below, of: b_l}
      - {dimension: [[0, 0], [inset, d]], side: left, of: d}
      - {dimension: [[0, 0], [b, h_l]], side: left, of: h_l}
      - {dimension: [[0, 0], [0, h]], side: left, of: h}
      - {label: [d_s, 0.85 * h], side: right, of: A_sh}
      - {label: [b_l - inset, 0.6 * d], side: right, of: A_s}
      - {label: [b_l - 2.2 * inset, h_l - d_l], side: right, of: A_l}
      - {label: [b + 0.45 * h, 0.76 * h], text: Loads at, of: s, when: not shows_length}
      - {label: [b + 0.45 * h, 0.68 * h], text: End load at, of: d_e, when: not shows_length}
  - title: Elevation
    when: shows_length
    shapes:
      - {rectangle: [[0, 0], [x_cut, h]], style: concrete}
      - {line: [[0, h_l], [x_cut, h_l]]}
      - {rectangle: [[x_stem - b_t / 2, h_l], [x_stem + b_t / 2, (h + h_l) / 2]], style: void}
      - {dimension: [[0, 0], [d_e, h_l]], side: below, of: d_e}
      - {dimension: [[d_e, h_l], [d_e + s, h_l]], side: below, of: s}
      - {dimension: [[d_e - b_t / 2, (h + h_l) / 2], [d_e + b_t / 2, (h + h_l) / 2]], side: above, of: b_t}
