title: Beam ledge
about: The ledge of an L-beam under equal stem loads, its hanger steel and the beam end, by Section 4.5.
leaves_out:
  - Bearing of the stem on the ledge; check it with the type `bearing`.
  - Shear, torsion and bending of the beam as a whole.
  - Unequal loads, a continuous load, and an inverted tee with unbalanced loads (Figure 4.5.4.1).
  - A ledge reinforced for more shear than its concrete carries (4.6.3.2 to 4.6.3.4).
inputs:
  V_u: {label: Factored vertical load from one stem, unit: kip, at_least: 0, usual: [0.5 kip, 200 kip], load: factored}
  N_u: {label: Factored horizontal tension from one stem, unit: kip, at_least: 0, usual: [0 kip, 100 kip], load: factored}
  s: {label: Spacing of the loads, unit: in, above: 0, usual: [4 in, 240 in]}
  b_t: {label: Width of the bearing along the beam, unit: in, above: 0, usual: [1 in, 48 in]}
  d_e: {label: Centre of the end load to the end of the ledge, help: Half of b_t if a stem may sit anywhere., unit: in, at_least: 0, usual: [1 in, 240 in]}
  b: {label: Web width, unit: in, above: 0, usual: [4 in, 48 in]}
  h: {label: Beam depth, unit: in, above: 0, usual: [12 in, 144 in]}
  b_l: {label: Width of the web and one ledge, unit: in, above: b, usual: [6 in, 72 in]}
  h_l: {label: Ledge depth, unit: in, above: 0, at_most: h, usual: [4 in, 60 in]}
  a: {label: Shear span, help: From the load to the centre of the hanger steel., unit: in, above: 0, usual: [1 in, 24 in]}
  d: {label: Depth in the ledge to A_s, unit: in, above: 0, at_most: h_l, usual: [3 in, 60 in]}
  d_l: {label: Depth in the ledge to A_l, unit: in, above: 0, at_most: h_l, usual: [3 in, 60 in]}
  d_s: {label: Outer face of the web to the hanger steel, unit: in, above: 0, at_most: b, usual: [2 in, 48 in]}
  closed_ties: {label: The ledge has closed stirrups, kind: boolean}
  T_u:
    label: Out-of-plane moment at the beam end
    help: The factored shear at the critical section times its eccentricity from the reaction.
    clause: "4.5.5"
    unit: kip*in
    at_least: 0
    usual: [0 kip*in, 20000 kip*in]
    load: factored
  A_s: {label: Transverse ledge steel within l_dist, kind: bars, unit: in^2, at_least: 0, usual: [0.05 in^2, 20 in^2]}
  A_sh: {label: Hanger steel within l_dist, kind: bars, unit: in^2, at_least: 0, usual: [0.05 in^2, 20 in^2]}
  s_bar: {label: Largest spacing of the A_s and A_sh bars, unit: in, above: 0, usual: [1 in, 36 in]}
  A_l: {label: Longitudinal ledge steel, help: "At the top or at the bottom, whichever is less.", kind: bars, unit: in^2, at_least: 0, usual: [0.05 in^2, 10 in^2]}
use:
  weight: {module: concrete, export: [lambda]}
  rebar: {module: rebar}
  materials: {module: shear-materials, export: all}
  olf: {module: overload}
  restraint: {module: restraint, export: all}
  beam_end: {module: end-bending, export: all}
provisions:
  - {id: phi, clause: "4.5.1", says: Strength reduction factor for a ledge., value: 0.75}
  - {id: l_p, clause: "4.5.1", says: Projection of the ledge., value: b_l - b, unit: in}
  - id: close_loads
    clause: "4.5.1"
    says: Whether the loads are close enough to act together.
    value: s <= b_t + h_l
    reading: The handbook puts s = b_t + h_l in neither range. It is taken as close.
  - id: k
    clause: "4.5.1"
    says: Factor common to the shear equations.
    value: phi * lambda * sqrt(f_c / 1 psi) * 1 psi * h_l
    unit: kip/in
  - id: phi_V_n_interior
    clause: "4.5.1"
    says: Design shear strength at an interior load.
    unit: kip
    cases:
      - {when: close_loads, clause: Eq. 4.5.1.1a, value: 1.5 * k * (2 * l_p + b_t + h_l + s)}
      - {clause: Eq. 4.5.1.1, value: 3 * k * (2 * l_p + b_t + h_l)}
  - id: phi_V_n_end
    clause: "4.5.1"
    says: Design shear strength at the end load.
    unit: kip
    cases:
      - {when: close_loads, clause: Eq. 4.5.1.2a, value: k * (l_p + (b_t + h_l) / 2 + d_e + s)}
      - {clause: Eq. 4.5.1.2, value: k * (2 * l_p + b_t + h_l + 2 * d_e)}
  - id: phi_V_n_line
    clause: Eq. 4.5.1.3
    says: Design shear strength of one spacing of ledge, with the loads taken as a line.
    when: close_loads
    value: 2 * k * s
    unit: kip
    reading: The equation gives 24 k for each foot. It is multiplied by s, to compare with one load.
  - id: phi_V_n
    clause: "4.5.1"
    says: Design shear strength of the ledge.
    value: min(phi_V_n_interior, phi_V_n_end, phi_V_n_line)
    unit: kip
    caution: >-
      Ledges have punched at less than these equations give. They take no account of the beam's own bending and shear,
      its prestress or the eccentricity of the load (Hassan, 2007; Nafadi, Lucier, Rizkalla, Zia and Klein).
  - id: punching
    clause: "4.5.1"
    says: The ledge concrete carries the load. If it does not, deepen the ledge or reinforce it to 4.6.3.2 to 4.6.3.4.
    require: V_u <= phi_V_n / overload
    failure: brittle

  - id: A_s_req
    clause: Eq. 4.5.2.1
    says: Transverse steel needed for one load.
    value: overload * (V_u * a / d + N_u * h_l / d) / (phi * f_y)
    unit: in^2
  - {id: transverse_steel, clause: Eq. 4.5.2.1, says: Enough transverse steel., require: A_s >= A_s_req, failure: ductile}
  - {id: l_dist, clause: "4.5.2", says: Length over which the steel for one load may be spread., value: "min(12 * h_l, s)", unit: in}
  - {id: l_dist_end, clause: "4.5.2", says: The part of that length which exists at the end load., value: "min(d_e + l_dist / 2, l_dist)", unit: in}
  - id: end_load_steel
    clause: "4.5.2"
    says: Bars are added at the end of the ledge, so that all of A_s_req and A_sh_req lies within l_dist_end.
    when: l_dist_end < l_dist
    review: [l_dist_end, A_s_req, A_sh_req]
  - {id: s_bar_max, clause: "4.5.2", says: Greatest spacing of transverse and hanger bars., value: "min(h_l, 18 in)", unit: in}
  - {id: bar_spacing, clause: "4.5.2", says: The bars are close enough together., require: s_bar <= s_bar_max, of: detailing}

  - {id: A_l_req, clause: Eq. 4.5.3.1, says: Longitudinal ledge steel needed., value: 200 psi * l_p * d_l / f_y, unit: in^2}
  - id: longitudinal_steel
    clause: "4.5.3"
    says: Enough longitudinal steel at the top of the ledge, and again at the bottom.
    require: A_l >= A_l_req
    of: detailing
    reading: Example 4.5.1 splits A_l between top and bottom. All of it is required at each, as 4.5.3 reads.

  - {id: q, clause: Table 4.5.4.1, says: Ledge depth over beam depth., value: h_l / h}
  - {id: gamma_t, clause: Table 4.5.4.1, says: The ledge resists torsion only if it has closed stirrups., value: "if(closed_ties, 1, 0)"}
  - {id: e, clause: "4.5.4", standing: unconfirmed, says: Eccentricity of the load from the centre of the web., value: d_s + a - b / 2, unit: in}
  - {id: r, clause: "4.5.4", standing: unconfirmed, says: The ledge's share of the torsion., value: l_p^2 * h_l / (l_p^2 * h_l + b^2 * h)}
  - id: m
    clause: "4.5.4"
    standing: unconfirmed
    says: Hanger force over stem load.
    value: max((d_s + a - (3 - 2 * q) * q^2 * b_l / 2 - gamma_t * e * r) / d_s, 0.6)
    reading: >-
      The equation for m and its floor of 0.6 are rebuilt, and tested against Table 4.5.4.1. The table fixes d_s at
      b - 1.25 in and a at 0.67 (b_l - b) + 1.25 in. The real d_s and a are used here, so m may exceed the table's.
  - {id: A_sh_req, clause: Eq. 4.5.4.1, says: Hanger steel needed for one load., value: m * overload * V_u / (phi * f_y), unit: in^2}
  - {id: hanger_steel, clause: Eq. 4.5.4.1, says: Enough steel hangs the ledge from the web., require: A_sh >= A_sh_req, failure: ductile}
template:
  V_u: 18 kip
  N_u: 3 kip
  V_u_dead: 12 kip
  s: 48 in
  b_t: 3 in
  d_e: 24 in
  b: 8 in
  h: 36 in
  b_l: 14 in
  h_l: 12 in
  a: 6 in
  d: 11 in
  d_l: 11 in
  d_s: 6.5 in
  d_w: 6.5 in
  closed_ties: true
  T_u: 820 kip*in
  f_c: 5000 psi
  concrete: normalweight
  f_y: 60 ksi
  A_s: "4-#3"
  A_sh: "4-#4"
  s_bar: 12 in
  A_l: "1-#5"
  A_wv: "5-#5"
