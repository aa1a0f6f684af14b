# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: Epoxy top bars of Grade 80 in lightweight concrete
  inputs: {f_yt: 60 ksi}
  expect: {l_d: 45.0059 in}
- name: The published straight bar, with its stated cover
  cite: "Liebler, Precast Concrete Connections, PDHonline Course S250 (2012), section 2.1, example"
  inputs:
    {anchorage: straight, bar: "#8", f_c: 4000 psi, f_y: 60 ksi, concrete: normalweight, c_c: 2 in, s: 5 in,
     coating: uncoated, top_bar: false}
  expect: {c_b: 2.5 in, K_tr: 0 in, l_d: {exact: 28.4605 in, printed: 47.434 in}}
  note: The course assumes a confinement term of 1.5, where this cover and spacing allow 2.5.
- name: The published straight bar, with a confinement term of 1.5
  cite: "Liebler, Precast Concrete Connections, PDHonline Course S250 (2012), section 2.1, example"
  inputs:
    {anchorage: straight, bar: "#8", f_c: 4000 psi, f_y: 60 ksi, concrete: normalweight, c_c: 1 in, s: 5 in,
     coating: uncoated, top_bar: false}
  expect: {c_b: 1.5 in, K_tr: 0 in, l_d: {exact: 47.4342 in, printed: 47.434 in}}
  note: The cover is chosen to give the term that the course assumes.
- name: The published hook
  cite: "Liebler, Precast Concrete Connections, PDHonline Course S250 (2012), section 2.1, example"
  inputs:
    {anchorage: hooked, bar: "#8", f_c: 4000 psi, f_y: 60 ksi, concrete: normalweight, hook: 90 deg, c_side: 2 in,
     c_tail: 2 in, s: 5 in, coating: uncoated}
  expect: {l_dh: {exact: 18.9737 in, printed: 18.974 in}}
- name: The hook of the published corbel
  cite: "Liebler, Precast Concrete Connections, PDHonline Course S250 (2012), section 3.1.9, corbel example"
  inputs:
    {anchorage: hooked, bar: "#5", f_c: 4000 psi, f_y: 60 ksi, concrete: normalweight, hook: 90 deg, c_side: 1.125 in,
     c_tail: 1.5 in, s: 2.225 in, coating: uncoated}
  expect: {l_dh: {exact: 11.8585 in, printed: 11.858 in}}
  note: The covers and the spacing are assumed, so that no reduction is earned.
- name: Position and coating together are capped
  expect: {l_d: 56.2574 in}
- name: Transverse steel shortens a Grade 80 bar
  expect: {l_d: 44.271 in, K_tr: 0.416667 in}
- name: A No. 9 hook with cover at its limits earns the reduction
  statuses: {head_equation: not_applicable}
- name: A 180 degree No. 11 hook in lightweight concrete, inside ties
  expect: {l_dh: 17.4199 in}
- name: A headed bar has a length only where the edition's equation is known
  expect: {l_dt: remove}
  statuses: {head_equation: out_of_scope, length: not_applicable, head_conditions: remove}
- name: A lightweight bar in compression is governed by the concrete
  expect: {l_dc: 16.4317 in}
- {name: Four headed bars lie between parallel ties, drop: true}
- {name: The published headed bar just meets its conditions, drop: true}
- {name: A small head is not allowed, drop: true}
- {name: "Headed bars at three diameters, with parallel ties", drop: true}
- {name: A headed bar above Grade 60, drop: true}
- {name: A headed bar is never shorter than eight diameters, drop: true}
