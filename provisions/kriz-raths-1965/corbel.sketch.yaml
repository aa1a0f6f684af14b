# The origin is at the foot of the corbel, on the face of the column.
note: To scale. The column, the cover over the main bars, the plate's thickness and the layers of stirrups are indicative.
values:
  top: max(1.12 * d, if(given(h_1), h_1, 0))
  x_plate: if(given(w), a_v + w / 2, 1.3 * a_v)
  x_tip: x_plate + if(given(edge), edge, 0.12 * d)
  y_edge: top - if(given(h_1), h_1, 0.6 * d)
  slope: y_edge / max(x_plate, 0.1 * d)
  y_tip: min(slope * x_tip, (y_edge + top) / 2)
  x_back: -0.9 * d
  t_plate: d / 27
  layer: cut(3)
  y_stirrup: d - layer / 3 * 2 * d / 3
  x_stirrup: if(y_stirrup > y_tip, x_tip, y_stirrup / max(slope, 0.01)) - 0.1 * d
  z_bar: b / 2 - 0.1 * min(b, d)
views:
  - title: Elevation
    shapes:
      - style: concrete
        polygon: [
          [x_back, 1.3 * top], [0, 1.3 * top], [0, top], [x_tip, top], [x_tip, y_tip], [x_plate, y_edge], [0, 0],
          [0, -0.2 * d], [x_back, -0.2 * d]]
      - {line: [[0, 0], [0, top]], style: hidden}
      - {rectangle: [[a_v - w / 2, top], [x_plate, top + t_plate]], style: steel}
      - {line: [[x_back + 0.2 * d, y_stirrup], [x_stirrup, y_stirrup]], style: tie, when: A_v > 0}
      - {line: [[x_tip - 0.06 * d, d], [x_back + 0.1 * d, d], [x_back + 0.1 * d, 0.1 * d]], style: bar, radius: 0.1 * d}
      - {force: [a_v, top + t_plate], angle: -90 deg, of: V_u}
      - {force: [x_plate, top + t_plate / 2], angle: 0 deg, pulls: true, of: H, when: H > 0}
      - {dimension: [[0, 1.3 * top], [a_v, top]], side: above, of: a_v}
      - {dimension: [[a_v - w / 2, top], [x_plate, y_edge]], side: below, of: w}
      - {dimension: [[x_plate, y_edge], [x_tip, y_tip]], side: below, of: edge}
      - {dimension: [[x_back + 0.1 * d, d], [0, 0]], side: left, of: d}
      - {dimension: [[x_tip, top], [x_plate, y_edge]], side: right, of: h_1}
  - title: Section at the face
    shapes:
      - {rectangle: [[-b / 2, 0], [b / 2, top]], style: concrete}
      - {rectangle: [[-l_b / 2, top], [l_b / 2, top + t_plate]], style: steel}
      - {line: [[-z_bar, d], [z_bar, d]], style: bar}
      - {circle: [-z_bar, y_stirrup], diameter: d / 35, style: tie, when: A_v > 0}
      - {circle: [z_bar, y_stirrup], diameter: d / 35, style: tie, when: A_v > 0}
      - {dimension: [[-l_b / 2, top + t_plate], [l_b / 2, top + t_plate]], side: above, of: l_b}
      - {dimension: [[-b / 2, 0], [b / 2, 0]], side: below, of: b}
      - {label: [z_bar, d], side: right, of: A_s}
      - {label: [z_bar, 5 * d / 9], side: right, of: A_v, when: A_v > 0}
