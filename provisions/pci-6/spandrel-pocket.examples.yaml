- name: The handbook's pocket is short of length and end steel
  cite: PCI Design Handbook, 6th ed., Example 4.5.6.1
  inputs: {V_u: 19.4 kip, bar: "#5", n_legs: 2, theta: 30 deg, l_d: 19 in, f_c: 6000 psi, f_y: 60 ksi,
    concrete: normalweight, b: 8 in, d_p: 6 in, n_stems: 3, d_w: 6 in, A_wv: 0.22 in^2}
  expect: {V_u_leg: {exact: 9.7 kip, printed: 9.7 kip}, T_u_leg: {exact: 11.2006 kip, printed: 11.2 kip},
    A_sh: {exact: 0.31 in^2, printed: 0.31 in^2}, A_sh_req: {exact: 0.248902 in^2, printed: 0.25 in^2},
    l_d_req: {exact: 19.3649 in, printed: 19 in}, e: {exact: 2.5 in, printed: 2.5 in},
    T_u: {exact: 145.5 kip*in, printed: 145.5 kip*in}, A_wv_req: {exact: 0.269444 in^2, printed: 0.22 in^2}}
  statuses: {hanger_steel: pass, hanger_length: fail, end_steel: fail, end_steel_layout: review,
    hanger_length_placed: incomplete, torsion: incomplete}
  note: >-
    The book rounds l_d down and takes phi as 0.90 for A_wv. The amounts that it finds are entered as those provided.
- name: The template meets every requirement that can be calculated
  like: template
  expect: {V_u_leg: 9.7 kip, A_sh: 0.31 in^2, e: 2.5 in, T_u_leg: 11.2006 kip, A_sh_req: 0.248902 in^2,
    l_d_req: 19.3649 in, T_u: 145.5 kip*in, A_wv_req: 0.269444 in^2, T_u_min: 167.959 kip*in}
  statuses: {hanger_steel: pass, hanger_length: pass, end_steel: pass, end_steel_layout: review,
    hanger_length_placed: not_applicable, torsion: not_applicable}
  verdict: review
- name: The overload factor raises the hanger force and the torsion
  like: template
  inputs: {overload: 1.3}
  expect: {T_u_leg: 14.5608 kip, A_wv_req: 0.350278 in^2}
  statuses: {hanger_steel: fail, torsion: review}
- name: Without prestress less torsion may be neglected
  like: template
  inputs: {f_pc: not_given}
  expect: {T_u_min: 145.004 kip*in}
  statuses: {torsion: review}
- name: A large bar in lightweight concrete needs more length
  like: template
  inputs: {bar: "#7", concrete: sand_lightweight, coating: epoxy}
  expect: {l_d_req: 44.0552 in, l_d_req_placed: 66.0828 in, T_u_min: 142.765 kip*in}
- name: "A No. 6 bar counts as small, and strong concrete only up to 10,000 psi"
  like: template
  inputs: {bar: "#6", f_c: 12000 psi, crowded: true}
  expect: {l_d_req: 18 in, l_d_req_placed: 27 in}
- name: A small bar still needs 12 in
  like: template
  inputs: {bar: "#3", f_y: 40 ksi, concrete: all_lightweight, coating: epoxy, epoxy_spaced: true, f_c: 8000 psi}
  expect: {l_d_req: 12 in, l_d_req_placed: 12 in, T_u_min: 140.751 kip*in}
- name: Well-spaced epoxy bars need a fifth more
  like: template
  inputs: {coating: epoxy, epoxy_spaced: true}
  expect: {l_d_req_placed: 23.2379 in}
  statuses: {hanger_length_placed: pass}
- name: Little cover needs half as much again
  like: template
  inputs: {crowded: true}
  expect: {l_d_req_placed: 29.0474 in}
  statuses: {hanger_length: pass, hanger_length_placed: fail}
- name: With no load no steel is needed
  like: template
  inputs: {V_u: 0 kip}
  expect: {A_sh_req: 0 in^2, A_wv_req: 0 in^2}
  statuses: {end_steel_layout: not_applicable}
- name: A pocket through the beam is refused
  like: template
  inputs: {d_p: 8 in}
  refused: d_p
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
