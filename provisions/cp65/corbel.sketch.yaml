# The origin is at the top of the corbel, on the face of the support.
note: To scale. The support, the bearing's thickness, the anchorage in the support and the spacing of the links are indicative.
values:
  x_tip: if(given(l_c), l_c, a_v + 0.4 * h)
  y_tip: if(given(h_tip), -h_tip, -h / 2)
  x_back: -0.8 * h
  inset: if(given(cover), cover, 0.08 * h)
  d_bar: if(given(bar), bar, h / 30)
  bend: d_bar / 2 + if(given(r), r, 3 * d_bar)
  y_bar: d - h
  x_loop: x_tip - inset - d_bar / 2
  y_loop: min(y_tip + inset, y_bar - bend)
  t_plate: h / 30
  n_links: if(given(A_sh) and given(link), ceil(A_sh / (2 * area(link))), 3)
  layer: cut(n_links)
  y_link: y_bar - layer / n_links * 2 * d / 3
  x_link: x_tip * min(1, (h + y_link - inset) / max(h + y_tip, 0.01 * h)) - if(y_link > y_tip, inset, inset / 2)
  n_main: max(ceil(A_s / area(bar)), 1)
  main: cut(n_main)
  z_link: b / 2 - inset
  z_main: (main - (n_main + 1) / 2) / max(n_main - 1, 1) * 2 * (z_link - d_bar)
views:
  - title: Elevation
    shapes:
      - style: concrete
        polygon: [[x_back, 0.3 * h], [0, 0.3 * h], [0, 0], [x_tip, 0], [x_tip, y_tip], [0, -h], [0, -1.2 * h], [x_back, -1.2 * h]]
      - {line: [[0, 0], [0, -h]], style: hidden}
      - {rectangle: [[a_v - w / 2, 0], [a_v + w / 2, t_plate]], style: steel}
      - {line: [[x_back + 0.2 * h, y_link], [x_link, y_link]], style: tie}
      - line: [[x_back + 0.1 * h, -h], [x_back + 0.1 * h, y_bar], [x_loop, y_bar], [x_loop, y_loop], [0, 1.3 * inset - h]]
        style: bar
        width: d_bar
        radius: bend
      - {force: [a_v, t_plate], angle: -90 deg, of: V}
      - {force: [x_tip, t_plate / 2], angle: 0 deg, pulls: true, of: T}
      - {dimension: [[0, 0.3 * h], [a_v, t_plate]], side: above, of: a_v}
      - {dimension: [[0, -1.2 * h], [l_c, y_tip]], side: below, of: l_c}
      - {dimension: [[a_v - w / 2, 0], [a_v + w / 2, 0]], side: below, of: w}
      - {dimension: [[0, 0], [0, -h]], side: left, of: h}
      - {dimension: [[x_back + 0.1 * h, y_bar], [0, -h]], side: left, of: d}
      - {dimension: [[x_tip, 0], [x_tip, -h_tip]], side: right, of: h_tip}
  - title: Section at the face
    shapes:
      - {rectangle: [[-b / 2, 0], [b / 2, -h]], style: concrete}
      - {rectangle: [[-l_b / 2, 0], [l_b / 2, t_plate]], style: steel}
      - {circle: [z_main, y_bar], diameter: bar, style: bar}
      - {circle: [-z_link, y_link], diameter: link, style: tie}
      - {circle: [z_link, y_link], diameter: link, style: tie}
      - {dimension: [[-l_b / 2, t_plate], [l_b / 2, t_plate]], side: above, of: l_b}
      - {dimension: [[-b / 2, -h], [b / 2, -h]], side: below, of: b}
      - {label: [z_link - d_bar, y_bar], side: right, of: A_s}
      - {label: [z_link, y_bar - 2 * d / 3], side: right, of: A_sh}
