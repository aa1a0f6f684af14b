title: Bolted connection angle
about: >-
  The thickness of a steel angle, and the pull on its bolts, under one load: vertical or horizontal. It is from PDHonline
  course S250, after PCI MNL-123-88, and is not a clause of ACI 318.
standing: source
leaves_out:
  - Shear in the leg, and bearing of the angle on the concrete.
  - The strength of the bolts and their anchorage.
  - Vertical and horizontal load together.
inputs:
  load:
    label: Direction of the load
    help: Vertical is square to the outstanding leg. Horizontal is along that leg, away from the support.
    choices: [vertical, horizontal]
  V_u: {label: Factored vertical load, unit: kip, at_least: 0, load: factored, optional: true, usual: [0 kip, 90 kip]}
  e_v:
    label: Distance to the vertical load
    help: From the exposed face of the bolted leg. The method adds the thickness.
    unit: in
    at_least: 0
    usual: [0.25 in, 12 in]
  N_u: {label: Factored horizontal load, unit: kip, at_least: 0, load: factored, optional: true, usual: [0 kip, 90 kip]}
  t: {label: Thickness of the angle, unit: in, above: 0, usual: [0.125 in, 2 in]}
  b: {label: Overall length of the angle, unit: in, above: n_h * d_h, usual: [2 in, 72 in]}
  n_h: {label: Number of bolt holes, help: All on one gage line., kind: count, at_least: 1}
  d_h: {label: Diameter of a hole, unit: in, above: 0, usual: [0.25 in, 3 in]}
  l_l: {label: Length of the bolted leg, unit: in, above: 0, usual: [2 in, 12 in]}
  g: {label: Gage, help: From the heel to the bolt line., unit: in, above: 0, below: l_l, usual: [1 in, 10 in]}
  f_y: {label: Yield strength of the angle, unit: ksi, above: 0, usual: [30 ksi, 70 ksi]}
provisions:
  - id: one_load
    clause: S250 3.2
    says: The angle has a load in the other direction too, and the course has no rule for the two together.
    when: load == vertical and given(N_u) and N_u > 0 or load == horizontal and given(V_u) and V_u > 0
    scope: false
  - id: phi
    clause: S250 3.2
    says: Strength reduction factor for bending of the leg.
    value: 0.9
    reading: The course gives phi only in its example, which has a vertical load. It is used for both directions.
  - {id: b_n, clause: S250 3.2, says: Length of the angle less its holes., value: b - n_h * d_h, unit: in}
  - id: e_i
    clause: S250 3.2
    says: Lever arm from the bolts to the center of compression.
    value: (l_l - g) - (l_l - g) / 6
    unit: in
    reading: The dash in the course's definition of e_i is read as a minus, which gives the bolt tension of its example.
  - when: load == vertical
    provisions:
      - id: e_v_design
        clause: S250 3.2
        says: Lever arm of the load from the support.
        value: e_v + t
        unit: in
        reading: The course's example keeps the arm of a 1/2 in trial after choosing a 5/8 in angle. The thickness provided is used here.
      - {id: V_u_bolt, clause: S250 3.2, says: Factored shear on all the bolts., value: V_u, unit: kip}
  - id: M_u
    clause: S250 3.2
    says: Moment in the leg.
    unit: kip*in
    by: load
    table: {vertical: V_u * e_v_design, horizontal: N_u * g}
  - id: t_req
    clause: S250 3.2
    says: Thickness at which the leg's plastic strength meets the moment.
    value: sqrt(4 * M_u / (phi * f_y * b_n))
    unit: in
    reading: The horizontal formula is printed without brackets round its divisor, and f_y is defined as that of reinforcement. It is the angle's.
  - {id: thickness, clause: S250 3.2, says: The angle is thick enough., require: t >= t_req, failure: ductile}
  - id: P_u
    clause: S250 3.2
    says: Factored tension on all the bolts.
    unit: kip
    by: load
    table: {vertical: V_u * e_v_design / e_i, horizontal: N_u * (1 + g / e_i)}
  - id: bolts
    clause: S250 3.2
    says: The bolts and their inserts or anchors carry P_u, and any shear. These forces are factored, while adhesive-anchor takes service loads.
    review: all
  - id: seating
    clause: S250 3.2
    says: The bolted leg bears directly on its support.
    review: [l_l, g, b]
template:
  load: vertical
  V_u: 4 kip
  e_v: 2 in
  t: 0.625 in
  b: 6 in
  n_h: 1
  d_h: 0.8125 in
  l_l: 5 in
  g: 2 in
  f_y: 36 ksi
