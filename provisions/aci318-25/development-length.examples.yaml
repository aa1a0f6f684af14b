# Expected values are model-checked arithmetic from the equations, done apart from the product.
- name: Three No. 10 hooks end in a column core
  inputs:
    {anchorage: hooked, bar: "#10", f_c: 5000 psi, f_y: 60 ksi, concrete: normalweight, hook: 90 deg, c_side: 2.5 in,
     c_tail: 2 in, s: 5 in, n_bars: 3, in_column_core: true, l_e: 20 in, coating: uncoated}
  expect: {l_dh: 17.3499 in}
  statuses: {length: pass}
- name: Ties shorten a bar in compression
  inputs:
    {anchorage: compression, bar: "#8", f_c: 6000 psi, f_y: 60 ksi, concrete: normalweight, confined: true,
     coating: uncoated}
  expect: {l_dc: 13.5 in}
- name: A straight bar with ample cover reaches the cap on confinement
  like: template
  inputs: {anchorage: straight, bar: "#8", c_c: 3 in, s: 8 in, top_bar: false, l_e: 26 in}
  expect: {l_d: 25.4558 in, c_b: 3.5 in}
  statuses: {length: pass}
- name: A top bar needs more length
  like: template
  inputs: {anchorage: straight, bar: "#6", c_c: 1 in, s: 6 in, top_bar: true, l_e: 20 in}
  expect: {l_d: 27.0758 in, c_b: 1.375 in}
  statuses: {length: fail}
- name: An epoxy bar with cover and spacing at their limits takes the lesser factor
  like: template
  inputs: {anchorage: straight, bar: "#8", coating: epoxy, c_c: 3 in, s: 7 in, top_bar: false}
  expect: {l_d: 30.547 in}
- name: A close epoxy bar takes the greater factor
  like: template
  inputs: {anchorage: straight, bar: "#7", coating: epoxy, c_c: 3 in, s: 4 in, top_bar: false}
  expect: {l_d: 36.5431 in, c_b: 2 in}
- name: Position and coating together are capped
  like: template
  inputs: {anchorage: straight, bar: "#8", coating: epoxy, c_c: 2 in, s: 8 in, top_bar: true, concrete: all_lightweight}
  expect: {l_d: 57.6999 in}
- name: A small straight bar takes the least length
  like: template
  inputs: {anchorage: straight, bar: "#3", c_c: 2 in, s: 6 in, top_bar: false}
  expect: {l_d: 12 in}
- name: Transverse steel shortens a Grade 80 bar
  like: template
  inputs:
    {anchorage: straight, bar: "#8", f_y: 80 ksi, c_c: 1 in, s: 4 in, top_bar: false, A_tr: 0.3 in^2, s_tr: 4 in,
     n_bars: 6, f_yt: 50 ksi}
  expect: {l_d: 48.7904 in, K_tr: 0.5 in}
  statuses: {high_grade_confinement: not_applicable}
- name: Close bars above Grade 60 with no ties need review
  like: template
  inputs: {anchorage: straight, bar: "#8", f_y: 65 ksi, c_c: 2 in, s: 5.5 in, top_bar: false}
  expect: {l_d: 31.7137 in}
  statuses: {high_grade_confinement: review}
- name: Bars above Grade 80 take the top grade factor, and the root of f_c is capped
  like: template
  inputs: {anchorage: straight, bar: "#8", f_y: 85 ksi, f_c: 12000 psi, c_c: 2 in, s: 6 in, top_bar: false}
  expect: {l_d: 33.15 in}
  statuses: {high_grade_confinement: not_applicable}
- name: A No. 9 hook with cover at its limits earns the reduction
  like: template
  inputs: {anchorage: hooked, bar: "#9", hook: 90 deg, c_side: 2.5 in, c_tail: 2 in, s: 5 in, in_column_core: true}
  expect: {l_dh: 13.4 in}
  statuses: {hook_ties: not_applicable, head_equation: not_applicable}
- name: A thin tail cover loses the reduction
  like: template
  inputs:
    {anchorage: hooked, bar: "#8", hook: 90 deg, c_side: 6 in, c_tail: 1.5 in, s: 6 in, in_column_core: false,
     coating: epoxy, f_c: 7000 psi}
  expect: {l_dh: 17.2113 in}
- name: A 180 degree No. 11 hook in lightweight concrete, inside ties
  like: template
  inputs:
    {anchorage: hooked, bar: "#11", hook: 180 deg, c_side: 3 in, c_tail: 1 in, s: 5 in, n_bars: 2, A_th: 1.248 in^2,
     s_tr: 4.23 in, in_column_core: true, concrete: sand_lightweight}
  expect: {l_dh: 25.6832 in}
- name: A No. 14 hook earns no reduction
  like: template
  inputs: {anchorage: hooked, bar: "#14", hook: 90 deg, c_side: 12 in, c_tail: 3 in, s: 12 in, s_tr: 4 in}
  expect: {l_dh: 37.3505 in}
- name: A No. 18 hook is the longest for its size
  like: template
  inputs: {anchorage: hooked, bar: "#18", hook: 90 deg, c_side: 3 in, c_tail: 3 in, s: 8 in}
  expect: {l_dh: 57.4538 in}
- name: A small hook takes the least length
  like: template
  inputs: {anchorage: hooked, bar: "#3", f_y: 40 ksi, hook: 90 deg, c_side: 3 in, c_tail: 2 in, s: 6 in}
  expect: {l_dh: 6 in}
- name: A hook is never shorter than eight diameters
  like: template
  inputs: {anchorage: hooked, bar: "#8", f_y: 40 ksi, f_c: 10000 psi, hook: 90 deg, c_side: 6 in, c_tail: 2 in, s: 6 in}
  expect: {l_dh: 8 in}
- name: Ties that a free end needs earn no reduction
  like: template
  inputs: {anchorage: hooked, bar: "#8", hook: 90 deg, c_side: 2 in, c_tail: 2 in, s: 4 in, free_end: true, s_tr: 3 in}
  expect: {l_dh: 16.9706 in}
  statuses: {hook_ties: pass}
- name: A thinly covered hook at a free end fails with wide ties
  like: template
  inputs:
    {anchorage: hooked, bar: "#8", hook: 90 deg, c_side: 2 in, c_tail: 2 in, s: 4 in, free_end: true, s_tr: 3.25 in}
  expect: {l_dh: 16.9706 in}
  statuses: {hook_ties: fail}
- name: Ties at a free end with enough side cover count
  like: template
  inputs:
    {anchorage: hooked, bar: "#8", hook: 90 deg, c_side: 2.5 in, c_tail: 1 in, s: 4 in, free_end: true, s_tr: 3 in}
  expect: {l_dh: 16.9706 in}
  statuses: {hook_ties: not_applicable}
- name: A headed bar has a length only where the edition's equation is known
  like: template
  inputs: {anchorage: headed, bar: "#8", c_c: 2 in, c_side: 2 in, s: 5 in, A_brg: 3.16 in^2}
  statuses: {head_equation: out_of_scope, length: not_applicable}
- name: A hook of another angle is refused
  like: template
  inputs: {anchorage: hooked, hook: 135 deg}
  refused: hook
- name: A lightweight bar in compression is governed by the concrete
  like: template
  inputs: {anchorage: compression, f_c: 3000 psi, concrete: all_lightweight, l_e: 12 in}
  expect: {l_dc: 21.9089 in}
  statuses: {length: fail}
- name: A small bar in compression takes the least length
  like: template
  inputs: {anchorage: compression, bar: "#3"}
  expect: {l_dc: 8 in}
  statuses: {length: pass}
