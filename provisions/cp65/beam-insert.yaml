title: Steel insert cast into a beam end
about: A rolled section, or plates with welded bearing flanges, embedded in a beam end and held by hanger links.
leaves_out:
  - Local buckling and web bearing of the insert, and flange bending of a rolled section.
  - Shear and bending of the beam, and the seat on which the insert rests.
  - Protection against corrosion and fire.
inputs:
  section: {label: Kind of insert, choices: [flanged_plates, wide_flange], clause: Fig. 3.22}
  n_w: {label: Number of webs, kind: count, at_least: 1, at_most: 2}
  b_beam: {label: Beam width, unit: mm, above: 0, usual: [100 mm, 3000 mm]}
  h_beam: {label: Beam depth, unit: mm, above: 0, usual: [150 mm, 3000 mm]}
  A_sv_inner: {label: Hanger legs at the rear bearing, kind: bars, unit: mm^2, at_least: 0, usual: [25 mm^2, 20000 mm^2]}
  A_sv_outer: {label: Hanger legs at the front bearing, kind: bars, unit: mm^2, at_least: 0, usual: [25 mm^2, 20000 mm^2]}
  l_inner: {label: Length of the rear bearing flange, unit: mm, above: 0, usual: [15 mm, 1500 mm]}
  l_outer: {label: Length of the front bearing flange, unit: mm, above: 0, usual: [25 mm, 1500 mm]}
  s_w: {label: Spacing of the webs, unit: mm, at_least: 0, usual: [0 mm, 600 mm], help: Zero for one web.}
  t_f: {label: Thickness of the bearing flanges, unit: mm, above: 0, usual: [4 mm, 100 mm]}
use:
  materials: {module: materials}
  insert: {module: insert, export: all}
  welds: {module: weld-pair, export: all, when: section == flanged_plates}
provisions:
  - id: f_bear
    clause: 3.13.2, Eqs. 3.45, 3.46
    says: Ultimate bearing stress.
    by: section
    table: {flanged_plates: 0.8 * f_cu, wide_flange: 0.4 * f_cu}
    unit: MPa
  - id: L_4_req
    clause: 3.13.2, Eq. 3.48
    says: Shortest embedment that can balance the load.
    value: L_2 + 2 * sqrt(L_2 * (L_1 + L_2 / 2))
    unit: mm
  - {id: embedment, clause: "3.13.2, Eq. 3.48", says: The insert is embedded far enough., require: L_4 >= L_4_req, guards: [L_3], failure: brittle}
  - id: b_max
    clause: "3.13.2"
    says: Greatest width of insert.
    value: b_beam / 3
    unit: mm
    reading: The limits of one third are printed for rolled sections. They are applied to plates too, as Example 7 does for the width.
  - {id: d_max, clause: "3.13.2", says: Greatest depth of insert., value: h_beam / 3, unit: mm}
  - {id: insert_width, clause: "3.13.2", says: The insert is narrow enough for the beam., require: b <= b_max, of: detailing}
  - {id: insert_depth, clause: "3.13.2", says: The insert is shallow enough for the beam., require: d <= d_max, of: detailing}
  - {id: A_sv_inner_req, clause: "3.13.2, Eq. 3.49", says: Hanger steel for the rear bearing., value: f_bear * b * L_3 / (0.87 * f_y), unit: mm^2}
  - {id: inner_hangers, clause: "3.13.2, Eq. 3.49", says: Enough hanger steel at the rear., require: A_sv_inner >= A_sv_inner_req}
  - {id: A_sv_outer_req, clause: "3.13.2, Eq. 3.50", says: Hanger steel for the front bearing., value: f_bear * b * (L_2 + L_3) / (0.87 * f_y), unit: mm^2}
  - {id: outer_hangers, clause: "3.13.2, Eq. 3.50", says: Enough hanger steel at the front., require: A_sv_outer >= A_sv_outer_req}
  - id: d_1_over_d_2
    clause: 3.13.2, Eq. 3.51
    says: Ratio to aim for between the depths of concrete behind the front and rear bearings. It is advice only.
    when: V > 0
    value: (L_2 + L_3) / L_3
  - when: section == flanged_plates
    provisions:
      - id: web_layout
        clause: 3.13.2, Example 7
        says: The webs must stand within the flange, and a single web has no spacing.
        when: s_w > (n_w - 1) * b
        scope: false
      - {id: inner_flange, clause: "3.13.2, Eq. 3.48", says: The rear flange covers its bearing., require: l_inner >= L_3, failure: brittle}
      - {id: outer_flange, clause: "3.13.2, Eq. 3.48", says: The front flange covers its bearing., require: l_outer >= L_2 + L_3, failure: brittle}
      - id: m
        clause: 3.13.2, Example 7
        says: Moment per unit length in a flange, between the webs or at the root of its overhang.
        value: f_bear * max(s_w^2, (b - s_w)^2) / 8
        unit: kN*m/m
        reading: Example 7 checks only the span between the webs. The overhang is checked too; it governs with one web or close webs.
      - {id: t_f_req, clause: "3.13.2, Example 7", says: Flange thickness needed., value: sqrt(4 * m / p_y), unit: mm}
      - {id: flange_bending, clause: "3.13.2, Example 7", says: The flanges are thick enough., require: t_f >= t_f_req, failure: ductile}
      - {id: F_w, clause: "3.13.2, Example 7", says: Force per unit length on the welds of one web., value: f_bear * b / n_w, unit: kN/mm}
  - id: beam_bars
    clause: "3.13.2"
    says: The bottom bars of the beam have a full anchorage at its end.
    review: [V, N, L_4]
template: {section: flanged_plates, V: 250 kN, N: 25 kN, L_1: 125 mm, L_4: 450 mm, b: 100 mm, d: 180 mm, t: 15 mm, Z_p: 243000 mm^3,
  A: 5400 mm^2, sum_p: 780 mm, p_y: 265 MPa, f_cu: 40 MPa, n_w: 2, b_beam: 350 mm, h_beam: 600 mm, f_y: 460 MPa, A_sv_inner: 4T13,
  A_sv_outer: 10T13, l_inner: 75 mm, l_outer: 150 mm, s_w: 60 mm, t_f: 20 mm, s: 8 mm, p_w: 215 MPa}
