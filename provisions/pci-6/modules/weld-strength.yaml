title: Strength of weld metal
about: "`only: [phi_f_n]` serves any weld in shear; `t_w` and `phi_f_w` are for a fillet of leg `a`."
inputs:
  F_exx: {label: Electrode strength, help: 70 ksi for an E70 electrode., unit: ksi, above: 0, usual: [60 ksi, 120 ksi]}
  a: {label: Fillet leg size, unit: in, above: 0, usual: [0.1 in, 1.5 in]}
provisions:
  - {id: phi_weld, clause: "6.7.2.2", says: Strength reduction factor for welds., value: 0.75}
  - id: phi_f_n
    clause: "Eqs. 6.7.2.2, 6.7.2.3"
    says: Design shear stress on the throat of a weld.
    value: phi_weld * 0.6 * F_exx
    unit: ksi
  - {id: t_w, clause: "Eq. 6.7.3.3", says: Effective throat of an equal-leg fillet., value: a / sqrt(2), unit: in}
  - {id: phi_f_w, clause: "Figure 6.16.2", says: Design strength of a unit length of fillet., value: phi_f_n * t_w, unit: kip/in}
