- name: One fillet develops a No. 6 bar
  cite: PCI Design Handbook, 6th ed., Figure 6.16.4
  inputs: {bar: '#6', f_y: 60 ksi, sides: one, a: 0.4375 in, F_exx: 70 ksi, t_pl: 0.3125 in, F_y: 36 ksi}
  expect:
    {T_n: 26.4 kip, l_w: 3.04342 in, t_w: 0.309359 in, phi_T_n: 29.6575 kip, a_req: 0.397628 in,
     a_min: {exact: 0.397628 in, printed: 0.4375 in}, t_pl_req: 0.279742 in,
     t_pl_min: {exact: 0.279742 in, printed: 0.3125 in}}
  statuses: {electrode_match: not_applicable, weldability: incomplete, weld_size: pass, plate_thickness: pass}
  note: The figure rounds up to 1/16 in.
- name: A small bar takes the least weld and plate
  cite: PCI Design Handbook, 6th ed., Figure 6.16.4
  inputs: {bar: '#3', f_y: 40 ksi, sides: one, a: 0.1875 in, F_exx: 80 ksi, t_pl: 0.25 in, F_y: 36 ksi}
  expect:
    {T_n: 4.4 kip, l_w: 1.47262 in, t_w: 0.132583 in, phi_T_n: 7.02878 kip, a_req: 0.125663 in,
     a_min: {exact: 0.1875 in, printed: 0.1875 in}, t_pl_req: 0.115029 in, t_pl_min: {exact: 0.25 in, printed: 0.25 in}}
  statuses: {electrode_match: review}
- name: Fillets on both faces may be smaller
  cite: PCI Design Handbook, 6th ed., Figure 6.16.5
  inputs: {bar: '#8', f_y: 60 ksi, sides: both, a: 0.3125 in, F_exx: 70 ksi, t_pl: 0.5 in, F_y: 36 ksi}
  expect:
    {T_n: 47.4 kip, l_w: 7.26493 in, t_w: 0.220971 in, phi_T_n: 50.5682 kip, a_req: 0.295137 in,
     a_min: {exact: 0.295137 in, printed: 0.3125 in}, t_pl_req: 0.488045 in,
     t_pl_min: {exact: 0.488045 in, printed: 0.5 in}}
  note: The figure rounds up to 1/16 in.
- name: A tabulated weld is just short
  cite: PCI Design Handbook, 6th ed., Figure 6.16.4
  inputs: {bar: '#7', f_y: 60 ksi, sides: one, a: 0.375 in, F_exx: 90 ksi, t_pl: 0.375 in, F_y: 36 ksi}
  expect:
    {T_n: 36 kip, l_w: 3.33794 in, t_w: 0.265165 in, phi_T_n: 35.8468 kip, a_req: 0.376362 in,
     a_min: {exact: 0.376362 in, printed: 0.375 in}, t_pl_req: 0.362139 in,
     t_pl_min: {exact: 0.362139 in, printed: 0.375 in}}
  statuses: {weld_size: fail}
  note: The figure rounds this leg down.
- name: The largest tabulated bar needs a thick plate
  cite: PCI Design Handbook, 6th ed., Figure 6.16.5
  like: template
  inputs: {bar: '#11', sides: both, pct_C: 0.2}
  expect: {a_min: {exact: 0.413654 in, printed: 0.4375 in}, t_pl_min: {exact: 0.685021 in, printed: 0.6875 in}}
  statuses: {weldability: pass, clear_of_bend: not_applicable, plate_thickness: fail}
- name: The template passes
  like: template
  inputs: {l_bend: none}
  expect: {CE: 0.446917, CE_max: 0.55}
- name: A large bar has a lower carbon limit, and keeps further from a bend
  like: template
  inputs: {bar: '#11', pct_C: 0.3, l_bend: 2.5 in, F_exx: 75 ksi}
  expect: {CE: 0.506917, CE_max: 0.45, l_bend_min: 2.82 in}
  statuses: {weldability: fail, clear_of_bend: fail, weld_size: fail, plate_thickness: fail}
- name: A small bar may be welded 2 in from a bend
  like: template
  inputs: {bar: '#6', l_bend: 2 in}
  expect: {l_bend_min: 2 in, CE_max: 0.55}
  statuses: {clear_of_bend: pass}
- name: A weld and plate that develop the bar may still be under the least sizes
  like: A small bar takes the least weld and plate
  inputs: {a: 0.15 in, t_pl: 0.1875 in}
  statuses: {weld_strength: pass, weld_size: fail, plate_shear: pass, plate_thickness: fail}
- name: Smaller ones do not develop it
  like: A small bar takes the least weld and plate
  inputs: {a: 0.125 in, t_pl: 0.11 in}
  statuses: {weld_strength: fail, plate_shear: fail}
