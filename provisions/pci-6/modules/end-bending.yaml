title: Out-of-plane bending near a beam end
inputs:
  T_u: {label: Out-of-plane moment at the beam end, unit: kip*in, at_least: 0, usual: [0 kip*in, 20000 kip*in], load: factored}
  b: {label: Web width, unit: in, above: 0, usual: [4 in, 48 in]}
  d_w: {label: Outer face of the web to the end steel on the inner face, unit: in, above: 0, at_most: b, usual: [2 in, 48 in]}
  A_wv:
    label: End steel on the inner face
    help: The vertical or the horizontal steel, whichever is less.
    kind: bars
    unit: in^2
    at_least: 0
    usual: [0 in^2, 20 in^2]
use:
  rebar: {module: rebar}
  olf: {module: overload}
provisions:
  - id: phi_w
    clause: "4.5.5"
    says: Strength reduction factor, which allows for d_w standing in for the lever arm.
    value: 0.75
    reading: Example 4.5.6.1 puts 0.90 into Eq. 4.5.5.1. The 0.75 given with the equation is used.
  - id: A_wv_req
    clause: Eq. 4.5.5.1
    says: Steel needed each way for out-of-plane bending at the beam end.
    value: overload * T_u / (2 * phi_w * f_y * d_w)
    unit: in^2
  - {id: end_steel, clause: Eq. 4.5.5.1, says: Enough steel each way at the beam end., require: A_wv >= A_wv_req, failure: ductile}
  - id: end_steel_layout
    clause: "4.5.5"
    says: The end steel lies on the inner face, spread evenly over a height and a length of h_s (Figure 4.5.1).
    when: T_u > 0
    review: [A_wv, d_w]
