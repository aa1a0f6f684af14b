# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: A slab on a tested strip has too little seat and setback
  inputs:
    {V_u: 14 kip, V_sustained: 7 kip, bearing_pad: true, mu_bearing: 0.08, l_brg: 1.5 in, w_brg: 48 in,
     f_c_supported: 6000 psi, f_c_support: 4000 psi, B_n_element: 144 kip, member: slab, l_n: 36 ft, l_seat: 2.25 in,
     setback: 0.5 in, chamfer: 0.75 in}
  expect: {N_uc: 0.896 kip, B_n: 144 kip, phi_B_n: 93.6 kip, l_seat_min: 2.4 in, setback_min: 0.75 in}
  statuses: {bearing: pass, seat_length: fail, pad_setback: fail}
