- name: A welded angle bends from the toe of its fillet
  cite: PCI Design Handbook, 6th ed., Example 6.14.1, component 2
  inputs:
    {attachment: welded, load: vertical, b: 6 in, t: 0.4375 in, l_l: 5 in, g: 0 in, d_h: 0 in, k: 0.94 in, e_v: 3 in,
     F_y: 36 ksi, V_u: 4.18 kip, N_u: 0 kip}
  expect:
    {b_n: 6 in, M_u: {exact: 8.6108 kip*in, printed: 8.61 kip*in}, Z: {exact: 0.287109 in^3, printed: 0.29 in^3},
     phi_M_n: {exact: 9.30234 kip*in, printed: 9.40 kip*in}, phi_V_n: 4.5157 kip, t_req: 0.420924 in,
     phi_V_y: {exact: 51.03 kip, printed: 51.0 kip}}
  statuses:
    {one_load: pass, welds: review, vertical_bending: pass, thickness: pass, vertical_shear: pass, horizontal_shear: pass,
     bearing: incomplete}
  note: The book rounds t and Z up.
- name: A bolted angle bends on its net length
  cite: PDHonline Course S250 (2012), Section 3.2, after PCI MNL-123-88
  inputs:
    {attachment: bolted, load: vertical, b: 4 in, t: 0.625 in, l_l: 4 in, g: 2 in, d_h: 0.625 in, e_v: 2.5 in, F_y: 36 ksi,
     V_u: 4 kip, N_u: 0 kip}
  expect:
    {b_n: 3.3125 in, M_u: 10 kip*in, t_req: {exact: 0.610491 in, printed: 0.605 in}, phi_V_n: 4.19238 kip, e_i: 1.8 in,
     P_u: {exact: 5.55556 kip, printed: 6 kip}, C_u: 5.55556 kip}
  statuses:
    {welds: not_applicable, bolt_and_insert: review, bolt_tension: not_applicable, bolt_for_full_strength: not_applicable}
  note: The course follows an older manual, which deducts the bare hole and takes 5/6 for 0.9.
- name: The template passes
  like: template
  expect:
    {b_n: 5.125 in, t_req: 0.548739 in, M_u: 12.5 kip*in, phi_V_n: 6.48633 kip, P_u: 3.96825 kip, C_u: 3.96825 kip,
     toe.l_e_min: 1 in, end.l_e_min: 1.25 in, phi_P_n: 11.6025 kip}
  statuses: {edge_table: pass, toe_distance: pass, end_distance: pass, bolt_tension: pass, bearing: pass}
- name: A horizontal load pries on the bolt
  like: template
  inputs: {load: horizontal, V_u: 0 kip, N_u: 4 kip}
  expect:
    {b_n: 5.125 in, t_req: 0.490807 in, M_u: 10 kip*in, phi_N_n: 6.48633 kip, P_u: 7.1746 kip, C_u: 3.1746 kip,
     toe.l_e_min: 1 in, end.l_e_min: 1.25 in, phi_P_n: 11.6025 kip}
  statuses:
    {one_load: pass, horizontal_bolted: pass, horizontal_bending: pass, bolt_and_insert: not_applicable, bolt_for_full_strength: review}
- name: A bolt that develops the angle needs no review
  like: A horizontal load pries on the bolt
  inputs: {phi_T_bolt: 12 kip}
  statuses: {bolt_and_insert: not_applicable, bolt_for_full_strength: not_applicable}
- name: One just weaker does
  like: A horizontal load pries on the bolt
  inputs: {phi_T_bolt: 11.5 kip}
  statuses: {bolt_for_full_strength: review}
- name: Without its strength the bolt is left for review
  like: A horizontal load pries on the bolt
  inputs: {phi_T_bolt: not_given}
  statuses: {bolt_and_insert: review, bolt_for_full_strength: not_applicable}
- name: The overload factor can fail the leg
  like: template
  inputs: {overload: 1.33}
  expect: {t_req: 0.632836 in}
  statuses: {vertical_bending: fail, thickness: fail}
- name: A heavy vertical load fails every part
  like: template
  inputs: {V_u: 80 kip}
  statuses: {vertical_bending: fail, thickness: fail, vertical_shear: fail, bolt_tension: fail, bearing: fail}
- name: So does a heavy horizontal load
  like: A horizontal load pries on the bolt
  inputs: {N_u: 80 kip}
  statuses:
    {horizontal_bending: fail, thickness: fail, horizontal_shear: fail, bolt_tension: fail,
     bolt_for_full_strength: not_applicable, bearing: fail}
- name: Two loads at once are outside the method
  like: template
  inputs: {N_u: 1 kip}
  statuses: {one_load: out_of_scope}
- name: A vertical load beside the horizontal one is too
  like: A horizontal load pries on the bolt
  inputs: {V_u: 1 kip}
  statuses: {one_load: out_of_scope}
- name: A horizontal load on a welded angle is outside the method
  like: A welded angle bends from the toe of its fillet
  inputs: {load: horizontal, V_u: 0 kip, N_u: 2 kip, f_c: none}
  statuses: {horizontal_bolted: out_of_scope, horizontal_bending: not_applicable, bearing: not_applicable}
- name: A welded angle bears on a fifth of its leg
  like: A welded angle bends from the toe of its fillet
  inputs: {f_c: 5000 psi, C_u_welded: 4 kip}
  expect: {phi_P_n: 16.575 kip}
  statuses: {bearing: pass}
- name: Too much compression crushes the concrete behind it
  like: A welded angle bends from the toe of its fillet
  inputs: {f_c: 5000 psi, C_u_welded: 17 kip}
  statuses: {bearing: fail}
- name: A load over the fillet does not bend the leg
  like: A welded angle bends from the toe of its fillet
  inputs: {e_v: 0.75 in, f_c: none}
  expect: {M_u: 0 kip*in}
  statuses: {vertical_bending: not_applicable}
- name: A slot as long as the angle leaves nothing to bend
  like: template
  inputs: {d_h: 6 in}
  statuses: {thickness: fail}
- name: A bolted angle with no gage is refused
  like: template
  inputs: {g: 0 in}
  refused: g
- name: A bolted angle with no hole is refused
  like: template
  inputs: {d_h: 0 in}
  refused: d_h
- name: A bolt too near the toe and the end fails
  like: template
  inputs: {g: 5.1 in, l_end: 1.2 in, V_u: 0.5 kip}
  expect: {toe.l_e_min: 1 in, end.l_e_min: 1.25 in}
  statuses: {toe_distance: fail, end_distance: fail}
- name: A bolt beyond the table of edge distances is outside the method
  like: template
  inputs: {D: 1.5 in, d_h: 1.5625 in, V_u: 4 kip}
  statuses: {edge_table: out_of_scope}
- name: A hole smaller than its bolt is refused
  like: template
  inputs: {d_h: 0.5 in}
  refused: d_h
