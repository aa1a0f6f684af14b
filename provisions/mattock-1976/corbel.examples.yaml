# Expected values were worked from the source's equations apart from the product, and are model-checked.
- name: A short corbel meets every calculated check
  like: template
  expect: {phi_V_n: 102.968 kip, j_max: 0.965266}
  statuses: {shear_span: pass, tension_ratio: pass, yield_strength: pass, primary_steel: pass, lever_arm: pass,
    section_size: pass, stirrups: pass, strength: pass, few_stirrups: not_applicable}
  verdict: review
- name: On a short span shear friction sets the stirrups
  like: template
  expect: {M_u: 432 kip*in, A_f: 0.761905 in^2, A_t: 0.355556 in^2, A_s_req: 1.11746 in^2, A_vf: 1.26984 in^2,
    A_h_shear: 0.507937 in^2, v_u: 544.218 psi, rho: 0.00673469, v_c: 682.716 psi, A_h_min: 0 in^2, A_h_req: 0.507937 in^2,
    phi_V_n_shear: 111.16 kip, phi_V_n_flexure: 102.968 kip, phi_V_n: 102.968 kip}
- name: On a long span diagonal tension sets the stirrups
  like: template
  inputs: {V_u: 110 kip, N_u: 0 kip, a_v: 12 in, b: 12 in, j: 0.87, A_s: "3-#9", A_h: "4-#3"}
  expect: {M_u: 1320 kip*in, A_f: 2.40832 in^2, A_t: 0 in^2, A_s_req: 2.40832 in^2, A_vf: 1.74603 in^2, A_h_shear: 0 in^2,
    v_u: 873.016 psi, rho: 0.0178571, v_c: 705.777 psi, A_h_min: 0.468269 in^2, A_h_req: 0.468269 in^2,
    phi_V_n_shear: 110.88 kip, phi_V_n_flexure: 137.025 kip, phi_V_n: 110.88 kip}
  statuses: {stirrups: fail}
- name: A heavy load fails every strength check
  like: template
  inputs: {V_u: 140 kip}
  expect: {A_s_req: 1.64656 in^2, A_h_req: 0.931217 in^2, v_u: 952.381 psi}
  statuses: {primary_steel: fail, section_size: fail, stirrups: fail, strength: fail}
- name: The ceiling on stress caps shear friction
  like: template
  inputs: {A_h: 2 in^2}
  expect: {phi_V_n_shear: 129.36 kip}
- name: Tension that uses up the steel leaves no strength
  like: template
  inputs: {N_u: 100 kip}
  expect: {phi_V_n_shear: 0 kip, phi_V_n_flexure: 0 kip, j_max: 1}
  statuses: {tension_ratio: out_of_scope, primary_steel: fail, strength: fail}
- name: A span beyond the depth is outside the tests
  like: template
  inputs: {a_v: 15 in}
  expect: {phi_V_n: 34.3227 kip}
  statuses: {shear_span: out_of_scope, primary_steel: fail, strength: fail, few_stirrups: review}
- name: No more than 60 ksi may be counted
  like: template
  inputs: {f_y: 62 ksi}
  statuses: {yield_strength: out_of_scope}
- name: A lever arm that the section cannot give fails
  like: template
  inputs: {j: 0.97}
  statuses: {lever_arm: fail}
- name: A corbel that needs no stirrups here is queried
  like: template
  inputs: {V_u: 50 kip, N_u: 0 kip, a_v: 12 in, A_h: 0 in^2}
  expect: {A_h_req: 0 in^2}
  statuses: {few_stirrups: review}
- name: Stirrups of over half the flexural steel are not queried
  like: template
  inputs: {V_u: 50 kip, N_u: 0 kip, a_v: 12 in, A_h: 0.55 in^2}
  expect: {A_f: 1.0582 in^2}
  statuses: {few_stirrups: not_applicable}
- name: No load asks for no steel
  like: template
  inputs: {V_u: 0 kip, N_u: 0 kip}
  expect: {A_s_req: 0 in^2, A_h_req: 0 in^2}
  statuses: {strength: pass}
- name: An effective depth beyond the section is refused
  like: template
  inputs: {d: 17 in}
  refused: d
