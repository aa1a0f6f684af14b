- name: Strong grout shortens the embedment
  inputs: {bar: "#8", tension: true, f_y: 60 ksi, N_u: 40 kip, l_e: 24 in, l_e_table: 25 in, f_g: 6000 psi, f_c: 5000 psi,
    D_conduit: 2.5 in, t_conduit: 0.023 in, cover: 3 in}
  expect: {f_g_min: 5000 psi, gap: 0.75 in, k_g: 0.912871, l_e_req: 22.8218 in, phi_N_n: 42.66 kip}
  statuses: {side_cover: pass, conduit_wall: pass, grout_space: pass, grout_strength: pass, embedment: pass, bar_tension: pass}
  note: No l_e_table in these examples is taken from the book.
- name: A bar in tension needs 12 in
  inputs: {bar: "#5", tension: true, f_y: 60 ksi, N_u: 15 kip, l_e: 11.5 in, l_e_table: 13 in, f_g: 7000 psi, f_c: 5000 psi,
    D_conduit: 1.5 in, t_conduit: 0.03 in, cover: 3.5 in}
  expect: {f_g_min: 5000 psi, gap: 0.4375 in, k_g: 0.845154, l_e_req: 12 in, phi_N_n: 16.74 kip}
  statuses: {side_cover: pass, conduit_wall: pass, grout_space: fail, grout_strength: pass, embedment: fail, bar_tension: pass}
- name: The template meets every requirement
  like: template
  expect: {f_g_min: 5000 psi, gap: 1 in, l_e_req: 36.5148 in, k_g: 0.912871, phi_N_n: 42.66 kip}
  statuses: {side_cover: pass, conduit_wall: pass, grout_space: pass, grout_strength: pass, embedment: pass, bar_tension: pass}
- name: Weak grout fails and earns no reduction
  like: template
  inputs: {f_g: 4500 psi, f_c: 4000 psi}
  expect: {l_e_req: 40 in, k_g: 1}
  statuses: {grout_strength: fail}
- name: The grout must match stronger concrete
  like: template
  inputs: {f_c: 7000 psi}
  expect: {f_g_min: 7000 psi}
  statuses: {grout_strength: fail}
- name: Thin cover and thin conduit fail
  like: template
  inputs: {cover: 2.9 in, t_conduit: 0.022 in}
  statuses: {side_cover: fail, conduit_wall: fail}
- name: Half an inch of space is enough
  like: template
  inputs: {D_conduit: 2 in}
  expect: {gap: 0.5 in}
  statuses: {grout_space: pass}
- name: The overload factor fails the bar
  like: template
  inputs: {overload: 1.1}
  statuses: {bar_tension: fail, figure_read: review}
- name: Without tension there is no 12 in minimum
  like: template
  inputs: {tension: false, N_u: 0 kip, bar: "#4", l_e_table: 12 in, l_e: 11 in}
  expect: {gap: 1.25 in, l_e_req: 10.9545 in}
  statuses: {bar_tension: not_applicable}
- name: A tension on a bar said to have none is out of scope
  like: template
  inputs: {tension: false}
  statuses: {bar_tension: not_applicable, no_tension: out_of_scope}
