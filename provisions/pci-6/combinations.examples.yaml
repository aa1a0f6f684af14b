- name: Every kind of load takes its factor in every combination
  inputs: {D: 100 kip, L: 50 kip, Lr: 17 kip, S: 23 kip, R: 29 kip, W: 31 kip, E: 37 kip,
    F: 11 kip, H: 13 kip, T: 19 kip, seismic_category: c, S_DS: 0.5}
  statuses: {seismic: review, reduced_live: not_applicable}
  expect:
    U_1: 155.4 kip
    U_2_Lr: 265.3 kip
    U_2_S: 268.3 kip
    U_2_R: 271.3 kip
    U_3_Lr_L: 197.2 kip
    U_3_S_L: 206.8 kip
    U_3_R_L: 216.4 kip
    U_3_Lr_W: 172 kip
    U_3_S_W: 181.6 kip
    U_3_R_W: 191.2 kip
    U_4_Lr: 228.1 kip
    U_4_S: 231.1 kip
    U_4_R: 234.1 kip
    U_6: 160.4 kip
    U_5a: 221.6 kip
    U_7a: 137.8 kip
- name: The live load may be halved beside other loads, once that is confirmed
  like: Every kind of load takes its factor in every combination
  inputs: {reduced_live_load: true, seismic_category: b}
  expect: {f_1: 0.5}
  statuses: {reduced_live: review, seismic: not_applicable}
- name: From category D the seismic force takes the redundancy factor
  like: Every kind of load takes its factor in every combination
  inputs: {seismic_category: d, rho: 1.3}
  expect: {U_7a: 148.9 kip}
