# The origin is at the top of the nib, on the face of the beam.
note: To scale, with the load at the outer edge of the flat top. The beam and the anchorage of the nib bars are indicative.
values:
  x_back: -max(1.2 * h, 4 * cover)
  x_link: -cover - link / 2
  x_far_link: x_back - x_link
  y_top: 0.9 * h
  y_low_link: cover - h
  y_bar: d - h
  x_loop: l_n - cover - bar / 2
  bend: bar / 2 + if(given(r), r, 2 * bar)
views:
  - title: Section
    shapes:
      - style: concrete
        polygon: [[x_back, y_top], [0, y_top], [0, 0], [l_seat, 0], [l_n, -chamfer], [l_n, -h], [x_back, -h]]
      - line: [[x_link, y_top], [x_link, y_low_link], [x_far_link, y_low_link], [x_far_link, y_top]]
        style: tie
        width: link
        radius: 2 * link
      - line: [[x_far_link + link, y_bar], [x_loop, y_bar], [x_loop, -d], [x_link, -d]]
        style: bar
        width: bar
        radius: bend
      - {force: [l_seat, 0], angle: -90 deg, of: V}
      - {dimension: [[x_link, y_top], [l_seat, 0]], side: above, of: a_v}
      - {dimension: [[0, 0], [l_n, -h]], side: below, of: l_n}
      - {dimension: [[l_n, y_bar], [l_n, -h]], side: right, of: d}
      - {dimension: [[l_seat, 0], [l_n, -h]], side: right, of: h}
      - {label: [x_link, 0.5 * y_top], side: left, of: A_sv}
      - {label: [x_back / 2, y_bar], side: left, of: bar}
      - {label: [x_back / 2, y_bar], side: left, of: s_b}
