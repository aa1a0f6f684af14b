title: Column in a foundation socket
about: A precast column grouted into a socket, under axial load, a moment in one plane and a horizontal force.
leaves_out:
  - The column under its axial load and moment, and bending in two planes.
  - The foundation, including punching under the column.
  - Hooked or looped column bars, and the column while it stands on wedges.
inputs:
  N: {label: Ultimate axial compression, unit: kN, at_least: 0, usual: [0 kN, 30000 kN], load: factored}
  M: {label: Ultimate moment at the top of the socket, unit: kN*m, at_least: 0, usual: [0 kN*m, 5000 kN*m], load: factored}
  H_D: {label: Ultimate horizontal force there, unit: kN, signed: true, usual: [0 kN, 3000 kN], load: factored, help: Positive in the sense of M.}
  a: {label: Column size in the plane of M, unit: mm, above: cover + link + bar, usual: [150 mm, 2000 mm]}
  b: {label: Column size across that plane, unit: mm, above: 0, usual: [150 mm, 2000 mm]}
  h: {label: Embedded length of the column, unit: mm, above: 0, usual: [150 mm, 4000 mm]}
  t: {label: Thickness of the socket wall, unit: mm, above: 0, usual: [75 mm, 1000 mm]}
  z: {label: Lever arm between the vertical bars of opposite walls, unit: mm, above: 0, usual: [200 mm, 4000 mm]}
  gap: {label: Least gap round the column, unit: mm, at_least: 0, usual: [20 mm, 300 mm]}
  gap_base: {label: Gap under the column, unit: mm, at_least: 0, usual: [15 mm, 300 mm]}
  interface: {label: Faces against the infill, choices: [not_roughened, roughened]}
  f_cu: {label: Cube strength of the column, unit: MPa, above: 0, usual: [15 MPa, 100 MPa]}
  f_cu_infill: {label: Cube strength of the infill, unit: MPa, above: 0, usual: [15 MPa, 100 MPa]}
  f_cu_socket: {label: Cube strength of the socket, unit: MPa, above: 0, usual: [15 MPa, 100 MPa]}
  cover: {label: Cover to the column links and bar ends, unit: mm, above: 0, usual: [15 mm, 100 mm]}
  bar: {label: Size of the column bars, kind: bar, help: They are taken to be anchored straight.}
  A_s: {label: All the column bars, kind: bars, size: bar_listed, unit: mm^2, at_least: 0, usual: [100 mm^2, 50000 mm^2]}
  A_st: {label: Column bars at the tension face, kind: bars, unit: mm^2, at_least: 0, usual: [50 mm^2, 25000 mm^2]}
  link: {label: Size of the two-legged column links, kind: bar}
  s_v: {label: Spacing of those links in the socket, unit: mm, above: 0, usual: [25 mm, 600 mm]}
  A_sB: {label: Ring legs at the top of the socket, kind: bars, unit: mm^2, at_least: 0, usual: [50 mm^2, 20000 mm^2]}
  A_sA: {label: Ring legs at the foot of the socket, kind: bars, unit: mm^2, at_least: 0, usual: [0 mm^2, 20000 mm^2]}
  A_sv: {label: Vertical bars in one wall, kind: bars, unit: mm^2, at_least: 0, usual: [50 mm^2, 20000 mm^2]}
use:
  materials: {module: materials}
  listed: {module: bar-size, export: all}
  bond: {module: anchorage, export: [f_bt, {l_anchorage: l_p_req}, deformed_bars]}
  ceiling: {module: shear-ceiling, export: all}
  concrete: {module: concrete-shear, with: {rho: A_st / (b * d)}, export: all}
provisions:
  - {id: force_sense, clause: "3.16.2, Fig. 3.29", says: The model has no horizontal force against the moment., when: H_D < 0, scope: false}
  - id: h_req
    clause: 3.16.2, Example 9
    says: Embedment that anchors the column bars below the top tenth, and is no less than the column's larger side.
    value: max((l_p_req + cover) / 0.9, a, b)
    unit: mm
    reading: >-
      Example 9 writes 0.1 h and then takes a tenth of the anchorage length; 0.1 h is used. The advice that h stay within
      1.5 times the column is not enforced, since the example passes it.
  - {id: embedment, clause: "3.16.2", says: The column is embedded far enough., require: h >= h_req, of: detailing}
  - {id: t_min, clause: "3.16.2", says: Least wall thickness., value: "0.18 * min(a, b) + 70 mm", unit: mm}
  - {id: wall_thickness, clause: "3.16.2", says: The walls are thick enough., require: t >= t_min, of: detailing}
  - {id: side_gap, clause: "3.16.2", says: There is room to grout round the column., require: gap >= 50 mm, of: detailing}
  - {id: base_gap, clause: "3.16.2", says: There is room to grout under the column., require: gap_base >= 40 mm, of: detailing}
  - {id: socket_grade, clause: "3.16.2", says: The socket is of C35 or better., require: f_cu_socket >= 35 MPa, of: detailing}
  - {id: infill_grade, clause: "3.16.2", says: The infill is of C35 or better., require: f_cu_infill >= 35 MPa, of: detailing}
  - {id: mu, clause: "3.16.2", says: Coefficient of friction on the column., by: interface, table: {not_roughened: 0.3, roughened: 0.7}}
  - id: H_B
    clause: 3.16.2, Eq. 3.59
    says: Thrust on the top of the socket wall.
    value: max((M - N * a / 6 + 0.9 * h * H_D) / (0.8 * h + mu * a / 3), H_D)
    unit: kN
    reading: >-
      The printed 0.17 and 0.33 are taken as 1/6 and 1/3, and the thrust as at least H_D. Eq. 3.60 is not used: it holds
      only for a = 0.74 h and mu = 0.3, and in Example 9 it gives a quarter too little.
  - {id: H_A, clause: "3.16.2, Eq. 3.61", says: Thrust on the foot of the opposite wall., value: H_B - H_D, unit: kN}
  - {id: R, clause: "3.16.2, Eq. 3.62", says: Reaction under the column., value: N - mu * H_B, unit: kN}
  - {id: base_contact, clause: "3.16.2, Eq. 3.62", says: The column presses on the floor of the socket as the model assumes., scope: R > 0}
  - {id: A_sB_req, clause: "3.16.2, Eq. 3.63", says: Ring steel needed at the top., value: H_B / (0.87 * f_y), unit: mm^2}
  - {id: top_rings, clause: "3.16.2, Eq. 3.63", says: Enough ring steel at the top., require: A_sB >= A_sB_req}
  - {id: A_sA_req, clause: "3.16.2, Eq. 3.64", says: Ring steel for the thrust that base friction leaves., value: "max(H_A - mu * R, 0) / (0.87 * f_y)", unit: mm^2}
  - {id: bottom_rings, clause: "3.16.2, Eq. 3.64", says: Enough ring steel at the foot., require: A_sA >= A_sA_req}
  - {id: M_v, clause: "3.16.2, Eq. 3.65", says: Moment at the foot of the socket., value: M + H_D * h, unit: kN*m}
  - {id: A_sv_req, clause: "3.16.2, Example 9", says: Vertical steel needed in one wall., value: M_v / (0.87 * f_y * z), unit: mm^2}
  - {id: wall_steel, clause: "3.16.2, Eq. 3.65", says: Enough vertical steel in the walls., require: A_sv >= A_sv_req}
  - id: wall_lever_arm
    clause: 3.16.2, Example 9
    says: The lever arm is longer than the socket is wide at its least gap. Confirm the dimensions.
    when: z > a + 2 * (gap + t)
    review: [z, a, gap, t]
  - {id: wall_anchorage, clause: "3.16.2, Example 9", says: The vertical bars of the walls are fully anchored., review: [A_sv, h, t]}
  - {id: H_bst, clause: "3.16.2, Eq. 3.66", says: Bursting force in the foot of the column., value: 0.11 * N, unit: kN}
  - {id: A_bst_req, clause: "3.16.2, Example 9", says: Link steel needed against bursting., value: H_bst / (0.87 * f_yv), unit: mm^2}
  - id: A_bst
    clause: 3.16.2, Example 9
    says: Link legs within the socket.
    value: 2 * area(link) * h / s_v
    unit: mm^2
    reading: Example 9 sets an area against one leg per metre. Both legs are counted here, over the embedded length.
  - {id: bursting, clause: "3.16.2, Eq. 3.66", says: Enough links against bursting., require: A_bst >= A_bst_req, failure: brittle}
  - {id: A_s_req, clause: "3.16.2", says: Least steel at the lower end of the column., value: H_A / (0.87 * f_y), unit: mm^2}
  - {id: column_steel, clause: "3.16.2", says: Enough steel at the lower end of the column., require: A_s >= A_s_req}
  - {id: tension_bars, clause: "3.16.2, Example 9", says: No more bars may be counted at the tension face than the column has., when: A_st > A_s, scope: false}
  - {id: d, clause: "3.16.2, Example 9", says: Effective depth of the column., value: a - cover - link - bar / 2, unit: mm}
  - {id: v, clause: "3.16.2", says: Shear stress in the embedded column., value: H_A / (b * d), unit: MPa}
  - id: v_R
    clause: BS 8110 Table 3.7
    says: Shear strength of the concrete and links, with no gain from the axial load.
    value: min(v_c + 2 * area(link) * 0.87 * f_yv / (b * s_v), v_max)
    unit: MPa
    standing: confirmed
    reading: Example 9 finds v_c from all the column bars. Only those in tension count here.
  - {id: column_shear, clause: "3.16.2", says: The embedded column can carry the shear., require: v <= v_R, failure: brittle}
  - {id: f_c, clause: "3.16.2, Example 9", says: Stress under two thirds of the column's foot., value: R / (b * 2 * a / 3), unit: MPa}
  - {id: f_cu_infill_req, clause: "3.16.2, Example 9", says: Cube strength needed in the infill., value: f_c / 0.6, unit: MPa}
  - {id: infill_bearing, clause: "3.16.2, Example 9", says: The infill can bear the column., require: f_cu_infill >= f_cu_infill_req, failure: brittle}
  - id: f_bear
    clause: "3.9"
    says: Ultimate bearing stress on the weaker of the column and the floor of the socket.
    value: 0.6 * min(f_cu, f_cu_socket)
    unit: MPa
    reading: Example 9 checks only the infill. The concretes above and below it are held to the same 0.6 f_cu, since either may be weaker.
  - {id: floor_bearing, clause: "3.9", says: The column's foot and the floor of the socket can bear the reaction., require: f_c <= f_bear, failure: brittle}
template: {N: 1200 kN, M: 120 kN*m, H_D: 60 kN, a: 400 mm, b: 400 mm, h: 750 mm, t: 175 mm, z: 750 mm, gap: 75 mm, gap_base: 50 mm,
  interface: not_roughened, f_cu: 50 MPa, f_cu_infill: 40 MPa, f_cu_socket: 40 MPa, f_y: 460 MPa, f_yv: 250 MPa, cover: 35 mm, bar: T20,
  A_s: 4T20, A_st: 2T20, link: R10, s_v: 150 mm, A_sB: 6T10, A_sA: 4T10, A_sv: 6T13}
