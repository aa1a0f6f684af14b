- name: A topping overhang passes with the figures as printed
  cite: PCI Design Handbook, 6th ed., Example 4.3.5.1
  inputs: {V_u: 81.6 kip, N_u: 0 kip, A_cr: 288 in^2, f_c: 4000 psi, f_y: 60 ksi, concrete: normalweight,
    interface: monolithic, A_s: 0.58 in^2}
  expect: {mu: {exact: 1.4, printed: 1.4}, mu_e: {exact: 3.4, printed: 3.4},
    A_vf: {exact: 0.533333 in^2, printed: 0.53 in^2}, A_n: 0 in^2, A_s_req: 0.533333 in^2, V_u_max: 216 kip}
  statuses: {friction_steel: pass, shear_limit: pass}
- name: The same overhang fails with the example's own data
  cite: PCI Design Handbook, 6th ed., Example 4.3.5.1
  like: A topping overhang passes with the figures as printed
  inputs: {V_u: 108.8 kip, A_s: 0.696 in^2}
  expect: {mu: 1.4, mu_e: 3.4, A_vf: 0.711111 in^2, A_s_req: 0.711111 in^2}
  statuses: {friction_steel: fail}
  note: >-
    The example takes its force from 3 ksi concrete and its mesh from 10 ft. Its data are 4 ksi and 12 ft.
- name: The template meets every requirement that can be calculated
  like: template
  expect: {mu: 1.4, mu_e: 3.4, A_vf: 0.522876 in^2, V_u_max: 216 kip, A_n: 0.222222 in^2, A_s_req: 0.745098 in^2}
  statuses: {friction_steel: pass, shear_limit: pass}
  verdict: review
- name: A roughened joint under light shear reaches its caps
  like: template
  inputs: {interface: roughened, V_u: 20 kip, f_c: 6000 psi}
  expect: {mu: 1, mu_e: 2.9, V_u_max: 216 kip}
- name: "A roughened joint in weak, light concrete is limited by f_c"
  like: template
  inputs: {interface: roughened, V_u: 200 kip, f_c: 3000 psi, concrete: sand_lightweight}
  expect: {mu_e: 1.0404, V_u_max: 117.045 kip}
  statuses: {shear_limit: fail}
- name: A smooth joint under light shear reaches its caps
  like: template
  inputs: {interface: not_roughened, V_u: 20 kip, f_c: 6000 psi}
  expect: {mu: 0.6, mu_e: 2.2, V_u_max: 172.8 kip}
- name: "A smooth joint in weak, light concrete is limited by f_c"
  like: template
  inputs: {interface: not_roughened, V_u: 200 kip, f_c: 3000 psi, concrete: sand_lightweight}
  expect: {mu_e: 0.62424, V_u_max: 93.636 kip}
  statuses: {shear_limit: fail}
- name: A joint with steel under light shear reaches its caps
  like: template
  inputs: {interface: steel, V_u: 20 kip, f_c: 6000 psi}
  expect: {mu: 0.7, mu_e: 2.4, V_u_max: 172.8 kip}
- name: "A joint with steel in weak, light concrete is limited by f_c"
  like: template
  inputs: {interface: steel, V_u: 200 kip, f_c: 3000 psi, concrete: sand_lightweight}
  expect: {mu_e: 0.72828, V_u_max: 93.636 kip}
  statuses: {shear_limit: fail}
- name: Sand-lightweight concrete is weaker
  like: template
  inputs: {concrete: sand_lightweight}
  expect: {mu: 1.19, mu_e: 3.4, A_vf: 0.522876 in^2, V_u_max: 156.06 kip}
- name: All-lightweight concrete is weaker still
  like: template
  inputs: {concrete: all_lightweight, f_c: 3000 psi}
  expect: {mu: 1.05, mu_e: 2.835, A_vf: 0.627082 in^2, V_u_max: 109.35 kip}
- name: Bars count for no more than 60 ksi
  like: template
  inputs: {f_y: 75 ksi}
  expect: {A_vf: 0.522876 in^2, A_n: 0.222222 in^2}
- name: The overload factor raises both loads and lowers mu_e
  like: template
  inputs: {V_u: 180 kip, overload: 1.3}
  expect: {mu_e: 1.72308, A_vf: 3.01786 in^2, A_n: 0.288889 in^2}
  statuses: {shear_limit: fail, friction_steel: fail}
- name: Tension alone needs only its own steel
  like: template
  inputs: {V_u: 0 kip}
  expect: {mu_e: 3.4, A_s_req: 0.222222 in^2}
  statuses: {friction_steel: pass}
- name: An overload factor under 1 is refused
  like: template
  inputs: {overload: 0.9}
  refused: overload
