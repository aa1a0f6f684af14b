title: Bars that anchor a plate
about: Straight reinforcing bars or deformed bar anchors, away from free edges. Enter a deformed bar anchor as the bar of the same diameter.
leaves_out:
  - Concrete breakout toward a free edge.
  - The plate, and the welds of the bars.
  - Hooks and mechanical anchorage.
use:
  olf: {module: overload}
  rebar: {module: rebar}
  development: {module: development, export: [l_d_req]}
inputs:
  N_u: {label: Factored tension on all the bars, unit: kip, at_least: 0, usual: [0 kip, 800 kip], load: factored}
  V_u: {label: Factored shear on all the bars, unit: kip, at_least: 0, usual: [0 kip, 800 kip], load: factored}
  bar: {label: Bar size, kind: bar}
  n: {label: Number of bars, kind: count, at_least: 1}
  l_d: {label: Embedded length, unit: in, above: 0, usual: [6 in, 200 in]}
provisions:
  - {id: A_s, clause: Example 6.14.4, says: Area of the bars., value: n * area(bar), unit: in^2}
  - {id: phi_N_n, clause: Example 6.14.4, says: Design tensile strength of the bars., value: 0.9 * A_s * f_y, unit: kip}
  - id: phi_V_s
    clause: Example 6.14.5
    says: Design shear strength of the bars.
    value: 0.75 * A_s * f_y
    unit: kip
    reading: The example cites Eq. 6.5.2.1, which has 0.65 and f_ut, but works with 0.75 and f_y. Its arithmetic is followed.
  - {id: tension, clause: Example 6.14.4, says: The bars carry the tension., require: N_u <= phi_N_n / overload, failure: ductile}
  - {id: shear, clause: Example 6.14.5, says: The bars carry the shear., require: V_u <= phi_V_s / overload, failure: ductile}
  - {id: embedment, clause: "6.4.5", says: The bars are long enough to develop their yield strength., require: l_d >= l_d_req, of: detailing}
  - id: combined
    clause: "6.4.5"
    says: The bars carry the tension and the shear together. The handbook has no rule for this, and two separate passes do not prove it.
    when: N_u > 0 and V_u > 0
    review: [N_u, V_u, bar, n, f_y]
  - id: high_yield
    clause: "6.4.5"
    says: A yield strength above 60 ksi is the stress at a strain of 0.35%.
    when: f_y > 60 ksi
    review: [f_y]
template: {N_u: 35 kip, V_u: 0 kip, bar: "#4", n: 4, f_y: 60 ksi, l_d: 24 in, f_c: 5000 psi, concrete: normalweight, top_bar: false, coating: uncoated, crowded: false}
