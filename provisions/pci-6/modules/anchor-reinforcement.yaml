title: Reinforcement in place of concrete breakout
use:
  rebar: {module: rebar}
  development: {module: development}
inputs:
  A_s: {label: Bars in the direction of the load, unit: in^2, kind: bars, above: 0}
  bar: {label: Size of those bars, kind: bar}
  l_d: {label: Their length past the breakout surface, unit: in, at_least: 0}
provisions:
  - id: phi_R_n
    clause: "6.5.3.1"
    says: Design strength of the bars that take the whole load across the breakout surface.
    value: 0.75 * A_s * f_y
    unit: kip
    reading: The section gives no strength reduction factor. That of a reinforced anchorage, 0.75 (6.5.3.4), is used.
  - id: developed
    clause: "6.5.3.1"
    says: The bars are developed beyond the breakout surface.
    require: l_d >= development.l_d_req
    of: detailing
  - id: anchored_in_prism
    clause: "6.5.3.1"
    says: The bars lie in the direction of the load, cross the breakout surface near the studs, and are fully anchored inside the prism too.
    review: [A_s, bar]
