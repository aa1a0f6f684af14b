- name: The chord of a rigid diaphragm
  cite: PCI Design Handbook, 6th ed., Example 3.8.3.1
  inputs: {part: chord, load: seismic, seismic_category: c, collector: false, M: 7067 kip*ft, d: 55 ft, continuity: continuous,
    A_s: "4-#7", f_y: 60 ksi}
  expect: {Omega: 1, phi: {exact: 0.9, printed: 0.9}, T_u: {exact: 128.491 kip, printed: 128 kip}, A_s_tension: 2.37946 in^2,
    A_s_min: 0.266667 in^2, A_s_req: {exact: 2.37946 in^2, printed: 2.37 in^2}}
  statuses: {tie_at_edge: review, steel: pass, stricter_reading: review}
- name: The chord of a flexible diaphragm
  cite: PCI Design Handbook, 6th ed., Example 3.8.3.1
  inputs: {part: chord, load: seismic, seismic_category: c, collector: false, M: 1235 kip*ft, d: 55 ft, continuity: continuous,
    A_s: "2-#5", f_y: 60 ksi}
  expect: {Omega: 1, phi: 0.9, T_u: {exact: 22.4545 kip, printed: 22.5 kip}, A_s_tension: 0.415825 in^2, A_s_min: 0.266667 in^2,
    A_s_req: {exact: 0.415825 in^2, printed: 0.42 in^2}}
  statuses: {tie_at_edge: review, steel: pass, stricter_reading: review}
- name: Flange connectors in Category C
  cite: PCI Design Handbook, 6th ed., Example 3.8.3.1
  inputs: {part: connectors, load: seismic, seismic_category: c, collector: false, V: 178 kip, n_conn: 30, phi_V_conn: 10 kip}
  expect: {Omega: 1, V_u: {exact: 178 kip, printed: 178 kip}, V_u_conn: {exact: 5.93333 kip, printed: 6 kip}, n_conn_req: 17.8}
  statuses: {connector_count: pass, untopped: not_applicable, stricter_reading: review}
  note: The connector strength is assumed.
- name: Connections to a wall take overstrength
  cite: PCI Design Handbook, 6th ed., Example 3.8.3.1
  inputs: {part: connectors, load: seismic, seismic_category: c, collector: true, Omega_0: 2.5, V: 59.3333 kip, n_conn: 8,
    phi_V_conn: 20 kip}
  expect: {Omega: {exact: 2.5, printed: 2.5}, V_u: {exact: 148.333 kip, printed: 148 kip}, V_u_conn: 18.5417 kip,
    n_conn_req: {exact: 7.41666, printed: 8}}
  statuses: {connector_count: pass, untopped: not_applicable, stricter_reading: not_applicable, design_force: review,
    wall_connections: review}
  note: "The force is that of the book, which is the shear on one side of the wall line. The book rounds the count up."
- name: Flange steel beside a wall
  cite: PCI Design Handbook, 6th ed., Example 3.8.3.1
  inputs: {part: shear_friction, load: seismic, seismic_category: c, collector: true, Omega_0: 2.5, V: 59.3333 kip, N: 0 kip,
    l_j: 21 ft, t_j: 4 in, interface: monolithic, concrete: normalweight, f_c: 5000 psi, A_s: 2.52 in^2, f_y: 60 ksi}
  expect: {Omega: 2.5, V_u: {exact: 148.333 kip, printed: 148 kip}, A_cr: 1008 in^2, mu_e: 3.4, A_vf: 0.969498 in^2, A_n: 0 in^2,
    A_s_req: 0.969498 in^2, V_u_max: 756 kip}
  statuses: {steel_carries_shear: pass, shear_limit: pass, steel_grade: pass, steel: pass, stricter_reading: not_applicable,
    design_force: review, wall_connections: review}
  note: The depth and the material strengths are assumed.
- name: A spliced chord in Category B
  cite: PCI Design Handbook, 6th ed., Example 3.5.11.1
  inputs: {part: chord, load: seismic, seismic_category: b, collector: false, M: 2780 kip*ft, d: 118 ft, continuity: spliced,
    A_s: "2-#5", f_y: 60 ksi}
  expect: {Omega: 1, phi: {exact: 0.7, printed: 0.7}, T_u: {exact: 23.5593 kip, printed: 23.6 kip}, A_s_tension: 0.560936 in^2,
    A_s_min: 0.266667 in^2, A_s_req: {exact: 0.560936 in^2, printed: 0.56 in^2}}
  statuses: {tie_at_edge: review, steel: pass, stricter_reading: not_applicable}
  note: The bars are assumed.
- name: A collector in Category B takes overstrength
  cite: PCI Design Handbook, 6th ed., Example 3.5.11.1
  inputs: {part: connectors, load: seismic, seismic_category: b, collector: true, Omega_0: 2.5, V: 76.4 kip, n_conn: 10,
    phi_V_conn: 13.9 kip}
  expect: {Omega: 2.5, V_u: {exact: 191 kip, printed: 76.4 kip}, V_u_conn: 19.1 kip, n_conn_req: {exact: 13.741, printed: 5.5}}
  statuses: {connector_count: fail, untopped: not_applicable, stricter_reading: not_applicable, design_force: review,
    wall_connections: not_applicable}
  note: "The book applies none, though Section 3.8.4.2 asks for it."
- name: A spliced chord in Category C
  cite: PCI Design Handbook, 6th ed., Example 3.5.12.1
  inputs: {part: chord, load: seismic, seismic_category: c, collector: false, M: 2390 kip*ft, d: 58 ft, continuity: spliced,
    A_s: "2-#7", f_y: 60 ksi}
  expect: {Omega: 1, phi: {exact: 0.7, printed: 0.7}, T_u: {exact: 41.2069 kip, printed: 41 kip}, A_s_tension: 0.981117 in^2,
    A_s_min: 0.266667 in^2, A_s_req: {exact: 0.981117 in^2, printed: 0.98 in^2}}
  statuses: {tie_at_edge: review, steel: pass, stricter_reading: review}
- name: A grout key under wind
  inputs: {part: grout_key, load: wind, seismic_category: b, collector: false, V: 45 kip, l_j: 30 ft, t_j: 6 in}
  expect: {Omega: 1, V_u: 45 kip, phi_V_n: 172.8 kip}
  statuses: {steel_carries_shear: pass, joint_shear: pass, stricter_reading: not_applicable}
- name: A topping in Category D
  inputs: {part: topping, load: seismic, seismic_category: d, collector: false, V: 70 kip, A_s: 4.8 in^2, f_y: 60 ksi,
    phi_vertical: 0.6, s_wire: 12 in}
  expect: {Omega: 2, V_u: 140 kip, phi: 0.6, phi_V_n: 172.8 kip, A_s_req: 3.88889 in^2, s_wire_min: 10 in}
  statuses: {joint_shear: pass, wire_spacing: pass, steel: pass, stricter_reading: not_applicable}
- name: A chord near the edge holds
  like: template
  inputs: {}
  expect: {Omega: 1, phi: 0.7, T_u: 23.5593 kip, A_s_req: 0.560936 in^2}
  statuses: {tie_position: pass, steel: pass, stricter_reading: not_applicable}
  verdict: review
- name: A chord far from the edge fails
  like: template
  inputs: {d_e: 4.25 ft}
  expect: {Omega: 1, phi: 0.7, T_u: 23.5593 kip, A_s_req: 0.560936 in^2}
  statuses: {tie_position: fail, steel: pass, stricter_reading: not_applicable}
- name: A light chord is sized as the perimeter tie
  like: template
  inputs: {M: 300 kip*ft, A_s: "1-#4"}
  expect: {Omega: 1, phi: 0.7, T_u: 2.54237 kip, A_s_req: 0.266667 in^2}
  statuses: {tie_position: pass, steel: fail, stricter_reading: not_applicable}
- name: Discontinuous bars take a lower phi
  like: template
  inputs: {continuity: discontinuous}
  expect: {Omega: 1, phi: 0.5, T_u: 23.5593 kip, A_s_req: 0.785311 in^2}
  statuses: {tie_position: pass, steel: fail, stricter_reading: not_applicable}
- name: The overload factor raises the chord steel
  like: template
  inputs: {overload: 1.2}
  expect: {Omega: 1, phi: 0.7, T_u: 23.5593 kip, A_s_req: 0.673123 in^2}
  statuses: {tie_position: pass, steel: fail, stricter_reading: not_applicable}
- name: Category A takes no overstrength
  like: template
  inputs: {seismic_category: a, collector: true}
  expect: {Omega: 1, phi: 0.7, T_u: 23.5593 kip, A_s_req: 0.560936 in^2}
  statuses: {tie_position: pass, steel: pass, stricter_reading: not_applicable, design_force: review,
    wall_connections: not_applicable}
- name: A chord in Category C that meets both readings needs no review
  like: template
  inputs: {seismic_category: c, A_s: 1.13 in^2}
  expect: {Omega: 1, phi: 0.7, T_u: 23.5593 kip, A_s_req: 0.560936 in^2}
  statuses: {tie_position: pass, steel: pass, stricter_reading: not_applicable}
- name: A chord that fails outright is not put up for review
  like: template
  inputs: {seismic_category: c, A_s: 0.5 in^2}
  expect: {Omega: 1, phi: 0.7, T_u: 23.5593 kip, A_s_req: 0.560936 in^2}
  statuses: {tie_position: pass, steel: fail, stricter_reading: not_applicable}
- name: Drag bars are always a collector
  like: template
  inputs: {part: drag, N: 15 kip, Omega_0: 2.5, continuity: continuous, A_s: "4-#5"}
  expect: {Omega: 2.5, phi: 0.9, T_u: 37.5 kip, A_s_req: 0.694444 in^2}
  statuses: {steel: pass, stricter_reading: not_applicable, design_force: review, wall_connections: not_applicable}
- name: A collector takes at least 2
  like: template
  inputs: {part: drag, N: 15 kip, Omega_0: 1.5, continuity: continuous, A_s: "4-#5", seismic_category: c}
  expect: {Omega: 2, phi: 0.9, T_u: 30 kip, A_s_req: 0.555556 in^2}
  statuses: {steel: pass, stricter_reading: not_applicable, design_force: review, wall_connections: review}
- name: Wind takes no overstrength in any category
  like: template
  inputs: {part: drag, N: 15 kip, Omega_0: 2.5, continuity: continuous, A_s: "4-#5", load: wind, seismic_category: e}
  expect: {Omega: 1, phi: 0.9, T_u: 15 kip, A_s_req: 0.277778 in^2}
  statuses: {steel: pass, stricter_reading: not_applicable, design_force: not_applicable, wall_connections: review}
- name: A grout key under 60 psi needs no review
  like: A grout key under wind
  inputs: {V: 125 kip}
  expect: {Omega: 1, V_u: 125 kip, phi_V_n: 172.8 kip}
  statuses: {steel_carries_shear: pass, joint_shear: pass, stricter_reading: not_applicable}
- name: A grout key just over 60 psi is for review
  like: A grout key under wind
  inputs: {V: 133 kip}
  expect: {Omega: 1, V_u: 133 kip, phi_V_n: 172.8 kip}
  statuses: {steel_carries_shear: pass, joint_shear: pass, stricter_reading: review}
- name: A grout key over 80 psi fails
  like: A grout key under wind
  inputs: {V: 150 kip, overload: 1.2}
  expect: {Omega: 1, V_u: 150 kip, phi_V_n: 172.8 kip}
  statuses: {steel_carries_shear: pass, joint_shear: fail, stricter_reading: not_applicable}
- name: Both stricter readings act together on a key
  like: A grout key under wind
  inputs: {V: 66 kip, load: seismic, seismic_category: c}
  expect: {Omega: 1, V_u: 66 kip, phi_V_n: 172.8 kip}
  statuses: {steel_carries_shear: pass, joint_shear: pass, stricter_reading: review}
- name: A grout key is outside the method in Category D
  like: A grout key under wind
  inputs: {seismic_category: d}
  expect: {Omega: 1, V_u: 45 kip, phi_V_n: 172.8 kip}
  statuses: {steel_carries_shear: out_of_scope, joint_shear: pass, stricter_reading: not_applicable}
- name: Connectors that meet both readings need no review
  like: Flange connectors in Category C
  inputs: {n_conn: 36}
  expect: {Omega: 1, V_u: 178 kip, n_conn_req: 17.8}
  statuses: {connector_count: pass, untopped: not_applicable, stricter_reading: not_applicable}
- name: Connectors in Category F take a factor of 2
  like: Flange connectors in Category C
  inputs: {seismic_category: f, overload: 1.1}
  expect: {Omega: 2, V_u: 356 kip, n_conn_req: 39.16}
  statuses: {connector_count: fail, untopped: review, stricter_reading: not_applicable}
- name: A joint in shear and tension
  like: Flange steel beside a wall
  inputs: {collector: false, V: 200 kip, N: 10 kip, interface: not_roughened, concrete: sand_lightweight, A_s: 8.7 in^2}
  expect: {Omega: 1, V_u: 200 kip, mu_e: 2.18484, A_vf: 2.03422 in^2, A_n: 0.222222 in^2, A_s_req: 2.25644 in^2}
  statuses: {steel_carries_shear: pass, shear_limit: pass, steel_grade: pass, steel: pass, stricter_reading: not_applicable}
- name: Doubling the shear also lowers the friction coefficient
  like: A joint in shear and tension
  inputs: {A_s: 8.5 in^2}
  expect: {Omega: 1, V_u: 200 kip, mu_e: 2.18484, A_vf: 2.03422 in^2, A_n: 0.222222 in^2, A_s_req: 2.25644 in^2}
  statuses: {steel_carries_shear: pass, shear_limit: pass, steel_grade: pass, steel: pass, stricter_reading: review}
- name: The stricter reading applies to the limit on shear
  like: A joint in shear and tension
  inputs: {V: 230 kip, A_s: 20 in^2}
  expect: {Omega: 1, V_u: 230 kip, mu_e: 1.89986, A_vf: 2.69026 in^2, A_n: 0.222222 in^2, A_s_req: 2.91248 in^2}
  statuses: {steel_carries_shear: pass, shear_limit: pass, steel_grade: pass, steel: pass, stricter_reading: review}
- name: Too much shear fails whatever the steel
  like: A joint in shear and tension
  inputs: {V: 400 kip, overload: 1.2, A_s: 30 in^2}
  expect: {Omega: 1, V_u: 400 kip, mu_e: 0.91035, A_vf: 11.7171 in^2, A_n: 0.266667 in^2, A_s_req: 11.9838 in^2}
  statuses: {steel_carries_shear: pass, shear_limit: fail, steel_grade: pass, steel: pass, stricter_reading: not_applicable}
- name: Too little friction steel fails
  like: A joint in shear and tension
  inputs: {A_s: 2 in^2}
  expect: {Omega: 1, V_u: 200 kip, mu_e: 2.18484, A_vf: 2.03422 in^2, A_n: 0.222222 in^2, A_s_req: 2.25644 in^2}
  statuses: {steel_carries_shear: pass, shear_limit: pass, steel_grade: pass, steel: fail, stricter_reading: not_applicable}
- name: Steel above 60 ksi is outside shear friction
  like: A joint in shear and tension
  inputs: {f_y: 65 ksi}
  expect: {Omega: 1, V_u: 200 kip, mu_e: 2.18484, A_vf: 1.87774 in^2, A_n: 0.205128 in^2, A_s_req: 2.08287 in^2}
  statuses: {steel_carries_shear: pass, shear_limit: pass, steel_grade: out_of_scope, steel: pass,
    stricter_reading: not_applicable}
- name: A joint with no shear needs steel for its tension
  like: Flange steel beside a wall
  inputs: {V: 0 kip, N: 10 kip}
  expect: {Omega: 2.5, V_u: 0 kip, mu_e: 3.4, A_vf: 0 in^2, A_n: 0.555556 in^2, A_s_req: 0.555556 in^2}
  statuses: {steel_carries_shear: pass, shear_limit: pass, steel_grade: pass, steel: pass, stricter_reading: not_applicable,
    design_force: review, wall_connections: review}
- name: Close wires fail in Category E
  like: A topping in Category D
  inputs: {seismic_category: e, s_wire: 6 in, phi_vertical: 0.85}
  expect: {Omega: 2, V_u: 140 kip, phi: 0.75, phi_V_n: 216 kip, A_s_req: 3.11111 in^2}
  statuses: {joint_shear: pass, wire_spacing: fail, steel: pass, stricter_reading: not_applicable}
- name: Bars have no least spacing
  like: A topping in Category D
  inputs: {s_wire: none, overload: 1.3}
  expect: {Omega: 2, V_u: 140 kip, phi: 0.6, phi_V_n: 172.8 kip, A_s_req: 5.05556 in^2}
  statuses: {joint_shear: fail, wire_spacing: not_applicable, steel: fail, stricter_reading: not_applicable}
- name: A topping in Category C may be for review
  like: A topping in Category D
  inputs: {seismic_category: c, V: 100 kip, s_wire: 6 in}
  expect: {Omega: 1, V_u: 100 kip, phi: 0.6, phi_V_n: 172.8 kip, A_s_req: 2.77778 in^2}
  statuses: {joint_shear: pass, wire_spacing: not_applicable, steel: pass, stricter_reading: review}
- name: A topping may meet both readings
  like: A topping in Category D
  inputs: {seismic_category: c, V: 85 kip}
  expect: {Omega: 1, V_u: 85 kip, phi: 0.6, phi_V_n: 172.8 kip, A_s_req: 2.36111 in^2}
  statuses: {joint_shear: pass, wire_spacing: not_applicable, steel: pass, stricter_reading: not_applicable}
- name: Tension across a topping is not passed over
  like: A topping in Category D
  inputs: {N: 50 kip}
  statuses: {other_tension: out_of_scope, other_shear: not_applicable, other_moment: not_applicable}
  verdict: out_of_scope
- name: Nor is shear or direct tension on a chord
  like: template
  inputs: {V: 50 kip, N: 20 kip}
  statuses: {other_shear: out_of_scope, other_tension: out_of_scope, other_moment: not_applicable}
- name: Nor is a moment on a grout key
  like: A grout key under wind
  inputs: {M: 500 kip*ft}
  statuses: {other_moment: out_of_scope}
- name: Forces of zero are no concern of a grout key
  like: A grout key under wind
  inputs: {N: 0 kip, M: 0 kip*ft}
  statuses: {other_tension: not_applicable, other_moment: not_applicable}
