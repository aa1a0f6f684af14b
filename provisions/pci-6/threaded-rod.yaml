title: Threaded rod
about: A rod used as a tie-back, in compression and in tension. Its properties are those of the nominal diameter.
leaves_out:
  - Bending of the rod from movement or misalignment, and shear.
  - The nuts, welds and inserts at its ends.
use:
  olf: {module: overload}
  steel: {module: steel, only: [phi_F_n]}
  threads: {module: threads, with: {n: 1}, export: [{A_b: A_s}, {phi_T_n: phi_T_r}]}
inputs:
  C_u: {label: Factored compression, unit: kip, at_least: 0, usual: [0 kip, 300 kip], load: factored, opposite: T_u}
  T_u: {label: Factored tension, unit: kip, at_least: 0, usual: [0 kip, 300 kip], load: factored, opposite: C_u}
  D: {label: Nominal diameter, unit: in, above: 0, usual: [0.25 in, 4 in]}
  l_u: {label: Unsupported length, unit: in, at_least: 0, usual: [1 in, 240 in]}
  K: {label: Effective length factor, above: 0, usual: [0.5, 2.5]}
  F_u: {label: Tensile strength of the rod, help: 58 ksi for A36., unit: ksi, above: 0, at_least: F_y, usual: [45 ksi, 160 ksi]}
provisions:
  - {id: E, clause: Example 6.14.1, says: Elastic modulus of steel., value: 29000 ksi, unit: ksi}
  - {id: r, clause: Example 6.14.1, says: Radius of gyration., value: D / 4, unit: in}
  - {id: lambda_c, clause: Example 6.14.1, says: Slenderness parameter., value: K * l_u / (r * pi) * sqrt(F_y / E)}
  - id: F_cr
    clause: Example 6.14.1
    says: Buckling stress.
    unit: ksi
    cases:
      - {when: lambda_c <= 1.5, value: 0.658^(lambda_c^2) * F_y}
      - clause: AISC LRFD E2
        says: A slender rod buckles elastically.
        value: 0.877 / lambda_c^2 * F_y
        standing: unconfirmed
        reading: The example has a stocky rod. This branch is recalled from the AISC specification that it follows.
  - id: phi_C_n
    clause: Example 6.14.1
    says: Design compressive strength.
    value: 0.85 * A_s * F_cr
    unit: kip
    caution: The nominal diameter overstates the stiffness of a rod that is threaded all along.
  - {id: phi_T_y, clause: Example 6.14.1, says: Design tensile strength at yield., value: steel.phi_F_n * A_s, unit: kip}
  - {id: phi_T_n, clause: Example 6.14.1, says: Design tensile strength., value: "min(phi_T_y, phi_T_r)", unit: kip}
  - {id: compression, clause: Example 6.14.1, says: The rod does not buckle., require: C_u <= phi_C_n / overload}
  - {id: tension_yield, clause: Example 6.14.1, says: The rod does not yield in tension., require: T_u <= phi_T_y / overload, failure: ductile}
  - {id: tension_rupture, clause: Figure 6.16.6, says: The rod does not break at the threads., require: T_u <= phi_T_r / overload}
template: {C_u: 5 kip, T_u: 5 kip, D: 0.75 in, l_u: 13.5 in, K: 1, F_y: 36 ksi, F_u: 58 ksi}
