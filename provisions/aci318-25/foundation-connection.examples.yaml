# Expected values are model-checked arithmetic from the equations, done apart from the product.
- name: Dowels carry what the column cannot bear
  inputs:
    {member: column, construction: cast_in_place, P_u: 1100 kip, A_g: 324 in^2, A_2: 6084 in^2,
     f_c_supported: 5000 psi, f_c_support: 3000 psi, f_y: 60 ksi, A_s: "8-#8", N_ut: 0 kip, V_u: 0 kip}
  expect:
    {phi_B_n: 895.05 kip, A_s_compression: 5.25513 in^2, A_s_tension: 0 in^2, A_s_min: 1.62 in^2,
     A_s_req: 5.25513 in^2}
  statuses: {reinforcement: pass}
- name: Four No. 6 bars are too few for shear with uplift
  inputs:
    {member: column, construction: precast, P_u: 500 kip, N_ut: 40 kip, V_u: 35 kip, A_g: 400 in^2, A_2: 900 in^2,
     f_c_supported: 6000 psi, f_c_support: 4000 psi, f_y: 60 ksi, A_s: "4-#6", concrete: normalweight,
     interface: not_roughened}
  expect:
    {phi_B_n: 1326 kip, A_s_compression: 0 in^2, A_s_tension: 0.740741 in^2, mu: 0.6, V_n_max: 320 kip,
     A_vf_req: 2.18519 in^2, A_s_min: 1.33333 in^2, A_s_req: 2.18519 in^2}
  statuses: {section_size: pass, reinforcement: fail}
- name: Shear with uplift governs a precast column
  like: template
  expect: {A_s_req: 2.18519 in^2}
  statuses:
    {section_size: pass, reinforcement: pass, anchors: review, splices: not_applicable, tie_count: not_applicable}
- name: Bars above Grade 100 count at three strengths
  like: template
  inputs: {f_y: 120 ksi, P_u: 1500 kip}
  expect: {A_s_compression: 3.34615 in^2, A_s_tension: 0.444444 in^2, A_vf_req: 1.82963 in^2, A_s_min: 0.8 in^2}
- name: The gain from confinement stops at two
  like: template
  inputs: {A_2: 4000 in^2, f_c_support: 2500 psi, V_u: 160 kip}
  expect: {phi_B_n: 1105 kip, V_n_max: 200 kip}
  statuses: {section_size: fail}
- name: A roughened joint in strong concrete
  like: template
  inputs: {f_c_support: 6000 psi, interface: roughened}
  expect: {mu: 1, V_n_max: 384 kip}
- name: A monolithic joint in very strong concrete
  like: template
  inputs: {f_c_support: 15000 psi, f_c_supported: 16000 psi, interface: monolithic}
  expect: {mu: 1.4, V_n_max: 640 kip}
- name: A monolithic joint in weak concrete
  like: template
  inputs: {f_c_support: 3000 psi, interface: monolithic}
  expect: {V_n_max: 240 kip}
- name: Lightweight concrete on steel
  like: template
  inputs: {f_c_support: 6000 psi, concrete: all_lightweight, interface: steel}
  expect: {mu: 0.525, V_n_max: 320 kip}
- name: Lightweight concrete on a smooth joint
  like: template
  inputs: {concrete: sand_lightweight}
  expect: {mu: 0.6}
- name: With no shear the uplift takes its own factor
  like: template
  inputs: {V_u: 0 kip, N_ut: 100 kip}
  expect: {A_s_req: 1.85185 in^2}
  statuses: {section_size: not_applicable}
- name: A cast-in-place wall with small bars, and shear to review
  like: template
  inputs: {member: wall, construction: cast_in_place, A_g: 1000 in^2, A_s: "7-#5"}
  expect: {A_s_min: 1.2 in^2}
  statuses: {wall_shear: review, anchors: not_applicable, splices: review}
- name: A cast-in-place wall with larger bars needs more
  like: template
  inputs: {member: wall, construction: cast_in_place, A_g: 1056 in^2, A_s: "6-#6"}
  expect: {A_s_min: 1.584 in^2}
  statuses: {wall_shear: not_applicable}
- name: A cast-in-place wall with Grade 40 bars needs more
  like: template
  inputs: {member: wall, construction: cast_in_place, A_g: 1000 in^2, A_s: "7-#5", f_y: 40 ksi}
  expect: {A_s_min: 1.5 in^2}
- name: A low precast wall needs two ties
  like: template
  inputs: {member: wall, n_ties: 2, A_s: 0.35 in^2, bearing_walls: true, stories: 2}
  expect: {A_s_min: 0.333333 in^2}
  statuses: {tie_count: pass, tie_strength: pass}
- name: A tall precast wall needs ties for its length
  like: template
  inputs: {member: wall, n_ties: 1, A_s: 0.95 in^2, bearing_walls: true, stories: 3, l_w: 20 ft}
  statuses: {tie_count: fail, tie_strength: fail}
- name: Ties exactly enough for a tall wall pass
  like: template
  inputs: {member: wall, n_ties: 2, A_s: 1 in^2, bearing_walls: true, stories: 3, l_w: 20 ft}
  statuses: {tie_strength: pass}
