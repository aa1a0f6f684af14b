# Expected values are model-checked arithmetic from the equations, done apart from the product.
- name: A column is tied for at least half its area
  inputs:
    {tie: column, bearing_walls: false, stories: 4, A_s: "1-#5", f_y: 60 ksi, n_ties: 4, A_g: 576 in^2, A_e: 250 in^2}
  expect: {T_n: 18.6 kip, T_n_req: 14.4 kip, A_s_req: 0.24 in^2}
  statuses: {strength: pass}
- name: Two No. 5 ties are too few for a tall wall
  inputs: {tie: wall, bearing_walls: true, stories: 5, A_s: "1-#5", f_y: 60 ksi, n_ties: 2, l_w: 20 ft}
  expect: {T_n: 18.6 kip, T_n_req: 30 kip, A_s_req: 0.5 in^2, n_ties_min: 2}
  statuses: {strength: fail, count: pass}
- name: Longitudinal ties at 12 ft are too far apart
  inputs: {tie: longitudinal, bearing_walls: true, stories: 3, A_s: "1-#5", f_y: 60 ksi, s: 12 ft, offset: 0 in}
  expect: {T_n: 18.6 kip, T_n_req: 18 kip, A_s_req: 0.3 in^2, s_max: 120 in, offset_max: 24 in}
  statuses: {strength: pass, spacing: fail, position: pass, tie_kind: not_applicable}
- name: Three stories of bearing walls bring the force for each foot
  like: template
  inputs: {stories: 3}
  expect: {T_n_req: 30 kip}
  statuses: {strength: pass, count: pass, wall_continuity: review}
- name: Two stories need only the least force in each tie
  like: template
  inputs: {stories: 2, n_ties: 1}
  expect: {T_n_req: 10 kip}
  statuses: {count: fail, wall_continuity: not_applicable}
- name: Diaphragm ties need no more than their spacing
  like: template
  inputs: {tie: diaphragm, s: 10 ft}
  expect: {T_n_req: 3 kip}
  statuses: {strength: pass}
- name: A column is tied for its gross area
  like: template
  inputs: {tie: column, A_g: 400 in^2, n_ties: 4}
  expect: {T_n_req: 20 kip}
  statuses: {count: not_applicable, position: not_applicable}
- name: An oversized column is tied for the area that it needs
  like: template
  inputs: {tie: column, A_g: 400 in^2, A_e: 300 in^2, n_ties: 4}
  expect: {T_n_req: 15 kip}
- name: Transverse ties may be as far apart as the walls
  like: template
  inputs: {tie: transverse, s: 20 ft, s_wall: 20 ft, offset: 2 ft}
  expect: {T_n_req: 30 kip, s_max: 240 in}
  statuses: {strength: pass, spacing: pass, position: pass, tie_kind: not_applicable}
- name: Perimeter ties share their force, and must be near the edge
  like: template
  inputs: {tie: perimeter, A_s: "1-#3", offset: 4.2 ft}
  expect: {T_n_req: 8 kip, offset_max: 48 in}
  statuses: {strength: fail, position: fail, spacing: not_applicable}
- name: Floor ties are outside the rule in a framed structure
  like: template
  inputs: {tie: longitudinal, bearing_walls: false, s: 8 ft, offset: 0 ft}
  statuses: {tie_kind: out_of_scope}
