- name: A pad is incomplete without the limits of the figure
  inputs: {V: 14 kip, V_sustained: 9 kip, w: 4 in, b: 5 in, t: 0.375 in, material: chloroprene, member: tee_stem}
  expect: {S: 2.96296, f: 700 psi, f_sustained: 450 psi, t_max: 0.8 in, t_min: 0.375 in, f_sustained_max: 500 psi,
    S_min: 2}
  statuses: {compression: incomplete, movement: incomplete, end_rotation: incomplete, thickness: pass, stability: pass,
    shape: pass, sustained_stress: pass, grade: review}
- name: A thick pad under a beam breaks three rules
  like: A pad is incomplete without the limits of the figure
  inputs: {V: 30 kip, V_sustained: 22 kip, b: 10 in, t: 1 in, member: beam}
  expect: {S: 1.42857, f: 750 psi, f_sustained: 550 psi, S_min: 3}
  statuses: {stability: fail, shape: fail, sustained_stress: fail}
- name: The template meets every requirement that can be calculated
  like: template
  expect: {S: 2.96296, f: 700 psi, f_sustained: 450 psi, t_min: 0.375 in, t_max: 0.8 in, f_sustained_max: 500 psi,
    S_min: 2}
  statuses: {compression: pass, movement: pass, end_rotation: pass, thickness: pass, stability: pass, shape: pass,
    sustained_stress: pass, grade: review, fiber_direction: not_applicable, figure_read: review}
  verdict: review
- name: The limits read from the figure can each fail
  like: template
  inputs: {f_allow: 650 psi, t_movement: 0.5 in, rotation: 0.03 rad}
  statuses: {compression: fail, movement: fail, end_rotation: fail}
- name: A thin pad under a stem fails
  like: template
  inputs: {t: 0.25 in}
  statuses: {thickness: fail}
- name: A slab has no least thickness or shape factor
  like: template
  inputs: {t: 0.25 in, member: slab}
  statuses: {thickness: not_applicable, shape: not_applicable, stability: pass}
- name: A shape factor at its limit is not enough
  like: template
  inputs: {w: 4 in, b: 4 in, t: 0.5 in}
  expect: {S: 2}
  statuses: {shape: fail}
- name: A fibre pad is spared the rules for unreinforced pads
  like: template
  inputs: {material: random_fiber, t: 1 in}
  statuses: {stability: not_applicable, shape: not_applicable, sustained_stress: not_applicable, grade: not_applicable,
    fiber_direction: review}
- name: A sustained load over the whole is refused
  like: template
  inputs: {V_sustained: 15 kip}
  refused: V_sustained
