title: Bearing strength of concrete
inputs:
  w: {label: Bearing length along the span, unit: in, above: 0, usual: [1 in, 36 in]}
  b_p: {label: Bearing width, unit: in, above: 0, usual: [1 in, 150 in]}
  A_2:
    label: Base area of the supporting frustum
    help: >-
      Spread the loaded area at 2 across to 1 down, as far as the concrete contains it. Left out, no credit is taken
      for the concrete round the bearing.
    clause: "4.6.1"
    unit: in^2
    at_least: b_p * w
    usual: [4 in^2, 4000 in^2]
    optional: true
  C_r: {label: Reduction for horizontal tension, at_least: 0, at_most: 1}
  f_c: {label: Concrete strength, unit: psi, above: 0, usual: [2500 psi, 15000 psi]}
provisions:
  - id: phi_b
    clause: "4.6.1"
    says: Strength reduction factor for bearing.
    value: 0.65
    reading: >-
      Eq. 4.6.1.1 names no phi, and a footnote to 4.6.3 gives 0.75 for all of Section 4.6. The 0.65 of 6.10.1 and
      6.10.2, which both rest on this equation, is used.
  - {id: A_1, clause: "4.6.1", says: Loaded area., value: b_p * w, unit: in^2}
  - id: k_A
    clause: Eq. 4.6.1.1
    says: Gain from the concrete round the bearing.
    value: if(given(A_2), sqrt(A_2 / A_1), 1)
  - id: phi_V_n
    clause: Eq. 4.6.1.1
    says: Design bearing strength of the concrete.
    value: min(phi_b * C_r * 0.85 * f_c * A_1 * k_A, 1.1 * f_c * A_1)
    unit: kip
