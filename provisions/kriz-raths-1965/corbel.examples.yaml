# Expected values were worked from the source's equations apart from the product, and are model-checked.
- name: A well-proportioned corbel meets every calculated check
  like: template
  expect: {phi_V_n: 120.703 kip}
  statuses: {shear_span: pass, tension_ratio: pass, normalweight: not_applicable, steel_ratio: pass, strength: pass,
    minimum_steel: pass, stirrups: pass, edge_depth: pass, edge_distance: pass, bearing_fit: not_applicable, bearing: pass}
  verdict: review
- name: Under vertical load alone the stirrups count
  like: template
  inputs: {H: 0 kip, concrete: not_given}
  expect: {rho: 0.0133929, rho_max: 0.02, phi_V_n_req: 106.667 kip, V_n: 205.99 kip, phi_V_n: 175.091 kip,
    A_s_min: 0.896 in^2, A_v_min: 0.9 in^2, h_1_min: 8 in, f_bear: 1777.78 psi, f_bear_max: 2500 psi}
  statuses: {normalweight: incomplete}
- name: A small corbel is strong enough but has too little main steel
  like: template
  inputs: {V_u: 42 kip, H: 0 kip, a_v: 5 in, b: 10 in, d: 12 in, h_1: 10 in, w: 4 in, l_b: 8 in, f_c: 8000 psi,
    A_s: "4-#3", A_v: "4-#3", concrete: not_given}
  expect: {rho: 0.00733333, rho_max: 0.02, phi_V_n_req: 56 kip, V_n: 109.861 kip, phi_V_n: 93.3822 kip, A_s_min: 0.48 in^2,
    A_v_min: 0.22 in^2, h_1_min: 6 in, f_bear: 1750 psi, f_bear_max: 4000 psi}
  statuses: {normalweight: incomplete, minimum_steel: fail}
- name: With horizontal tension the stirrups do not count
  like: template
  inputs: {concrete: not_given}
  expect: {rho: 0.00803571, rho_max: 0.013, phi_V_n_req: 106.667 kip, V_n: 142.003 kip, phi_V_n: 120.703 kip,
    A_s_min: 0.896 in^2, A_v_min: 0.9 in^2, h_1_min: 8 in, f_bear: 1777.78 psi, f_bear_max: 2500 psi}
  statuses: {normalweight: incomplete}
- name: Stirrups count only up to the main steel
  like: template
  inputs: {H: 0 kip, A_v: 3 in^2}
  expect: {rho: 0.0160714, V_n: 218.897 kip}
- name: Steel above 2% is not counted under vertical load
  like: template
  inputs: {H: 0 kip, A_s: 4 in^2, A_v: 2 in^2}
  expect: {rho: 0.0267857, V_n: 235.45 kip}
  statuses: {steel_ratio: fail}
- name: Steel above 1.3% is not counted with tension
  like: template
  inputs: {A_s: 3.2 in^2, A_v: 1.6 in^2}
  expect: {rho: 0.0142857, V_n: 173.241 kip}
  statuses: {steel_ratio: fail, stirrups: pass}
- name: A heavy load fails in strength and bearing
  like: template
  inputs: {V_u: 150 kip}
  expect: {phi_V_n: 132.616 kip, f_bear: 3333.33 psi}
  statuses: {strength: fail, bearing: fail}
- name: Poor details each fail
  like: template
  inputs: {A_v: 0.8 in^2, h_1: 7.5 in, edge: 1.9 in}
  statuses: {stirrups: fail, edge_depth: fail, edge_distance: fail}
- name: A span equal to the depth is within the method
  like: template
  inputs: {a_v: 16 in}
  expect: {V_n: 84.2739 kip}
  statuses: {shear_span: pass, strength: fail}
- name: A longer span has no strength by this method
  like: template
  inputs: {a_v: 17 in}
  statuses: {shear_span: out_of_scope, strength: not_applicable}
- name: Tension above the vertical load is outside the tests
  like: template
  inputs: {H: 90 kip}
  expect: {V_n: 55.8672 kip}
  statuses: {tension_ratio: out_of_scope, strength: fail}
- name: Tension alone is outside the tests
  like: template
  inputs: {V_u: 0 kip}
  statuses: {tension_ratio: out_of_scope, strength: not_applicable}
- name: No load at all takes the first equation
  like: template
  inputs: {V_u: 0 kip, H: 0 kip}
  expect: {V_n: 205.99 kip}
  statuses: {strength: pass}
- name: Lightweight concrete is outside the tests
  like: template
  inputs: {concrete: sand_lightweight}
  statuses: {normalweight: out_of_scope}
- name: A bearing wider than the corbel cannot be counted
  like: template
  inputs: {l_b: 15 in}
  statuses: {bearing_fit: out_of_scope}
- name: A bearing that runs into the column cannot be counted
  like: template
  inputs: {a_v: 2.4 in}
  statuses: {bearing_fit: out_of_scope}
- name: Tension thousands of times the load leaves no strength
  like: template
  inputs: {V_u: 0.001 kip}
  statuses: {tension_ratio: out_of_scope, strength: fail}
  verdict: out_of_scope
- name: A bearing that reaches the column and both sides can be counted
  like: template
  inputs: {a_v: 2.5 in, l_b: 14 in}
  statuses: {bearing_fit: not_applicable}
