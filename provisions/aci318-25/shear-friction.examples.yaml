# Expected values are model-checked arithmetic from the equations, done apart from the product.
- name: Permanent compression helps a smooth lightweight joint
  inputs:
    {V_u: 50 kip, N_u: 30 kip, N_u_permanent: true, A_c: 288 in^2, A_vf: "5-#5", f_c: 4000 psi, f_y: 60 ksi,
     concrete: sand_lightweight, interface: not_roughened, N_ut: 0 kip, alpha: 90 deg}
  expect: {mu: 0.6, A_n: 0 in^2, A_vf_req: 1.35185 in^2, V_n_max: 230.4 kip, phi_V_n: 55.35 kip}
  statuses: {section_size: pass, reinforcement: pass}
- name: Tension adds steel to that for friction
  like: template
  expect: {mu: 1.4, A_n: 0.266667 in^2, A_vf_req: 1.37778 in^2, V_n_max: 211.2 kip, phi_V_n: 94.08 kip}
  statuses: {section_size: pass, reinforcement: pass, gravity_friction: not_applicable}
- name: Inclined bars above Grade 100 count at two strengths
  like: template
  inputs: {alpha: 45 deg, f_y: 120 ksi, A_vf: 0.9 in^2}
  expect: {A_n: 0.226274 in^2, A_vf_req: 1.14289 in^2, phi_V_n: 51.4508 kip}
  statuses: {reinforcement: fail}
- name: Weak concrete limits the plane
  like: template
  inputs: {f_c: 3000 psi, A_c: 150 in^2, interface: roughened}
  expect: {mu: 1, V_n_max: 90 kip, phi_V_n: 67.2 kip}
  statuses: {section_size: fail}
- name: Very strong concrete reaches the top limit
  like: template
  inputs: {f_c: 15000 psi}
  expect: {V_n_max: 384 kip}
- name: Weak lightweight concrete on steel
  like: template
  inputs: {f_c: 3000 psi, concrete: all_lightweight, interface: steel}
  expect: {mu: 0.525, V_n_max: 144 kip}
- name: Compression that is not permanent counts only in 318-25
  like: template
  inputs: {N_u: 20 kip, N_ut: 0 kip}
  expect: {A_vf_req: 0.777778 in^2, phi_V_n: 131.88 kip}
- name: Friction from compression alone needs review
  like: template
  inputs: {N_u: 100 kip, N_u_permanent: true, N_ut: 0 kip, A_vf: 0 in^2}
  expect: {A_vf_req: 0 in^2, phi_V_n: 105 kip}
  statuses: {gravity_friction: review}
- name: Tension that uses up the bars leaves no shear strength
  like: template
  inputs: {N_ut: 100 kip}
  expect: {phi_V_n: 0 kip}
  statuses: {reinforcement: fail}
- name: Compression and tension together are refused
  like: template
  inputs: {N_u: 5 kip}
  refused: N_ut
- name: Bars a little above Grade 60 gain only in tension
  like: template
  inputs: {f_y: 64 ksi}
  expect: {f_y_friction: 60 ksi, A_n: 0.25 in^2, A_vf_req: 1.36111 in^2}
