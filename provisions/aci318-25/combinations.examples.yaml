- name: Every kind of load takes its factor in every combination
  inputs: {D: 100 kip, L: 50 kip, Lr: 17 kip, S: 23 kip, R: 29 kip, W: 31 kip, E: 37 kip, seismic_category: c}
  statuses: {seismic: review, reduced_live: not_applicable}
  expect:
    U_a: 140 kip
    U_b_Lr: 208.5 kip
    U_b_S: 206.9 kip
    U_b_R: 214.5 kip
    U_c_Lr_L: 197.2 kip
    U_c_S_L: 193 kip
    U_c_R_L: 216.4 kip
    U_c_Lr_W: 162.7 kip
    U_c_S_W: 158.5 kip
    U_c_R_W: 181.9 kip
    U_d_Lr: 209.5 kip
    U_d_S: 207.9 kip
    U_d_R: 215.5 kip
    U_e: 210.45 kip
    U_f: 121 kip
    U_g: 127 kip
- name: The live load may be halved beside other loads, once that is confirmed
  like: Every kind of load takes its factor in every combination
  inputs: {reduced_live_load: true, seismic_category: b}
  expect: {f_L: 0.5}
  statuses: {reduced_live: review, seismic: not_applicable}
