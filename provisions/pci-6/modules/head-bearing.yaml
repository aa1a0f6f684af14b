title: Pullout and side-face blowout of headed anchors
use:
  layout: {module: anchor-layout}
  material: {module: concrete, only: []}
inputs:
  A_brg:
    label: Bearing area of one head
    help: The area of the head, nut or stiff washer, less that of the shank.
    clause: "6.5.4.2"
    unit: in^2
    above: 0
    usual: [0.1 in^2, 50 in^2]
  h_ef: {label: Effective embedment, unit: in, above: 0}
  phi_c: {label: Strength reduction factor for blowout, above: 0}
  phi_p: {label: Strength reduction factor for pullout, above: 0}
provisions:
  - {id: C_crp, clause: "6.5.4.2", says: Cracking factor for pullout., value: "if(cracked, 0.7, 1)"}
  - id: phi_N_pn
    clause: Eq. 6.5.4.5
    says: Design pullout strength of the heads.
    value: phi_p * 11.2 * n_x * n_y * A_brg * f_c * C_crp
    unit: kip
  - {id: d_ex, clause: "6.5.4.3", says: Distance to the nearer side edge., value: "min(d_e1, d_e2)", unit: in}
  - {id: d_ey, clause: "6.5.4.3", says: Distance to the nearer of the front and back edges., value: "min(d_e3, d_e4)", unit: in}
  - {id: d_sb, clause: "6.5.4.3", says: An edge nearer than this may blow out., value: 0.4 * h_ef, unit: in}
  - when: d_ex != none and d_ex < d_sb
    provisions:
      - id: k_sb_x
        says: Factor for the anchors along the side edge.
        cases:
          - {when: n_y == 1, clause: Eq. 6.5.4.7, says: A single anchor is weakened by a corner., value: "(1 + max(1, min(d_ey / d_ex, 3))) / 4"}
          - {clause: Eq. 6.5.4.8, value: "1 + min(Y / (6 * d_ex), 1)"}
        clause: "6.5.4.3"
      - id: N_sb_x
        clause: Eq. 6.5.4.6
        says: Blowout strength at the side edge.
        value: k_sb_x * 160 * d_ex * sqrt(A_brg) * sqrt(f_c / 1 psi) * 1 psi
        unit: kip
  - when: d_ey != none and d_ey < d_sb
    provisions:
      - id: k_sb_y
        says: Factor for the anchors along the front or back edge.
        cases:
          - {when: n_x == 1, clause: Eq. 6.5.4.7, says: A single anchor is weakened by a corner., value: "(1 + max(1, min(d_ex / d_ey, 3))) / 4"}
          - {clause: Eq. 6.5.4.8, value: "1 + min(X / (6 * d_ey), 1)"}
        clause: "6.5.4.3"
      - id: N_sb_y
        clause: Eq. 6.5.4.6
        says: Blowout strength at the front or back edge.
        value: k_sb_y * 160 * d_ey * sqrt(A_brg) * sqrt(f_c / 1 psi) * 1 psi
        unit: kip
  - id: phi_N_sb
    clause: "6.5.4.3"
    says: Design side-face blowout strength, at the weakest edge.
    when: N_sb_x != none or N_sb_y != none
    value: phi_c * min(N_sb_x, N_sb_y)
    unit: kip
    reading: >-
      The book calls A_brg the area of the head here; the net bearing area is used. It puts no limit on the spacing in
      Eq. 6.5.4.8; 6 edge distances are counted at most, or two anchors would outdo twice one. The whole tension is set against one edge.
