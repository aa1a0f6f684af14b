title: Least restraint force at a bearing
inputs:
  V_u: {label: Factored reaction, unit: kip, at_least: 0, usual: [0.5 kip, 500 kip], load: factored}
  N_u: {label: Factored horizontal tension, unit: kip, at_least: 0, usual: [0 kip, 200 kip], load: factored}
  V_u_dead:
    label: Factored dead load in the reaction
    help: Needed only where N_u is less than 0.2 V_u.
    clause: "6.2"
    unit: kip
    at_least: 0
    usual: [0.3 kip, 500 kip]
    load: factored
    optional: true
  pads_limit_restraint:
    label: Bearing pads limit the restraint force
    clause: "6.2"
    kind: boolean
    default: false
    assumption: No credit is taken for bearing pads that limit the restraint force.
provisions:
  - id: N_u_min
    clause: "6.2"
    says: Least horizontal tension from restrained volume change, a fifth of the factored dead load.
    when: not pads_limit_restraint
    unit: kip
    cases:
      - when: not given(V_u_dead) and N_u >= 0.2 * V_u
        says: Least horizontal tension, with the whole reaction counted as dead load.
        value: 0.2 * V_u
      - value: 0.2 * V_u_dead
  - id: restraint_force
    clause: "6.2"
    says: The bearing is designed for at least the least restraint force.
    when: not pads_limit_restraint
    require: N_u >= N_u_min
    of: detailing
    reading: The least restraint force, which the handbook recommends, is required here. N_u is used as given and is never raised.
  - id: restraint_by_pads
    clause: "6.2"
    says: The design of the bearing pads (6.11) shows that they pass no more than N_u.
    when: pads_limit_restraint
    review: [V_u, N_u]
