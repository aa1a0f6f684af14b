- name: The handbook's reinforced bearing is just short of steel
  cite: PCI Design Handbook, 6th ed., Example 4.6.1
  inputs: {V_u: 94 kip, N_u: 15 kip, w: 4 in, b_p: 10 in, f_c: 5000 psi, concrete: normalweight, reinforced: true,
    b: 12 in, h: 28 in, f_y: 60 ksi, f_ys: 60 ksi, A_s: "3-#5", l_d: 21 in, A_sh: "4-#3"}
  expect: {A_1: 40 in^2, A_cr: {exact: 336 in^2, printed: 336 in^2}, V_u_max: {exact: 252 kip, printed: 252 kip},
    V_u_unconfined: 220 kip, mu_e: {exact: 3.4, printed: 3.4}, A_vf: {exact: 0.614379 in^2, printed: 0.61 in^2},
    A_n: {exact: 0.333333 in^2, printed: 0.33 in^2}, A_s_req: {exact: 0.947712 in^2, printed: 0.94 in^2},
    mu_e_sh: {exact: 3.4, printed: 3.4}, A_sh_req: {exact: 0.278739 in^2, printed: 0.28 in^2}}
  statuses: {restraint_force: incomplete, shear_limit: pass, horizontal_steel: fail, vertical_steel: pass}
  note: >-
    The book sums rounded areas and accepts 0.93 square inches.
- name: On plain concrete s w counts up to 9 square inches
  inputs: {V_u: 40 kip, N_u: 8 kip, w: 4 in, b_p: 10 in, s: 2.5 in, A_2: 60 in^2, f_c: 5000 psi, concrete: normalweight,
    reinforced: false}
  expect: {A_1: 40 in^2, C_r: 0.537827, phi_V_n: 72.7864 kip}
  statuses: {restraint_force: pass, plain_bearing: pass, minimum_steel: incomplete}
- name: The template meets every requirement that can be calculated
  like: template
  expect: {A_1: 40 in^2, N_u_min: 11.2 kip, C_r: 1, phi_V_n: 110.5 kip, A_cr: 336 in^2, mu: 1.4, mu_e: 3.4,
    A_vf: 0.614379 in^2, V_u_max: 252 kip, A_n: 0.333333 in^2, A_s_req: 0.947712 in^2, mu_e_sh: 3.4,
    A_sh_req: 0.278739 in^2, V_u_unconfined: 220 kip}
  statuses: {restraint_by_pads: not_applicable, restraint_force: pass, shear_limit: pass, horizontal_steel: pass,
    vertical_steel: pass, mixed_grades: not_applicable, confinement: not_applicable, plain_bearing: not_applicable}
  verdict: review
- name: Tension under a fifth of the dead load is too little
  like: template
  inputs: {N_u: 1 kip}
  statuses: {restraint_force: fail}
- name: A fifth of the whole reaction needs no dead load
  like: template
  inputs: {N_u: 18.8 kip, V_u_dead: not_given}
  expect: {N_u_min: 18.8 kip}
  statuses: {restraint_force: pass}
- name: Less than that needs the dead load
  like: template
  inputs: {N_u: 17.86 kip, V_u_dead: not_given}
  statuses: {restraint_force: incomplete}
- name: Pads may justify less restraint
  like: template
  inputs: {N_u: 1 kip, pads_limit_restraint: true}
  statuses: {restraint_force: not_applicable, restraint_by_pads: review}
- name: Sand-lightweight concrete is weaker
  like: template
  inputs: {concrete: sand_lightweight}
  expect: {mu_e: 3.4, V_u_max: 182.07 kip, mu_e_sh: 3.4}
- name: All-lightweight concrete is weaker still
  like: template
  inputs: {concrete: all_lightweight, f_c: 3000 psi}
  expect: {mu_e: 2.81489, V_u_max: 127.575 kip, mu_e_sh: 3.222}
- name: Bars count for no more than 60 ksi
  like: template
  inputs: {f_y: 75 ksi, f_ys: 75 ksi}
  expect: {A_s_req: 0.947712 in^2, A_sh_req: 0.278739 in^2}
- name: The overload factor acts on every requirement
  like: template
  inputs: {V_u: 200 kip, overload: 1.3}
  expect: {mu_e: 1.80923, A_s_req: 3.62683 in^2, mu_e_sh: 1.69845}
  statuses: {shear_limit: fail, horizontal_steel: fail, vertical_steel: fail, confinement: review}
- name: With no load no steel is needed
  like: template
  inputs: {V_u: 0 kip, N_u: 0 kip, V_u_dead: 0 kip}
  expect: {A_s_req: 0 in^2, mu_e_sh: 3.4, A_sh_req: 0 in^2}
- name: Weaker stirrups that pass only as printed are for review
  like: template
  inputs: {V_u: 200 kip, l_d: 12 in, f_ys: 40 ksi, A_sh: 1.8 in^2}
  expect: {mu_e_sh: 2.26723, A_sh_req: 1.47072 in^2, A_sh_req_strict: 2.20609 in^2}
  statuses: {mixed_grades: review}
- name: Enough of the weaker stirrups need no review
  like: template
  inputs: {f_ys: 40 ksi}
  expect: {A_sh_req_strict: 0.418108 in^2}
  statuses: {mixed_grades: not_applicable}
- name: Plain concrete under a slab can pass outright
  like: template
  inputs: {reinforced: false, low_uniform_stress: true, thin_stem: false, s: 2 in, V_u: 20 kip, N_u: 4 kip,
    V_u_dead: not_given, b_p: 48 in}
  expect: {C_r: 0.525306, phi_V_n: 278.622 kip}
  statuses: {minimum_steel: not_applicable}
  verdict: pass
- name: Without tension the stress stops at 1.1 f_c
  like: template
  inputs: {reinforced: false, N_u: 0 kip, A_2: 400 in^2, low_uniform_stress: false, A_s: 0.1 in^2}
  expect: {C_r: 1, phi_V_n: 220 kip, A_s_min: 0.11 in^2}
  statuses: {large_support: not_applicable, minimum_steel: fail}
- name: Overload can fail plain concrete
  like: template
  inputs: {reinforced: false, s: 2 in, V_u: 50 kip, N_u: 10 kip, overload: 1.3, low_uniform_stress: false}
  expect: {phi_V_n: 58.0463 kip, A_s_min: 0.288889 in^2}
  statuses: {plain_bearing: fail, minimum_steel: pass}
- name: A large A_2 that hides the tension is for review
  like: template
  inputs: {reinforced: false, s: 2 in, N_u: 26 kip, A_2: 180 in^2}
  expect: {phi_V_n: 96.2286 kip, phi_V_n_limited: 90.7252 kip}
  statuses: {plain_bearing: pass, large_support: review}
- name: A thin stem on under 20 square inches needs steel
  like: template
  inputs: {reinforced: false, s: 2 in, low_uniform_stress: true, thin_stem: true, b_p: 4.75 in}
  statuses: {minimum_steel: pass}
- name: A thin stem on 20 square inches does not
  like: template
  inputs: {reinforced: false, s: 2 in, low_uniform_stress: true, thin_stem: true, b_p: 5 in}
  statuses: {minimum_steel: not_applicable}
- name: Tension alone is outside the plain equation
  like: template
  inputs: {reinforced: false, s: 2 in, V_u: 0 kip, V_u_dead: 0 kip}
  expect: {C_r: 0}
  statuses: {load_direction: out_of_scope}
- name: A frustum smaller than the bearing is refused
  like: template
  inputs: {A_2: 30 in^2}
  refused: A_2
- name: A bearing wider than the member is out of scope
  like: template
  inputs: {b_p: 13 in}
  statuses: {bearing_width: out_of_scope}
- name: One as wide as the member is not
  like: template
  inputs: {b_p: 12 in}
  statuses: {bearing_width: not_applicable}
