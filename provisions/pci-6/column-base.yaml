title: Column base
about: A base plate, the bars that hold it to the column, and its anchor bolts, under concentric load or the structural integrity tie.
leaves_out:
  - Moment and shear at the base. The bolts share the load equally.
  - Bearing on the grout and the foundation (see bearing).
use:
  material: {module: concrete, export: [lambda]}
  olf: {module: overload}
  rebar: {module: rebar}
  steel: {module: steel, only: [phi_yield]}
  layout: {module: anchor-layout}
  factor: {module: anchor-phi, export: all, when: basis == factored}
  bolts: {module: threads, with: {D: d_o}, export: [{phi_T_n: phi_N_s}]}
  breakout:
    module: breakout
    with: {phi_c: phi_cb, C_bs_used: C_bs, psi_ec_N: 1}
    export: [h_ef_prime, {C_bs: C_bs_stud}, A_N, C_crb, psi_ed_N, phi_N_cb]
  heads:
    module: head-bearing
    with: {phi_c: phi_cb}
    export: [phi_N_pn, phi_N_sb]
    when: anchor == headed and T_req > 0
inputs:
  basis: {label: Tension to design for, help: "factored takes T_u. integrity takes the tie of 3.3.2, with phi = 1.", choices: [factored, integrity]}
  T_u: {label: Factored tension on all the bolts, help: The integrity tie does not include it., unit: kip, at_least: 0, usual: [0 kip, 1000 kip], load: factored}
  C_u: {label: Factored compression on all the bolts before grouting, unit: kip, at_least: 0, usual: [0 kip, 1000 kip], load: factored}
  f_bu: {label: Factored bearing pressure under the grouted plate, unit: psi, at_least: 0, usual: [0 psi, 15000 psi], load: factored}
  b_c: {label: Column width, unit: in, above: 0, usual: [6 in, 96 in]}
  h_c: {label: Column depth, unit: in, above: 0, usual: [6 in, 96 in]}
  t: {label: Plate thickness, unit: in, above: 0, usual: [0.25 in, 6 in]}
  B: {label: Length of the bending line, help: See Figure 6.12.1., unit: in, above: 0, usual: [2 in, 120 in]}
  n_b: {label: Bolts that load one bending line, kind: count, at_least: 1, at_most: n_x * n_y}
  x_t: {label: Bolt to the bending line in tension, help: x in Figure 6.12.1., unit: in, at_least: 0, usual: [0.25 in, 24 in]}
  x_c: {label: Bolt to the bending line in compression, help: x in Figure 6.12.1., unit: in, at_least: 0, usual: [0.25 in, 24 in]}
  x_o: {label: Projection of the plate beyond the column, unit: in, at_least: 0, usual: [0 in, 24 in]}
  A_s: {label: Bars or deformed bar anchors welded to the plate, kind: bars, unit: in^2, at_least: 0, usual: [0.2 in^2, 40 in^2]}
  anchor: {label: End of the anchor bolts, choices: [headed, hooked]}
  F_u: {label: Tensile strength of the bolts, help: 58 ksi for A36., unit: ksi, above: 0, usual: [45 ksi, 160 ksi]}
  h_ef: {label: Embedment of the bolts, unit: in, above: 0, usual: [3 in, 72 in]}
  e_h: {label: Hook projection, help: Hooked bolts only., unit: in, at_least: 0, usual: [0 in, 24 in]}
provisions:
  - {id: n, clause: "6.12.2", says: Number of bolts., value: n_x * n_y}
  - id: T_req
    clause: "6.12.2"
    says: Tension to be carried.
    unit: kip
    cases:
      - {when: basis == factored, value: overload * T_u}
      - {clause: "3.3.2", says: It is the integrity tie on the gross section., value: 200 psi * b_c * h_c}
  - {id: phi_t, clause: "6.12.1", says: Strength reduction factor for the plate and its bars., by: basis, table: {factored: steel.phi_yield, integrity: 1}}
  - {id: phi_cb, clause: "6.12.2.1", says: Strength reduction factor for breakout and blowout., by: basis, table: {factored: phi_c, integrity: 1}}
  - {id: phi_p, clause: "6.12.2.1", says: Strength reduction factor for pullout., by: basis, table: {factored: 0.70, integrity: 1}}

  # The plate and its bars
  - id: t_req_tension
    clause: Eq. 6.12.1.2
    says: Thickness for the bolts in tension.
    value: sqrt(4 * (T_req * n_b / n) * x_t / (phi_t * B * F_y))
    unit: in
    reading: The book defines the force as the total on the bolts. As in Example 6.12.2.1, only the bolts that load the bending line are counted, here and in compression.
  - id: t_req_compression
    clause: Eq. 6.12.1.1
    says: Thickness for the bolts in compression, before grouting.
    value: sqrt(4 * (overload * C_u * n_b / n) * x_c / (steel.phi_yield * B * F_y))
    unit: in
  - id: t_req_bearing
    clause: Eq. 6.6.1.1
    says: Thickness for the projection under bearing.
    value: x_o * sqrt(2 * overload * f_bu / (steel.phi_yield * F_y))
    unit: in
    reading: Section 6.12.1 has no equation for this. The projection is taken as a cantilever at its plastic moment.
  - {id: t_req, clause: "6.12.1", says: Thickness required., value: "max(t_req_tension, t_req_compression, t_req_bearing)", unit: in}
  - {id: plate_thickness, clause: "6.12.1", says: The plate is thick enough., require: t >= t_req, failure: ductile}
  - {id: A_s_req, clause: Example 6.12.2.1, says: Bars needed to hold the plate to the column., value: T_req / (phi_t * f_y), unit: in^2}
  - {id: plate_anchors, clause: Example 6.12.2.1, says: Enough bars hold the plate to the column., require: A_s >= A_s_req, failure: ductile}

  # The bolts
  - id: bolt_tension
    clause: "6.12.2"
    says: The bolts carry the tension.
    require: phi_N_s >= T_req
    failure: ductile
    reading: The bolts keep phi = 0.75 under the integrity tie too, as in Example 6.12.2.1.
  - id: C_bs
    clause: "6.12.2.1"
    says: Breakout strength coefficient of the bolts.
    unit: psi
    cases:
      - when: anchor == headed and h_ef_prime > 11 in and h_ef_prime < 25 in
        clause: Eq. 6.12.2.1
        value: max(C_bs_stud, 2.22 * lambda * sqrt(f_c / 1 psi) / (h_ef_prime / 1 in)^(1/3) * 1 psi)
        reading: The printed equation has no lambda. Example 6.12.2.1 includes it, and is followed.
      - {value: C_bs_stud}
  - {id: concrete_breakout, clause: "6.12.2.1", says: The foundation does not break out., require: phi_N_cb >= T_req, failure: brittle}
  - when: anchor == headed and T_req > 0
    provisions:
      - {id: pullout, clause: Eq. 6.5.4.5, says: The heads do not pull out., require: T_req <= phi_N_pn, failure: brittle}
      - {id: blowout, clause: "6.5.4.3", says: The side face does not blow out., when: "min(d_e1, d_e2, d_e3, d_e4, h_ef) < heads.d_sb", require: T_req <= phi_N_sb, failure: brittle}
  - when: anchor == hooked
    provisions:
      - id: C_crp
        clause: "6.5.4.2"
        says: Cracking factor for pullout.
        value: if(cracked, 0.7, 1)
        reading: Example 6.12.2.1 sizes its hook in uncracked concrete, and checks breakout in cracked. One state is used for both.
      - {id: q_hook, clause: Eq. 6.12.2.2, says: Design pullout strength for each unit of hook projection., value: phi_p * n * 1.26 * f_c * d_o * C_crp, unit: kip/in}
      - {id: phi_N_p, clause: Eq. 6.12.2.2, says: Design pullout strength of the hooks., value: q_hook * e_h, unit: kip}
      - {id: e_h_req, clause: Eq. 6.12.2.2, says: Hook projection that carries the tension., value: T_req / q_hook, unit: in}
      - {id: e_h_min, clause: Eq. 6.12.2.2, says: Shortest hook., value: 3 * d_o, unit: in}
      - {id: hook_pullout, clause: Eq. 6.12.2.2, says: The hooks do not pull out., require: e_h >= e_h_req, failure: brittle}
      - {id: hook_length, clause: Eq. 6.12.2.2, says: The hooks are long enough for the equation., require: e_h >= e_h_min, of: detailing}
      - id: long_hook
        clause: Eq. 6.12.2.2
        says: The design relies on more than 4.5 d_o of hook. The handbook sets no upper limit, but ACI 318-02 is recalled to count no more than that.
        when: e_h_req > 4.5 * d_o and e_h >= e_h_req
        review: [e_h, e_h_req, d_o]
        standing: unconfirmed

  - id: integrity_tie
    clause: "6.12.2"
    says: The base also carries the integrity tie. Check it again with basis set to integrity.
    when: basis == factored
    review: all
  - id: factored_tension
    clause: "6.12"
    says: No factored load puts the base in tension, or it is checked again with basis set to factored.
    when: basis == integrity
    review: all
  - id: unchecked_tension
    clause: "6.12"
    says: T_u may govern, and the integrity tie does not cover it. Check it with basis set to factored, and give it here as 0.
    when: basis == integrity and overload * T_u > 0.70 * T_req
    scope: false
    reading: The tie covers a factored tension of up to 0.70 of itself, since no factor that it waives is lower than that.
  - when: C_u > 0
    provisions:
      - {id: bolt_compression, clause: "6.12.2", says: "The bolts, or shims, carry the compression before grouting.", review: [C_u, d_o, n_x, n_y]}
      - {id: bolt_buckling, clause: "6.12.2", says: "The bolts cannot buckle before grouting, above all near a free edge.", review: [C_u, d_o, d_e1, d_e2, d_e3, d_e4]}
  - {id: bolt_ties, clause: "6.12.2", says: "Ties surround the bolts, to ACI 318-02, 7.10.5.6.", review: [d_o, X, Y]}
  - {id: bar_anchorage, clause: "6.4.5", says: The bars are developed in the column and by their welds (see bar-anchor and bar-end-weld)., review: [A_s, f_y]}
template:
  basis: integrity
  T_u: 0 kip
  C_u: 20 kip
  f_bu: 1250 psi
  b_c: 20 in
  h_c: 20 in
  t: 1 in
  F_y: 36 ksi
  B: 13.8 in
  n_b: 1
  x_t: 3.7 in
  x_c: 3.7 in
  x_o: 0 in
  A_s: "8-#4"
  f_y: 60 ksi
  anchor: headed
  n_x: 2
  n_y: 2
  X: 15.5 in
  Y: 15.5 in
  d_o: 1 in
  F_u: 58 ksi
  A_brg: 1.16 in^2
  h_ef: 11 in
  d_e1: 10.25 in
  d_e2: 10.25 in
  d_e3: 10.25 in
  d_e4: 10.25 in
  f_c: 4000 psi
  concrete: normalweight
  cracked: true
  confinement: true
