title: Concrete breakout of anchors in tension
use:
  layout: {module: anchor-layout}
  material: {module: concrete, only: []}
inputs:
  h_ef: {label: Effective embedment, unit: in, above: 0}
  lambda: {label: Factor for the weight of the concrete, above: 0}
  phi_c: {label: Strength reduction factor, above: 0}
  C_bs_used: {label: Breakout coefficient that applies, help: "C_bs, unless the anchor is allowed another.", unit: psi, above: 0}
  psi_ec_N: {label: Eccentricity factor, above: 0}
provisions:
  - {id: reach, clause: "6.5.4.1", says: An edge within this distance cuts the breakout prism., value: 1.5 * h_ef, unit: in}
  - {id: d_near_1, clause: "6.5.4.1", says: One side edge is within reach., when: d_e1 != none and d_e1 <= reach, value: d_e1, unit: in}
  - {id: d_near_2, clause: "6.5.4.1", says: The other side edge is within reach., when: d_e2 != none and d_e2 <= reach, value: d_e2, unit: in}
  - {id: d_near_3, clause: "6.5.4.1", says: The front edge is within reach., when: d_e3 != none and d_e3 <= reach, value: d_e3, unit: in}
  - {id: d_near_4, clause: "6.5.4.1", says: The back edge is within reach., when: d_e4 != none and d_e4 <= reach, value: d_e4, unit: in}
  - id: n_edges
    clause: "6.5.4.1"
    says: Number of edges within reach.
    value: if(d_near_1 == none, 0, 1) + if(d_near_2 == none, 0, 1) + if(d_near_3 == none, 0, 1) + if(d_near_4 == none, 0, 1)
  - id: h_ef_prime
    clause: "6.5.4.1"
    says: Embedment that counts for breakout.
    unit: in
    cases:
      - when: n_edges > 2
        says: It is reduced between three or four edges.
        value: max(d_near_1, d_near_2, d_near_3, d_near_4) / 1.5
        reading: The book gives d_e,max / 1.5 as an upper limit, and is silent on a fourth edge that is far off. The limit itself is used, and a far edge is passed over.
      - {value: h_ef}
  - id: C_bs
    clause: Eq. 6.5.4.2
    says: Breakout strength coefficient.
    value: 3.33 * lambda * sqrt((f_c / 1 psi) / (h_ef_prime / 1 in)) * 1 psi
    unit: psi
  - {id: d_cone, clause: Figure 6.5.4.2, says: Spread of the prism beyond an anchor., value: 1.5 * h_ef_prime, unit: in}
  - id: X_N
    clause: Figure 6.5.4.2
    says: Width of the prism in the X direction.
    value: min(d_e1, d_cone) + min(X, (n_x - 1) * 3 * h_ef_prime) + min(d_e2, d_cone)
    unit: in
  - id: Y_N
    clause: Figure 6.5.4.2
    says: Width of the prism in the Y direction.
    value: min(d_e3, d_cone) + min(Y, (n_y - 1) * 3 * h_ef_prime) + min(d_e4, d_cone)
    unit: in
  - id: A_N
    clause: Figure 6.5.4.2
    says: Projected area of the prism.
    value: X_N * Y_N
    unit: in^2
    reading: One formula covers the six cases of the figure. Each spacing counts up to 3 h'_ef, so that a group is never stronger than its anchors taken singly. Confirm this in the figure's notes.
  - {id: C_crb, clause: "6.5.4.1", says: Cracking factor for breakout., value: "if(cracked, 0.8, 1)"}
  - id: psi_ed_N
    clause: Eq. 6.5.4.3
    says: Edge distance factor, which is at most 1.
    value: 0.7 + 0.3 * min(d_e1, d_e2, d_e3, d_e4, d_cone) / d_cone
  - id: phi_N_cb
    clause: Eq. 6.5.4.1
    says: Design breakout strength in tension.
    value: phi_c * C_bs_used * A_N * C_crb * psi_ed_N * psi_ec_N
    unit: kip
  - id: tested_range
    clause: ACI 318-02, Appendix D
    standing: unconfirmed
    says: The equations are for f_c up to 10,000 psi, anchors up to 2 in thick and embedments up to 25 in. Show that they hold beyond that.
    when: f_c > 10000 psi or d_o > 2 in or h_ef > 25 in
    review: [f_c, d_o, h_ef]
