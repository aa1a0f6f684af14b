# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: The least ratio governs a cast-in-place wall
  inputs:
    {member: wall, construction: cast_in_place, P_u: 400 kip, A_g: 960 in^2, f_c_supported: 4000 psi,
     f_c_support: 3000 psi, f_y: 60 ksi, A_s: "7-#4", bar: "#4", N_ut: 0 kip, V_u: 0 kip}
  expect: {phi_B_n: 1591.2 kip, A_s_compression: 0 in^2, A_s_tension: 0 in^2, A_s_min: 1.152 in^2, A_s_req: 1.152 in^2}
  statuses: {reinforcement: pass}
