- name: Wind governs the body of a top tie-back
  cite: PCI Design Handbook, 6th ed., Example 3.2.4.2
  inputs: {element: wall, S_DS: 1.0, z: 54 ft, h: 54 ft, W_p: 15540 lb, connection: top, y_p: 34.7 in, y_t: 60 in, y_b: 27.5 in,
    share: 0.58, rho: 1.0, R_D: 0 lb, R_W: 1407.66 lb, phi_R_n_body: 4.52 kip, phi_R_n_fastener: 9.84 kip}
  expect: {a_p: 1, R_p: 2.5, F_p_min: 4662 lb, F_p_max: 24864 lb, F_p: {exact: 7459.2 lb, printed: 7459 lb}, F_p_body: 7459.2 lb,
    F_p_fastener: 23310 lb, k: 0.128492, Q_E_body: {exact: 958.45 lb, printed: 958 lb}, Q_E_fastener: 2995.16 lb,
    R_u_wind: {exact: 2252.26 lb, printed: 2252 lb}, R_u_body: 2252.26 lb, R_u_fastener: 2995.16 lb}
  statuses: {body_strength: pass, fastener_strength: pass}
  note: The strengths are those of the angle and the rod weld in Example 6.14.1.
- name: The fasteners of a bottom tie-back are short
  cite: PCI Design Handbook, 6th ed., Example 3.2.4.2
  inputs: {element: wall, S_DS: 1.0, z: 54 ft, h: 54 ft, W_p: 15540 lb, connection: bottom, y_p: 34.7 in, y_t: 60 in,
    y_b: 27.5 in, share: 0.58, rho: 1.0, R_D: 0 lb, R_W: 2571.14 lb, phi_R_n_body: 4.52 kip, phi_R_n_fastener: 9.84 kip}
  expect: {a_p: 1, R_p: 2.5, F_p_min: 4662 lb, F_p_max: 24864 lb, F_p: {exact: 7459.2 lb, printed: 7459 lb}, F_p_body: 7459.2 lb,
    F_p_fastener: 23310 lb, k: 0.451508, Q_E_body: {exact: 3367.89 lb, printed: 3368 lb},
    Q_E_fastener: {exact: 10524.6 lb, printed: 5050 lb}, R_u_wind: {exact: 4113.82 lb, printed: 4114 lb},
    R_u_body: {exact: 4113.82 lb, printed: 4180 lb}, R_u_fastener: {exact: 10524.6 lb, printed: 5050 lb}}
  statuses: {body_strength: pass, fastener_strength: fail}
  note: "The printed 5050 lb and 4180 lb are from Example 6.14.1, which scales a force that already includes 0.48, and miscopies the wind force."
- name: One connection takes all the force along the face
  cite: PCI Design Handbook, 6th ed., Example 3.2.4.2
  inputs: {element: wall, S_DS: 1.0, z: 54 ft, h: 54 ft, W_p: 15540 lb, connection: in_plane, share: 1.0, rho: 1.0, R_D: 0 lb,
    R_W: 0 lb, phi_R_n_body: 10 kip, phi_R_n_fastener: 25 kip}
  expect: {a_p: 1, R_p: 2.5, F_p_min: 4662 lb, F_p_max: 24864 lb, F_p: {exact: 7459.2 lb, printed: 7459 lb}, F_p_body: 7459.2 lb,
    F_p_fastener: 23310 lb, k: 1, Q_E_body: {exact: 7459.2 lb, printed: 7459 lb}, Q_E_fastener: 23310 lb, R_u_wind: 0 lb,
    R_u_body: {exact: 7459.2 lb, printed: 7459 lb}, R_u_fastener: 23310 lb}
  statuses: {body_strength: pass, fastener_strength: pass}
  note: The strengths are assumed.
- name: A bearing takes the couple from force along the face
  cite: PCI Design Handbook, 6th ed., Example 3.2.4.2
  inputs: {element: wall, S_DS: 1.0, z: 54 ft, h: 54 ft, W_p: 15540 lb, connection: bearing, y_p: 34.7 in, y_s: 60 in,
    s_b: 312 in, rho: 1.0, R_D: 7630 lb, R_W: 0 lb, phi_R_n_body: 15 kip, phi_R_n_fastener: 15 kip}
  expect: {a_p: 1, R_p: 2.5, F_p_min: 4662 lb, F_p_max: 24864 lb, F_p: {exact: 7459.2 lb, printed: 7459 lb}, F_p_body: 7459.2 lb,
    F_p_fastener: 23310 lb, k: 0.0810897, Q_E_body: {exact: 604.865 lb, printed: 605 lb}, Q_E_fastener: 1890.2 lb,
    R_u_wind: 9156 lb, R_u_body: 11286.9 lb, R_u_fastener: 12572.2 lb}
  statuses: {body_strength: pass, fastener_strength: pass}
  note: The book leaves out vertical acceleration. The strengths are assumed.
- name: The overload factor can fail both parts
  like: template
  inputs: {overload: 1.25}
  expect: {R_u_body: 4.112 kip}
  statuses: {body_strength: fail, fastener_strength: fail}
  verdict: fail
- name: Both parts hold without it
  like: template
  inputs: {}
  expect: {R_u_body: 4.112 kip}
  statuses: {body_strength: pass, fastener_strength: pass}
  verdict: review
- name: Near the ground the least force governs
  like: template
  inputs: {z: 0 ft, R_W: 0 kip}
  expect: {F_p: 4.662 kip, F_p_body: 4.662 kip, F_p_fastener: 7.77 kip, R_u_body: 2.10493 kip, R_u_fastener: 3.50821 kip}
  statuses: {body_strength: pass, fastener_strength: pass}
- name: Above the roof the force grows no more
  like: template
  inputs: {z: 70 ft, rho: 1.3, R_D: 1 kip}
  expect: {F_p: 7.4592 kip, F_p_body: 7.4592 kip, F_p_fastener: 23.31 kip, R_u_body: 5.77825 kip, R_u_fastener: 15.082 kip}
  statuses: {body_strength: fail, fastener_strength: fail}
- name: An unbraced parapet passes its own force to the body
  like: template
  inputs: {element: cantilever_unbraced, z: 40 ft, connection: top, y_p: 80 in}
  expect: {F_p: 15.4249 kip, F_p_body: 15.4249 kip, F_p_fastener: 19.2811 kip, R_u_body: 14.4519 kip, R_u_fastener: 18.0649 kip,
    k: 0.936923}
  statuses: {body_strength: fail, fastener_strength: fail}
- name: A braced cantilever is treated as a wall
  like: template
  inputs: {element: cantilever_braced, z: 45 ft}
  expect: {F_p: 6.6304 kip, F_p_body: 6.6304 kip, F_p_fastener: 20.72 kip, R_u_body: 4.112 kip, R_u_fastener: 9.35524 kip}
  statuses: {body_strength: pass, fastener_strength: pass}
- name: Dead load alone governs where seismicity is low
  like: template
  inputs: {S_DS: 0.1, R_D: 8 kip, R_W: 0 kip}
  expect: {F_p: 0.74592 kip, F_p_body: 0.74592 kip, F_p_fastener: 2.331 kip, R_u_body: 11.2 kip, R_u_fastener: 11.2 kip}
  statuses: {body_strength: fail, fastener_strength: pass}
- {name: Swapped rows are refused, like: template, inputs: {y_b: 70 in}, refused: y_b}
