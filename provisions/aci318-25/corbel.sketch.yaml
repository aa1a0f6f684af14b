# The origin is at the top of the corbel, on the face of the support.
note: To scale. The support, corbel tip, plate thickness, bends and stirrup spacing are indicative.
values:
  x_plate: if(given(l_brg), a_v + l_brg / 2, 1.3 * a_v)
  x_tip: max(x_plate + 0.1 * h, if(given(l_straight), l_straight + 0.07 * h, 0))
  x_back: -max(0.8 * h, if(given(l_e), l_e + 0.13 * h, 0))
  y_edge: if(given(h_edge), -h_edge, -h)
  # The soffit runs straight from the face through the depth at the edge of the bearing.
  slope: (h + y_edge) / max(x_plate, 0.1 * h)
  y_tip: min(-h + slope * x_tip, 0.5 * y_edge)
  y_bar: d - h
  t_plate: h / 30
  x_bar_end: if(given(l_straight), l_straight, x_plate)
  x_bar_start: if(given(l_e), -l_e, 0.8 * x_back)
  d_bar: if(given(bar), bar, h / 25)
  n_stirrups: if(given(tie_bar), ceil(A_h / (2 * area(tie_bar))), 3)
  stirrup: cut(n_stirrups)
  y_stirrup: y_bar - stirrup / n_stirrups * d_h
  x_stirrup: if(y_stirrup > y_tip, x_tip, (h + y_stirrup) / max(slope, 0.01)) - 0.09 * h
  n_main: max(ceil(A_sc / area(bar)), 1)
  main: cut(n_main)
  z_main: (main - (n_main + 1) / 2) * s
  z_tie: b_w / 2 - if(given(c_tie), c_tie, 0.07 * b_w)
views:
  - title: Elevation
    shapes:
      - style: concrete
        polygon:
          - [x_back, 0.3 * h]
          - [0, 0.3 * h]
          - [0, 0]
          - [x_tip, 0]
          - [x_tip, y_tip]
          - [x_plate, y_edge]
          - [0, -h]
          - [0, -1.2 * h]
          - [x_back, -1.2 * h]
      - {line: [[0, 0], [0, -h]], style: hidden}
      - {rectangle: [[a_v - l_brg / 2, 0], [x_plate, t_plate]], style: steel}
      - {line: [[x_back + 0.2 * h, y_stirrup], ["min(x_stirrup, x_bar_end)", y_stirrup]], style: tie}
      - {line: [[x_bar_end, y_bar], [x_bar_start, y_bar]], style: bar, width: d_bar, when: not given(anchorage) or anchorage != hooked}
      - line: [[x_bar_end, y_bar], [x_bar_start + d_bar / 2, y_bar], [x_bar_start + d_bar / 2, y_bar - 16 * d_bar]]
        style: bar
        width: d_bar
        radius: 3.5 * d_bar
        when: anchorage == hooked and not (given(hook) and hook > 135 deg)
      - line:
          - [x_bar_end, y_bar]
          - [x_bar_start + d_bar / 2, y_bar]
          - [x_bar_start + d_bar / 2, y_bar - 7 * d_bar]
          - [x_bar_start + 8 * d_bar, y_bar - 7 * d_bar]
        style: bar
        width: d_bar
        radius: 3.5 * d_bar
        when: anchorage == hooked and hook > 135 deg
      - rectangle: [[x_bar_start - d_bar / 2, y_bar - 1.2 * d_bar], [x_bar_start, y_bar + 1.2 * d_bar]]
        style: steel
        when: anchorage == headed
      - {circle: [l_anchor + d_bar / 2, y_bar - d_bar], diameter: d_bar, style: bar}
      - {force: [a_v, t_plate], angle: -90 deg, of: V_u}
      - {force: [x_plate, t_plate / 2], angle: 0 deg, pulls: true, of: N_uc}
      - {dimension: [[0, 0.3 * h], [a_v, t_plate]], side: above, of: a_v}
      - {dimension: [[-l_e, y_bar], [0, 0.3 * h]], side: above, of: l_e}
      - {dimension: [[0, 0], [0, -h]], side: left, of: h}
      - {dimension: [[x_bar_start, y_bar], [0, -h]], side: left, of: d}
      - {dimension: [[x_plate, 0], [x_plate, -h_edge]], side: right, of: h_edge}
      - {label: [0.3 * x_back, y_bar - d_h], side: below, of: A_h}
  - title: Section at the face
    shapes:
      - {rectangle: [[-b_w / 2, 0], [b_w / 2, -h]], style: concrete}
      - {rectangle: [[-w_brg / 2, 0], [w_brg / 2, t_plate]], style: steel}
      - {circle: [z_main, y_bar], diameter: bar, style: bar, when: abs(z_main) < b_w / 2}
      - {circle: [-z_tie, y_stirrup], diameter: tie_bar, style: tie}
      - {circle: [z_tie, y_stirrup], diameter: tie_bar, style: tie}
      - {dimension: [[-b_w / 2, -h], [b_w / 2, -h]], side: below, of: b_w}
      - {dimension: [[b_w / 2, y_bar], [z_tie, y_bar - d_h]], side: right, of: d_h}
      - {label: [0, y_bar], side: above, of: A_sc}
