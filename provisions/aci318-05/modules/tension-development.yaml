inputs:
  f_yt: {label: Yield strength of the transverse steel, unit: ksi, above: 0, usual: [40 ksi, 100 ksi]}
  A_brg: remove
remove: [l_dt, head_conditions]
change:
  lambda_d:
    clause: "12.2.4"
    cases:
      - {when: concrete == normalweight, value: 1.0}
      - value: 1 / 1.3
        reading: This edition multiplies the length by 1.3, which is written here as a divisor.
  K_tr: {value: "if(A_tr > 0, A_tr * f_yt / (1500 psi * s_tr * n_bars), 0 in)"}
  l_d: {reading: "Course S250 leaves out the caps on confinement, on psi_t psi_e and on the root of f_c. They are applied."}
  psi_e_end: {when: anchorage == hooked}
  l_tension:
    when: anchorage in [straight, hooked]
    value: if(anchorage == straight, l_d, l_dh)
add:
  - id: head_equation
    clause: Chapter 12
    says: No length is given for a headed bar, because this edition has no equation for one.
    when: anchorage == headed
    scope: false
    standing: confirmed
