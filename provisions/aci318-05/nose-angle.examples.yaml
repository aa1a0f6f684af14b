# Expected values were worked from the source's equations apart from the product, and are model-checked.
- name: A nose angle under a stiff beam meets every calculated check
  like: template
  expect: {theta_total: 0.0182039 rad, t_pl_req: 0.375 in}
  statuses: {weld_length: pass, cover: pass, edge_distance: pass, leg_length: pass, weld_on_leg: pass,
    weld_clear_of_heel: pass, plate_thickness: pass}
  verdict: review
- name: The course's detail serves
  cite: "Liebler (2012), PDHonline course S250, section 3.1.9"
  like: template
  inputs: {I: 2016 in^4, lambda_delta: 0}
  expect: {t_w: {exact: 0.125 in, printed: 0.125 in}, f_w: {exact: 2.5 kip/in, printed: 2.5 kip/in},
    T_y: {exact: 18.6 kip, printed: 18.6 kip}, l_w_req: {exact: 7.44 in, printed: 7.440 in},
    l_a_min: {exact: 7.5 in, printed: 7.5 in}, theta: {exact: 0.0722376 rad, printed: 0.1444 rad},
    theta_total: 0.0722376 rad, delta_nose: {exact: 0.144727 in, printed: 0.2909 in}, t_pl_req: 0.375 in}
  note: >-
    The printed rotation is double the true one, and the printed drop follows it. Creep is left out, as in the course.
- name: With creep the rotation sets the plate
  like: template
  inputs: {I: 2016 in^4}
  expect: {t_w: 0.125 in, f_w: 2.5 kip/in, T_y: 18.6 kip, l_w_req: 7.44 in, l_a_min: 7.5 in, theta: 0.0722376 rad,
    theta_total: 0.216713 rad, delta_nose: 0.440341 in, t_pl_req: 0.440341 in}
- name: A larger bar needs a longer weld and a thicker angle
  like: template
  inputs: {bar: "#7", cover_req: 0.875 in}
  expect: {l_w_req: 10.2857 in}
  statuses: {weld_length: fail, cover: fail}
- name: A plate too near the tip fails
  like: template
  inputs: {edge: 1.9 in}
  statuses: {edge_distance: fail}
- name: A leg too short for the plate fails
  like: template
  inputs: {l_a: 7.25 in}
  statuses: {leg_length: fail, weld_on_leg: fail}
- name: A leg that holds the plate may still be too short for the welds
  like: template
  inputs: {l_a: 8.2 in}
  statuses: {leg_length: pass, weld_on_leg: fail}
- name: Welds that reach the other leg fail
  like: template
  inputs: {l_w: 8 in}
  statuses: {weld_clear_of_heel: fail}
- name: A plate too thin for its fillet weld fails
  like: template
  inputs: {t_pl: 0.3125 in}
  statuses: {plate_thickness: fail}
- name: Just under a right angle the drop is still worked out
  like: template
  inputs: {I: 290 in^4}
  expect: {theta_total: 1.50653 rad, delta_nose: 31.0768 in}
  statuses: {plate_thickness: fail}
- name: Past a right angle no plate serves
  like: template
  inputs: {I: 270 in^4}
  expect: {theta_total: 1.61812 rad}
  statuses: {plate_thickness: fail}
