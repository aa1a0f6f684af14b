# The coordinates are those of the inputs.
note: >-
  To scale, with the welds as lines and the axes through their centroid. Each arrow points the way that its load acts,
  and z is toward the reader.
values:
  x_least: min(min(welds.x_1), min(welds.x_2))
  x_most: max(max(welds.x_1), max(welds.x_2))
  y_least: min(min(welds.y_1), min(welds.y_2))
  y_most: max(max(welds.y_1), max(welds.y_2))
  extent: max(x_most - x_least, y_most - y_least)
  over: extent / 8
  x_named: at_max((welds.x_1 + 3 * welds.x_2) / 4, -welds.y_1 - welds.y_2)
  y_named: at_max((welds.y_1 + 3 * welds.y_2) / 4, -welds.y_1 - welds.y_2)
views:
  - title: Plane of the welds
    shapes:
      - {line: [[x_least - over, y_bar], [x_most + over, y_bar]], style: center}
      - {line: [[x_bar, y_least - over], [x_bar, y_most + over]], style: center}
      - {line: [[welds.x_1, welds.y_1], [welds.x_2, welds.y_2]], style: weld}
      - {circle: [x_bar, y_bar], diameter: extent / 25, style: void}
      - {circle: [x_P, y_P], diameter: extent / 40, style: bar}
      - {circle: [x_o, y_o], diameter: extent / 30, style: tie, when: r_o <= 2 * extent}
      - {force: [x_P, y_P], angle: "atan2(0 kip, P_x)", pulls: true, of: P_x, when: P_x != 0}
      - {force: [x_P, y_P], angle: "atan2(P_y, 0 kip)", pulls: true, of: P_y, when: P_y != 0}
      - {dimension: [[x_least, y_most], [x_most, y_most]], side: above}
      - {dimension: [[x_least, y_least], [x_least, y_most]], side: left}
      - {dimension: [[x_bar, y_least - over], [x_P, y_P]], side: below, of: e_x}
      - {dimension: [[x_least - over, y_bar], [x_P, y_P]], side: left, of: e_y}
      - {label: [x_P, y_P], side: above, of: P_z, when: P_z != 0}
      - {label: [x_P, y_P], side: above, text: Load at, of: z_P, when: z_P != 0}
      - {label: [x_named, y_named], side: right, text: Fillet, of: a}
      - {label: [x_o, y_o], side: below, text: Instantaneous centre, when: r_o <= 2 * extent}
