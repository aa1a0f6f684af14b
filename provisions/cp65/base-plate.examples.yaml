- name: The bolts of Example 10 carry no tension
  cite: CP 65 handbook, chapter 3, Design Example 10
  inputs: {N: 1000 kN, M: 100 kN*m, b: 500 mm, d: 500 mm, d_prime: 50 mm, l_b: 100 mm, c: 100 mm, t: 25 mm, p_y: 265 MPa,
    f_cu: 40 MPa, n: 2, A_b: 245 mm^2, bolt: grade_4_6}
  expect: {e: {exact: 100 mm, printed: 100 mm}, N_max: 2700 kN, x: {exact: 300 mm, printed: 300 mm},
    f_c: {exact: 6.66667 MPa, printed: 6.67 MPa}, T: 0 kN, f_yb: 195 MPa, A_b_req: 0 mm^2, t_comp_req: 22.4309 mm,
    t_tens_req: 0 mm, t_req: {exact: 22.4309 mm, printed: 22 mm}}
  statuses: {plate_grade: incomplete, grout: pass, bolt_area: pass, plate_thickness: pass}
  note: >-
    The printed 22 mm is for p_y = 275 MPa; the example then notes that 265 applies. It gives no bolts, so they are assumed.
- name: A large moment puts the bolts in tension
  like: template
  expect: {p_y_max: 265 MPa, e: 266.667 mm, N_max: 2237.29 kN, f_yb: 195 MPa, N_0: 146.667 kN, x: 72.2681 mm, f_c: 16 MPa,
    T: 35.9596 kN, A_b_req: 92.2041 mm^2, t_comp_req: 34.7498 mm, t_tens_req: 9.93421 mm, t_req: 34.7498 mm}
  statuses: {plate_grade: pass, thick_plate: not_applicable, long_overhang: not_applicable, grout: pass, bolt_area: pass,
    plate_thickness: pass}
- name: Grade 8.8 bolts need less area
  like: template
  inputs: {bolt: grade_8_8}
  expect: {f_yb: 450 MPa, A_b_req: 39.9551 mm^2}
- name: A larger moment overloads the bolts, and their pull sets the thickness
  like: template
  inputs: {M: 400 kN*m}
  expect: {e: 666.667 mm, N_max: 1233.64 kN, N_0: 0 kN, x: 141.658 mm, T: 646.589 kN, A_b_req: 1657.92 mm^2,
    t_tens_req: 42.125 mm, t_req: 42.125 mm}
  statuses: {bolt_area: fail, plate_thickness: fail}
- name: Near the centre the grout stress limits the load
  like: template
  inputs: {N: 4600 kN, M: 110 kN*m}
  expect: {e: 23.913 mm, N_max: 4419.13 kN, N_0: 4419.13 kN}
  statuses: {grout: fail, x: not_computed, plate_thickness: not_computed}
- name: A moment with no root in Eq. 3.69 fails
  like: template
  inputs: {M: 1100 kN*m}
  expect: {e: 1833.33 mm, N_max: 534.413 kN, N_0: 0 kN}
  statuses: {grout: fail, x: not_computed, plate_thickness: not_computed}
- name: A 16 mm plate has the full strength of its grade
  like: template
  inputs: {t: 16 mm, p_y: 275 MPa}
  expect: {p_y_max: 275 MPa, t_comp_req: 34.1121 mm, t_tens_req: 9.75191 mm, t_req: 34.1121 mm}
  statuses: {plate_thickness: fail, plate_grade: pass}
- name: A 17 mm plate does not
  like: template
  inputs: {t: 17 mm, p_y: 275 MPa}
  expect: {t_comp_req: 34.1121 mm, t_tens_req: 9.75191 mm, t_req: 34.1121 mm, p_y_max: 265 MPa}
  statuses: {plate_grade: fail, plate_thickness: fail}
- name: Thin grade 50 plate has 355 MPa
  like: template
  inputs: {t: 15 mm, steel: grade_50}
  expect: {p_y_max: 355 MPa}
  statuses: {plate_thickness: fail}
- name: Grade 50 plate of 40 mm has 345 MPa
  like: template
  inputs: {steel: grade_50}
  expect: {p_y_max: 345 MPa}
- name: Grade 50 plate over 40 mm has 335 MPa
  like: template
  inputs: {t: 42 mm, steel: grade_50}
  expect: {p_y_max: 335 MPa}
- name: A long overhang on plate over 63 mm is referred to a person
  like: template
  inputs: {t: 65 mm, l_b: 130 mm}
  expect: {p_y_max: 255 MPa, t_comp_req: 45.1747 mm, t_req: 45.1747 mm}
  statuses: {plate_grade: fail, thick_plate: review, long_overhang: review}
- name: Tension bolts past the centre are refused
  like: template
  inputs: {d_prime: 300 mm}
  refused: d_prime
