- name: Solid strips and blocks in winter
  cite: PCI Design Handbook, 6th ed., Example 9.1.8.1
  inputs: {l: 40 ft, w: 12 ft, t_cf: 3 in, t_in: 2 in, t_cb: 3 in, k_con: 10 Btu*in/(hr*ft^2*degF),
    k_in: 0.15 Btu*in/(hr*ft^2*degF), season: winter,
    solid_zones: [{n: 2, l: 12 in, w: 144 in, insulated_ends: 1, insulated_sides: 0}, {n: 8, l: 12 in, w: 12 in, insulated_ends: 2, insulated_sides: 2}]}
  expect: {alpha: 0.0480769, beta: 0.751959, E_z: {exact: 2.29273 in, printed: 2.3 in},
    A_t: {exact: 69120 in^2, printed: 69120 in^2}, A_s: {exact: 6316.93 in^2, printed: 6323 in^2},
    A_p: {exact: 62803.1 in^2, printed: 62797 in^2}, R_p: {exact: 14.7833 hr*ft^2*degF/Btu, printed: 13.95 hr*ft^2*degF/Btu},
    R_s: {exact: 1.65 hr*ft^2*degF/Btu, printed: 1.65 hr*ft^2*degF/Btu},
    R: {exact: 8.55797 hr*ft^2*degF/Btu, printed: 8.31 hr*ft^2*degF/Btu}}
  statuses: {affected_zone: pass, zones_fit: pass}
  note: "The book rounds the conductance of the insulation to 0.08, and E_z to 2.3 in."
- name: The same panel in summer
  cite: PCI Design Handbook, 6th ed., Example 9.1.8.1
  inputs: {l: 40 ft, w: 12 ft, t_cf: 3 in, t_in: 2 in, t_cb: 3 in, k_con: 10 Btu*in/(hr*ft^2*degF),
    k_in: 0.15 Btu*in/(hr*ft^2*degF), season: summer,
    solid_zones: [{n: 2, l: 12 in, w: 144 in, insulated_ends: 1, insulated_sides: 0}, {n: 8, l: 12 in, w: 12 in, insulated_ends: 2, insulated_sides: 2}]}
  expect: {alpha: 0.0480769, beta: 0.751959, E_z: 2.29273 in, A_t: 69120 in^2, A_s: 6316.93 in^2, A_p: 62803.1 in^2,
    R_p: {exact: 14.8633 hr*ft^2*degF/Btu, printed: 14.03 hr*ft^2*degF/Btu},
    R_s: {exact: 1.73 hr*ft^2*degF/Btu, printed: 1.73 hr*ft^2*degF/Btu},
    R: {exact: 8.77517 hr*ft^2*degF/Btu, printed: 8.52 hr*ft^2*degF/Btu}}
  statuses: {affected_zone: pass, zones_fit: pass}
  note: "The book rounds the conductance of the insulation to 0.08, and E_z to 2.3 in."
- name: A thicker back wythe widens the affected zone
  like: template
  inputs: {t_cb: 6 in, k_in: 0.3 Btu*in/(hr*ft^2*degF), k_con: 13.3 Btu*in/(hr*ft^2*degF)}
  expect: {alpha: 1.34615, beta: 1.15124, E_z: 2.85764 in, A_t: 69120 in^2, A_s: 6789.65 in^2, A_p: 62330.4 in^2,
    R_p: 8.19336 hr*ft^2*degF/Btu, R_s: 1.67707 hr*ft^2*degF/Btu, R: 5.93002 hr*ft^2*degF/Btu}
  statuses: {affected_zone: pass, zones_fit: pass}
  verdict: computed
- name: With no solid zones the panel has its full resistance
  like: template
  inputs: {solid_zones: []}
  expect: {A_s: 0 in^2, R: 14.7833 hr*ft^2*degF/Btu, R_p: 14.7833 hr*ft^2*degF/Btu}
  statuses: {affected_zone: pass, zones_fit: pass}
- name: Zones larger than the panel are outside the method
  like: template
  inputs: {l: 3 ft}
  expect: {A_s: 6316.93 in^2}
  statuses: {affected_zone: pass, zones_fit: out_of_scope}
  verdict: out_of_scope
- name: A negative affected zone is outside the method
  like: template
  inputs: {t_in: 10 in, k_in: 0.55 Btu*in/(hr*ft^2*degF)}
  expect: {E_z: -1.20727 in}
  statuses: {affected_zone: out_of_scope, zones_fit: pass}
  verdict: out_of_scope
