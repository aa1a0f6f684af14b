inputs: {hook: remove, c_tail: remove}
use: {support: remove}
remove: [restraint_force, zero_restraint]
change:
  N_uc_design:
    clause: "16.5.3.5"
    says: Horizontal tension that the corbel is designed for, at least a fifth of the vertical load.
    value: max(N_uc, 0.2 * V_u)
    standing: confirmed
    reading: The minimum is always applied. The exception for bearings made to avoid tension is not taken.
renumber:
  "16.5.1.1": {clause: "16.5.1.1", standing: confirmed}
  "16.5.2.4": {clause: "16.5.2.4", standing: confirmed}
  "16.5.4.3": {clause: "16.5.4.3", standing: confirmed}
  a: {clause: "16.5.4.5", standing: confirmed}
  A_f: {clause: "16.5.4.5", standing: confirmed}
  "16.5.5.1": {clause: "16.5.5.1", standing: confirmed}
  "16.5.5.2": {clause: "16.5.5.2", standing: confirmed}
template: {bearing_pad: remove, V_sustained: remove, in_column_core: remove, hook: 90 deg, c_tail: 2 in}
