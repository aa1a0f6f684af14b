title: Nose angle of a corbel
about: >-
  The steel angle at a corbel's tip, with the primary bars welded beneath it and a bearing plate on top. Checks the welds,
  the angle's size, and that the beam clears the tip as it rotates. It is a detail from PDHonline course S250, not a clause of ACI 318.
standing: source
leaves_out:
  - The corbel itself and its bearing stress.
  - Bending of the angle and the plate, and the strength of the weld between them.
inputs:
  bar: {label: Size of the primary bars, kind: bar}
  f_y: {label: Yield strength of the bars, unit: ksi, above: 0, usual: [40 ksi, 100 ksi]}
  l_w: {label: Length of the flare-bevel weld on each side of a bar, unit: in, above: 0, usual: [1 in, 24 in]}
  F_w:
    label: Allowable stress on the weld throat
    help: From AWS D1.4. The course takes 20 ksi for A706 Grade 60 bars and E90XX filler under repeated load.
    unit: ksi
    above: 0
    usual: [10 ksi, 40 ksi]
  t_a: {label: Thickness of the angle, unit: in, above: 0, usual: [0.125 in, 2.5 in]}
  cover_req:
    label: Cover required over the primary bars
    help: The durability type works it out, as cover_min.
    unit: in
    above: 0
    usual: [0.375 in, 3 in]
  l_a: {label: Length of the angle's top leg, help: Along the corbel., unit: in, above: 0, usual: [2 in, 24 in]}
  l_brg: {label: Length of the bearing plate, help: Along the corbel., unit: in, above: 0, usual: [1 in, 18 in]}
  edge: {label: From the plate's outer edge to the tip, unit: in, at_least: 0, usual: [0.5 in, 12 in]}
  t_pl: {label: Thickness of the bearing plate, unit: in, above: 0, usual: [0.125 in, 3 in]}
  w:
    label: Greatest service load on the beam
    help: Uniform and unfactored, on a simple span.
    unit: kip/ft
    at_least: 0
    load: service
    usual: [0.05 kip/ft, 40 kip/ft]
  l: {label: Span of the beam, unit: ft, above: 0, usual: [4 ft, 150 ft]}
  E_c: {label: Modulus of the beam, unit: ksi, above: 0, usual: [1000 ksi, 9000 ksi]}
  I: {label: Moment of inertia of the beam, help: The effective value if it cracks., unit: in^4, above: 0, usual: [200 in^4, 1000000 in^4]}
  lambda_delta:
    label: Long-term deflection over the immediate
    help: The added part only, as long-term-deflection gives it. It is applied to all of w, and zero leaves creep out.
    at_least: 0
provisions:
  - id: t_w
    clause: S250 3.1.9(2)
    says: Throat of one weld.
    value: 0.4 * bar / 2
    unit: in
    reading: The course gives the weld throat only as numbers. They are read as 0.4 of the bar's radius.
  - {id: f_w, clause: S250 3.1.9(2), says: Allowable force on a unit length of one weld., value: t_w * F_w, unit: kip/in}
  - {id: T_y, clause: S250 3.1.9(2), says: Yield force of one bar., value: area(bar) * f_y, unit: kip}
  - id: l_w_req
    clause: S250 3.1.9(2)
    says: Length of weld that develops the bar.
    value: T_y / f_w
    unit: in
    reading: As in the course, two welds are laid and one is counted.
  - {id: weld_length, clause: S250 3.1.9(2), says: The welds develop the bars., require: l_w >= l_w_req}
  - {id: cover, clause: S250 3.1.9(2), says: The angle is as thick as the cover that the bars need., require: t_a >= cover_req, of: detailing}
  - {id: edge_distance, clause: S250 3.1.2(3), says: The plate stands back from the tip., require: edge >= 2 in, of: detailing}
  - {id: l_a_min, clause: S250 3.1.9(2), says: Least top leg for the plate and its weld., value: edge + l_brg + 0.5 in, unit: in}
  - {id: leg_length, clause: S250 3.1.9(2), says: The plate fits on the top leg., require: l_a >= l_a_min, of: detailing}
  - {id: x_pl, clause: S250 3.1.9(2), says: From the tip to the center of the plate and of the bar welds., value: edge + l_brg / 2, unit: in}
  - id: weld_on_leg
    clause: S250 3.1.9(2)
    says: The bar welds end before the top leg does.
    require: l_w / 2 <= l_a - x_pl
    of: detailing
    reading: The course centers the welds under the plate, but sizes the leg for the plate alone. Their fit is checked here too.
  - {id: weld_clear_of_heel, clause: S250 3.1.9(2), says: The bar welds stop short of the other leg., require: l_w / 2 <= x_pl - t_a, of: detailing}
  - id: theta
    clause: S250 3.1.9(3)
    says: Immediate rotation of the beam's end.
    value: w * l^3 / (24 * E_c * I) * 1 rad
    unit: rad
    reading: The course divides by 12, which doubles the rotation of a simple span. The divisor is 24.
  - id: theta_total
    clause: S250 3.1.9(3)
    says: Rotation after creep and shrinkage.
    value: theta * (1 + lambda_delta)
    unit: rad
    reading: The course's rule includes creep, though its example leaves it out.
  - id: delta_nose
    clause: S250 3.1.9(3)
    says: Drop of the beam's soffit over the tip.
    value: if(theta_total < 90 deg, edge * tan(theta_total), no_solution)
    unit: in
    no_solution: The beam's end turns through a right angle or more, so no plate keeps it off the tip.
    caution: The beam is taken to pivot on the plate's outer edge, over a rigid corbel. No clearance is added.
  - id: t_pl_req
    clause: S250 3.1.9(3)
    says: Least plate that keeps the beam off the tip and takes a 5/16 in fillet weld.
    value: max(delta_nose, 0.375 in)
    unit: in
  - id: plate_thickness
    clause: S250 3.1.9(3)
    says: The bearing plate is thick enough.
    require: t_pl >= t_pl_req
    of: detailing
    guards: [delta_nose]
  - id: bar_welding
    clause: S250 3.1.9(2)
    says: The bars are weldable, and are welded to AWS D1.4 on both sides, centered under the plate, with the grooves filled flush.
    review: [bar, f_y, l_w, F_w]
  - {id: plate_weld, clause: S250 3.1.9(3), says: A 5/16 in fillet weld fixes the plate to the angle., review: [t_pl, l_brg, t_a]}
  - {id: bar_layout, clause: S250 3.1.9(1), says: "The primary bars have the spacing, cover and development that they need.", review: [bar, f_y, cover_req]}
  - {id: framing_bars, clause: S250 3.1.9(4), says: Framing bars hold the ties and are developed in the column., review: [bar]}
  - {id: corbel, clause: S250 3.1, says: The corbel and its bearing stress have been checked with this plate., review: [bar, f_y, l_brg, edge]}
template:
  bar: "#5"
  f_y: 60 ksi
  l_w: 7.5 in
  F_w: 20 ksi
  t_a: 0.625 in
  cover_req: 0.625 in
  l_a: 9 in
  l_brg: 5 in
  edge: 2 in
  t_pl: 0.5 in
  w: 5.6 kip/ft
  l: 25 ft
  E_c: 3605 ksi
  I: 24000 in^4
  lambda_delta: 2
