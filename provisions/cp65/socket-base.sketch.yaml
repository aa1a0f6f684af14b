# The origin is on the axis of the column, level with the top of the socket.
note: >-
  To scale, with the least gap all round. The footing and the layout of the bars are indicative. The loads are those at
  the top of the socket.
values:
  clear: if(given(gap), gap, 0.15 * a)
  wall: if(given(t), t, 0.4 * a)
  x_in: a / 2 + clear
  x_out: x_in + wall
  y_floor: -h - if(given(gap_base), gap_base, clear)
  x_footing: x_out + 0.4 * a
  y_footing: y_floor - 0.6 * a
  y_column: 0.6 * a
  face: cut(2)
  side: 2 * face - 3
  x_bar: 0.38 * a
  x_wall_bar: if(given(z), z / 2, x_in + wall / 2)
  x_ring: x_out - 0.2 * wall
  z_in: b / 2 + clear
  z_ring: z_in + 0.8 * wall
  y_plan: -h / 2
views:
  - title: Section
    shapes:
      - style: concrete
        polygon: [
          [-x_out, 0], [x_out, 0], [x_out, y_floor], [x_footing, y_floor], [x_footing, y_footing],
          [-x_footing, y_footing], [-x_footing, y_floor], [-x_out, y_floor]]
      - {rectangle: [[-x_in, 0], [x_in, y_floor]], style: grout}
      - {rectangle: [[-a / 2, y_column], [a / 2, -h]], style: concrete}
      - {line: [[side * x_bar, y_column], [side * x_bar, 0.1 * a - h]], style: bar}
      - {line: [[side * x_wall_bar, -0.05 * h], [side * x_wall_bar, y_footing + 0.15 * a]], style: bar}
      - {circle: [side * x_ring, -0.1 * h], diameter: a / 14, style: tie}
      - {circle: [side * x_ring, -0.9 * h], diameter: a / 14, style: tie}
      - {force: [0, y_column], angle: -90 deg, side: left, of: N}
      - {force: [-a / 2, 0.15 * a], angle: 0 deg, of: H_D}
      - {moment: [0, y_column + 0.1 * a], clockwise: true, of: M}
      - {dimension: [[-x_out, 0], [-a / 2, -h]], side: left, of: h}
      - {dimension: [[-z / 2, y_footing], [z / 2, y_footing]], side: below, of: z}
      - {label: [x_ring, -0.1 * h], side: right, of: A_sB}
      - {label: [x_wall_bar, -0.5 * h], side: right, of: A_sv}
      - {label: [x_ring, -0.9 * h], side: right, of: A_sA}
  - title: Plan
    shapes:
      - {rectangle: [[-x_out, y_plan - z_in - wall], [x_out, y_plan + z_in + wall]], style: concrete}
      - {rectangle: [[-x_ring, y_plan - z_ring], [x_ring, y_plan + z_ring]], style: tie}
      - {rectangle: [[-x_in, y_plan - z_in], [x_in, y_plan + z_in]], style: grout}
      - {rectangle: [[-a / 2, y_plan - b / 2], [a / 2, y_plan + b / 2]], style: concrete}
      - {dimension: [[-a / 2, y_plan + b / 2], [a / 2, y_plan + b / 2]], side: above, of: a}
      - {dimension: [[a / 2, y_plan - b / 2], [a / 2, y_plan + b / 2]], side: right, of: b}
      - {dimension: [[-x_out, y_plan - z_in], [-x_in, y_plan - z_in]], side: below, of: t}
      - {dimension: [[a / 2, y_plan - b / 2], [x_in, y_plan - z_in]], side: below, of: gap}
