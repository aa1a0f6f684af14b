title: Steel insert cast into a column
about: A steel section embedded in a column and loaded on one side.
leaves_out:
  - An insert loaded on both sides, and any gain from added flanges, studs or bars.
  - Local buckling, web bearing and flange bending of the section.
  - The column and its links, and protection against corrosion and fire.
inputs:
  near_top: {label: Near the top of the column, kind: boolean, help: True where too little concrete lies above the insert to hold its rear down.}
  A_s: {label: Hold-down bars welded to the rear, kind: bars, size: bar, unit: mm^2, at_least: 0, usual: [0 mm^2, 20000 mm^2]}
  bar: {label: Size of the hold-down bars, kind: bar}
  l_p: {label: Length of those bars below the insert, unit: mm, above: 0, usual: [150 mm, 4000 mm]}
use:
  materials: {module: materials}
  insert: {module: insert, with: {n_w: 1}, export: all}
  bond: {module: anchorage, export: [f_bt, {l_anchorage: l_p_req}, deformed_bars], when: near_top}
provisions:
  - {id: f_bear, clause: "3.13.1", says: Ultimate bearing stress., value: 0.8 * f_cu, unit: MPa}
  - {id: b_req, clause: "3.13.1, Eq. 3.39", says: Bearing width needed., value: V / (f_bear * alpha * L_4), unit: mm}
  - {id: bearing_width, clause: "3.13.1, Eq. 3.39", says: The concrete can bear the insert., require: b >= b_req, guards: [L_3], failure: brittle}
  - when: near_top
    provisions:
      - {id: F_s, clause: "3.13.1, Eq. 3.44", says: Force that holds the rear down., value: 0.4 * f_cu * b * (1 - alpha) * L_4, unit: kN}
      - {id: A_s_req, clause: "3.13.1, Eq. 3.44", says: Hold-down steel needed., value: F_s / (0.87 * f_y), unit: mm^2}
      - {id: hold_down, clause: "3.13.1, Eq. 3.44", says: Enough hold-down steel., require: A_s >= A_s_req}
      - {id: hold_down_anchorage, clause: "3.13.1", says: The bars are fully anchored below the insert., require: l_p >= l_p_req, of: detailing}
      - {id: hold_down_welds, clause: "3.13.1", says: The welds to the insert develop the hold-down bars., review: [A_s, bar, f_y]}
template: {V: 250 kN, N: 50 kN, L_1: 135 mm, L_4: 415 mm, b: 147 mm, d: 260 mm, t: 7.3 mm, Z_p: 567400 mm^3, A: 5500 mm^2,
  sum_p: 1095 mm, p_y: 275 MPa, f_cu: 40 MPa, near_top: false}
