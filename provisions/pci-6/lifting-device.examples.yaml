- name: An insert on an inclined sling
  cite: PCI Design Handbook, 6th ed., Example 5.3.1
  inputs: {device: lifting_insert, W: 7.2 kip, n: 2, theta: 60 deg, theta_t: 0 deg, e: 3.5 in, stage: stripping,
    product: flat_with_reveals, finish: smooth, P_ult: 18 kip}
  expect: {multiplier: {exact: 1.4, printed: 1.4}, W_eq: 10.08 kip, P: {exact: 3.6 kip, printed: 3.6 kip}, F: 1.1547,
    T: 4.15692 kip, P_H: 2.07846 kip, M_z: {exact: 7.27461 kip*in, printed: 7.3 kip*in}, FS: {exact: 4, printed: 4},
    T_allow: 4.5 kip, P_ult_req: 16.6277 kip}
  statuses: {ductility: review, working_load: pass}
  note: The failure load is assumed.
- name: The sling angle overloads a double loop
  cite: PCI Design Handbook, 6th ed., Section 5.3.4.2
  inputs: {device: strand_loop, W: 48 kip, n: 4, theta: 60 deg, theta_t: 0 deg, e: 8 in, stage: yard, d_s: 0.5 in, loops: 2,
    l_e: 24 in, d_pin: 2 in}
  expect: {multiplier: {exact: 1.2, printed: 1.2}, W_eq: 57.6 kip, P: 12 kip, F: 1.1547, T: 13.8564 kip, P_H: 6.9282 kip,
    M_z: 55.4256 kip*in, T_allow: 13.6 kip, l_e_min: {exact: 24 in, printed: 24 in}, d_pin_min: 2 in}
  statuses: {loop_size: pass, loop_count: pass, embedment: pass, hook: pass, sound_strand: review, clean_cable: not_applicable,
    ductility: review, working_load: fail}
  note: The member is assumed.
- name: A cable loop lifted straight
  cite: PCI Design Handbook, 6th ed., Table 5.3.4.1
  inputs: {device: cable_loop, W: 6 kip, n: 2, theta: 90 deg, theta_t: 0 deg, e: 4 in, stage: erection, d_s: 0.375 in, loops: 1,
    l_e: 48 in, d_pin: 1.5 in}
  expect: {multiplier: {exact: 1.2, printed: 1.2}, W_eq: 7.2 kip, P: 3 kip, F: 1, T: 3 kip, P_H: 0 kip, M_z: 0 kip*in,
    T_allow: {exact: 3.6 kip, printed: 3.6 kip}, l_e_min: {exact: 48 in, printed: 48 in}, d_pin_min: 1.5 in}
  statuses: {loop_size: pass, loop_count: pass, embedment: pass, hook: pass, sound_strand: not_applicable, clean_cable: review,
    ductility: review, working_load: pass}
  note: The member is assumed.
- name: A bracing insert
  inputs: {device: bracing_insert, P_brace: 5 kip, P_ult: 16 kip, FS_bracing: 3}
  expect: {T: 5 kip, FS: 3, T_allow: 5.33333 kip, P_ult_req: 15 kip}
  statuses: {ductility: not_applicable, working_load: pass}
  note: "The safety factor is assumed, and is not that of the table."
- name: A sling that leans both ways
  like: template
  inputs: {theta_t: 20 deg, stage: travel}
  expect: {multiplier: 1.5, W_eq: 60 kip, P: 10 kip, F: 1.22881, P_H: 6.14403 kip, M_z: 49.1523 kip*in, T: 12.2881 kip,
    l_e_min: 24 in, d_pin_min: 2 in, loops_max: 3, T_allow: 13.6 kip}
  statuses: {loop_size: pass, loop_count: pass, embedment: pass, hook: pass, sound_strand: review, clean_cable: not_applicable,
    ductility: review, working_load: pass}
  verdict: review
- name: A single loop takes 8 kip
  like: template
  inputs: {loops: 1}
  expect: {T_allow: 8 kip}
  statuses: {loop_size: pass, loop_count: pass, embedment: pass, hook: pass, sound_strand: review, clean_cable: not_applicable,
    ductility: review, working_load: fail}
- name: A triple loop takes 2.2 times as much
  like: template
  inputs: {loops: 3}
  expect: {T_allow: 17.6 kip}
  statuses: {loop_size: pass, loop_count: pass, embedment: pass, hook: pass, sound_strand: review, clean_cable: not_applicable,
    ductility: review, working_load: pass}
- name: A fourth loop adds nothing
  like: template
  inputs: {loops: 4}
  expect: {T_allow: 17.6 kip}
  statuses: {loop_size: pass, loop_count: fail, embedment: pass, hook: pass, sound_strand: review, clean_cable: not_applicable,
    ductility: review, working_load: pass}
- name: Short legs and a small hook fail
  like: template
  inputs: {l_e: 23 in, d_pin: 1.9 in}
  statuses: {loop_size: pass, loop_count: pass, embedment: fail, hook: fail, sound_strand: review, clean_cable: not_applicable,
    ductility: review, working_load: pass}
- name: Other strand has no safe load
  like: template
  inputs: {d_s: 0.6 in, d_pin: 3 in}
  statuses: {loop_size: out_of_scope, loop_count: pass, embedment: pass, hook: pass, sound_strand: review,
    clean_cable: not_applicable, ductility: review, working_load: not_applicable}
  verdict: out_of_scope
- name: A 7/16 in cable
  like: A cable loop lifted straight
  inputs: {d_s: 0.4375 in, d_pin: 2 in}
  expect: {T_allow: 4.4 kip}
  statuses: {loop_size: pass, loop_count: pass, embedment: pass, hook: pass, sound_strand: not_applicable, clean_cable: review,
    ductility: review, working_load: pass}
- name: Cable loops may not be doubled
  like: A cable loop lifted straight
  inputs: {d_s: 0.5 in, d_pin: 2 in, loops: 2}
  expect: {T_allow: 5.7 kip, loops_max: 1}
  statuses: {loop_size: pass, loop_count: fail, embedment: pass, hook: pass, sound_strand: not_applicable, clean_cable: review,
    ductility: review, working_load: pass}
- name: Other cable has no safe load
  like: A cable loop lifted straight
  inputs: {d_s: 0.25 in}
  statuses: {loop_size: out_of_scope, loop_count: pass, embedment: pass, hook: pass, sound_strand: not_applicable,
    clean_cable: review, ductility: review, working_load: not_applicable}
  verdict: out_of_scope
- name: Reusable hardware takes a factor of 5
  like: An insert on an inclined sling
  inputs: {device: reusable_hardware}
  expect: {T_allow: 3.6 kip, P_ult_req: 20.7846 kip}
  statuses: {ductility: review, working_load: fail}
- {name: Stripping a flat product with exposed aggregate finish, like: template, inputs: {stage: stripping, product: flat, finish: exposed_aggregate}, expect: {multiplier: 1.2}}
- {name: Stripping a flat product with smooth finish, like: template, inputs: {stage: stripping, product: flat, finish: smooth}, expect: {multiplier: 1.3}}
- {name: Stripping a revealed product with exposed aggregate finish, like: template, inputs: {stage: stripping, product: flat_with_reveals, finish: exposed_aggregate}, expect: {multiplier: 1.3}}
- {name: Stripping a revealed product with smooth finish, like: template, inputs: {stage: stripping, product: flat_with_reveals, finish: smooth}, expect: {multiplier: 1.4}}
- {name: Stripping a fluted product with exposed aggregate finish, like: template, inputs: {stage: stripping, product: fluted, finish: exposed_aggregate}, expect: {multiplier: 1.4}}
- {name: Stripping a fluted product with smooth finish, like: template, inputs: {stage: stripping, product: fluted, finish: smooth}, expect: {multiplier: 1.6}}
- {name: Stripping a sculptured product with exposed aggregate finish, like: template, inputs: {stage: stripping, product: sculptured, finish: exposed_aggregate}, expect: {multiplier: 1.5}}
- {name: Stripping a sculptured product with smooth finish, like: template, inputs: {stage: stripping, product: sculptured, finish: smooth}, expect: {multiplier: 1.7}}
- {name: A horizontal sling is refused, like: template, inputs: {theta: 0 deg}, refused: theta}
- {name: A weight on a bracing insert is not passed over, like: A bracing insert, inputs: {W: 20 kip}, statuses: {other_load: out_of_scope}}
- {name: Nor is a brace force on a loop, like: template, inputs: {P_brace: 5 kip}, statuses: {other_load: out_of_scope}}
- {name: A brace force of zero is no concern of a loop, like: template, inputs: {P_brace: 0 kip}, statuses: {other_load: not_applicable}}
