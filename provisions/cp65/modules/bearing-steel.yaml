title: Horizontal bars across the inclined crack at a bearing
inputs:
  V: {label: Ultimate reaction, unit: kN, at_least: 0}
  N: {label: Ultimate horizontal tension, unit: kN, at_least: 0}
  h: {label: Overall depth, unit: mm, above: 0}
  d: {label: Effective depth, unit: mm, above: 0}
use:
  materials: {module: materials}
provisions:
  - {id: theta, clause: "3.9.1", says: Angle of the crack from the vertical., value: 20 deg, unit: deg}
  - id: mu_bearing
    clause: 3.7, Table 3.1
    says: Shear-friction coefficient for a crack at the bearing, which is in monolithic concrete.
    value: 1.7
  - id: A_s_bearing_req
    clause: 3.9.1, Eq. 3.8
    says: Horizontal steel that clamps the inclined crack.
    value: V / (0.87 * f_y * mu_bearing)
    unit: mm^2
    reading: Eq. 3.8 prints V / cos(theta), for bars square to the crack. It is resolved on to horizontal bars, as in Example 1.
    caution: >-
      This shear-friction rule is the handbook's own. The rule that its section 3.15 takes from CP 65 has a further
      factor of 0.6 on the resistance, and would need two thirds more steel.
  - id: N_prime
    clause: 3.9.1, Example 1
    says: The horizontal tension, moved to the level of the bars with a lever arm of 0.8 d.
    value: 1.25 * N * (h / d - 0.2)
    unit: kN
  - id: A_sn_req
    clause: 3.9.1, Eqs. 3.10, 3.24, 3.31
    says: Steel for the horizontal tension.
    value: N_prime / (0.87 * f_y)
    unit: mm^2
