# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: Shear friction governs a short corbel on a pad
  expect: {N_uc_design: 20.8 kip, M_u: 496.6 kip*in, A_n: 0.462222 in^2, A_f: 0.818407 in^2, A_sc_req: 1.56275 in^2}
- name: A lightweight corbel on a smooth joint, with Grade 80 bars
  expect: {N_uc_design: 12 kip, M_u: 444 kip*in, A_n: 0.2 in^2, A_f: 0.542715 in^2, A_sc_req: 1.94292 in^2}
- name: A small restraint force stands only from 318-19
  expect: {N_uc_design: 18 kip, M_u: 576 kip*in, A_n: 0.4 in^2, A_f: 0.946553 in^2, A_sc_req: 1.35238 in^2}
  statuses: {primary_steel: fail}
- name: The template meets every rule that can be calculated
  expect: {l_e_req: 8.30098 in, N_uc_min: remove}
  statuses: {restraint_force: remove, zero_restraint: remove}
- name: A corbel on a pad may not take its restraint force as zero
  expect: {N_uc_design: 20.8 kip, A_n: 0.462222 in^2}
  statuses: {restraint_force: remove}
- name: Without a pad the restraint force is a live load
  inputs: {bearing_pad: remove, T: remove}
  expect: {N_uc_min: remove}
  statuses: {restraint_force: remove}
- name: A roughened joint with bars above Grade 100
  expect: {A_n: 0.346667 in^2, A_f: 0.613805 in^2, A_sc_min: 0.392 in^2}
- name: Transverse steel shortens a Grade 80 bar
  expect: {l_e_req: 47.4342 in}
  statuses: {bond.high_grade_confinement: remove}
- name: Close bars above Grade 60 with no ties need review
  expect: {l_e_req: 30.8322 in}
  statuses: {bond.high_grade_confinement: remove}
- name: Bars above Grade 80 take the top grade factor, and the root of f_c is capped
  expect: {l_e_req: 25.5 in}
  statuses: {bond.high_grade_confinement: remove}
- name: A No. 9 hook with cover at its limits earns the reduction
  inputs: {in_column_core: remove}
  expect: {l_e_req: 14.9816 in}
- name: A thin tail cover loses the reduction
  inputs: {in_column_core: remove}
  expect: {l_e_req: 17.2113 in}
- name: A 180 degree No. 11 hook in lightweight concrete, inside ties
  inputs: {A_th: remove, in_column_core: remove}
  expect: {l_e_req: 19.9755 in}
- name: A No. 14 hook earns no reduction
  expect: {l_e_req: 32.1224 in}
- name: A No. 18 hook is the longest for its size
  expect: {l_e_req: 42.8236 in}
- name: Ties that a free end needs earn no reduction
  expect: {l_e_req: 18.9737 in}
- name: A thinly covered hook at a free end fails with wide ties
  expect: {l_e_req: 18.9737 in}
- name: Ties wider than three diameters earn nothing
  like: template
  inputs: {anchorage: hooked, A_sc: "2-#8", hook: 90 deg, c_side: 3 in, c_tail: 1 in, s: 4 in, s_tr: 3.25 in}
  expect: {l_e_req: 18.9737 in}
- name: Ties at a free end with enough side cover count
  expect: {l_e_req: 15.1789 in}
- name: A headed bar has a length only where the edition's equation is known
  expect: {l_e_req: 15.1789 in}
- name: A small head is not allowed
  expect: {l_e_req: 14.8723 in}
- name: Headed bars at three diameters, with parallel ties
  inputs: {A_tt: remove}
  expect: {l_e_req: 21.4023 in}
  statuses: {bond.head_conditions: fail}
- name: A headed bar above Grade 60
  expect: {l_e_req: 6.16644 in}
  statuses: {bond.head_conditions: fail}
- name: A hook of another angle is refused
  like: template
  inputs: {anchorage: hooked, hook: 135 deg}
  refused: hook
- {name: The load path limits the restraint force, drop: true}
- {name: A tested bearing lowers the restraint force, drop: true}
- {name: A restraint force of zero must be justified, drop: true}
- {name: A restraint force beyond what the pad passes on needs review, drop: true}
- {name: A restraint force that the pad's own covers does not, drop: true}
