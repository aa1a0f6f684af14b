title: Thermal bow and its restraint
about: The bow of a panel or beam with one face warmer than the other, and the force that holds it straight. Nothing is factored.
leaves_out:
  - Bow from moisture or shrinkage.
  - More than one restraint between the supports.
  - Flexural tension and remaining bow in a member that is restrained at its ends.
  - The design of the restraining connection, and stresses from other loads.
cautions:
  - The restraint is taken as rigid and the section as uncracked, so the forces are upper bounds.
inputs:
  restraint:
    label: Restraint
    help: midspan is one connection halfway between the supports; both_ends and one_end prevent rotation there.
    choices: [free, midspan, both_ends, one_end]
  l: {label: Distance between the supports, unit: ft, above: 0, usual: [4 ft, 120 ft]}
  h: {label: Member thickness, unit: in, above: 0, usual: [2 in, 72 in]}
  C: {label: Coefficient of thermal expansion, unit: 1/degF, above: 0, usual: [3e-6 1/degF, 8e-6 1/degF]}
  delta_T: {label: Temperature difference between the faces, help: Its magnitude., unit: degF, at_least: 0, usual: [5 degF, 120 degF]}
  E_c: {label: Modulus of the concrete, unit: ksi, above: 0, usual: [1500 ksi, 8000 ksi]}
  I: {label: Moment of inertia of the width restrained, unit: in^4, above: 0, usual: [20 in^4, 1000000 in^4]}
  k_t:
    label: Ratio of the effective modulus to E_c
    help: Read it from Figure 4.12.12. The examples use 0.75 for a daily change.
    above: 0
    usual: [0.25, 1]
  y_t: {label: Centroid to the face in tension, unit: in, above: 0, usual: [1 in, 60 in]}
  d: {label: Lever arm of the couple at the support, unit: in, above: 0, usual: [1 in, 72 in]}
  Delta_max:
    label: Bow that can be accepted
    help: The engineer's own limit, for free and midspan; none for no check.
    unit: in
    at_least: 0
    usual: [0.01 in, 4 in]
    may_be_none: true
  F_max:
    label: Service force that the connection can take
    help: The engineer's own limit; none for no check.
    unit: kip
    at_least: 0
    usual: [0.3 kip, 300 kip]
    may_be_none: true
  f_t_max:
    label: Flexural tension that can be accepted
    help: The engineer's own limit, for midspan only; none for no check.
    unit: psi
    at_least: 0
    usual: [100 psi, 2000 psi]
    may_be_none: true
provisions:
  - {id: alpha, clause: Eq. 4.8.5.2, says: Difference in strain between the faces., value: C * delta_T}
  - {id: Delta, clause: Eq. 4.8.5.1, says: Bow without restraint., value: alpha * l^2 / (8 * h), unit: in}
  - when: restraint == free
    provisions:
      - {id: free_bow, clause: "4.8.5", says: The bow is acceptable., when: Delta_max != none, require: Delta <= Delta_max, of: detailing}
      - {id: soft_joints, clause: "4.8.5", says: Finishes meet the bowing panel at soft joints., review: [Delta]}
  - when: restraint != free
    provisions:
      - {id: E_t, clause: Figure 4.12.12, says: Effective modulus., value: k_t * E_c, unit: ksi}
      - id: M
        clause: Figure 4.12.12
        says: Moment from the restraint.
        unit: kip*in
        cases:
          - {when: restraint == midspan, value: P * l / 4}
          - {when: restraint == both_ends, value: 8 * E_t * I * Delta / l^2}
          - when: restraint == one_end
            value: 16 * E_t * I * Delta / l^2
            reading: The text doubles the moment for two fixed ends, and that is kept. Elastic theory gives 12 in place of 16.
  - when: restraint == midspan
    provisions:
      - id: P
        clause: Figure 4.12.12
        says: Force that holds the middle in line.
        value: 48 * E_t * I * Delta / l^3
        unit: kip
        reading: The formula in Example 4.8.5.1 lacks I, though its arithmetic includes it.
      - {id: f_t, clause: Example 4.8.5.1, says: Flexural tension from the restraint., value: M * y_t / I, unit: psi}
      - id: Delta_2
        clause: Example 4.8.5.1
        says: Bow left in each half.
        value: M * (l / 2)^2 / (16 * E_t * I)
        unit: in
        reading: Kept as printed, which is 3/16 of the free bow. The elastic curve peaks at 2/27 of it.
      - {id: midspan_force, clause: "4.8.5", says: The connection can take the force., when: F_max != none, require: P <= F_max}
      - {id: flexural_tension, clause: "4.8.5", says: The tension in the concrete is acceptable., when: f_t_max != none, require: f_t <= f_t_max}
      - {id: remaining_bow, clause: "4.8.5", says: The remaining bow is acceptable., when: Delta_max != none, require: Delta_2 <= Delta_max, of: detailing}
  - when: restraint in [both_ends, one_end]
    provisions:
      - {id: T, clause: Example 4.8.5.2, says: Tension in the connection at the bearing., value: M / d, unit: kip}
      - {id: end_force, clause: "4.8.5", says: The connection can take the tension., when: F_max != none, require: T <= F_max}
      - {id: welded_bearing, clause: "4.8.5", says: "Restraint at the bearing cannot be avoided, though the handbook advises strongly against welding there.", review: [restraint, T]}
  - id: floor_ties
    clause: "4.8.5"
    says: A multistory bearing panel is tied to each floor between its supports and, if that floor can sway, designed for P-delta from the bow.
    when: restraint in [free, midspan]
    review: [restraint, Delta]
template:
  restraint: midspan
  l: 20 ft
  h: 6 in
  C: 6.0e-6 1/degF
  delta_T: 35 degF
  E_c: 4300 ksi
  I: 1728 in^4
  k_t: 0.75
  y_t: 3 in
  Delta_max: 0.25 in
  F_max: 6 kip
  f_t_max: 530 psi
