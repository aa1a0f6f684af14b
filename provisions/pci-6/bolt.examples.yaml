- name: Four A36 anchor bolts
  cite: "PCI Design Handbook, 6th ed., Example 6.12.2.1, anchor bolt steel"
  inputs: {fastener: a36, D: 1 in, n: 4, loads: factored, T_u: 80 kip, V_u: 0 kip, edge: none}
  expect: {F_u: 58 ksi, A_b: 0.785398 in^2, phi_T_n: {exact: 102.494 kip, printed: 102.4 kip}, phi_V_n: 54.6637 kip,
    T_allow: 60.1301 kip, V_allow: 30.9761 kip}
  statuses: {tension: pass, shear: pass}
  note: The book multiplies a rounded 25.6 kip by four.
- name: An A307 bolt matches the table
  cite: "PCI Design Handbook, 6th ed., Figure 6.16.6 and Table 6.6.5.1"
  inputs: {fastener: a307, D: 0.75 in, n: 1, loads: factored, T_u: 0 kip, V_u: 7.5 kip, edge: sheared, l_e: 1.25 in,
    e_hole: 0 in, angle_end: false}
  expect: {F_u: 60 ksi, A_b: {exact: 0.441786 in^2, printed: 0.442 in^2}, phi_T_n: {exact: 14.9103 kip, printed: 14.9 kip},
    phi_V_n: {exact: 7.95216 kip, printed: 8.0 kip}, T_allow: {exact: 8.83573 kip, printed: 8.8 kip},
    V_allow: {exact: 4.41786 kip, printed: 4.4 kip}, l_e_min: {exact: 1.25 in, printed: 1.25 in}}
  statuses: {tension: pass, shear: pass, edge_table: pass, edge_distance: pass}
  note: The loads and distances here and in the next two are not from the book.
- name: A B7 bolt over its service tension fails
  cite: "PCI Design Handbook, 6th ed., Figure 6.16.6 and Table 6.6.5.1"
  inputs: {fastener: a193_b7, D: 1 in, n: 1, loads: service, T: 34 kip, V: 0 kip, edge: rolled, l_e: 1.5 in, e_hole: 0 in,
    low_stress: false}
  expect: {F_u: 125 ksi, A_b: {exact: 0.785398 in^2, printed: 0.785 in^2}, phi_T_n: {exact: 55.2233 kip, printed: 55.2 kip},
    phi_V_n: {exact: 29.4524 kip, printed: 29.4 kip}, T_allow: {exact: 32.3977 kip, printed: 32.4 kip},
    V_allow: {exact: 16.6897 kip, printed: 16.7 kip}, l_e_min: {exact: 1.25 in, printed: 1.25 in}}
  statuses: {service_tension: fail, service_shear: pass, edge_table: pass, edge_distance: pass}
- name: A coil rod with too little penetration fails
  cite: "PCI Design Handbook, 6th ed., Figure 6.16.7"
  inputs: {fastener: coil, D: 0.75 in, n: 1, loads: service, T: 15 kip, V: 0 kip, l_p: 2 in, edge: none}
  expect: {T_allow: {exact: 18 kip, printed: 18 kip}, V_allow: {exact: 12 kip, printed: 12 kip},
    l_p_min: {exact: 2.25 in, printed: 2.25 in}}
  statuses: {coil_size: not_applicable, coil_loads: not_applicable, penetration: fail, service_tension: pass, service_shear: pass}
- name: The template meets every requirement
  like: template
  expect: {F_u: 60 ksi, A_b: 0.441786 in^2, phi_T_n: 29.8206 kip, phi_V_n: 15.9043 kip, T_allow: 17.6715 kip,
    V_allow: 8.83573 kip, l_e_min: 1.25 in}
  statuses: {tension: pass, shear: pass, combined: not_applicable, high_strength: not_applicable, edge_table: pass,
    edge_distance: pass}
- name: The overload factor fails both forces
  like: template
  inputs: {T_u: 25 kip, overload: 1.33}
  statuses: {tension: fail, shear: fail, combined: review}
- name: Service loads are checked against allowable loads
  like: template
  inputs: {fastener: a193_b5, loads: service, V_u: 0 kip, T: 5 kip, V: 16 kip}
  expect: {F_u: 100 ksi, phi_T_n: 49.701 kip, phi_V_n: 26.5072 kip, T_allow: 29.1579 kip, V_allow: 15.0207 kip}
  statuses: {service_tension: pass, service_shear: fail, combined: review, high_strength: review}
- name: Coil of 0.5 in has its listed loads
  like: template
  inputs: {fastener: coil, loads: service, V_u: 0 kip, T: 30 kip, V: 0 kip, l_p: 2.5 in, edge: none, D: 0.5 in}
  expect: {l_p_min: 2 in, T_allow: 18 kip, V_allow: 12 kip}
  statuses: {coil_size: not_applicable, coil_loads: not_applicable, penetration: pass, service_tension: fail, service_shear: pass}
- name: Coil of 1 in has its listed loads
  like: template
  inputs: {fastener: coil, loads: service, V_u: 0 kip, T: 30 kip, V: 0 kip, l_p: 2.5 in, edge: none, D: 1 in}
  expect: {l_p_min: 2.5 in, T_allow: 76 kip, V_allow: 50.6 kip}
  statuses: {coil_size: not_applicable, coil_loads: not_applicable, penetration: pass, service_tension: pass, service_shear: pass}
- name: Coil of 1.25 in has its listed loads
  like: template
  inputs: {fastener: coil, loads: service, V_u: 0 kip, T: 30 kip, V: 0 kip, l_p: 2.5 in, edge: none, D: 1.25 in}
  expect: {l_p_min: 2.5 in, T_allow: 112 kip, V_allow: 75 kip}
  statuses: {coil_size: not_applicable, coil_loads: not_applicable, penetration: pass, service_tension: pass, service_shear: pass}
- name: Coil of 1.5 in has its listed loads
  like: template
  inputs: {fastener: coil, loads: service, V_u: 0 kip, T: 30 kip, V: 0 kip, l_p: 2.5 in, edge: none, D: 1.5 in}
  expect: {l_p_min: 3 in, T_allow: 136 kip, V_allow: 90.6 kip}
  statuses: {coil_size: not_applicable, coil_loads: not_applicable, penetration: fail, service_tension: pass, service_shear: pass}
- name: Coil of another size is out of scope
  like: template
  inputs: {fastener: coil, loads: service, V_u: 0 kip, T: 30 kip, V: 0 kip, l_p: 2.5 in, edge: none, D: 0.875 in}
  statuses: {coil_size: out_of_scope, coil_loads: not_applicable}
- name: Coil under factored load is out of scope
  like: template
  inputs: {fastener: coil, l_p: 3 in}
  expect: {l_p_min: 2.25 in, T_allow: 36 kip, V_allow: 24 kip}
  statuses: {coil_size: not_applicable, coil_loads: out_of_scope, penetration: pass}
- name: A 0.5 in bolt at a sheared edge
  like: template
  inputs: {D: 0.5 in}
  expect: {A_b: 0.19635 in^2, phi_T_n: 13.2536 kip, phi_V_n: 7.06858 kip, T_allow: 7.85398 kip, V_allow: 3.92699 kip,
    l_e_min: 0.875 in}
  statuses: {shear: fail}
- name: A 0.5 in bolt at a rolled edge
  like: template
  inputs: {D: 0.5 in, edge: rolled}
  expect: {A_b: 0.19635 in^2, phi_T_n: 13.2536 kip, phi_V_n: 7.06858 kip, T_allow: 7.85398 kip, V_allow: 3.92699 kip,
    l_e_min: 0.75 in}
  statuses: {shear: fail}
- name: A 0.625 in bolt at a sheared edge
  like: template
  inputs: {D: 0.625 in}
  expect: {A_b: 0.306796 in^2, phi_T_n: 20.7087 kip, phi_V_n: 11.0447 kip, T_allow: 12.2718 kip, V_allow: 6.13592 kip,
    l_e_min: 1.125 in}
  statuses: {shear: fail}
- name: A 0.625 in bolt at a rolled edge
  like: template
  inputs: {D: 0.625 in, edge: rolled}
  expect: {A_b: 0.306796 in^2, phi_T_n: 20.7087 kip, phi_V_n: 11.0447 kip, T_allow: 12.2718 kip, V_allow: 6.13592 kip,
    l_e_min: 0.875 in}
  statuses: {shear: fail}
- name: A 0.875 in bolt at a sheared edge
  like: template
  inputs: {D: 0.875 in}
  expect: {A_b: 0.60132 in^2, phi_T_n: 40.5891 kip, phi_V_n: 21.6475 kip, T_allow: 24.0528 kip, V_allow: 12.0264 kip,
    l_e_min: 1.5 in}
- name: A 0.875 in bolt at a rolled edge
  like: template
  inputs: {D: 0.875 in, edge: rolled}
  expect: {A_b: 0.60132 in^2, phi_T_n: 40.5891 kip, phi_V_n: 21.6475 kip, T_allow: 24.0528 kip, V_allow: 12.0264 kip,
    l_e_min: 1.125 in}
- name: A 1 in bolt at a sheared edge
  like: template
  inputs: {D: 1 in}
  expect: {A_b: 0.785398 in^2, phi_T_n: 53.0144 kip, phi_V_n: 28.2743 kip, T_allow: 31.4159 kip, V_allow: 15.708 kip,
    l_e_min: 1.75 in}
  statuses: {edge_distance: fail}
- name: A 1 in bolt at a rolled edge
  like: template
  inputs: {D: 1 in, edge: rolled}
  expect: {A_b: 0.785398 in^2, phi_T_n: 53.0144 kip, phi_V_n: 28.2743 kip, T_allow: 31.4159 kip, V_allow: 15.708 kip,
    l_e_min: 1.25 in}
- name: A 1.25 in bolt at a sheared edge
  like: template
  inputs: {D: 1.25 in}
  expect: {A_b: 1.22718 in^2, phi_T_n: 82.835 kip, phi_V_n: 44.1786 kip, T_allow: 49.0874 kip, V_allow: 24.5437 kip,
    l_e_min: 2.25 in}
  statuses: {edge_distance: fail}
- name: A 1.25 in bolt at a rolled edge
  like: template
  inputs: {D: 1.25 in, edge: rolled}
  expect: {A_b: 1.22718 in^2, phi_T_n: 82.835 kip, phi_V_n: 44.1786 kip, T_allow: 49.0874 kip, V_allow: 24.5437 kip,
    l_e_min: 1.625 in}
  statuses: {edge_distance: fail}
- name: A 0.53 in bolt takes the next larger row
  like: template
  inputs: {D: 0.53 in, edge: rolled}
  expect: {A_b: 0.220618 in^2, phi_T_n: 14.8917 kip, phi_V_n: 7.94226 kip, T_allow: 8.82473 kip, V_allow: 4.41237 kip,
    l_e_min: 0.875 in}
  statuses: {shear: fail}
- name: A 0.65 in bolt takes the next larger row
  like: template
  inputs: {D: 0.65 in, edge: rolled}
  expect: {A_b: 0.331831 in^2, phi_T_n: 22.3986 kip, phi_V_n: 11.9459 kip, T_allow: 13.2732 kip, V_allow: 6.63661 kip,
    l_e_min: 1 in}
  statuses: {shear: fail}
- name: A 0.7 in bolt takes the next larger row
  like: template
  inputs: {D: 0.7 in, edge: rolled}
  expect: {A_b: 0.384845 in^2, phi_T_n: 25.977 kip, phi_V_n: 13.8544 kip, T_allow: 15.3938 kip, V_allow: 7.6969 kip,
    l_e_min: 1 in}
- name: A 0.8 in bolt takes the next larger row
  like: template
  inputs: {D: 0.8 in, edge: rolled}
  expect: {A_b: 0.502655 in^2, phi_T_n: 33.9292 kip, phi_V_n: 18.0956 kip, T_allow: 20.1062 kip, V_allow: 10.0531 kip,
    l_e_min: 1.125 in}
- name: A 0.9 in bolt takes the next larger row
  like: template
  inputs: {D: 0.9 in, edge: rolled}
  expect: {A_b: 0.636173 in^2, phi_T_n: 42.9416 kip, phi_V_n: 22.9022 kip, T_allow: 25.4469 kip, V_allow: 12.7235 kip,
    l_e_min: 1.25 in}
- name: A 1.05 in bolt takes the next larger row
  like: template
  inputs: {D: 1.05 in, edge: rolled}
  expect: {A_b: 0.865901 in^2, phi_T_n: 58.4483 kip, phi_V_n: 31.1725 kip, T_allow: 34.6361 kip, V_allow: 17.318 kip,
    l_e_min: 1.625 in}
  statuses: {edge_distance: fail}
- name: The table of edge distances ends at 1.25 in
  like: template
  inputs: {D: 1.375 in}
  expect: {A_b: 1.48489 in^2, phi_T_n: 100.23 kip, phi_V_n: 53.4562 kip, T_allow: 59.3957 kip, V_allow: 29.6979 kip}
  statuses: {edge_table: out_of_scope}
- name: A 1 in bolt may be nearer the end of an angle
  like: template
  inputs: {D: 1 in, angle_end: true, e_hole: 0.125 in}
  expect: {A_b: 0.785398 in^2, phi_T_n: 53.0144 kip, phi_V_n: 28.2743 kip, T_allow: 31.4159 kip, V_allow: 15.708 kip,
    l_e_min: 1.375 in}
- name: So may a 0.875 in bolt
  like: template
  inputs: {D: 0.875 in, angle_end: true}
  expect: {A_b: 0.60132 in^2, phi_T_n: 40.5891 kip, phi_V_n: 21.6475 kip, T_allow: 24.0528 kip, V_allow: 12.0264 kip,
    l_e_min: 1.25 in}
- name: A 1.125 in bolt may not
  like: template
  inputs: {D: 1.125 in, angle_end: true}
  expect: {A_b: 0.99402 in^2, phi_T_n: 67.0963 kip, phi_V_n: 35.7847 kip, T_allow: 39.7608 kip, V_allow: 19.8804 kip,
    l_e_min: 2.25 in}
  statuses: {edge_distance: fail}
- name: Low stress allows a nearer rolled edge
  like: template
  inputs: {edge: rolled, low_stress: true, e_hole: 0.0625 in}
  expect: {l_e_min: 0.9375 in}
- name: A slot adds its reach
  like: template
  inputs: {e_hole: 0.375 in}
  expect: {l_e_min: 1.625 in}
  statuses: {edge_distance: fail}
- name: A service tension in a factored check is out of scope
  like: template
  inputs: {T: 90 kip}
  statuses: {unchecked_service_load: out_of_scope}
  verdict: out_of_scope
- name: So is a service shear
  like: template
  inputs: {T: 0 kip, V: 90 kip}
  statuses: {unchecked_service_load: out_of_scope}
- name: Service loads of zero do no harm there
  like: template
  inputs: {T: 0 kip, V: 0 kip}
  statuses: {unchecked_service_load: not_applicable}
  verdict: review
- name: A factored shear in a service check is out of scope
  like: template
  inputs: {loads: service, T: 0 kip, V: 1 kip}
  statuses: {unchecked_factored_load: out_of_scope}
  verdict: out_of_scope
- name: So is a factored tension
  like: template
  inputs: {loads: service, T: 0 kip, V: 1 kip, T_u: 90 kip, V_u: 0 kip}
  statuses: {unchecked_factored_load: out_of_scope}
- name: Factored loads of zero do no harm there
  like: template
  inputs: {loads: service, T: 0 kip, V: 1 kip, V_u: 0 kip}
  statuses: {unchecked_factored_load: not_applicable}
- name: A load of the chosen level cannot be left out
  like: template
  inputs: {V_u: not_given}
  statuses: {shear: incomplete}
  verdict: incomplete
