- name: Every kind of load takes its factor in every combination
  expect:
    U_b_S: 211.5 kip
    U_c_S_L: 206.8 kip
    U_c_S_W: 172.3 kip
    U_d_S: 212.5 kip
    U_e: 211.6 kip
