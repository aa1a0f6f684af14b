- name: A 6 mm weld on grade 43 steel has the strength of Table 3.3
  cite: CP 65 handbook, chapter 3, Eq. 3.54 and Table 3.3
  inputs: {F: 150 kN, s: 6 mm, l_w: 200 mm, steel: grade_43, electrode: e43}
  expect: {p_w: 215 MPa, a_w: 4.2 mm, P_w: 0.903 kN/mm, F_R: 180.6 kN, s_req: 4.98339 mm}
  statuses: {weld_size: pass}
- name: A 20 mm weld that Table 3.3 would pass is too small
  cite: CP 65 handbook, chapter 3, Eq. 3.54 and Table 3.3
  inputs: {F: 730 kN, s: 20 mm, l_w: 200 mm, steel: grade_50, electrode: e51}
  expect: {p_w: 255 MPa, a_w: 14 mm, P_w: 3.57 kN/mm, F_R: 714 kN, s_req: 20.4482 mm}
  statuses: {weld_size: fail}
  note: >-
    Table 3.3 shows 3.750 kN/mm for 3.570.
- name: A high-strength electrode on grade 55 steel has 275 MPa
  cite: CP 65 handbook, chapter 3, Eq. 3.54 and Table 3.3
  inputs: {F: 600 kN, s: 16 mm, l_w: 200 mm, steel: grade_55, electrode: e51_high_strength}
  expect: {p_w: 275 MPa, a_w: 11.2 mm, P_w: 3.08 kN/mm, F_R: 616 kN, s_req: 15.5844 mm}
  statuses: {weld_size: pass}
  note: >-
    The 16 mm row of Table 3.3 holds the figures for 15 mm.
- name: An 8 mm weld on grade 43 steel is adequate
  like: template
  expect: {p_w: 215 MPa, a_w: 5.6 mm, P_w: 1.204 kN/mm, F_R: 288.96 kN, s_req: 5.5371 mm}
  statuses: {weld_size: pass}
- name: A stronger electrode gains nothing on grade 43 steel
  like: template
  inputs: {electrode: e51}
  expect: {p_w: 215 MPa}
- name: An E43 electrode limits grade 50 steel
  like: template
  inputs: {steel: grade_50, s: 10 mm}
  expect: {a_w: 7 mm, P_w: 1.505 kN/mm, F_R: 361.2 kN, p_w: 215 MPa}
- name: An ordinary E51 electrode limits grade 55 steel
  like: template
  inputs: {steel: grade_55, electrode: e51, s: 12 mm}
  expect: {p_w: 255 MPa, a_w: 8.4 mm, P_w: 2.142 kN/mm, F_R: 514.08 kN, s_req: 4.66853 mm}
- name: A high-strength electrode gains nothing on grade 50 steel
  like: template
  inputs: {steel: grade_50, electrode: e51_high_strength}
  expect: {p_w: 255 MPa, P_w: 1.428 kN/mm, F_R: 342.72 kN, s_req: 4.66853 mm}
- name: An E43 electrode on grade 55 steel is refused
  like: template
  inputs: {steel: grade_55}
  refused: electrode
