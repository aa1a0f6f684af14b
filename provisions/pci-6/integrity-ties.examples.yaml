- name: Column ties share 200 psi on the gross area
  cite: PCI Design Handbook, 6th ed., Section 3.3.2
  inputs: {tie: column, n: 4, A_g: 576 in^2, A_s: "1-#7", f_y: 60 ksi}
  expect: {T_n_req: 28.8 kip, T_n: 36 kip, A_s_req: 0.48 in^2}
  statuses: {tie_steel: pass, column_area: review}
- name: A wall panel has two ties of 10 kip
  cite: PCI Design Handbook, 6th ed., Section 3.3.2
  inputs: {tie: wall_panel, n: 2, A_s: "1-#4", f_y: 60 ksi}
  expect: {T_n_req: 10 kip, T_n: 12 kip, A_s_req: 0.166667 in^2, n_min: 2}
  statuses: {tie_steel: pass, tie_count: pass}
- name: A diaphragm tie takes 300 lb a foot
  cite: PCI Design Handbook, 6th ed., Section 3.3.2
  inputs: {tie: diaphragm, s: 8 ft, A_s: "1-#3", f_y: 60 ksi}
  expect: {T_n_req: 2.4 kip, T_n: 6.6 kip, A_s_req: 0.04 in^2}
  statuses: {tie_steel: pass, openings: review}
- name: A perimeter tie takes 16 kip
  cite: PCI Design Handbook, 6th ed., Section 3.3.2
  inputs: {tie: perimeter, d_e: 2 ft, A_s: "1-#5", f_y: 60 ksi}
  expect: {T_n_req: 16 kip, T_n: 18.6 kip, A_s_req: 0.266667 in^2, d_e_max: 4 ft}
  statuses: {tie_steel: pass, tie_position: pass, diaphragm_force: review}
- name: A transverse tie takes 1500 lb a foot
  cite: PCI Design Handbook, 6th ed., Section 3.3.3
  inputs: {tie: transverse, s: 30 ft, s_wall: 30 ft, A_s: "2-#6", f_y: 60 ksi}
  expect: {T_n_req: 45 kip, T_n: 52.8 kip, A_s_req: 0.75 in^2, s_max: 30 ft}
  statuses: {tie_steel: pass, tie_spacing: pass, tie_level: review}
- name: A longitudinal tie takes 1500 lb a foot
  cite: PCI Design Handbook, 6th ed., Section 3.3.3
  inputs: {tie: longitudinal, s: 8 ft, A_s: "1-#5", f_y: 60 ksi}
  expect: {T_n_req: 12 kip, T_n: 18.6 kip, A_s_req: 0.2 in^2, s_max: 10 ft}
  statuses: {tie_steel: pass, tie_spacing: pass, end_walls: review}
- name: Vertical ties share 3000 lb a foot
  cite: PCI Design Handbook, 6th ed., Section 3.3.3
  inputs: {tie: vertical, n: 2, l_w: 24 ft, A_s: "1-#8", f_y: 60 ksi}
  expect: {T_n_req: 36 kip, T_n: 47.4 kip, A_s_req: 0.6 in^2, n_min: 2}
  statuses: {tie_steel: pass, tie_count: pass, continuity: review}
- name: Too few column ties fail
  like: template
  inputs: {n: 3}
  expect: {T_n_req: 38.4 kip}
  statuses: {tie_steel: fail, column_area: review}
  verdict: fail
- name: Half the gross area may be used
  like: template
  inputs: {A_gross: 1152 in^2}
  statuses: {tie_steel: pass, reduced_area: pass, column_area: review}
  verdict: review
- name: Less than half may not
  like: template
  inputs: {A_gross: 1200 in^2}
  statuses: {tie_steel: pass, reduced_area: fail, column_area: review}
- name: One tie in a panel is too few
  like: A wall panel has two ties of 10 kip
  inputs: {n: 1}
  statuses: {tie_steel: pass, tie_count: fail}
- name: A perimeter tie far from the edge fails
  like: A perimeter tie takes 16 kip
  inputs: {d_e: 4.25 ft}
  statuses: {tie_steel: pass, tie_position: fail, diaphragm_force: review}
- name: Transverse ties are no further apart than the walls
  like: A transverse tie takes 1500 lb a foot
  inputs: {s: 32 ft}
  expect: {s_max: 30 ft}
  statuses: {tie_steel: pass, tie_spacing: fail, tie_level: review}
- name: Longitudinal ties are at most 10 ft apart
  like: A longitudinal tie takes 1500 lb a foot
  inputs: {s: 10.5 ft}
  statuses: {tie_steel: pass, tie_spacing: fail, end_walls: review}
- name: A vertical tie takes at least 10 kip
  like: Vertical ties share 3000 lb a foot
  inputs: {l_w: 5 ft}
  expect: {T_n_req: 10 kip}
  statuses: {tie_steel: pass, tie_count: pass, continuity: review}
