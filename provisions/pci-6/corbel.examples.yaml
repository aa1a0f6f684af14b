- name: Bending governs the handbook's corbel
  cite: PCI Design Handbook, 6th ed., Example 6.8.1.1
  inputs: {V_u: 80 kip, N_u: 15 kip, a: 6 in, b: 14 in, h: 14 in, d: 13 in, f_c: 5000 psi, f_y: 60 ksi,
    concrete: normalweight, interface: monolithic, A_s: "2-#7", A_h: "4-#3"}
  expect: {mu_e: {exact: 3.4, printed: 3.4}, A_f: 0.846154 in^2, A_n: 0.333333 in^2,
    A_s_min: {exact: 0.606667 in^2, printed: 0.61 in^2}, A_s_req: {exact: 1.17949 in^2, printed: 1.18 in^2},
    A_h_req: {exact: 0.423077 in^2, printed: 0.42 in^2}, V_u_max: {exact: 136.5 kip, printed: 196 kip}}
  statuses: {shear_span: pass, tension_limit: pass, primary_steel: pass, stirrups: pass, shear_limit: pass,
    bearing: incomplete, restraint_force: incomplete}
  note: >-
    The book's V_u_max has no phi and is on b h.
- name: The template meets every requirement that can be calculated
  like: template
  expect: {mu: 1.4, mu_e: 3.4, A_vf: 0.522876 in^2, V_u_max: 152.25 kip, A_f: 0.770115 in^2, A_n: 0.333333 in^2,
    A_s_min: 0.676667 in^2, A_s_req: 1.10345 in^2, A_h_req: 0.385057 in^2, phi_V_n_bearing: 198.9 kip, N_u_min: 9.6 kip}
  statuses: {shear_span: pass, tension_limit: pass, primary_steel: pass, stirrups: pass, shear_limit: pass, bearing: pass,
    restraint_by_pads: not_applicable, restraint_force: pass}
  verdict: review
- name: Tension under a fifth of the dead load is too little
  like: template
  inputs: {N_u: 1 kip}
  statuses: {restraint_force: fail}
- name: A fifth of the whole reaction needs no dead load
  like: template
  inputs: {N_u: 16 kip, V_u_dead: not_given}
  expect: {N_u_min: 16 kip}
  statuses: {restraint_force: pass}
- name: Less than that needs the dead load
  like: template
  inputs: {N_u: 15.2 kip, V_u_dead: not_given}
  statuses: {restraint_force: incomplete}
- name: Pads may justify less restraint
  like: template
  inputs: {N_u: 1 kip, pads_limit_restraint: true}
  statuses: {restraint_force: not_applicable, restraint_by_pads: review}
- name: A roughened joint under light shear reaches its caps
  like: template
  inputs: {interface: roughened, V_u: 20 kip, f_c: 6000 psi}
  expect: {mu: 1, mu_e: 2.9, V_u_max: 152.25 kip}
- name: "A roughened joint in weak, light concrete is limited by f_c"
  like: template
  inputs: {interface: roughened, V_u: 150 kip, f_c: 3000 psi, concrete: sand_lightweight}
  expect: {mu_e: 1.07893, V_u_max: 82.5005 kip}
  statuses: {shear_limit: fail}
- name: A smooth joint under light shear reaches its caps
  like: template
  inputs: {interface: not_roughened, V_u: 20 kip, f_c: 6000 psi}
  expect: {mu: 0.6, mu_e: 2.2, V_u_max: 121.8 kip}
- name: "A smooth joint in weak, light concrete is limited by f_c"
  like: template
  inputs: {interface: not_roughened, V_u: 150 kip, f_c: 3000 psi, concrete: sand_lightweight}
  expect: {mu_e: 0.64736, V_u_max: 66.0004 kip}
  statuses: {shear_limit: fail}
- name: A joint with steel under light shear reaches its caps
  like: template
  inputs: {interface: steel, V_u: 20 kip, f_c: 6000 psi}
  expect: {mu: 0.7, mu_e: 2.4, V_u_max: 121.8 kip}
- name: "A joint with steel in weak, light concrete is limited by f_c"
  like: template
  inputs: {interface: steel, V_u: 150 kip, f_c: 3000 psi, concrete: sand_lightweight}
  expect: {mu_e: 0.755253, V_u_max: 66.0004 kip}
  statuses: {shear_limit: fail}
- name: Sand-lightweight concrete is weaker
  like: template
  inputs: {concrete: sand_lightweight}
  expect: {mu_e: 2.8322, V_u_max: 110.001 kip}
- name: All-lightweight concrete is weaker still
  like: template
  inputs: {concrete: all_lightweight, f_c: 3000 psi}
  expect: {mu_e: 2.205, V_u_max: 77.0766 kip}
- name: A short corbel is governed by shear friction
  like: template
  inputs: {a: 2 in, V_u: 150 kip}
  expect: {mu_e: 2.09067, A_s_req: 1.39626 in^2, A_h_req: 0.531463 in^2}
- name: Shear friction counts on no more than 60 ksi
  like: template
  inputs: {a: 2 in, V_u: 150 kip, f_y: 75 ksi}
  expect: {A_vf: 1.59439 in^2, A_n: 0.266667 in^2, A_s_req: 1.32959 in^2}
- name: With no load the minimum steel governs
  like: template
  inputs: {V_u: 0 kip, N_u: 0 kip, V_u_dead: 0 kip}
  expect: {mu_e: 3.4, A_s_req: 0.676667 in^2, A_h_req: 0.338333 in^2}
  statuses: {primary_steel: pass}
- name: The overload factor acts on every requirement
  like: template
  inputs: {V_u: 150 kip, w: 5 in, overload: 1.3}
  expect: {mu_e: 1.60821, A_f: 1.83793 in^2, A_n: 0.433333 in^2, A_s_req: 2.27126 in^2}
  statuses: {primary_steel: fail, stirrups: fail, shear_limit: fail, bearing: fail}
- name: A shear span equal to the depth is within the method
  like: template
  inputs: {a: 14.5 in}
  statuses: {shear_span: pass}
- name: A longer shear span is outside it
  like: template
  inputs: {a: 15 in}
  statuses: {shear_span: out_of_scope}
  verdict: out_of_scope
- name: Tension over the vertical load is outside it
  like: template
  inputs: {N_u: 81 kip}
  statuses: {tension_limit: out_of_scope}
- name: Concrete round the bearing adds strength
  like: template
  inputs: {A_2: 112 in^2}
  expect: {phi_V_n_bearing: 248.072 kip}
- name: The bearing stress stops at 1.1 f_c
  like: template
  inputs: {w: 2 in, b_p: 4 in, A_2: 64 in^2}
  expect: {phi_V_n_bearing: 44 kip}
  statuses: {bearing: fail}
- name: Steel below the section is refused
  like: template
  inputs: {d: 17 in}
  refused: d
