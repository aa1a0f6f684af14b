- name: Two welds splice No. 5 bars
  cite: PCI Design Handbook, 6th ed., Figure 6.16.3, splice length
  inputs: {bar: '#5', f_y: 60 ksi, n: 2, t_w: 0.1875 in, l_w: 1.75 in, F_exx: 70 ksi}
  expect: {T_n: 18.6 kip, phi_f_n: 31.5 ksi, phi_T_n: 20.6719 kip, l_w_req: {exact: 1.5746 in, printed: 1.75 in}}
  statuses: {electrode_match: not_applicable, weldability: incomplete, weld_length: pass, throat: not_applicable}
  note: The figure rounds up to 1/4 in.
- name: A stronger electrode shortens the lap
  cite: PCI Design Handbook, 6th ed., Figure 6.16.3, splice length
  inputs: {bar: '#9', f_y: 60 ksi, n: 2, t_w: 0.3384 in, l_w: 2.5 in, F_exx: 80 ksi}
  expect: {T_n: 60 kip, phi_f_n: 36 ksi, phi_T_n: 60.912 kip, l_w_req: {exact: 2.46257 in, printed: 2.5 in}}
  statuses: {electrode_match: review}
  note: The figure rounds up to 1/4 in.
- name: A tabulated lap is just short
  cite: PCI Design Handbook, 6th ed., Figure 6.16.3, splice length
  inputs: {bar: '#8', f_y: 60 ksi, n: 2, t_w: 0.3 in, l_w: 2.5 in, F_exx: 70 ksi}
  expect: {T_n: 47.4 kip, phi_f_n: 31.5 ksi, phi_T_n: 47.25 kip, l_w_req: {exact: 2.50794 in, printed: 2.5 in}}
  statuses: {weld_length: fail}
  note: The figure rounds this length down.
- name: One weld needs twice the lap
  like: template
  inputs: {n: 1}
  expect: {l_w_req: 3.14921 in}
  statuses: {weldability: pass, clear_of_bend: not_applicable, weld_length: fail}
- name: A throat beyond what the design aid implies is put up for review
  like: template
  inputs: {t_w: 0.2 in}
  expect: {l_w_req: 1.47619 in}
  statuses: {throat: review}
- name: The template passes
  like: template
  inputs: {l_bend: none}
  expect: {CE: 0.446917, CE_max: 0.55}
- name: A large bar has a lower carbon limit, and keeps further from a bend
  like: template
  inputs: {bar: '#11', pct_C: 0.3, l_bend: 2.5 in, F_exx: 75 ksi}
  expect: {CE: 0.506917, CE_max: 0.45, l_bend_min: 2.82 in}
  statuses: {weldability: fail, clear_of_bend: fail, weld_length: fail}
- name: A small bar may be welded 2 in from a bend
  like: template
  inputs: {bar: '#6', l_bend: 2 in}
  expect: {l_bend_min: 2 in, CE_max: 0.55}
  statuses: {clear_of_bend: pass}
