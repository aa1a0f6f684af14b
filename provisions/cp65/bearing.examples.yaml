- name: The end bearing of Example 1 is adequate
  cite: CP 65 handbook, chapter 3, Design Example 1
  inputs: {V: 500 kN, N: 100 kN, b: 400 mm, h: 600 mm, d: 535 mm, l_b: 300 mm, w: 100 mm, bearing: bedded, f_cu: 35 MPa,
    f_y: 460 MPa, f_yv: 460 MPa, A_s: 4T20, bar: T20, l_p: 1080 mm, A_sv: 8T10}
  expect: {f_bear: 21 MPa, w_req: {exact: 79.3651 mm, printed: 79 mm}, A_s_bearing_req: {exact: 734.927 mm^2, printed: 735 mm^2},
    N_prime: {exact: 115.187 kN, printed: 115.2 kN}, A_sn_req: {exact: 287.823 mm^2, printed: 287 mm^2},
    A_s_req: {exact: 1022.75 mm^2, printed: 1022 mm^2}, v_max: {exact: 4.73286 MPa, printed: 4.73 MPa},
    v_theta: {exact: 4.54963 MPa, printed: 4.55 MPa}, A_sv_req: {exact: 601.618 mm^2, printed: 601 mm^2},
    l_p_req: {exact: 1047.05 mm, printed: 1080 mm}, v_h: {exact: 0.947464 MPa, printed: 0.56 MPa}}
  statuses: {bearing_width: pass, bearing_fits: not_applicable, main_steel: pass, inclined_crack: pass, embedment: pass,
    vertical_steel: pass, horizontal_crack: pass}
  note: >-
    v_h is the shear on the crack, 1.7 times the clamping stress that is printed. The handbook rounds the anchorage up from 33.8
    to 35 bar sizes. It names no links, so A_sv is assumed.
- name: A bedded end with four bars and eight link legs meets every rule
  like: template
  expect: {f_bear: 24 MPa, w_req: 55.5556 mm, N_prime: 92.1495 kN, A_s_bearing_req: 587.941 mm^2, A_sn_req: 230.259 mm^2,
    A_s_req: 818.2 mm^2, v_max: 5 MPa, v_theta: 3.6397 MPa, l_p_req: 985.88 mm, A_sv_req: 481.294 mm^2, v_h: 0.74419 MPa}
  statuses: {bearing_width: pass, bearing_fits: not_applicable, dry_contact: not_applicable, main_steel: pass, inclined_crack: pass,
    embedment: pass, vertical_steel: pass, horizontal_crack: pass, deformed_bars: not_applicable}
- name: A narrow dry bearing is overstressed and cracks
  like: template
  inputs: {bearing: dry, w: 60 mm, l_b: 400 mm}
  expect: {f_bear: 16 MPa, w_req: 62.5 mm, v_theta: 6.06617 MPa, l_p_req: 945.88 mm}
  statuses: {bearing_width: fail, dry_contact: review, inclined_crack: fail}
- name: Dry contact just above 0.2 f_cu is referred to a person
  like: template
  inputs: {bearing: dry, w: 160 mm}
  expect: {f_bear: 16 MPa, w_req: 83.3333 mm, v_theta: 2.27481 MPa, l_p_req: 1045.88 mm}
  statuses: {dry_contact: review}
- name: Dry contact below 0.2 f_cu is accepted
  like: template
  inputs: {bearing: dry, w: 175 mm}
  expect: {f_bear: 16 MPa, w_req: 83.3333 mm, v_theta: 2.07983 MPa, l_p_req: 1060.88 mm}
  statuses: {dry_contact: not_applicable}
- name: A cast-in plate doubles the dry stress, and the ceiling stops at 5 MPa
  like: template
  inputs: {bearing: cast_in_plate, f_cu: 60 MPa}
  expect: {f_bear: 48 MPa, w_req: 27.7778 mm, l_p_req: 823.318 mm, v_max: 5 MPa}
- name: Short, light bars with few links fail at both cracks
  like: template
  inputs: {A_s: 2T20, l_p: 150 mm, A_sv: 4T10}
  expect: {v_h: 5.45739 MPa}
  statuses: {main_steel: fail, embedment: fail, vertical_steel: fail, horizontal_crack: fail}
- name: A bearing longer than the beam is wide is outside the method
  like: template
  inputs: {l_b: 420 mm}
  expect: {w_req: 39.6825 mm}
  statuses: {bearing_fits: out_of_scope}
- name: Mild steel bars need more area, and a check that they are deformed
  like: template
  inputs: {f_y: 250 MPa}
  expect: {A_s_bearing_req: 1081.81 mm^2, A_sn_req: 423.676 mm^2, A_s_req: 1505.49 mm^2, l_p_req: 581.457 mm}
  statuses: {main_steel: fail, deformed_bars: review}
- name: Bars just above mild steel strength are taken as deformed
  like: template
  inputs: {f_y: 270 MPa}
  statuses: {deformed_bars: not_applicable}
- name: Bars below the soffit are refused
  like: template
  inputs: {d: 650 mm}
  refused: d
- name: A cylinder strength is refused
  like: template
  inputs: {f_c: 32 MPa}
  refused: f_c
- name: Bars listed in another size than bar are outside the method
  like: template
  inputs: {A_s: 3T25}
  expect: {l_p_req: 985.88 mm}
  statuses: {same_bars: out_of_scope}
- name: Bars of two sizes go by the larger
  like: template
  inputs: {A_s: 2T20+2T16}
  statuses: {same_bars: not_applicable}
