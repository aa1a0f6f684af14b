- name: The handbook's ledge is short of hanger and longitudinal steel
  cite: PCI Design Handbook, 6th ed., Example 4.5.1
  inputs: {V_u: 18 kip, N_u: 3 kip, s: 48 in, b_t: 3 in, d_e: 1.5 in, b: 8 in, h: 36 in, b_l: 14 in, h_l: 12 in, a: 6 in,
    d: 11 in, d_l: 11 in, d_s: 6.5 in, d_w: 6.5 in, closed_ties: true, T_u: 820 kip*in, f_c: 5000 psi, f_y: 60 ksi,
    concrete: normalweight, A_s: "4-#3", A_sh: 0.528 in^2, s_bar: 12 in, A_l: "1-#3"}
  expect: {phi_V_n_interior: 51.5481 kip, phi_V_n_end: 19.0919 kip, phi_V_n: 19.0919 kip,
    A_s_req: {exact: 0.290909 in^2, printed: 0.29 in^2}, l_dist: {exact: 48 in, printed: 48 in},
    s_bar_max: {exact: 12 in, printed: 12 in}, m: {exact: 1.4374, printed: 1.33},
    A_sh_req: {exact: 0.574959 in^2, printed: 0.53 in^2}, A_l_req: {exact: 0.22 in^2, printed: 0.22 in^2},
    A_wv_req: {exact: 1.40171 in^2, printed: 1.40 in^2}}
  statuses: {punching: pass, transverse_steel: pass, hanger_steel: fail, bar_spacing: pass, longitudinal_steel: fail,
    end_steel: incomplete, end_load_steel: review, end_steel_layout: review, restraint_force: incomplete}
  note: >-
    The book's m is from a table made for a shorter shear span, and it halves A_l. It gives no d_e, so the stem is put
    at the very end.
- name: With the table's geometry m is near the printed one
  cite: PCI Design Handbook, 6th ed., Example 4.5.1
  like: The handbook's ledge is short of hanger and longitudinal steel
  inputs: {a: 5.27 in, d_s: 6.75 in}
  expect: {m: {exact: 1.32428, printed: 1.33}, A_sh_req: {exact: 0.529711 in^2, printed: 0.53 in^2}}
  note: >-
    The book rounds h_l / h to 0.33 before it reads the table.
- name: Table 4.5.4.1 is matched for open stirrups
  cite: PCI Design Handbook, 6th ed., Table 4.5.4.1, b_l/b = 1.5, h_l/h = 0.25, b = 8 in, gamma_t = 0
  like: The handbook's ledge is short of hanger and longitudinal steel
  inputs: {h: 40 in, b_l: 12 in, h_l: 10 in, a: 3.93 in, d: 9 in, d_l: 9 in, d_s: 6.75 in, d_w: 6.75 in,
    closed_ties: false}
  expect: {m: {exact: 1.44333, printed: 1.44}}
- name: Table 4.5.4.1 is matched for a narrow web
  cite: PCI Design Handbook, 6th ed., Table 4.5.4.1, b_l/b = 2, h_l/h = 0.35, b = 6 in, gamma_t = 1
  like: The handbook's ledge is short of hanger and longitudinal steel
  inputs: {b: 6 in, h: 40 in, b_l: 12 in, h_l: 14 in, a: 5.27 in, d: 13 in, d_l: 13 in, d_s: 4.75 in, d_w: 4.75 in}
  expect: {m: {exact: 1.37042, printed: 1.37}}
- name: Table 4.5.4.1 is matched for closed stirrups
  cite: PCI Design Handbook, 6th ed., Table 4.5.4.1, b_l/b = 1.75, h_l/h = 0.4, b = 8 in, gamma_t = 1
  like: The handbook's ledge is short of hanger and longitudinal steel
  inputs: {h: 40 in, h_l: 16 in, a: 5.27 in, d: 15 in, d_l: 15 in, d_s: 6.75 in, d_w: 6.75 in}
  expect: {m: {exact: 1.19747, printed: 1.2}}
- name: Table 4.5.4.1 is matched for a wide ledge
  cite: PCI Design Handbook, 6th ed., Table 4.5.4.1, b_l/b = 2.25, h_l/h = 0.4, b = 8 in, gamma_t = 0
  like: The handbook's ledge is short of hanger and longitudinal steel
  inputs: {h: 40 in, b_l: 18 in, h_l: 16 in, a: 7.95 in, d: 15 in, d_l: 15 in, d_s: 6.75 in, d_w: 6.75 in,
    closed_ties: false}
  expect: {m: {exact: 1.70844, printed: 1.71}}
- name: The template meets every requirement that can be calculated
  like: template
  expect: {phi_V_n_interior: 51.5481 kip, phi_V_n_end: 47.7297 kip, phi_V_n: 47.7297 kip, m: 1.4374,
    A_sh_req: 0.574959 in^2, A_s_req: 0.290909 in^2, l_dist: 48 in, l_dist_end: 48 in, s_bar_max: 12 in,
    A_l_req: 0.22 in^2, A_wv_req: 1.40171 in^2, N_u_min: 2.4 kip}
  statuses: {punching: pass, transverse_steel: pass, hanger_steel: pass, bar_spacing: pass, longitudinal_steel: pass,
    end_steel: pass, end_load_steel: not_applicable, end_steel_layout: review, restraint_by_pads: not_applicable,
    restraint_force: pass}
  verdict: review
- name: Tension under a fifth of the dead load is too little
  like: template
  inputs: {N_u: 1 kip}
  statuses: {restraint_force: fail}
- name: A fifth of the whole reaction needs no dead load
  like: template
  inputs: {N_u: 3.6 kip, V_u_dead: not_given}
  expect: {N_u_min: 3.6 kip}
  statuses: {restraint_force: pass}
- name: Less than that needs the dead load
  like: template
  inputs: {N_u: 3.42 kip, V_u_dead: not_given}
  statuses: {restraint_force: incomplete}
- name: Pads may justify less restraint
  like: template
  inputs: {N_u: 1 kip, pads_limit_restraint: true}
  statuses: {restraint_force: not_applicable, restraint_by_pads: review}
- name: Sand-lightweight concrete is weaker
  like: template
  inputs: {concrete: sand_lightweight}
  expect: {phi_V_n: 40.5703 kip}
- name: All-lightweight concrete is weaker still
  like: template
  inputs: {concrete: all_lightweight, f_c: 3000 psi}
  expect: {phi_V_n: 27.7285 kip}
- name: Loads at b_t + h_l are close
  like: template
  inputs: {s: 15 in}
  expect: {phi_V_n_interior: 40.093 kip, phi_V_n_end: 33.4108 kip, phi_V_n_line: 19.0919 kip, phi_V_n: 19.0919 kip,
    l_dist: 15 in}
- name: Close loads at the very end are governed by the end
  like: template
  inputs: {s: 15 in, d_e: 1.5 in}
  expect: {phi_V_n: 19.0919 kip, l_dist_end: 9 in}
  statuses: {end_load_steel: review}
- name: Far from the end the interior strength governs
  like: template
  inputs: {s: 160 in, d_e: 80 in}
  expect: {phi_V_n: 51.5481 kip, l_dist: 144 in, l_dist_end: 144 in}
  statuses: {end_load_steel: not_applicable}
- name: A deep ledge reaches the floor on m and the cap on spacing
  like: template
  inputs: {h_l: 27 in, b_l: 18 in, s_bar: 19 in}
  expect: {m: 0.6, s_bar_max: 18 in}
  statuses: {bar_spacing: fail}
- name: The overload factor acts on every load
  like: template
  inputs: {V_u: 40 kip, overload: 1.25}
  expect: {A_s_req: 0.69697 in^2, A_sh_req: 1.59711 in^2, A_wv_req: 1.75214 in^2}
  statuses: {punching: fail, transverse_steel: fail, hanger_steel: fail, end_steel: fail}
- name: With no load only longitudinal steel is needed
  like: template
  inputs: {V_u: 0 kip, N_u: 0 kip, V_u_dead: 0 kip, T_u: 0 kip*in}
  expect: {A_s_req: 0 in^2, A_sh_req: 0 in^2, A_l_req: 0.22 in^2}
  statuses: {end_steel_layout: not_applicable}
- name: A ledge that does not project is refused
  like: template
  inputs: {b_l: 8 in}
  refused: b_l
- name: Bars over 60 ksi are for review
  like: template
  inputs: {f_y: 65 ksi}
  statuses: {high_strength: review}
- name: So is concrete over 10000 psi
  like: template
  inputs: {f_c: 10500 psi}
  statuses: {high_strength: review}
- name: Strengths at those limits are not
  like: template
  inputs: {f_c: 10000 psi}
  statuses: {high_strength: not_applicable}
