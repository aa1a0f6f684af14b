# Expected values are model-checked arithmetic from the equations, done apart from the product.
- name: A confined support leaves the member as the weaker part
  inputs:
    {V_u: 62 kip, V_sustained: 30 kip, bearing_pad: true, l_brg: 4 in, w_brg: 5 in, f_c_supported: 6000 psi,
     f_c_support: 5000 psi, A_2: 45 in^2, member: beam, l_n: 60 ft, l_seat: 5 in, setback: 0.5 in, chamfer: 0 in}
  expect: {N_uc: 9.6 kip, B_n: 102 kip, phi_B_n: 66.3 kip, l_seat_min: 4 in, setback_min: 0.5 in}
  statuses: {bearing: pass, seat_length: pass, pad_setback: pass}
- name: The load path limits the restraint of a steel bearing
  inputs:
    {V_u: 120 kip, V_sustained: 60 kip, bearing_pad: false, T: 25 kip, T_limit: 18 kip, l_brg: 4 in, w_brg: 10 in,
     f_c_supported: 6000 psi, f_c_support: 5000 psi, member: beam, l_n: 36 ft, l_seat: 4.5 in}
  expect: {N_uc_max: 28.8 kip, N_uc: 28.8 kip, B_n: 170 kip, phi_B_n: 110.5 kip, l_seat_min: 3 in}
  statuses: {bearing: fail, seat_length: pass}
- name: With no confinement the weaker concrete governs
  like: template
  expect: {B_n: 102 kip, phi_B_n: 66.3 kip}
  statuses: {bearing: pass, pad_strength: review, bearing_fit: not_applicable, pad_setback: pass}
- name: The gain from confinement stops at two
  like: template
  inputs: {A_2: 400 in^2, f_c_support: 2500 psi}
  expect: {B_n: 102 kip}
- name: A short beam takes the least seat
  like: template
  inputs: {l_n: 20 ft, l_seat: 2.9 in}
  expect: {l_seat_min: 3 in}
  statuses: {seat_length: fail, bearing_fit: review}
- name: A short slab takes the least seat
  like: template
  inputs: {member: slab, l_n: 20 ft, l_seat: 2 in}
  expect: {l_seat_min: 2 in}
  statuses: {seat_length: pass}
- name: A long span sets the seat of a slab, and a chamfer the setback
  like: template
  inputs: {member: slab, chamfer: 1 in}
  expect: {l_seat_min: 4 in, setback_min: 1 in}
  statuses: {pad_setback: fail}
- name: A weak pad governs
  like: template
  inputs: {B_n_element: 90 kip}
  expect: {B_n: 90 kip}
  statuses: {bearing: fail, pad_strength: not_applicable}
- name: Armored faces need no setback
  like: template
  inputs: {armored: true, setback: 0 in}
  statuses: {pad_setback: not_applicable}
- name: Without a pad the restraint force is a live load
  like: template
  inputs: {bearing_pad: false, T: 10 kip}
  expect: {N_uc: 16 kip}
  statuses: {pad_setback: not_applicable, pad_strength: not_applicable}
- name: A restraint force beyond what the pad passes on needs review
  like: template
  inputs: {T: 6.3 kip}
  statuses: {support.slip: review}
- name: A restraint force that the pad's own covers does not
  like: template
  inputs: {T: 6 kip}
  statuses: {support.slip: not_applicable}
