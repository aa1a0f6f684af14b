- name: A weld round a rod carries its load
  cite: PCI Design Handbook, 6th ed., Example 6.14.1, component 4
  inputs: {a: 0.1875 in, l_w: 2.35619 in, n: 1, F_exx: 70 ksi, P_u: 5.05 kip}
  expect:
    {t_w: 0.132583 in, phi_f_n: 31.5 ksi, phi_f_w: 4.17635 kip/in, phi_P_n: {exact: 9.84027 kip, printed: 9.84 kip},
     l_w_req: 1.20919 in}
  statuses: {electrode_match: not_applicable, weld_strength: pass}
- name: One quarter-inch weld
  cite: PCI Design Handbook, 6th ed., Example 6.14.3, wall plate to erection plate
  inputs: {a: 0.25 in, l_w: 4 in, n: 1, F_exx: 70 ksi, P_u: 0 kip}
  expect: {phi_f_w: {exact: 5.56847 kip/in, printed: 5.57 kip/in}, phi_P_n: {exact: 22.2739 kip, printed: 22.3 kip}}
- name: Two welds share the load
  cite: PCI Design Handbook, 6th ed., Example 6.14.4, either end of the erection plates
  inputs: {a: 0.3125 in, l_w: 4 in, n: 2, F_exx: 70 ksi, P_u: 0 kip}
  expect: {phi_f_w: {exact: 6.96058 kip/in, printed: 6.96 kip/in}, phi_P_n: {exact: 55.6847 kip, printed: 55.7 kip}}
- name: One three-eighths weld
  cite: PCI Design Handbook, 6th ed., Example 6.14.5, erection plate to angle
  inputs: {a: 0.375 in, l_w: 5 in, n: 1, F_exx: 70 ksi, P_u: 0 kip}
  expect: {phi_f_w: {exact: 8.3527 kip/in, printed: 8.35 kip/in}, phi_P_n: {exact: 41.7635 kip, printed: 41.8 kip}}
- name: A long weld is as strong as its length
  cite: PCI Design Handbook, 6th ed., Example 6.14.6, plate weld
  inputs: {a: 0.375 in, l_w: 16 in, n: 1, F_exx: 70 ksi, P_u: 0 kip}
  expect: {phi_f_w: {exact: 8.3527 kip/in, printed: 8.36 kip/in}, phi_P_n: {exact: 133.643 kip, printed: 133.8 kip}}
  note: The example takes 8.36 kip/in, where Figure 6.16.2 has 8.35.
- name: The overload factor lengthens the weld
  like: template
  inputs: {overload: 1.3}
  expect: {phi_f_w: 5.56847 kip/in, phi_P_n: 44.5477 kip, l_w_req: 4.08551 in}
  statuses: {weld_strength: fail}
- name: An E60 weld matches the design aid
  cite: PCI Design Handbook, 6th ed., Figure 6.16.2
  like: template
  inputs: {a: 0.625 in, F_exx: 60 ksi}
  expect: {phi_f_w: {exact: 11.9324 kip/in, printed: 11.93 kip/in}}
- name: An electrode above E70 must suit the base metal
  like: template
  inputs: {F_exx: 75 ksi}
  expect: {phi_P_n: 47.7297 kip}
  statuses: {electrode_match: review}
