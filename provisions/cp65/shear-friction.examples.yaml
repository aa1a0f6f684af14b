- name: A monolithic plane needs the least steel
  cite: CP 65 handbook, chapter 3, Eq. 3.3
  inputs: {V: 400 kN, N: 0 kN, b: 300 mm, d: 450 mm, interface: monolithic, f_cu: 35 MPa, f_y: 460 MPa, A_s: 6T13}
  expect: {mu: 1.7, A_s_req: 587.941 mm^2, v_max: 4.73286 MPa, v: 2.96296 MPa, rho_s_max: 0.00695662, V_R: 541.819 kN}
  statuses: {clamping_steel: pass, section_size: pass}
- name: Permanent compression saves steel on a smooth plane
  cite: CP 65 handbook, chapter 3, Eq. 3.4
  inputs: {V: 250 kN, N: -120 kN, b: 300 mm, d: 450 mm, interface: not_roughened, f_cu: 35 MPa, f_y: 460 MPa, A_s: 4T13}
  expect: {mu: 0.7, A_s_req: 592.561 mm^2, v_max: 4.73286 MPa, v: 1.85185 MPa, rho_s_max: 0.0168946, V_R: 232.734 kN}
  statuses: {clamping_steel: fail, section_size: pass}
- name: Tension adds steel on a roughened plane
  cite: CP 65 handbook, chapter 3, Eq. 3.5
  inputs: {V: 350 kN, N: 70 kN, b: 300 mm, d: 450 mm, interface: roughened, f_cu: 45 MPa, f_y: 460 MPa, A_s: 6T16}
  expect: {mu: 1.4, A_s_req: 799.6 mm^2, v_max: 5 MPa, v: 2.59259 MPa, rho_s_max: 0.00892411, V_R: 577.906 kN}
  statuses: {clamping_steel: pass, section_size: pass}
- name: A roughened plane under shear and tension meets both rules
  like: template
  expect: {mu: 1.4, v_max: 5 MPa, A_s_req: 546.155 mm^2, v: 1.85185 MPa, rho_s_max: 0.00892411, V_R: 619.906 kN}
  statuses: {clamping_steel: pass, section_size: pass}
- name: More steel does not lift the ceiling
  like: template
  inputs: {V: 700 kN, A_s: 12T20}
  expect: {A_s_req: 1349.33 mm^2, v: 5.18519 MPa, V_R: 675 kN, v_max: 5 MPa}
  statuses: {section_size: fail}
- name: Enough compression needs no steel
  like: template
  inputs: {N: -200 kN, A_s: 0 mm^2}
  expect: {A_s_req: 0 mm^2, V_R: 280 kN}
- name: Tension that yields the bars leaves no shear strength
  like: template
  inputs: {N: 500 kN}
  expect: {A_s_req: 1695.58 mm^2, V_R: 0 kN}
  statuses: {clamping_steel: fail}
- name: A cylinder strength is refused
  like: template
  inputs: {f_c: 32 MPa}
  refused: f_c
