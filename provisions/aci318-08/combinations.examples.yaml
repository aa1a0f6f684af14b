- name: Every kind of load takes its factor in every combination
  inputs: {F: 11 kip, H: 13 kip, T: 19 kip}
  expect:
    U_a: 155.4 kip
    U_b_Lr: 265.3 kip
    U_b_S: 268.3 kip
    U_b_R: 271.3 kip
    U_c_Lr_W: 172 kip
    U_c_S_W: 181.6 kip
    U_c_R_W: 191.2 kip
    U_d_Lr: 228.1 kip
    U_d_S: 231.1 kip
    U_d_R: 234.1 kip
    U_f: 160.4 kip
    U_g: 147.8 kip
