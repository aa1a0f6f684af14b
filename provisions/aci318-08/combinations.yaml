# Wind is given at service level up to this edition. Fluid, soil and restraint loads stand in the equations.
standing: confirmed
inputs:
  W: {label: Wind load, unit: kip, signed: true, load: service, basis: service, both_ways: true}
  F: {label: Fluid pressure, unit: kip, signed: true, load: service}
  H: {label: Soil pressure, unit: kip, signed: true, load: service}
  T: {label: "Restraint of creep, shrinkage and temperature", unit: kip, signed: true, load: service}
change:
  f_W: {value: 1.6}
  f_W_with: {value: 0.8}
  U_a: {value: 1.4 * (D + F)}
  U_b_Lr: {value: U_floor + 0.5 * Lr}
  U_b_S: {value: U_floor + f_S_with * S}
  U_b_R: {value: U_floor + 0.5 * R}
  U_f: {value: 0.9 * D + f_W * W + 1.6 * H}
  U_g: {value: 0.9 * D + 1.0 * E + 1.6 * H}
add:
  - id: U_floor
    after: U_a
    clause: "9.2.1"
    says: Live load with fluid, restraint and soil loads.
    unit: kip
    value: 1.2 * (D + F + T) + 1.6 * (L + H)
renumber:
  f_L: {standing: unconfirmed}
  reduced_live: {standing: unconfirmed}
