# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: Three No. 10 hooks end in a column core
  expect: {l_dh: 15.0868 in}
  statuses: {length: pass}
- name: Epoxy top bars of Grade 80 in lightweight concrete
  expect: {l_d: 46.1599 in}
- name: Four headed bars lie between parallel ties
  expect: {l_dt: 11.8794 in}
  statuses: {head_conditions: fail}
- name: Transverse steel shortens a Grade 80 bar
  expect: {l_d: 42.4264 in}
  statuses: {high_grade_confinement: remove}
- name: Close bars above Grade 60 with no ties need review
  expect: {l_d: 27.5772 in}
  statuses: {high_grade_confinement: remove}
- name: Bars above Grade 80 take the top grade factor, and the root of f_c is capped
  expect: {l_d: 25.5 in}
  statuses: {high_grade_confinement: remove}
- name: A No. 9 hook with cover at its limits earns the reduction
  expect: {l_dh: 13.4 in}
- name: A thin tail cover loses the reduction
  expect: {l_dh: 17.2113 in}
- name: A 180 degree No. 11 hook in lightweight concrete, inside ties
  expect: {l_dh: 17.8666 in}
- name: A No. 14 hook earns no reduction
  expect: {l_dh: 28.7312 in}
- name: A No. 18 hook is the longest for its size
  expect: {l_dh: 38.3026 in}
- name: Ties that a free end needs earn no reduction
  expect: {l_dh: 16.9706 in}
- name: A thinly covered hook at a free end fails with wide ties
  expect: {l_dh: 16.9706 in}
- name: Ties wider than three diameters earn nothing
  like: template
  inputs: {anchorage: hooked, bar: "#8", hook: 90 deg, c_side: 3 in, c_tail: 1 in, s: 4 in, s_tr: 3.25 in}
  expect: {l_dh: 16.9706 in}
- name: Ties at a free end with enough side cover count
  expect: {l_dh: 13.5765 in}
- name: A headed bar has a length only where the edition's equation is known
  expect: {l_dt: 13.5765 in}
- name: A small head is not allowed
  expect: {l_dt: 14.8723 in}
- name: Headed bars at three diameters, with parallel ties
  expect: {l_dt: 19.1428 in}
  statuses: {head_conditions: fail}
- name: A headed bar above Grade 60
  statuses: {head_conditions: fail}
- name: A hook of another angle is refused
  like: template
  inputs: {anchorage: hooked, hook: 135 deg}
  refused: hook
