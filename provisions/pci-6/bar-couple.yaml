title: Plate held by a couple of bars
about: Two developed bars share an eccentric shear on an embedded plate, and resist its moment as a couple.
leaves_out:
  - Concrete breakout toward a free edge.
  - The plate, and any direct tension on it.
use:
  olf: {module: overload}
  rebar: {module: rebar}
inputs:
  V_u: {label: Factored shear, unit: kip, at_least: 0, usual: [0 kip, 200 kip], load: factored}
  e: {label: Eccentricity of the shear, unit: in, at_least: 0, usual: [0 in, 36 in]}
  bar: {label: Size of each of the two bars, kind: bar}
  d: {label: Distance between the bars, unit: in, above: 0, usual: [1 in, 48 in]}
provisions:
  - id: V_n
    clause: Example 6.14.5
    says: Shear strength of the two bars.
    value: 0.6 * f_y * 2 * area(bar)
    unit: kip
    reading: The example speaks of 0.6 f_ut but works with 0.6 f_y, which is used.
  - {id: M_p, clause: Example 6.14.5, says: Moment of the couple at yield., value: f_y * area(bar) * d, unit: kip*in}
  - {id: V_e, clause: Example 6.14.5, says: Shear at which the squares of the shear and moment ratios add up to 1., value: "V_n / hypot(1, V_n * e / M_p)", unit: kip}
  - {id: phi, clause: Example 6.14.5, says: Strength reduction factor., value: 0.9}
  - id: phi_V_n
    clause: Example 6.14.5
    says: Design strength, at which the squares add up to phi.
    value: sqrt(phi) * V_e
    unit: kip
    reading: As printed, phi limits the sum of squares. That amounts to a factor of 0.95 on the strength.
  - {id: shear, clause: Example 6.14.5, says: The bars carry the shear and its moment., require: V_u <= phi_V_n / overload, failure: ductile}
  - id: full_phi
    clause: Example 6.14.5
    says: The load passes as printed, but would not with the whole of phi on the strength. Decide which to follow.
    when: overload * V_u > phi * V_e and overload * V_u <= phi_V_n
    review: [V_u, V_e]
  - {id: bars_developed, clause: "6.4.3", says: Both bars are fully developed (see bar-anchor)., review: [bar, f_y]}
  - {id: bars_welded, clause: "6.7.3.2", says: The welds develop both bars (see bar-weld)., review: [bar, f_y]}
template: {V_u: 18 kip, e: 5 in, bar: "#6", d: 6 in, f_y: 60 ksi}
