- name: The handbook's first trial is short of shear steel
  cite: PCI Design Handbook, 6th ed., Example 4.6.3.1
  inputs: {V_u: 100 kip, N_u: 15 kip, a: 6 in, b: 16 in, h: 16 in, d: 15 in, H: 28 in, D: 26 in, f_c: 5000 psi,
    f_y: 60 ksi, concrete: normalweight, A_s: "4-#5", A_h: "4-#3", A_v: "4-#4", A_sh: "12-#4", A_sh_prime: "5-#6",
    l_d_s: 21 in, l_d_sh: 25 in}
  expect: {mu_e: {exact: 3.4, printed: 3.4}, A_n: {exact: 0.333333 in^2, printed: 0.33 in^2},
    A_s_flexure: {exact: 1.24444 in^2, printed: 1.24 in^2}, A_s_shear: {exact: 0.769063 in^2, printed: 0.77 in^2},
    A_s_req: {exact: 1.24444 in^2, printed: 1.24 in^2}, A_h_req: {exact: 0.455556 in^2, printed: 0.45 in^2},
    V_u_max: {exact: 180 kip, printed: 180 kip}, A_sh_req: {exact: 2.22222 in^2, printed: 2.22 in^2},
    V_c: {exact: 33.9411 kip, printed: 33.9 kip}, A_v_min: {exact: 0.828268 in^2, printed: 0.83 in^2},
    phi_V_n: {exact: 81.2558 kip, printed: 81.2 kip}, h_min: 14 in, l_s_req: {exact: 34 in, printed: 34 in},
    l_sh_req: {exact: 27 in, printed: 27 in}}
  statuses: {shear_span: pass, shear_limit: pass, primary_steel: fail, horizontal_steel: fail, hanger_steel: pass,
    hanger_anchor_steel: fail, diagonal_tension: fail, vertical_steel: fail, nib_depth: pass, primary_length: incomplete,
    hanger_anchor_length: incomplete, restraint_force: incomplete}
- name: The handbook's final dap is still short in four places
  cite: PCI Design Handbook, 6th ed., Example 4.6.3.1
  like: The handbook's first trial is short of shear steel
  inputs: {A_h: "4-#4"}
  expect: {phi_V_n: {exact: 97.4558 kip, printed: 97.4 kip}}
  statuses: {horizontal_steel: pass}
  note: >-
    The book lets these pass. They are between 0.4% and 3.4%.
- name: The template meets every requirement that can be calculated
  like: template
  expect: {mu: 1.4, mu_e: 3.4, A_vf: 0.653595 in^2, V_u_max: 180 kip, A_n: 0.333333 in^2, A_s_flexure: 1.24444 in^2,
    A_s_shear: 0.769063 in^2, A_sh_req: 2.22222 in^2, V_c: 33.9411 kip, h_min: 14 in, l_s_req: 35 in, l_sh_req: 28 in,
    A_s_req: 1.24444 in^2, A_h_req: 0.455556 in^2, A_v_min: 0.828268 in^2, phi_V_n: 115.456 kip, N_u_min: 12 kip}
  statuses: {shear_span: pass, shear_limit: pass, primary_steel: pass, horizontal_steel: pass, hanger_steel: pass,
    hanger_anchor_steel: pass, diagonal_tension: pass, vertical_steel: pass, nib_depth: pass, primary_length: pass,
    hanger_anchor_length: pass, restraint_by_pads: not_applicable, restraint_force: pass}
  verdict: review
- name: Tension under a fifth of the dead load is too little
  like: template
  inputs: {N_u: 1 kip}
  statuses: {restraint_force: fail}
- name: A fifth of the whole reaction needs no dead load
  like: template
  inputs: {N_u: 20 kip, V_u_dead: not_given}
  expect: {N_u_min: 20 kip}
  statuses: {restraint_force: pass}
- name: Less than that needs the dead load
  like: template
  inputs: {N_u: 19 kip, V_u_dead: not_given}
  statuses: {restraint_force: incomplete}
- name: Pads may justify less restraint
  like: template
  inputs: {N_u: 1 kip, pads_limit_restraint: true}
  statuses: {restraint_force: not_applicable, restraint_by_pads: review}
- name: Sand-lightweight concrete is weaker
  like: template
  inputs: {concrete: sand_lightweight}
  expect: {mu_e: 2.58944, V_c: 28.85 kip, V_u_max: 130.05 kip}
- name: All-lightweight concrete is weaker still
  like: template
  inputs: {concrete: all_lightweight, f_c: 3000 psi}
  expect: {mu_e: 2.016, V_c: 19.718 kip, V_u_max: 91.125 kip}
- name: A short shear span is governed by direct shear
  like: template
  inputs: {a: 2.5 in, V_u: 160 kip, f_y: 75 ksi}
  expect: {mu_e: 2.24, A_s_shear: 1.32487 in^2, A_s_req: 1.32487 in^2, A_h_req: 0.529101 in^2}
- name: The overload factor acts on every requirement
  like: template
  inputs: {V_u: 140 kip, overload: 1.3}
  expect: {mu_e: 1.96923, A_n: 0.433333 in^2, A_s_flexure: 2.08 in^2, A_sh_req: 4.04444 in^2, A_v_min: 1.73938 in^2}
  statuses: {shear_limit: fail, hanger_steel: fail}
- name: Overload alone can fail diagonal tension
  like: template
  inputs: {overload: 1.2}
  statuses: {diagonal_tension: fail}
- name: With no load no steel is needed
  like: template
  inputs: {V_u: 0 kip, N_u: 0 kip, V_u_dead: 0 kip}
  expect: {mu_e: 3.4, A_s_req: 0 in^2, A_v_min: 0 in^2}
  statuses: {vertical_steel: pass}
- name: A deep dap needs a deeper extended end and longer bars
  like: template
  inputs: {H: 36 in, D: 31 in}
  expect: {h_min: 18 in, l_s_req: 43 in, l_sh_req: 31 in}
  statuses: {nib_depth: fail, primary_length: fail, hanger_anchor_length: fail}
- name: A shear span equal to the depth is within the method
  like: template
  inputs: {a: 15 in}
  statuses: {shear_span: pass}
- name: A longer shear span is outside it
  like: template
  inputs: {a: 15.5 in}
  statuses: {shear_span: out_of_scope}
- name: An extended end deeper than the beam is refused
  like: template
  inputs: {h: 30 in}
  refused: h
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
- name: Tension over the reaction is for review
  like: template
  inputs: {V_u: 14 kip, V_u_dead: 9 kip}
  statuses: {high_tension: review}
- name: Tension equal to it is not
  like: template
  inputs: {V_u: 15 kip, V_u_dead: 9 kip}
  statuses: {high_tension: not_applicable}
