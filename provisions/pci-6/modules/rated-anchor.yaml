title: An anchor with strengths from its maker
use:
  olf: {module: overload}
  both: {module: anchor-interaction, export: all, when: N_u > 0 and V_u > 0}
inputs:
  N_u: {label: Factored tension on one anchor, unit: kip, at_least: 0, usual: [0 kip, 100 kip], load: factored}
  V_u: {label: Factored shear on one anchor, unit: kip, at_least: 0, usual: [0 kip, 100 kip], load: factored}
  N_n:
    label: Maker's nominal tensile strength
    help: The example's figure is MADE UP. Give the lesser of steel and concrete failure, for this concrete, embedment, edge distance and spacing. Needed only with tension.
    unit: kip
    above: 0
    usual: [0.3 kip, 200 kip]
  V_n:
    label: Maker's nominal shear strength
    help: The example's figure is MADE UP. Give the lesser of steel and concrete failure, for this concrete, embedment, edge distance and spacing. Needed only with shear.
    unit: kip
    above: 0
    usual: [0.3 kip, 200 kip]
  phi_N: {label: Strength reduction factor in tension, above: 0}
  phi_V: {label: Strength reduction factor in shear, above: 0}
provisions:
  - when: N_u > 0
    provisions:
      - {id: phi_N_n, clause: "6.2.1.3", says: Design tensile strength., value: phi_N * N_n, unit: kip}
      - {id: tension, clause: "6.2.1.3", says: The anchor carries the tension., require: N_u <= phi_N_n / overload}
  - when: V_u > 0
    provisions:
      - {id: phi_V_n, clause: "6.2.1.3", says: Design shear strength., value: phi_V * V_n, unit: kip}
      - {id: shear, clause: "6.2.1.3", says: The anchor carries the shear., require: V_u <= phi_V_n / overload}
  - id: makers_interaction
    clause: "6.5.8"
    says: The maker allows the interaction rule of headed studs for this anchor.
    when: N_u > 0 and V_u > 0
    review: [N_u, V_u, N_n, V_n]
