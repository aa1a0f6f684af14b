title: Load combinations
about: Each value that is a force is one combination. Where the code offers a choice of loads, each choice is written out.
standing: confirmed
inputs:
  D: {label: Dead load, unit: kip, signed: true, load: sustained}
  L: {label: Live load, unit: kip, signed: true, load: service}
  Lr: {label: Roof live load, unit: kip, signed: true, load: service}
  S: {label: Snow load, unit: kip, signed: true, load: service, basis: strength}
  R: {label: Rain load, unit: kip, signed: true, load: service}
  W: {label: Wind load, unit: kip, signed: true, load: service, basis: strength, both_ways: true}
  E: {label: Earthquake load, unit: kip, signed: true, load: service, both_ways: true}
  reduced_live_load:
    label: Take half the live load beside roof, wind and earthquake loads
    help: Not for garages or places of assembly, nor where the live load is over 100 psf.
    kind: boolean
    default: false
  seismic_category: {label: Seismic design category, choices: [a, b, c, d, e, f]}
provisions:
  - id: f_L
    clause: "5.3.3"
    says: Factor on live load where another load leads.
    value: if(reduced_live_load, 0.5, 1.0)
  - id: reduced_live
    clause: "5.3.3"
    says: The live load is halved beside other loads. Confirm that this is no garage or place of assembly, and carries 100 psf or less.
    when: reduced_live_load and L != 0
    review: [reduced_live_load]
  - {id: f_S, clause: "5.3.1", says: Factor on snow where it leads., value: 1.0}
  - {id: f_S_with, clause: "5.3.1", says: Factor on snow beside live load or wind., value: 0.3}
  - {id: f_S_quake, clause: "5.3.1", says: Factor on snow beside earthquake., value: 0.15}
  - {id: f_W, clause: "5.3.1", says: Factor on wind where it leads., value: 1.0}
  - {id: f_W_with, clause: "5.3.1", says: Factor on wind beside roof loads., value: 0.5}

  - {id: U_a, clause: 5.3.1(a), says: Dead load alone., unit: kip, value: 1.4 * D}
  - {id: U_b_Lr, clause: 5.3.1(b), says: Live load with roof live load., unit: kip, value: 1.2 * D + 1.6 * L + 0.5 * Lr}
  - {id: U_b_S, clause: 5.3.1(b), says: Live load with snow., unit: kip, value: 1.2 * D + 1.6 * L + f_S_with * S}
  - {id: U_b_R, clause: 5.3.1(b), says: Live load with rain., unit: kip, value: 1.2 * D + 1.6 * L + 0.5 * R}
  - {id: U_c_Lr_L, clause: 5.3.1(c), says: Roof live load with live load., unit: kip, value: 1.2 * D + 1.6 * Lr + f_L * L}
  - {id: U_c_S_L, clause: 5.3.1(c), says: Snow with live load., unit: kip, value: 1.2 * D + f_S * S + f_L * L}
  - {id: U_c_R_L, clause: 5.3.1(c), says: Rain with live load., unit: kip, value: 1.2 * D + 1.6 * R + f_L * L}
  - {id: U_c_Lr_W, clause: 5.3.1(c), says: Roof live load with wind., unit: kip, value: 1.2 * D + 1.6 * Lr + f_W_with * W}
  - {id: U_c_S_W, clause: 5.3.1(c), says: Snow with wind., unit: kip, value: 1.2 * D + f_S * S + f_W_with * W}
  - {id: U_c_R_W, clause: 5.3.1(c), says: Rain with wind., unit: kip, value: 1.2 * D + 1.6 * R + f_W_with * W}
  - {id: U_d_Lr, clause: 5.3.1(d), says: Wind with roof live load., unit: kip, value: 1.2 * D + f_W * W + f_L * L + 0.5 * Lr}
  - {id: U_d_S, clause: 5.3.1(d), says: Wind with snow., unit: kip, value: 1.2 * D + f_W * W + f_L * L + f_S_with * S}
  - {id: U_d_R, clause: 5.3.1(d), says: Wind with rain., unit: kip, value: 1.2 * D + f_W * W + f_L * L + 0.5 * R}
  - {id: U_e, clause: 5.3.1(e), says: Earthquake., unit: kip, value: 1.2 * D + 1.0 * E + f_L * L + f_S_quake * S}
  - {id: U_f, clause: 5.3.1(f), says: Wind against the least dead load., unit: kip, value: 0.9 * D + f_W * W}
  - {id: U_g, clause: 5.3.1(g), says: Earthquake against the least dead load., unit: kip, value: 0.9 * D + 1.0 * E}

  - id: seismic
    clause: "5.3.1"
    says: >-
      The seismic rules for this category are not encoded. Confirm the connection's overstrength, ductility and
      detailing, and that E includes its vertical effect and the redundancy factor.
    when: E != 0 and seismic_category in [c, d, e, f]
    review: [seismic_category]
    reading: The clause sets no such test. It stands for the seismic rules elsewhere in the code.
