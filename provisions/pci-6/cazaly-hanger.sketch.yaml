# The origin is at the top of the member, on its end.
note: To scale. The support, the depth and level of the cantilever bar, the foot of the strap and the dowels are indicative.
values:
  y_top: -0.06 * h
  y_seat: y_top - 0.2 * h
  y_foot: -0.9 * h
  x_tip: -g - l_p
  x_load: -g - l_p / 2
  x_inner: x_tip + if(given(l_bar), l_bar, 4.5 * a)
  x_cut: max(x_inner, c + s) + 0.45 * h
  x_support: x_tip - 0.03 * h
  t_strap: if(given(A_s), A_s / (2 * s), b / 10)
  z_strap: (b + t_strap) / 2
views:
  - title: Elevation
    shapes:
      - {rectangle: [[0, 0], [x_cut, -h]], style: concrete}
      - {rectangle: [[x_support, y_seat], [-g, y_seat - 0.08 * h]], style: grout}
      - {rectangle: [[x_tip, y_top], [x_inner, y_seat]], style: steel}
      - {rectangle: [[c, y_top], [c + s, y_foot]], style: steel}
      - {line: [[x_inner - 0.15 * h, y_seat], [x_cut - 0.05 * h, y_seat]], style: bar, when: A_n > 0}
      - {line: [[c, y_foot], [0.75 * x_cut, y_foot]], style: bar}
      - {force: [x_load, y_seat], angle: 90 deg, side: left, of: V_u}
      - {force: [x_tip, y_seat], angle: 180 deg, pulls: true, of: N_u}
      - {dimension: [[x_load, y_seat], [c + s / 2, y_top]], side: above, of: a}
      - {dimension: [[x_tip, y_top], [x_inner, y_top]], side: above, of: l_bar, when: given(l_bar)}
      - {dimension: [[x_tip, y_seat], [-g, y_seat]], side: below, of: l_p}
      - {dimension: [[-g, y_seat], [0, -h]], side: below, of: g}
      - {dimension: [[0, -h], [c, y_foot]], side: below, of: c}
      - {dimension: [[c, y_foot], [c + s, y_foot]], side: below, of: s}
      - {label: [x_cut - 0.3 * h, y_seat - 0.09 * h], of: A_n, when: A_n > 0}
      - {label: [0.55 * x_cut, y_foot + 0.07 * h], of: A_vf}
  - title: Section at the strap
    shapes:
      - {rectangle: [[-b_1 / 2, 0], [b_1 / 2, -h]], style: concrete}
      - {line: [[-z_strap, y_top], [-z_strap, y_foot], [z_strap, y_foot], [z_strap, y_top]], style: steel, width: t_strap}
      - {rectangle: [[-b / 2, y_top], [b / 2, y_seat]], style: steel}
      - {dimension: [[-b / 2, y_top], [b / 2, y_top]], side: above, of: b}
      - {dimension: [[-b_1 / 2, -h], [b_1 / 2, -h]], side: below, of: b_1}
      - {dimension: [[-b_1 / 2, 0], [-b_1 / 2, -h]], side: left, of: h}
      - {label: [z_strap, -0.6 * h], side: right, of: A_s}
