- name: The design stress of 0.4 f_cu governs a dry-packed joint
  cite: CP 65 handbook, chapter 3, Eqs. 3.1 and 3.2
  inputs: {N: 1200 kN, e: 0 mm, l: 1000 mm, t: 180 mm, v: 20 mm, f_cu: 40 MPa, f_cw: 35 MPa, placing: dry_packed,
    mortar_test: cubes}
  expect: {eta_0: 0.7, eta_m: 0.75, x: 180 mm, delta: 9, K: 0.65625, beta: 0.989233, n_w: 24.2362 MPa, f_c: 6.66667 MPa,
    f_c_max: 14 MPa}
  statuses: {crushing: pass, contact_area: not_applicable, splitting: not_applicable}
- name: Eq. 3.1 governs an eccentric joint on a mortar bed
  cite: CP 65 handbook, chapter 3, Eqs. 3.1 and 3.2
  inputs: {N: 900 kN, e: 30 mm, l: 1000 mm, t: 150 mm, v: 25 mm, f_cu: 40 MPa, f_cw: 25 MPa, placing: mortar_bed,
    mortar_test: cubes}
  expect: {eta_0: 0.3, eta_m: 0.75, x: 90 mm, delta: 3.6, K: 0.46875, beta: 0.838381, n_w: 6.28786 MPa, f_c: 10 MPa,
    f_c_max: 6.28786 MPa}
  statuses: {crushing: fail, contact_area: not_applicable, splitting: not_applicable}
- name: Poured mortar tested by cores has the highest factors
  cite: CP 65 handbook, chapter 3, Eqs. 3.1 and 3.2
  inputs: {N: 1500 kN, e: 0 mm, l: 400 mm, t: 400 mm, v: 40 mm, f_cu: 50 MPa, f_cw: 45 MPa, placing: poured, mortar_test: cores}
  expect: {eta_0: 0.9, eta_m: 1, x: 400 mm, delta: 10, K: 0.9, beta: 0.999448, n_w: 40.4776 MPa, f_c: 9.375 MPa, f_c_max: 18 MPa}
  statuses: {crushing: pass, contact_area: not_applicable, splitting: not_applicable}
- name: A dry-packed joint under a small eccentricity is adequate
  like: template
  expect: {eta_0: 0.7, eta_m: 0.75, K: 0.75, x: 180 mm, delta: 9, beta: 0.99496, n_w: 27.8589 MPa, f_c_max: 16 MPa,
    f_c: 8.33333 MPa}
  statuses: {crushing: pass, contact_area: not_applicable, splitting: not_applicable}
- name: Mortar stronger than the concrete gains nothing
  like: template
  inputs: {f_cw: 70 MPa}
  expect: {K: 1, beta: 1, n_w: 28 MPa, f_c_max: 16 MPa}
- name: A joint that needs over 90% of its area is referred to a person
  like: template
  inputs: {N: 2700 kN}
  expect: {f_c: 15 MPa}
  statuses: {contact_area: review}
- name: A joint over 50 mm thick is weaker, and is referred to a person
  like: template
  inputs: {v: 54 mm, f_cw: 25 MPa, N: 1000 kN}
  expect: {K: 0.46875, delta: 3.33333, beta: 0.820571, n_w: 14.36 MPa, f_c_max: 10 MPa, f_c: 5.55556 MPa}
  statuses: {splitting: review}
- name: A load at the edge of the joint is refused
  like: template
  inputs: {e: 100 mm}
  refused: e
