# Expected values were worked from the source's equations apart from the product, and are model-checked.
- name: An angle under vertical load meets every calculated check
  like: template
  expect: {t_req: 0.499888 in, P_u: 4.2 kip}
  statuses: {one_load: not_applicable, thickness: pass}
  verdict: review
- name: The course's 1/2 in trial is too thin
  cite: "Liebler (2012), PDHonline course S250, section 3.2"
  like: template
  inputs: {t: 0.5 in, b: 4 in, d_h: 0.625 in, l_l: 4 in}
  expect: {b_n: 3.375 in, e_i: 1.66667 in, e_v_design: {exact: 2.5 in, printed: 2.5 in}, M_u: 10 kip*in,
    t_req: {exact: 0.604812 in, printed: 0.605 in}, P_u: {exact: 6 kip, printed: 6 kip},
    V_u_bolt: {exact: 4 kip, printed: 4 kip}}
  statuses: {thickness: fail}
  note: >-
    Every printed figure goes with this trial thickness.
- name: The course's 5/8 in angle serves
  cite: "Liebler (2012), PDHonline course S250, section 3.2"
  like: template
  inputs: {b: 4 in, d_h: 0.625 in, l_l: 4 in}
  expect: {b_n: 3.375 in, e_i: 1.66667 in, e_v_design: {exact: 2.625 in, printed: 2.5 in}, M_u: 10.5 kip*in,
    t_req: {exact: 0.619748 in, printed: 0.605 in}, P_u: {exact: 6.3 kip, printed: 6 kip},
    V_u_bolt: {exact: 4 kip, printed: 4 kip}}
  note: >-
    The printed lever arm, thickness and bolt tension are those of the thinner trial.
- name: A horizontal load bends the leg over the gage
  like: template
  inputs: {load: horizontal, N_u: 4 kip, b: 4 in, d_h: 0.625 in, l_l: 4 in, V_u: not_given, e_v: not_given}
  expect: {b_n: 3.375 in, e_i: 1.66667 in, M_u: 8 kip*in, t_req: 0.540961 in, P_u: 8.8 kip}
- name: Every hole comes off the length
  like: template
  inputs: {n_h: 2}
  expect: {b_n: 4.375 in, t_req: 0.544331 in}
- name: A horizontal load beside the vertical is outside the method
  like: template
  inputs: {N_u: 1 kip}
  statuses: {one_load: out_of_scope}
- name: A horizontal load of zero does no harm
  like: template
  inputs: {N_u: 0 kip}
  statuses: {one_load: not_applicable}
- name: A vertical load beside the horizontal is outside the method
  like: template
  inputs: {load: horizontal, N_u: 3 kip}
  expect: {P_u: 5.4 kip}
  statuses: {one_load: out_of_scope}
- name: A vertical load of zero does no harm
  like: template
  inputs: {load: horizontal, N_u: 3 kip, V_u: 0 kip}
  statuses: {one_load: not_applicable}
- name: Holes that leave no steel are refused
  like: template
  inputs: {n_h: 8}
  refused: b
- name: A gage beyond the leg is refused
  like: template
  inputs: {g: 5 in}
  refused: g
