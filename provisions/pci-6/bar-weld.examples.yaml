- name: Two inches of weld develop a No. 4 bar
  cite: PCI Design Handbook, 6th ed., Example 6.7.3.1
  inputs:
    {bar: '#4', f_y: 60 ksi, l_w: 2 in, F_exx: 70 ksi, t_pl: 0.25 in, F_y: 36 ksi, pct_C: 0.24, pct_Mn: 1.18, pct_Cu: 0.27,
     pct_Ni: 0.07}
  expect:
    {CE: {exact: 0.446917, printed: 0.45}, CE_max: {exact: 0.55, printed: 0.55}, T_n: {exact: 12 kip, printed: 12.0 kip},
     t_w: 0.1 in, l_w_req_weld: {exact: 1.90476 in, printed: 1.9 in}, l_w_req_plate: 1.23457 in,
     l_w_req: {exact: 1.90476 in, printed: 1.9 in}, phi_T_n: 6.3 kip, phi_V_n: {exact: 9.72 kip, printed: 9.7 kip}}
  statuses: {electrode_match: not_applicable, weldability: pass, weld_length: pass}
- name: The tabulated length is just short for a No. 7 bar
  cite: PCI Design Handbook, 6th ed., Example 6.14.6, bar to plate
  inputs: {bar: '#7', f_y: 60 ksi, l_w: 3.25 in, F_exx: 70 ksi, t_pl: 0.5 in, F_y: 36 ksi}
  expect:
    {T_n: 36 kip, t_w: 0.175 in, l_w_req_weld: 3.26531 in, l_w_req_plate: 1.85185 in,
     l_w_req: {exact: 3.26531 in, printed: 3.25 in}, phi_T_n: 17.9156 kip, phi_V_n: 31.59 kip}
  statuses: {weldability: incomplete, weld_length: fail}
  note: The design aid rounds this length down.
- name: Shear in a thin plate governs a large bar
  cite: PCI Design Handbook, 6th ed., Figure 6.16.3
  like: template
  inputs: {bar: '#10', t_pl: 0.25 in, l_w: 8 in, pct_C: 0.2}
  expect: {l_w_req: {exact: 7.83951 in, printed: 8 in}}
  statuses: {clear_of_bend: pass}
- name: A carbon equivalent at the limit is not under it
  like: template
  inputs: {pct_C: 0.35, pct_Mn: 1.2, pct_Cu: 0, pct_Ni: 0}
  expect: {CE: 0.55}
  statuses: {weldability: fail}
- name: The template passes
  like: template
  inputs: {l_bend: none}
  expect: {CE: 0.446917, CE_max: 0.55}
  statuses: {clear_of_bend: not_applicable}
- name: A large bar has a lower carbon limit, and keeps further from a bend
  like: template
  inputs: {bar: '#11', pct_C: 0.3, l_bend: 2.5 in, F_exx: 75 ksi}
  expect: {CE: 0.506917, CE_max: 0.45, l_bend_min: 2.82 in}
  statuses: {electrode_match: review, weldability: fail, clear_of_bend: fail, weld_length: fail}
- name: A small bar may be welded 2 in from a bend
  like: template
  inputs: {bar: '#6', l_bend: 2 in}
  expect: {l_bend_min: 2 in, CE_max: 0.55}
  statuses: {clear_of_bend: pass}
