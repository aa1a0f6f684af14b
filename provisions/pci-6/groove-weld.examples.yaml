- name: The throat governs a partial penetration weld
  cite: PCI Design Handbook, 6th ed., Figure 6.16.1
  inputs:
    {penetration: partial, load: shear, t: 0.5 in, l_w: 6 in, t_w: 0.25 in, F_exx: 70 ksi, F_y: 36 ksi, F_u: 58 ksi,
     P_u: 45 kip}
  expect:
    {phi_f_n: {exact: 31.5 ksi, printed: 31.5 ksi}, f_allow: {exact: 21 ksi, printed: 21 ksi}, phi_P_w: 47.25 kip,
     phi_P_r: 78.3 kip, phi_P_y: 58.32 kip, phi_P_n: 47.25 kip}
  statuses: {electrode_match: not_applicable, partial_in_shear: pass, base_yield: pass, rupture: pass}
- name: The plate yields in shear beside a full penetration weld
  inputs:
    {penetration: full, load: shear, t: 0.375 in, l_w: 8 in, F_exx: 70 ksi, F_exx_match: 70 ksi, F_y: 36 ksi, F_u: 58 ksi,
     P_u: 60 kip}
  expect: {phi_P_r: 78.3 kip, phi_P_y: 58.32 kip, phi_P_n: 58.32 kip}
  statuses: {matching_electrode: pass, base_yield: fail}
- name: The rupture stress governs in tension
  inputs:
    {penetration: full, load: tension, t: 0.5 in, l_w: 4 in, F_exx: 70 ksi, F_exx_match: 70 ksi, F_y: 36 ksi, F_u: 58 ksi,
     P_u: 50 kip}
  expect: {phi_P_r: 52.2 kip, phi_P_y: 64.8 kip, phi_P_n: 52.2 kip}
- name: The overload factor can fail the weld
  like: template
  inputs: {overload: 1.2}
  statuses: {rupture: fail}
- name: A partial penetration weld in tension is outside the method
  like: template
  inputs: {load: tension}
  statuses: {partial_in_shear: out_of_scope}
- name: A weak electrode does not make a full-strength joint
  like: template
  inputs: {penetration: full, F_exx: 75 ksi, F_exx_match: 80 ksi}
  expect: {phi_P_n: 58.32 kip}
  statuses: {electrode_match: review, matching_electrode: fail}
- name: A throat thicker than the plate is refused
  like: template
  inputs: {t_w: 0.75 in}
  refused: t_w
