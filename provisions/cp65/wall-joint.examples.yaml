- name: Splitting governs over a narrow joint
  cite: CP 65 handbook, chapter 3, Eq. 3.77 and 3.17.6
  inputs: {n: 900 kN/m, V: 120 kN, l: 3600 mm, t: 180 mm, t_w: 80 mm, f_cu: 35 MPa, compressed: true, restrained: true}
  expect: {n_w_crush: 3780 kN/m, n_w_split: 1814.4 kN/m, n_w: 1814.4 kN/m, v: 0.416667 MPa, v_max: 0.45 MPa}
- name: Crushing governs over a wide joint, which fails in shear
  cite: CP 65 handbook, chapter 3, Eq. 3.77 and 3.17.6
  inputs: {n: 2500 kN/m, V: 150 kN, l: 3000 mm, t: 150 mm, t_w: 130 mm, f_cu: 40 MPa, compressed: false, restrained: true}
  expect: {n_w_crush: 3600 kN/m, n_w_split: 7200 kN/m, n_w: 3600 kN/m, v: 0.384615 MPa, v_max: 0.23 MPa}
  statuses: {shear: fail, tension: review}
- name: A compressed, restrained joint meets both rules
  like: template
  expect: {n_w_crush: 4800 kN/m, n_w_split: 3200 kN/m, n_w: 3200 kN/m, v: 0.3125 MPa, v_max: 0.45 MPa}
  statuses: {panel: pass, shear: pass, joint_concrete: review, tension: not_applicable}
- name: A joint as wide as the wall cannot split it, but the panel can crush
  like: template
  inputs: {t_w: 200 mm, n: 5000 kN/m}
  expect: {n_w: 4800 kN/m, v: 0.1875 MPa}
  statuses: {n_w_split: not_applicable, panel: fail}
- name: A vertical joint that is free to open carries no shear
  like: template
  inputs: {n: 0 kN/m, compressed: false, restrained: false}
  expect: {v_max: 0 MPa}
  statuses: {shear: fail, joint_concrete: not_applicable, tension: review}
- name: A joint wider than the wall is refused
  like: template
  inputs: {t_w: 220 mm}
  refused: t_w
- name: Compression claimed with no load is referred to a person
  like: template
  inputs: {n: 0 kN/m}
  statuses: {clamping: review}
- name: Compression under load is not
  like: template
  inputs: {n: 50 kN/m}
  statuses: {clamping: not_applicable}
