- name: The bend in Example 8 is 1% too tight
  cite: CP 65 handbook, chapter 3, Design Example 8
  inputs: {V: 150 kN, L_1: 150 mm, L_4: 450 mm, d: 100 mm, t: 35 mm, p_y: 265 MPa, f_cu: 40 MPa, f_y: 460 MPa, bar: T13,
    A_st: 4T13, A_sc: 2T13, l_p: 450 mm, l_b: 200 mm, r: 78 mm, a_b: 48 mm, s: 4 mm, l_w: 100 mm, p_w: 215 MPa}
  expect: {C: {exact: 50 kN, printed: 50 kN}, T: {exact: 200 kN, printed: 200 kN},
    A_st_req: {exact: 499.75 mm^2, printed: 500 mm^2}, A_sc_req: {exact: 124.938 mm^2, printed: 125 mm^2},
    F_bt: {exact: 53.1195 kN, printed: 52.8 kN}, f_bt: {exact: 3.16228 MPa, printed: 3.16 MPa},
    l_p_req: {exact: 411.302 mm, printed: 409 mm}, r_min: {exact: 78.7428 mm, printed: 78 mm},
    F_bc: {exact: 25 kN, printed: 25 kN}, f_bc: {exact: 3.98447 MPa, printed: 3.98 MPa},
    l_b_req: {exact: 153.63 mm, printed: 154 mm}, M: {exact: 22.5 kN*m, printed: 22.5 kN*m},
    Z_p_req: {exact: 84905.7 mm^3, printed: 81800 mm^3}, t_flex_req: {exact: 33.9623 mm, printed: 33 mm},
    t_shear_req: {exact: 9.43396 mm, printed: 9 mm}, t_req: 33.9623 mm, F_w: {exact: 0.531195 kN/mm, printed: 0.528 kN/mm},
    P_w: {exact: 1.204 kN/mm, printed: 1.22 kN/mm}, s_req: 1.76477 mm}
  statuses: {plate_grade: incomplete, tension_steel: pass, compression_steel: pass, bend_radius: fail, tension_anchorage: pass,
    compression_anchorage: pass, plate_thickness: pass, weld_size: pass}
  note: >-
    The example rounds the bar area down to 132 mm^2, calculates with p_y = 275 MPa before noting that 265 applies, and takes the
    weld throat as 0.707 s.
- name: A 35 mm plate on four tension bars meets every rule
  like: template
  expect: {p_y_max: 265 MPa, C: 43.3333 kN, T: 173.333 kN, A_st_req: 433.117 mm^2, A_sc_req: 108.279 mm^2, F_bt: 53.1195 kN,
    r_min: 78.7428 mm, f_bt: 3.16228 MPa, l_p_req: 411.302 mm, F_bc: 21.6667 kN, f_bc: 3.98447 MPa, l_b_req: 133.146 mm,
    M: 19.5 kN*m, Z_p_req: 73584.9 mm^3, t_flex_req: 29.434 mm, t_shear_req: 8.1761 mm, t_req: 29.434 mm, F_w: 0.590216 kN/mm,
    P_w: 1.204 kN/mm, s_req: 1.96085 mm}
  statuses: {plate_grade: pass, thick_plate: not_applicable, tension_steel: pass, compression_steel: pass, bend_radius: pass,
    tension_anchorage: pass, compression_anchorage: pass, plate_thickness: pass, weld_size: pass, long_welds: not_applicable,
    deformed_bars: not_applicable}
- name: A short back span makes the compression govern the shear
  like: template
  inputs: {L_4: 80 mm, l_p: 380 mm}
  expect: {C: 243.75 kN, T: 373.75 kN, A_st_req: 933.908 mm^2, A_sc_req: 609.07 mm^2, F_bc: 121.875 kN, l_b_req: 748.947 mm,
    t_shear_req: 15.3302 mm}
  statuses: {tension_steel: fail, compression_steel: fail, tension_anchorage: fail, compression_anchorage: fail}
- name: Short welds cannot develop a bar
  like: template
  inputs: {l_w: 35 mm}
  expect: {F_w: 1.5177 kN/mm, s_req: 5.04219 mm}
  statuses: {weld_size: fail}
- name: Welds longer than the plate is deep are referred to a person
  like: template
  inputs: {l_w: 110 mm}
  expect: {F_w: 0.482904 kN/mm, s_req: 1.60433 mm}
  statuses: {long_welds: review}
- name: A 16 mm plate has the full strength of its grade
  like: template
  inputs: {t: 16 mm, p_y: 275 MPa}
  expect: {p_y_max: 275 MPa, Z_p_req: 70909.1 mm^3, t_flex_req: 28.3636 mm, t_shear_req: 7.87879 mm, t_req: 28.3636 mm}
  statuses: {plate_thickness: fail, plate_grade: pass}
- name: A 17 mm plate does not
  like: template
  inputs: {t: 17 mm, p_y: 275 MPa}
  expect: {Z_p_req: 70909.1 mm^3, t_flex_req: 28.3636 mm, t_shear_req: 7.87879 mm, t_req: 28.3636 mm, p_y_max: 265 MPa}
  statuses: {plate_grade: fail, plate_thickness: fail}
- name: Thin grade 50 plate has 355 MPa
  like: template
  inputs: {t: 15 mm, steel: grade_50}
  expect: {p_y_max: 355 MPa}
  statuses: {plate_thickness: fail}
- name: Grade 50 plate of 40 mm has 345 MPa
  like: template
  inputs: {t: 40 mm, steel: grade_50}
  expect: {p_y_max: 345 MPa}
- name: Grade 50 plate over 40 mm has 335 MPa
  like: template
  inputs: {t: 42 mm, steel: grade_50}
  expect: {p_y_max: 335 MPa}
- name: Plate over 63 mm is referred to a person
  like: template
  inputs: {t: 65 mm}
  expect: {p_y_max: 255 MPa}
  statuses: {plate_grade: fail, thick_plate: review}
- name: Mild steel bars need a check that they are deformed
  like: template
  inputs: {f_y: 250 MPa}
  expect: {A_st_req: 796.935 mm^2, A_sc_req: 199.234 mm^2, F_bt: 28.8693 kN, r_min: 42.795 mm, l_p_req: 223.534 mm,
    F_w: 0.32077 kN/mm, s_req: 1.06568 mm}
  statuses: {tension_steel: fail, deformed_bars: review}
- name: Bars just above mild steel strength are taken as deformed
  like: template
  inputs: {f_y: 270 MPa}
  statuses: {deformed_bars: not_applicable}
- name: Tension bars listed in another size than bar are outside the method
  like: template
  inputs: {A_st: 4T16}
  expect: {F_bt: 53.1195 kN}
  statuses: {same_bars: out_of_scope, same_compression_bars: not_applicable}
- name: Compression bars listed in another size than bar are outside the method
  like: template
  inputs: {A_sc: 2T16}
  expect: {F_bc: 14.3034 kN}
  statuses: {same_bars: not_applicable, same_compression_bars: out_of_scope}
- name: A weld stronger than any in Table 3.3 is outside the method
  like: template
  inputs: {p_w: 280 MPa}
  statuses: {weld_strength: out_of_scope}
- name: The strongest weld in the table is within it
  like: template
  inputs: {p_w: 275 MPa}
  statuses: {weld_strength: not_applicable}
