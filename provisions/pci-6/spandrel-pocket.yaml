title: Pocket in a spandrel beam
about: >-
  The hanger bar at one pocket, and the steel for out-of-plane bending at the beam end. Section 4.5.6 gives no
  equations, so the method is that of Example 4.5.6.1.
leaves_out:
  - Bearing in the pocket, and any horizontal force from the stem.
  - Bending of the beam as a whole.
inputs:
  V_u: {label: Factored load from one stem, unit: kip, at_least: 0, usual: [0.5 kip, 200 kip], load: factored}
  bar: {label: Size of the hanger bar, kind: bar}
  n_legs: {label: Hanger legs at one pocket, kind: count, at_least: 1, usual: [1, 8]}
  theta: {label: Slope of the legs from the vertical, unit: deg, at_least: 0 deg, below: 90 deg, usual: [0 deg, 60 deg]}
  l_d: {label: Length of each leg above the top of the pocket, unit: in, at_least: 0, usual: [6 in, 120 in]}
  b: {label: Beam width, unit: in, above: 0, usual: [4 in, 48 in]}
  h: {label: Beam depth, unit: in, above: 0, usual: [18 in, 144 in]}
  d_p: {label: Depth of the pocket into the width, unit: in, above: 0, below: b, usual: [2 in, 24 in]}
  n_stems: {label: Stem loads in the reaction at this end of the beam, at_least: 0, usual: [1, 20]}
  f_pc:
    label: Average prestress after losses at the critical section
    clause: "4.4"
    unit: psi
    at_least: 0
    usual: [0 psi, 2000 psi]
    default: 0 psi
    assumption: No credit is taken for prestress in the torsion threshold.
use:
  weight: {module: concrete, export: [lambda]}
  rebar: {module: rebar}
  materials: {module: shear-materials, export: all}
  olf: {module: overload}
  plain_bar:
    module: development
    with: {top_bar: false, coating: uncoated, crowded: false, epoxy_spaced: false}
    export: [l_d_req]
  placed_bar:
    module: development
    with: {top_bar: false}
    export: [{l_d_req: l_d_req_placed}]
    when: coating == epoxy or crowded
  beam_end: {module: end-bending, export: all}
provisions:
  - {id: phi, clause: Example 4.5.6.1, says: Strength reduction factor for the hanger and for torsion., value: 0.75}
  - {id: V_u_leg, clause: Example 4.5.6.1, says: Vertical force on one leg., value: overload * V_u / n_legs, unit: kip}
  - {id: T_u_leg, clause: Example 4.5.6.1, says: Force along one leg., value: V_u_leg / cos(theta), unit: kip}
  - {id: A_sh, clause: Example 4.5.6.1, says: Area of one leg., value: area(bar), unit: in^2}
  - {id: A_sh_req, clause: Example 4.5.6.1, says: Area needed in one leg., value: T_u_leg / (phi * f_y), unit: in^2}
  - {id: hanger_steel, clause: Example 4.5.6.1, says: The hanger bar is large enough., require: A_sh >= A_sh_req, failure: ductile}
  - id: hanger_length
    clause: Design Aid 11.2.9
    says: Each leg is developed above the pocket.
    require: l_d >= l_d_req
    of: detailing
    reading: The example reads 19 in from a table that rounds down. The design aid's equation is used, which gives it 19.4 in.
  - id: hanger_length_placed
    clause: Design Aid 11.2.9
    says: Each leg is long enough for its coating, cover and spacing.
    when: coating == epoxy or crowded
    require: l_d >= l_d_req_placed
    of: detailing

  - id: e
    clause: Example 4.5.6.1
    says: Eccentricity of the stem load from the centre of the beam.
    value: b / 2 - d_p / 4
    unit: in
    reading: The example measures a quarter of the pocket depth from the outside face. That is read as the open face.
  - {id: T_u, clause: Example 4.5.6.1, says: Out-of-plane moment at the beam end., value: n_stems * V_u * e, unit: kip*in}
  - id: reaction_line
    clause: Example 4.5.6.1
    says: The beam's own reaction is no nearer the closed face than the centre of its width.
    review: [b, e]
  - {id: gamma, clause: Eq. 4.4.1, says: Gain from prestress., value: sqrt(1 + 10 * f_pc / f_c)}
  - id: T_u_min
    clause: Eq. 4.4.1
    says: Torsion that may be neglected.
    value: phi * 0.5 * lambda * sqrt(f_c / 1 psi) * 1 psi * min(b, h)^2 * max(b, h) * gamma
    unit: kip*in
  - id: torsion
    clause: "4.4"
    says: The torsion is too large to neglect. The beam is designed for it to Section 4.4.
    when: overload * T_u > T_u_min
    review: [T_u, T_u_min]
  - id: beam_shear
    clause: Example 4.5.6.1
    says: The beam carries its shear on the reduced depth above each pocket, and has at least the least shear steel.
    review: [V_u, n_stems, b]
  - {id: one_end, clause: "4.5.6", says: "The stemmed member sits in pockets at one end only, so that it can be erected.", review: [d_p]}
  - id: other_design
    clause: Example 4.5.6.1
    says: A dapped beam end is designed to 4.6.3, and vehicle impact and drifting snow are allowed for where they arise.
    review: [V_u, n_stems]
template:
  V_u: 19.4 kip
  bar: "#5"
  n_legs: 2
  theta: 30 deg
  l_d: 24 in
  coating: uncoated
  crowded: false
  f_c: 6000 psi
  concrete: normalweight
  f_y: 60 ksi
  b: 8 in
  h: 78 in
  d_p: 6 in
  n_stems: 3
  f_pc: 205 psi
  d_w: 6 in
  A_wv: "2-#4"
