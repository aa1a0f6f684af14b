# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: Close ties carry a high shear by friction
  inputs:
    {method: sectional, V_u: 85 kip, d: 20 in, b_v: 10 in, b_w: 10 in, h_f: 4 in, f_c: 5000 psi,
     concrete: normalweight, interface: roughened, A_vf: "2-#4", s: 4 in, f_yt: 60 ksi}
  expect: {A_vf_min: 0.0353553 in^2, s_max: 16 in, V_nh: 120 kip, phi_V_nh: 90 kip}
  statuses: {strength: pass, minimum_ties: pass, tie_spacing: pass}
