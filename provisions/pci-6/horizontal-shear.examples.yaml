- name: The handbook's composite beam is one tie short
  cite: PCI Design Handbook, 6th ed., Example 4.3.5.1
  inputs: {b_v: 12 in, l_vh: 144 in, A_top: 112 in^2, f_cc: 4000 psi, A_s_top: 2 in^2, A_ps: 1.836 in^2, f_ps: 260.7 ksi,
    A_s: 0 in^2, f_c: 5000 psi, f_y: 60 ksi, concrete: normalweight, interface: roughened, t: 4 in, A_cs: "26-#4",
    s: 12 in}
  expect: {C: {exact: 500.8 kip, printed: 500.8 kip}, T: {exact: 478.645 kip, printed: 478.6 kip},
    F_h: {exact: 478.645 kip, printed: 478.6 kip}, phi_V_nh_80: {exact: 103.68 kip, printed: 103.7 kip},
    phi_V_nh_500: {exact: 648 kip, printed: 648 kip}, F_h_max: 1296 kip,
    A_cs_min: {exact: 1.52735 in^2, printed: 1.52 in^2}, rho_v_req: {exact: 0.00303681, printed: 0.00304},
    A_cs_req: {exact: 5.2476 in^2, printed: 5.25 in^2}, s_max: {exact: 16 in, printed: 16 in}}
  statuses: {shear_limit: pass, ties: fail, tie_spacing: pass, tie_hooks: incomplete, large_tie_anchorage: not_applicable,
    roughness: review}
  note: >-
    The book rounds the number of ties down.
- name: The template meets every requirement that can be calculated
  like: template
  expect: {C: 500.8 kip, T: 478.645 kip, phi_V_nh_80: 103.68 kip, phi_V_nh_500: 648 kip, F_h: 478.645 kip,
    F_h_max: 1296 kip, A_cs_min: 1.52735 in^2, rho_v_req: 0.00303681, A_cs_req: 5.2476 in^2, s_max: 16 in,
    l_hook_min: 2.75 in}
  statuses: {tension_steel: not_applicable, shear_limit: pass, ties: pass, tie_spacing: pass, tie_hooks: pass,
    large_tie_anchorage: not_applicable, roughness: review}
  verdict: review
- name: A roughened surface under low shear needs no ties
  like: template
  inputs: {b_v: 60 in, A_cs: not_given, s: not_given, tie_bar: not_given}
  expect: {A_cs_req: 0 in^2}
  statuses: {ties: not_applicable, tie_spacing: not_applicable, roughness: not_applicable}
- name: Ties that are not needed still pass
  like: template
  inputs: {b_v: 60 in}
  statuses: {ties: pass}
- name: A smooth surface needs the least ties
  like: template
  inputs: {b_v: 60 in, interface: not_roughened, f_c: 4000 psi}
  expect: {F_h_max: 518.4 kip, A_cs_req: 7.2 in^2}
  statuses: {shear_limit: pass}
- name: A smooth surface stops at 80 psi
  like: template
  inputs: {interface: not_roughened}
  expect: {F_h_max: 103.68 kip}
  statuses: {shear_limit: fail, roughness: not_applicable}
- name: Under 260 psi the least ties govern
  like: template
  inputs: {b_v: 24 in}
  expect: {rho_v_req: 0, A_cs_req: 3.0547 in^2}
- name: Above 500 psi shear friction sizes the ties
  like: template
  inputs: {b_v: 8 in, f_cc: 5000 psi, f_y: 75 ksi}
  expect: {mu_e: 2.40679, A_cs_req: 4.41939 in^2, F_h_max: 864 kip}
- name: Lightweight concrete needs more ties
  like: template
  inputs: {concrete: sand_lightweight}
  expect: {rho_v_req: 0.00484722, F_h_max: 936.36 kip}
  statuses: {ties: fail}
- name: A weak topping limits the force and the interface
  like: template
  inputs: {concrete: all_lightweight, f_cc: 3000 psi, b_v: 6 in}
  expect: {F_h: 405.6 kip, mu_e: 1.19822, A_cs_req: 7.52224 in^2, F_h_max: 273.375 kip}
  statuses: {shear_limit: fail}
- name: Mild steel alone needs no strand stress
  like: template
  inputs: {A_ps: 0 in^2, f_ps: not_given, A_s: 4 in^2}
  expect: {T: 240 kip, F_h: 240 kip}
- name: A member with no tension steel is outside the method
  like: template
  inputs: {A_ps: 0 in^2}
  statuses: {tension_steel: out_of_scope}
- name: Spacing stops at 24 in
  like: template
  inputs: {t: 8 in, s: 25 in}
  expect: {s_max: 24 in}
  statuses: {tie_spacing: fail}
- name: A No. 3 tie needs the shortest hook
  like: template
  inputs: {A_cs: 5.6 in^2, tie_bar: "#3"}
  expect: {l_hook_min: 2.25 in}
- name: A No. 5 tie needs the longest
  like: template
  inputs: {A_cs: 5.6 in^2, tie_bar: "#5"}
  expect: {l_hook_min: 3.25 in}
  statuses: {tie_hooks: fail}
- name: A larger tie is for review
  like: template
  inputs: {A_cs: 5.6 in^2, tie_bar: "#6"}
  statuses: {tie_hooks: not_applicable, large_tie_anchorage: review}
- name: Strand with no stress is refused
  like: template
  inputs: {f_ps: 0 ksi}
  refused: f_ps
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
- name: Ties too few for a smaller force are for review
  like: template
  inputs: {b_v: 8 in}
  expect: {A_cs_500: 7.68 in^2}
  statuses: {ties: pass, fewer_ties: review}
- name: Ties enough for both rules are not
  like: template
  inputs: {b_v: 8 in, A_cs: 10.6 in^2, concrete: sand_lightweight}
  expect: {A_cs_500: 10.5035 in^2}
  statuses: {ties: pass, fewer_ties: not_applicable}
- name: A tie size that contradicts the bars is refused
  like: template
  inputs: {tie_bar: "#3"}
  refused: tie_bar
