title: Expansion anchor
about: One post-installed expansion anchor under factored load. Its nominal strengths and least distances come from its maker.
leaves_out:
  - Adhesive anchors.
  - The part that is fixed, prying, and bending of the anchor.
use:
  rating: {module: rated-anchor, export: all}
inputs:
  phi_N: {label: Strength reduction factor in tension, help: "The example's figure is MADE UP. Take yours from the maker's evaluation report, by the anchor's sensitivity and reliability.", clause: "6.2.1.3", above: 0, at_most: 1}
  phi_V: {label: Strength reduction factor in shear, help: "The example's figure is MADE UP. Take yours from the maker's evaluation report.", clause: "6.2.1.3", above: 0, at_most: 1}
  d_e: {label: Distance to the nearest free edge, help: none if there is no free edge., unit: in, above: 0, may_be_none: true, usual: [1 in, 600 in]}
  d_e_min: {label: Maker's edge distance for these strengths, help: The example's figure is MADE UP., unit: in, above: 0, usual: [1 in, 48 in]}
  s: {label: Distance to the nearest other anchor, help: none for a lone anchor., unit: in, above: 0, may_be_none: true, usual: [1 in, 600 in]}
  s_min: {label: Maker's spacing for these strengths, unit: in, above: 0, usual: [1 in, 48 in]}
  dynamic: {label: "The load reverses, vibrates or is seismic", kind: boolean}
provisions:
  - {id: tension_factor, clause: "6.2.1.3", says: A post-installed anchor has a factor of at most 0.75 in tension., when: N_u > 0 and phi_N > 0.75, scope: false}
  - {id: shear_factor, clause: "6.2.1.3", says: A post-installed anchor has a factor of at most 0.75 in shear., when: V_u > 0 and phi_V > 0.75, scope: false}
  - {id: edge_distance, clause: "6.4.9.1", says: The anchor is as far from the edge as its strengths assume., when: d_e != none, require: d_e >= d_e_min, of: detailing}
  - {id: spacing, clause: "6.4.9.1", says: The anchors are as far apart as their strengths assume., when: s != none, require: s >= s_min, of: detailing}
  - id: makers_data
    clause: "6.4.9.1"
    says: The strengths and factors are the maker's, for this concrete, its cracking, the embedment and the thickness of the member.
    review: all
  - {id: expansion_direction, clause: "6.4.9.1", says: The anchor does not expand toward the edge., when: d_e != none, review: [d_e]}
  - {id: hole, clause: "6.4.9.1", says: "The hole is drilled to size and cleaned, since the anchor holds by wedging alone.", review: all}
  - id: dynamic_load
    clause: "6.4.9.1"
    says: The anchor is shown to suit reversing, vibrating or seismic load, under which such anchors are not well understood.
    when: dynamic
    review: all
template: {N_u: 2 kip, V_u: 1.5 kip, N_n: 7 kip, V_n: 8 kip, phi_N: 0.55, phi_V: 0.65, d_e: 8 in, d_e_min: 6 in, s: none, dynamic: false}
