title: Restraint force at a bearing
inputs:
  bearing_pad: {label: The member sits on a bearing pad, kind: boolean}
  V_sustained:
    label: Sustained vertical reaction, unfactored
    help: Dead load, and any other load that stays in place.
    unit: kip
    at_least: 0
    usual: [0 kip, 1000 kip]
    load: sustained
  mu_bearing:
    label: Tested friction coefficient of the bearing
    help: Give it only if tests on the bearing material support it.
    above: 0
    usual: [0.02, 1]
    optional: true
  T:
    label: Restraint force, unfactored
    help: From creep, shrinkage and temperature. Needed where there is no bearing pad.
    unit: kip
    at_least: 0
    usual: [0 kip, 500 kip]
    load: service
  T_limit:
    label: Most that the load path can transmit, unfactored
    help: Give it only if some part slips or yields at a known horizontal force.
    unit: kip
    at_least: 0
    usual: [0.5 kip, 500 kip]
    optional: true
provisions:
  - {id: gamma_T, clause: "16.2.2.3", says: "Load factor on restraint, which counts as live load.", value: 1.6}
  - id: N_uc_bearing
    clause: "16.2.2.3"
    says: Factored restraint force for this kind of bearing.
    unit: kip
    cases:
      - when: given(mu_bearing)
        clause: "16.2.2.4"
        value: gamma_T * mu_bearing * V_sustained
        reading: A tested coefficient replaces the usual force, whether it gives more or less.
      - {when: not given(mu_bearing) and bearing_pad, value: gamma_T * 0.2 * V_sustained}
      - {value: gamma_T * T}
  - id: N_uc_max
    clause: "16.2.2.3"
    says: Factored force at which the load path gives way.
    when: given(T_limit)
    value: gamma_T * T_limit
    unit: kip
  - id: N_uc
    clause: "16.2.2.3"
    says: Factored restraint force that the connection must be designed for.
    value: min(N_uc_bearing, N_uc_max)
    unit: kip
  - id: slip
    clause: "16.2.2.3"
    says: The restraint force T is more than this bearing is taken to pass on. Confirm that it slips or deforms first.
    when: given(T) and min(gamma_T * T, N_uc_max) > N_uc
    review: [T, N_uc]
