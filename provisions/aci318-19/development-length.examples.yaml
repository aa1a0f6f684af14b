# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: Three No. 10 hooks end in a column core
  expect: {l_dh: 32.9736 in}
  statuses: {length: fail}
- name: Epoxy top bars of Grade 80 in lightweight concrete
  inputs:
    {anchorage: straight, bar: "#6", f_c: 5000 psi, f_y: 80 ksi, concrete: sand_lightweight, coating: epoxy,
     top_bar: true, c_c: 1.5 in, s: 3 in, n_bars: 3, A_tr: "2-#3", s_tr: 6 in}
  expect: {c_b: 1.5 in, K_tr: 0.488889 in, l_d: 53.0839 in}
- name: Four headed bars lie between parallel ties
  inputs:
    {anchorage: headed, bar: "#7", f_c: 5000 psi, f_y: 60 ksi, concrete: normalweight, c_c: 2 in, c_side: 2 in,
     s: 4 in, n_bars: 4, A_tt: "4-#4", A_brg: 2.4 in^2, coating: uncoated}
  expect: {l_dt: 10.8035 in}
  statuses: {head_conditions: pass}
- name: A No. 9 hook with cover at its limits earns the reduction
  expect: {l_dh: 27.6009 in}
  statuses: {head_equation: remove}
- name: A thin tail cover loses the reduction
  expect: {l_dh: 15.6466 in}
- name: A 180 degree No. 11 hook in lightweight concrete, inside ties
  expect: {l_dh: 32.1446 in}
- name: A No. 14 hook earns no reduction
  expect: {l_dh: 63.4389 in}
- name: A No. 18 hook is the longest for its size
  expect: {l_dh: 97.649 in}
- name: Ties that a free end needs earn no reduction
  expect: {l_dh: 28.7985 in}
- name: A thinly covered hook at a free end fails with wide ties
  expect: {l_dh: 28.7985 in}
- name: Ties at a free end with enough side cover count
  expect: {l_dh: 28.7985 in}
- name: A headed bar has a length only where the edition's equation is known
  expect: {l_dt: 21.1189 in}
  statuses: {head_conditions: pass, length: pass, head_equation: remove}
- name: A small head is not allowed
  like: template
  inputs: {anchorage: headed, bar: "#8", c_c: 2 in, c_side: 6 in, s: 6 in, A_brg: 3 in^2, coating: epoxy, f_c: 8000 psi}
  expect: {l_dt: 10.7331 in}
  statuses: {head_conditions: fail}
- name: Headed bars at three diameters, with parallel ties
  like: template
  inputs:
    {anchorage: headed, bar: "#11", c_c: 3 in, c_side: 3 in, s: 4.23 in, n_bars: 2, A_tt: 0.936 in^2, A_brg: 7 in^2}
  expect: {l_dt: 22.0994 in}
  statuses: {head_conditions: pass}
- name: A headed bar above Grade 60
  like: template
  inputs: {anchorage: headed, bar: "#3", f_y: 65 ksi, c_c: 3 in, c_side: 3 in, s: 6 in, A_brg: 1 in^2}
  expect: {l_dt: 6 in}
  statuses: {head_conditions: pass}
- name: A headed bar is never shorter than eight diameters
  like: template
  inputs: {anchorage: headed, bar: "#8", f_y: 36 ksi, f_c: 6000 psi, c_c: 6 in, c_side: 6 in, s: 6 in, A_brg: 4 in^2}
  expect: {l_dt: 8 in}
- {name: A hook of another angle is refused, drop: true}
