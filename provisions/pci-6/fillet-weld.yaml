title: Fillet welds loaded through their centroid
about: Equal fillets that share a load evenly. No gain is taken for a load across the weld.
leaves_out:
  - The base metal; check it as steel-plate or the like.
  - Eccentricity of the load; see weld-group.
  - Least and greatest fillet sizes, least lengths and very long welds (AWS D1.1).
use:
  olf: {module: overload}
  weld: {module: weld-strength, export: all}
  practice: {module: weld-practice, export: all}
inputs:
  l_w: {label: Effective length of one weld, unit: in, above: 0, usual: [0.5 in, 120 in]}
  n: {label: Number of welds, kind: count, at_least: 1}
  P_u: {label: Factored load on all the welds, unit: kip, at_least: 0, load: factored, usual: [0 kip, 500 kip]}
provisions:
  - {id: phi_P_n, clause: "6.7.2.2", says: Design strength of all the welds., value: n * l_w * phi_f_w, unit: kip}
  - {id: l_w_req, clause: "6.7.2.2", says: Length that each weld needs., value: overload * P_u / (n * phi_f_w), unit: in}
  - {id: weld_strength, clause: "6.7.2.2", says: The welds carry the load., require: P_u <= phi_P_n / overload, failure: brittle}
template: {a: 0.25 in, l_w: 4 in, n: 2, F_exx: 70 ksi, P_u: 35 kip}
