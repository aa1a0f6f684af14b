title: Embedded steel corbel
about: A steel section cast into a column and projecting from one face, with or without bars welded to it.
leaves_out:
  - A section that projects from both faces.
  - Torsion and lateral buckling of the section, and its axial stress under N_u.
  - Bearing on the section, and the column itself.
use:
  material: {module: concrete, only: []}
  rebar: {module: rebar}
  steel: {module: steel, only: [phi_yield, phi_F_v]}
  olf: {module: overload}
  restraint: {module: restraint, export: all}
inputs:
  V_u: {label: Factored vertical load, unit: kip, at_least: 0, usual: [0 kip, 500 kip], load: factored}
  N_u: {label: Factored horizontal tension, unit: kip, at_least: 0, usual: [0 kip, 200 kip], load: factored}
  a: {label: Shear span, help: From the load to the column face., unit: in, at_least: 0, usual: [1 in, 36 in]}
  l_e: {label: Embedment length, unit: in, above: 0, usual: [4 in, 60 in]}
  w: {label: Width of the steel section, unit: in, above: 0, usual: [0.5 in, 24 in]}
  b_confined:
    label: Width of the confined core
    help: Outside to outside of ties at about 3 in above and below the section. Without such ties, give w.
    unit: in
    above: 0
    usual: [0.5 in, 60 in]
  A_s: {label: Bars welded to the section near the face, help: The same area is welded at the back. 0 in^2 if there are none., kind: bars, unit: in^2, at_least: 0, usual: [0 in^2, 12 in^2]}
  anchored_both_ways:
    label: The bars are developed above and below the section
    kind: boolean
    default: false
    assumption: The welded bars are taken to be developed one way only.
  s: {label: Distance between the front and back bars, unit: in, at_least: 0, usual: [2 in, 60 in]}
  Z_s: {label: Plastic modulus of the section, unit: in^3, above: 0, usual: [0.5 in^3, 400 in^3]}
  h: {label: Web depth, unit: in, above: 0, usual: [1 in, 36 in]}
  t: {label: Web thickness, help: All webs together., unit: in, above: 0, at_most: w, usual: [0.1 in, 6 in]}
  perimeter: {label: Bonded perimeter of the section, unit: in, above: 0, usual: [4 in, 150 in]}
  welded_anchors:
    label: Studs or bars are welded on to carry N_u
    kind: boolean
    default: false
    assumption: The horizontal tension is taken to be carried by bond alone.
refuse:
  - {when: a == 0 and V_u == 0, input: a, because: With no load and no shear span the section has no lever arm. Give the shear span.}
provisions:
  - {id: phi, clause: "6.9", says: Strength reduction factor for the embedment., value: 0.75}
  - {id: b, clause: "6.9, item 1", says: Effective width of the compression block., value: "min(b_confined, 2.5 * w)", unit: in}
  - {id: e, clause: "6.9", says: Distance from the load to the middle of the embedment., value: a + l_e / 2, unit: in}
  - {id: V_c, clause: Eq. 6.9.1, says: Strength from the concrete., value: 0.85 * f_c * b * l_e / (1 + 3.6 * e / l_e), unit: kip}
  - when: A_s > 0
    provisions:
      - id: bar_spacing
        clause: Eq. 6.9.2
        says: The bars lie within the embedment, and far enough apart to act as a couple.
        scope: s > l_e / 4.8 and s < l_e
      - {id: A_s_eff, clause: "6.9, item 3", says: Bars developed both ways count twice., value: "if(anchored_both_ways, 2 * A_s, A_s)", unit: in^2}
      - id: k_s
        clause: Eq. 6.9.2
        says: Term for the spacing of the bars.
        value: 4.8 * s / l_e - 1
        reading: s is taken as the distance between the front and back bars. Confirm it in Figure 6.9.3.
      - id: bar_anchorage
        clause: "6.9, item 3"
        says: The bars are developed, and welded for their whole force, which is doubled if they are anchored both ways (see bar-anchor and bar-weld).
        review: [A_s, f_y, anchored_both_ways]
  - id: V_r
    clause: Eq. 6.9.2
    says: Strength from the welded bars, with the printed fraction multiplied through by k_s.
    value: if(A_s > 0, 2 * A_s_eff * f_y * k_s / (k_s + 6 * e / l_e), 0 kip)
    unit: kip
  - {id: phi_V_c, clause: "6.9", says: Design strength from the concrete., value: phi * V_c, unit: kip}
  - {id: phi_V_r, clause: "6.9", says: Design strength from the bars., value: phi * V_r, unit: kip}
  - {id: phi_V_n, clause: "6.9", says: Design strength of the embedment., value: phi_V_c + phi_V_r, unit: kip}
  - {id: embedment, clause: "6.9", says: The embedment carries the load., require: V_u <= phi_V_n / overload, failure: brittle}
  - id: a_eff
    clause: Eq. 6.9.3
    says: Lever arm of the load, which reaches inside the column face.
    value: a + 0.5 * overload * V_u / (0.85 * f_c * b)
    unit: in
  - {id: phi_V_n_flexure, clause: Eq. 6.9.3, says: Design load of the section in bending., value: steel.phi_yield * Z_s * F_y / a_eff, unit: kip}
  - {id: flexure, clause: Eq. 6.9.3, says: The section carries the load in bending., require: V_u <= phi_V_n_flexure / overload, failure: ductile}
  - {id: phi_V_n_shear, clause: Eq. 6.9.4, says: Design shear strength of the webs., value: steel.phi_F_v * h * t, unit: kip}
  - {id: shear, clause: Eq. 6.9.4, says: The webs carry the shear., require: V_u <= phi_V_n_shear / overload, failure: ductile}
  - when: N_u > 0 and not welded_anchors
    provisions:
      - {id: N_bond, clause: "6.9", says: Horizontal force that bond may carry., value: 250 psi * perimeter * l_e, unit: kip}
      - {id: bond, clause: "6.9", says: Bond carries the horizontal tension., require: N_u <= N_bond / overload, failure: brittle}
  - id: horizontal_anchors
    clause: "6.9"
    says: The welded studs or bars carry the horizontal tension (see stud-group and bar-anchor).
    when: N_u > 0 and welded_anchors
    review: [N_u]
  - id: column_ties
    clause: "6.9, item 1"
    says: Ties at about 3 in confine the column above and below the section.
    when: b > w
    review: [b_confined, w]
  - id: local_buckling
    clause: "6.9, item 2"
    says: The walls of the section cannot buckle locally. A thin tube may need to be filled with concrete.
    review: [w, Z_s, F_y]
template:
  V_u: 70 kip
  N_u: 15 kip
  a: 4 in
  l_e: 10 in
  w: 4 in
  b_confined: 8 in
  f_c: 5000 psi
  f_y: 60 ksi
  A_s: "2-#4"
  anchored_both_ways: true
  s: 7 in
  Z_s: 15.4 in^3
  F_y: 46 ksi
  h: 6 in
  t: 1 in
  perimeter: 20 in
