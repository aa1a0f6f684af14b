title: Group of headed studs
about: >-
  A rectangular group of studs welded to a flush plate, in tension, shear or both. The shear acts in the Y direction,
  toward the front edge. Bars may take the place of concrete breakout.
leaves_out:
  - The welds of the studs, and whatever is fixed to the plate.
  - Moment on the plate, and prying. Find the tension on the studs first.
  - Shear toward another edge. Turn the axes and check again.
  - Seismic and fatigue rules for anchors.
use:
  material: {module: concrete, export: [lambda]}
  olf: {module: overload}
  layout: {module: anchor-layout}
  factor: {module: anchor-phi, export: all}
  breakout:
    module: breakout
    with: {C_bs_used: C_bs}
    export: [h_ef_prime, C_bs, A_N, C_crb, psi_ed_N, phi_N_cb]
    when: not given(A_s_N)
  heads: {module: head-bearing, export: [C_crp, phi_N_pn, phi_N_sb]}
  tension_bars:
    module: anchor-reinforcement
    with: {A_s: A_s_N, bar: bar_N, l_d: l_d_N}
    export: [{phi_R_n: phi_N_r}]
    when: given(A_s_N)
  edge: {module: shear-breakout, export: all, when: not given(A_s_V)}
  shear_bars:
    module: anchor-reinforcement
    with: {A_s: A_s_V, bar: bar_V, l_d: l_d_V}
    export: [{phi_R_n: phi_V_r}]
    when: given(A_s_V)
  both: {module: anchor-interaction, export: all, when: phi_V_n > 0}
inputs:
  N_u: {label: Factored tension on the group, unit: kip, at_least: 0, usual: [0 kip, 400 kip], load: factored}
  V_u: {label: Factored shear on the group, unit: kip, at_least: 0, usual: [0 kip, 400 kip], load: factored}
  e_N: {label: Eccentricity of the tension, help: From the centroid of the studs., unit: in, at_least: 0, usual: [0 in, 24 in]}
  e_v: {label: Eccentricity of the shear, help: "From the centroid of the studs, in the X direction.", unit: in, at_least: 0, usual: [0 in, 24 in]}
  d_hs: {label: Head diameter, help: Read it from Table 6.5.1.2 or take it from the maker., unit: in, above: [0, d_o], usual: [0.4 in, 3 in]}
  t_hs: {label: Head thickness, help: Read it from Table 6.5.1.2 or take it from the maker., unit: in, above: 0, usual: [0.1 in, 1 in]}
  L: {label: Nominal stud length, help: "Before welding, with the head.", unit: in, above: [0, t_hs + 0.125 in], usual: [1 in, 24 in]}
  t_pl: {label: Plate thickness, unit: in, above: 0, usual: [0.125 in, 3 in]}
  f_ut: {label: Tensile strength of the studs, help: "Table 6.5.1.1: 65 ksi for Type B (1/2 to 1 in), 61 ksi for Type A.", unit: ksi, above: 0, usual: [50 ksi, 100 ksi]}
  h: {label: Member thickness, help: Needed for shear toward a front edge., unit: in, above: 0, optional: true, usual: [2 in, 120 in]}
  A_s_N:
    label: Bars that take the tension in place of breakout
    help: Leave out to rely on the concrete.
    clause: "6.5.3.1"
    kind: bars
    size: bar_N
    unit: in^2
    above: 0
    optional: true
    usual: [0.1 in^2, 20 in^2]
  bar_N: {label: Size of the bars A_s_N, kind: bar}
  l_d_N: {label: Straight length of A_s_N past the breakout surface, unit: in, at_least: 0, usual: [6 in, 200 in]}
  A_s_V:
    label: Bars that take the shear in place of breakout
    help: Leave out to rely on the concrete.
    clause: "6.5.3.1"
    kind: bars
    size: bar_V
    unit: in^2
    above: 0
    optional: true
    usual: [0.1 in^2, 20 in^2]
  bar_V: {label: Size of the bars A_s_V, kind: bar}
  l_d_V: {label: Straight length of A_s_V past the breakout surface, unit: in, at_least: 0, usual: [6 in, 200 in]}
provisions:
  - {id: n, clause: "6.5.2", says: Number of studs., value: n_x * n_y}
  - {id: s_x, clause: "6.5.5.1", says: Spacing of the studs across the shear., value: "if(n_x == 1, 0 in, X / (n_x - 1))", unit: in}
  - {id: s_y, clause: "6.5.5.1", says: Spacing of the studs along the shear., value: "if(n_y == 1, 0 in, Y / (n_y - 1))", unit: in}
  - {id: A_se, clause: "6.5.2", says: Area of one shank., value: pi * d_o^2 / 4, unit: in^2}
  - {id: A_brg, clause: "6.5.4.2", says: Bearing area of one head., value: pi * (d_hs^2 - d_o^2) / 4, unit: in^2}
  - id: h_ef
    clause: "6.5.4.1"
    says: Effective embedment, after 1/8 in is burnt off in welding.
    value: L + t_pl - t_hs - 0.125 in
    unit: in
  - {id: t_pl_min, clause: Eq. 6.5.1.1, says: Thinnest plate for these studs., value: d_o / 2, unit: in}
  - {id: plate_thickness, clause: Eq. 6.5.1.1, says: The plate is thick enough to take the studs., require: t_pl >= t_pl_min, of: detailing}
  - {id: studs_fit, clause: "6.5.4.1", says: The heads lie inside the member., when: given(h), require: h_ef + t_hs < h, of: detailing}
  - id: heads_fit
    clause: "6.5.4.2"
    says: The heads overlap or break through an edge, so they cannot bear on their whole area.
    when: (n_x > 1 and s_x < d_hs) or (n_y > 1 and s_y < d_hs) or min(d_e1, d_e2, d_e3, d_e4, d_hs) < d_hs / 2
    scope: false

  # Tension
  - id: tension_eccentricity
    clause: Eq. 6.5.4.4
    says: The tension acts within half a stud spacing of the centroid.
    when: e_N > 0
    scope: e_N <= max(s_x, s_y) / 2
    reading: The direction of e_N is not an input, so the larger spacing sets the limit.
  - {id: phi_N_s, clause: Eq. 6.5.2.1, says: Design tensile strength of the stud steel., value: 0.75 * n * A_se * f_ut, unit: kip}
  - {id: psi_ec_N, clause: Eq. 6.5.4.4, says: Factor for an eccentric tension., value: 1 / (1 + 2 * e_N / (3 * h_ef_prime))}
  - id: phi_p
    clause: "6.5.4.2"
    says: Strength reduction factor for pullout.
    value: 0.70
    reading: Section 6.5.3.4 allows 0.75 with confinement. Example 6.5.4.1 is confined and keeps 0.70 for pullout, and is followed.
  - id: phi_N_c
    clause: "6.5.4"
    says: Design tensile strength of the concrete.
    value: min(phi_N_cb, phi_N_pn, phi_N_sb)
    unit: kip
  - {id: phi_N_n, clause: "6.5", says: Design tensile strength of the group., value: "min(phi_N_s, phi_N_c, phi_N_r)", unit: kip}
  - {id: steel_tension, clause: "6.5.2", says: The studs carry the tension., require: N_u <= phi_N_s / overload, failure: ductile}
  - {id: concrete_tension, clause: "6.5.4", says: The concrete carries the tension., require: N_u <= phi_N_c / overload, failure: brittle}
  - id: reinforcement_tension
    clause: "6.5.3.1"
    says: The bars carry the whole tension, in place of breakout.
    when: given(A_s_N)
    require: N_u <= phi_N_r / overload
    failure: ductile

  # Shear
  - id: shear_eccentricity
    clause: Eq. 6.5.5.6
    says: The shear acts within the width of the group.
    when: e_v > 0
    scope: e_v <= X / 2
  - {id: phi_V_s, clause: Eq. 6.5.2.1, says: Design shear strength of the stud steel., value: 0.65 * n * A_se * f_ut, unit: kip}
  - id: psi_y
    clause: "6.5.7"
    says: Pry-out factor for the spacing along the shear.
    cases:
      - {when: n_y == 1, value: 1}
      - value: sqrt(min(s_y, 20 * d_o) / 1 in) / (4 * d_o / 1 in)
        reading: The book gives no factor for a spacing above 20 d_o. A wider one counts as 20 d_o.
  - id: phi_V_cp
    clause: Eq. 6.5.7.1
    says: Design pry-out strength of short studs.
    when: h_ef / d_o <= 4.5 or concrete != normalweight
    value: phi_c * 215 * lambda * psi_y * n * sqrt(f_c / 1 psi) * (d_o / 1 in)^1.5 * sqrt(h_ef / 1 in) * 1 lb
    unit: kip
    reading: >-
      The printed equation has no lambda, though its list of terms has; it is included. For lightweight concrete the book
      says only that the limit on length is above 4.5 d_o, so pry-out is checked there at any length.
  - id: phi_V_c
    clause: "6.5.5"
    says: Design shear strength of the concrete.
    when: phi_V_c3 != none or phi_V_c1 != none or phi_V_cp != none
    value: min(phi_V_c3, phi_V_c1, phi_V_cp)
    unit: kip
  - {id: phi_V_n, clause: "6.5", says: Design shear strength of the group., value: "min(phi_V_s, phi_V_c, phi_V_r)", unit: kip}
  - {id: steel_shear, clause: "6.5.2", says: The studs carry the shear., require: V_u <= phi_V_s / overload, failure: ductile}
  - id: concrete_shear
    clause: "6.5.5"
    says: The concrete carries the shear.
    when: phi_V_c != none
    require: V_u <= phi_V_c / overload
    failure: brittle
  - id: reinforcement_shear
    clause: "6.5.3.1"
    says: The bars carry the whole shear, in place of breakout.
    when: given(A_s_V)
    require: V_u <= phi_V_r / overload
    failure: ductile

  - id: most_loaded_stud
    clause: "6.5.2"
    says: The most loaded stud is strong enough. The steel, pullout and pry-out strengths above share the load equally, which an eccentric load does not.
    when: (e_N > 0 and N_u > 0) or (e_v > 0 and V_u > 0)
    review: [N_u, V_u, e_N, e_v, d_o, n_x, n_y, X, Y]
  - id: plate_bending
    clause: "6.5.1.1"
    says: The plate is strong enough in bending, and stiff enough to share the load among the studs (see plate-bending).
    review: [t_pl, N_u, V_u, X, Y]
  - id: back_edge_cover
    clause: "6.5.6"
    says: The studs have enough cover at the back edge.
    when: d_e4 != none
    review: [d_e4, d_hs]
template:
  N_u: 10 kip
  V_u: 8 kip
  e_N: 0 in
  e_v: 0 in
  d_o: 0.5 in
  d_hs: 1 in
  t_hs: 0.3125 in
  L: 6 in
  t_pl: 0.5 in
  f_ut: 65 ksi
  n_x: 2
  n_y: 2
  X: 4 in
  Y: 4 in
  d_e1: none
  d_e2: none
  d_e3: 12 in
  d_e4: none
  n_sides: 1
  h: 8 in
  f_c: 5000 psi
  concrete: normalweight
  cracked: false
  confinement: false
  edge_reinforcement: none
