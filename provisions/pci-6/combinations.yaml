title: Load combinations
about: >-
  Each value that is a force is one combination. Eqs. 3.2.6.1 to 3.2.6.7 could not be read in full. They are taken to be
  those of ACI 318-02, with which the handbook's examples agree, and are marked unconfirmed. E is the horizontal seismic force Q_E.
standing: unconfirmed
inputs:
  D: {label: Dead load, unit: kip, signed: true, load: sustained}
  L: {label: Live load, unit: kip, signed: true, load: service}
  Lr: {label: Roof live load, unit: kip, signed: true, load: service}
  S: {label: Snow load, unit: kip, signed: true, load: service, basis: service}
  R: {label: Rain load, unit: kip, signed: true, load: service}
  W: {label: Wind load, unit: kip, signed: true, load: service, basis: service, both_ways: true}
  E: {label: Horizontal seismic force, unit: kip, signed: true, load: service, both_ways: true}
  F: {label: Fluid pressure, unit: kip, signed: true, load: service}
  H: {label: Soil pressure, unit: kip, signed: true, load: service}
  T: {label: "Restraint of creep, shrinkage and temperature", unit: kip, signed: true, load: service}
  reduced_live_load:
    label: Take half the live load beside roof, wind and earthquake loads
    help: Not for garages or places of assembly, nor where the live load is over 100 psf.
    kind: boolean
    default: false
  seismic_category: {label: Seismic design category, choices: [a, b, c, d, e, f]}
  S_DS: {label: Short-period design acceleration, at_least: 0}
  rho: {label: Redundancy factor, help: Needed from category D., clause: "3.2.4.6", at_least: 1}
provisions:
  - id: f_1
    clause: "3.2.6"
    standing: source
    says: Factor on live load where another load leads.
    value: if(reduced_live_load, 0.5, 1.0)
  - id: reduced_live
    clause: "3.2.6"
    standing: source
    says: The live load is halved beside other loads. Confirm that this is no garage or place of assembly, and carries 100 psf or less.
    when: reduced_live_load and L != 0
    review: [reduced_live_load]

  - {id: U_1, clause: Eq. 3.2.6.1, says: Dead load and fluids., unit: kip, value: 1.4 * (D + F)}
  - id: U_2
    clause: Eq. 3.2.6.2
    says: Live load with fluid, restraint and soil loads.
    unit: kip
    value: 1.2 * (D + F + T) + 1.6 * (L + H)
  - {id: U_2_Lr, clause: Eq. 3.2.6.2, says: Live load with roof live load., unit: kip, value: U_2 + 0.5 * Lr}
  - {id: U_2_S, clause: Eq. 3.2.6.2, says: Live load with snow., unit: kip, value: U_2 + 0.5 * S}
  - {id: U_2_R, clause: Eq. 3.2.6.2, says: Live load with rain., unit: kip, value: U_2 + 0.5 * R}
  - {id: U_3_Lr_L, clause: Eq. 3.2.6.3, says: Roof live load with live load., unit: kip, value: 1.2 * D + 1.6 * Lr + f_1 * L}
  - {id: U_3_S_L, clause: Eq. 3.2.6.3, says: Snow with live load., unit: kip, value: 1.2 * D + 1.6 * S + f_1 * L}
  - {id: U_3_R_L, clause: Eq. 3.2.6.3, says: Rain with live load., unit: kip, value: 1.2 * D + 1.6 * R + f_1 * L}
  - {id: U_3_Lr_W, clause: Eq. 3.2.6.3, says: Roof live load with wind., unit: kip, value: 1.2 * D + 1.6 * Lr + 0.8 * W}
  - {id: U_3_S_W, clause: Eq. 3.2.6.3, says: Snow with wind., unit: kip, value: 1.2 * D + 1.6 * S + 0.8 * W}
  - {id: U_3_R_W, clause: Eq. 3.2.6.3, says: Rain with wind., unit: kip, value: 1.2 * D + 1.6 * R + 0.8 * W}
  - {id: U_4_Lr, clause: Eq. 3.2.6.4, says: Wind with roof live load., unit: kip, value: 1.2 * D + 1.6 * W + f_1 * L + 0.5 * Lr}
  - {id: U_4_S, clause: Eq. 3.2.6.4, says: Wind with snow., unit: kip, value: 1.2 * D + 1.6 * W + f_1 * L + 0.5 * S}
  - {id: U_4_R, clause: Eq. 3.2.6.4, says: Wind with rain., unit: kip, value: 1.2 * D + 1.6 * W + f_1 * L + 0.5 * R}
  - {id: U_6, clause: Eq. 3.2.6.6, says: Wind against the least dead load., unit: kip, value: 0.9 * D + 1.6 * W + 1.6 * H}

  - when: E != 0
    standing: source
    provisions:
      - id: rho_E
        clause: "3.2.6"
        says: Redundancy factor for the seismic category.
        value: if(seismic_category in [a, b, c], 1.0, rho)
      - id: U_5a
        clause: Eq. 3.2.6.5a
        says: Earthquake, with its downward effect.
        unit: kip
        value: (1.2 + 0.2 * S_DS) * D + rho_E * E + f_1 * L + 0.2 * S
      - id: U_7a
        clause: Eq. 3.2.6.7a
        says: Earthquake against the least dead load, with its upward effect.
        unit: kip
        value: (0.9 - 0.2 * S_DS) * D + rho_E * E + 1.6 * H
      - id: seismic
        clause: "3.2.6.1"
        says: >-
          The seismic rules for this category are not encoded. Confirm the connection's overstrength, ductility
          and detailing, and the special combinations if it is part of a diaphragm.
        when: seismic_category in [c, d, e, f]
        review: [seismic_category]
