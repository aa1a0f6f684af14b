- name: Breakout governs a group near a slab corner
  cite: "PCI Design Handbook, 6th ed., Example 6.5.4.1"
  inputs: {d_o: 0.75 in, d_hs: 1.25 in, t_hs: 0.375 in, L: 8 in, t_pl: 0.5 in, f_ut: 65 ksi, n_x: 2, n_y: 2, X: 16 in, Y: 8 in,
    d_e1: 4 in, d_e2: none, d_e3: 6 in, d_e4: none, n_sides: 1, h: 24 in, f_c: 4000 psi, concrete: normalweight, cracked: false,
    confinement: true, edge_reinforcement: none, N_u: 0 kip, V_u: 0 kip, e_N: 0 in, e_v: 0 in}
  expect: {h_ef: {exact: 8 in, printed: 8 in}, A_se: {exact: 0.441786 in^2, printed: 0.44 in^2},
    A_brg: {exact: 0.785398 in^2, printed: 0.79 in^2}, C_bs: {exact: 74.4611 psi, printed: 74.5 psi}, A_N: 832 in^2,
    psi_ed_N: {exact: 0.8, printed: 0.8}, C_crb: {exact: 1, printed: 1.0}, phi_N_cb: {exact: 37.171 kip, printed: 37.2 kip},
    phi_N_s: {exact: 86.1484 kip, printed: 85.8 kip}, phi_N_pn: {exact: 98.5203 kip, printed: 99.1 kip},
    phi_N_n: {exact: 37.171 kip, printed: 37.2 kip}}
  statuses: {plate_thickness: pass, studs_fit: pass, steel_tension: pass, concrete_tension: pass, steel_shear: pass,
    concrete_shear: pass, combined: pass}
  note: The book works with areas rounded to 0.44 and 0.79 in^2.
- name: Shear toward a front edge
  cite: "PCI Design Handbook, 6th ed., Example 6.5.5.1"
  inputs: {d_o: 0.5 in, d_hs: 1 in, t_hs: 0.3125 in, L: 6 in, t_pl: 0.375 in, f_ut: 65 ksi, n_x: 2, n_y: 2, X: 4 in, Y: 4 in,
    d_e1: none, d_e2: none, d_e3: 12 in, d_e4: none, n_sides: 1, h: 8 in, f_c: 5000 psi, concrete: normalweight, cracked: false,
    confinement: true, edge_reinforcement: bar, N_u: 0 kip, V_u: 0 kip, e_N: 0 in, e_v: 1.5 in}
  expect: {BED: 16 in, V_co3: {exact: 46.6067 kip, printed: 47 kip}, C_x3: 0.933333, C_h3: {exact: 0.53033, printed: 0.53},
    C_ev3: {exact: 0.9409, printed: 0.94}, C_vcr: 1, phi_V_c3: 16.2793 kip, phi_V_s: {exact: 33.1831 kip, printed: 33.8 kip},
    phi_V_n: 16.2793 kip}
  statuses: {plate_thickness: pass, studs_fit: pass, steel_tension: pass, concrete_tension: pass, shear_eccentricity: pass,
    steel_shear: pass, concrete_shear: pass, combined: pass}
  note: "The printed figures are those that Example 6.5.5.2 quotes from this one, and the spacings are taken from there. The book rounds the shank area to 0.20 in^2, so its steel strengths are 1.9% high."
- name: Shear toward a corner
  cite: "PCI Design Handbook, 6th ed., Example 6.5.5.2"
  inputs: {d_o: 0.5 in, d_hs: 1 in, t_hs: 0.3125 in, L: 6 in, t_pl: 0.375 in, f_ut: 65 ksi, n_x: 2, n_y: 2, X: 4 in, Y: 4 in,
    d_e1: 18 in, d_e2: none, d_e3: 12 in, d_e4: none, n_sides: 1, h: 8 in, f_c: 5000 psi, concrete: normalweight,
    cracked: false, confinement: true, edge_reinforcement: bar, N_u: 0 kip, V_u: 0 kip, e_N: 0 in, e_v: 1.5 in}
  expect: {BED: 16 in, SED: 22 in, SED_over_BED: {exact: 1.375, printed: 1.375}, V_co3: {exact: 46.6067 kip, printed: 47 kip},
    C_c3: {exact: 0.778393, printed: 0.78}, C_h3: {exact: 0.53033, printed: 0.53}, C_ev3: {exact: 0.9409, printed: 0.94},
    C_vcr: {exact: 1, printed: 1.0}, phi_V_c3: {exact: 13.5768 kip, printed: 13.7 kip},
    phi_V_s: {exact: 33.1831 kip, printed: 33.8 kip}, phi_V_n: {exact: 13.5768 kip, printed: 13.7 kip}}
  statuses: {plate_thickness: pass, studs_fit: pass, steel_tension: pass, concrete_tension: pass, shear_eccentricity: pass,
    steel_shear: pass, concrete_shear: pass, combined: pass}
  note: "The book rounds V_co3 and each factor. The book rounds the shank area to 0.20 in^2, so its steel strengths are 1.9% high."
- name: Shear along a side edge
  cite: "PCI Design Handbook, 6th ed., Example 6.5.5.3"
  inputs: {d_o: 0.5 in, d_hs: 1 in, t_hs: 0.3125 in, L: 6 in, t_pl: 0.375 in, f_ut: 65 ksi, n_x: 2, n_y: 2, X: 4 in, Y: 4 in,
    d_e1: 6 in, d_e2: none, d_e3: 72 in, d_e4: none, n_sides: 1, h: 8 in, f_c: 5000 psi, concrete: normalweight, cracked: false,
    confinement: true, edge_reinforcement: bar, N_u: 0 kip, V_u: 0 kip, e_N: 0 in, e_v: 0 in}
  expect: {BED: 76 in, SED: 10 in, SED_over_BED: {exact: 0.131579, printed: 0.13}, V_co1: 39.6436 kip, C_x1: 1.53333,
    C_y1: 0.617165, C_ev1: 1, phi_V_c1: 28.1366 kip, phi_V_s: 33.1831 kip, phi_V_n: 28.1366 kip}
  statuses: {plate_thickness: pass, studs_fit: pass, steel_tension: pass, concrete_tension: pass, side_eccentricity: pass,
    steel_shear: pass, concrete_shear: pass, combined: pass}
  note: Only the choice of mode could be read. The plate of Example 6.5.5.2 and a concentric load are assumed.
- name: Tension and shear on a column face
  cite: "PCI Design Handbook, 6th ed., Example 6.5.8.1, upper stud group"
  inputs: {d_o: 0.5 in, d_hs: 1 in, t_hs: 0.3125 in, L: 6 in, t_pl: 0.5 in, f_ut: 65 ksi, n_x: 2, n_y: 2, X: 6 in, Y: 3 in,
    d_e1: 6 in, d_e2: 6 in, d_e3: none, d_e4: none, n_sides: 2, h: 18 in, f_c: 6000 psi, concrete: normalweight, cracked: false,
    confinement: true, edge_reinforcement: none, N_u: 19 kip, V_u: 12.5 kip, e_N: 0 in, e_v: 0 in}
  expect: {h_ef: {exact: 6.0625 in, printed: 6.06 in}, C_bs: {exact: 104.76 psi, printed: 104.8 psi}, A_N: 381.375 in^2,
    psi_ed_N: {exact: 0.897938, printed: 0.898}, phi_N_cb: {exact: 26.9063 kip, printed: 26.9 kip},
    phi_N_s: {exact: 38.2882 kip, printed: 39.0 kip}, phi_N_pn: 110.835 kip, phi_N_n: {exact: 26.9063 kip, printed: 26.9 kip},
    V_co1: {exact: 43.4274 kip, printed: 43.7 kip}, C_x1: {exact: 2, printed: 2}, C_y1: {exact: 0.584746, printed: 0.58},
    C_ev1: {exact: 1, printed: 1.0}, phi_V_c1: {exact: 38.091 kip, printed: 38.0 kip},
    phi_V_s: {exact: 33.1831 kip, printed: 33.8 kip}, phi_V_n: {exact: 33.1831 kip, printed: 33.8 kip},
    ratio_N: {exact: 0.706154, printed: 0.71}, ratio_V: {exact: 0.376698, printed: 0.37},
    interaction_linear: {exact: 1.08285, printed: 1.08}, interaction_power: {exact: 0.756454, printed: 0.75}}
  statuses: {plate_thickness: pass, studs_fit: pass, steel_tension: pass, concrete_tension: pass, side_eccentricity: pass,
    two_sides: not_applicable, steel_shear: pass, concrete_shear: pass, combined: pass}
  note: "The book raises d_e1 to 4/3 and not 1.33. The book rounds the shank area to 0.20 in^2, so its steel strengths are 1.9% high."
- name: Short studs away from edges
  cite: "PCI Design Handbook, 6th ed., Example 6.14.1, component 6"
  inputs: {d_o: 0.5 in, d_hs: 1 in, t_hs: 0.3125 in, L: 3 in, t_pl: 0.375 in, f_ut: 65 ksi, n_x: 2, n_y: 2, X: 4 in, Y: 4 in,
    d_e1: none, d_e2: none, d_e3: none, d_e4: none, n_sides: 1, f_c: 5000 psi, concrete: normalweight, cracked: false,
    confinement: false, edge_reinforcement: none, N_u: 5.05 kip, V_u: 0 kip, e_N: 0 in, e_v: 0 in}
  expect: {h_ef: {exact: 2.9375 in, printed: 2.94 in}, C_bs: 137.385 psi, A_N: 164.16 in^2, psi_ed_N: 1, phi_N_cb: 15.7872 kip,
    phi_N_s: 38.2882 kip, phi_N_pn: 92.3628 kip, phi_N_n: 15.7872 kip}
  statuses: {plate_thickness: pass, steel_tension: pass, concrete_tension: pass, steel_shear: pass, combined: pass}
  note: The solution could be read only as far as h_ef. The concrete is assumed.
- name: Steel governs shear away from edges
  cite: "PCI Design Handbook, 6th ed., Example 6.14.3, wall plate studs"
  inputs: {d_o: 0.5 in, d_hs: 1 in, t_hs: 0.3125 in, L: 6 in, t_pl: 0.375 in, f_ut: 65 ksi, n_x: 2, n_y: 2, X: 4 in, Y: 4 in,
    d_e1: none, d_e2: none, d_e3: none, d_e4: none, n_sides: 1, f_c: 5000 psi, concrete: normalweight, cracked: false,
    confinement: false, edge_reinforcement: none, N_u: 0 kip, V_u: 0 kip, e_N: 0 in, e_v: 0 in}
  expect: {phi_V_s: {exact: 33.1831 kip, printed: 33.8 kip}, phi_N_s: {exact: 38.2882 kip, printed: 39.0 kip},
    phi_V_n: 33.1831 kip}
  statuses: {plate_thickness: pass, steel_tension: pass, concrete_tension: pass, steel_shear: pass, combined: pass}
  note: "The book calls 39.0 kip a shear strength, but it is that in tension. Spacing and concrete are assumed. The book rounds the shank area to 0.20 in^2, so its steel strengths are 1.9% high."
- name: The template meets every requirement
  like: template
  expect: {h_ef: 6.0625 in, t_pl_min: 0.25 in, A_se: 0.19635 in^2, A_brg: 0.589049 in^2, h_ef_prime: 6.0625 in,
    C_bs: 95.632 psi, A_N: 492.285 in^2, C_crb: 1, psi_ed_N: 1, psi_ec_N: 1, phi_N_s: 38.2882 kip, phi_N_cb: 32.9548 kip,
    phi_N_pn: 92.3628 kip, phi_N_n: 32.9548 kip, BED: 16 in, mode: front, C_vcr: 1, V_co3: 46.6067 kip, C_x3: 0.933333,
    C_h3: 0.53033, C_ev3: 1, phi_V_c3: 16.1484 kip, psi_y: 1, phi_V_s: 33.1831 kip, phi_V_n: 16.1484 kip, ratio_N: 0.303446,
    ratio_V: 0.495405, interaction_linear: 0.798851, interaction_power: 0.447197, interaction: 0.447197}
  statuses: {plate_thickness: pass, studs_fit: pass, phi_N_sb: not_applicable, steel_tension: pass, concrete_tension: pass,
    tension_eccentricity: not_applicable, shear_eccentricity: not_applicable, corner_as_well: not_applicable,
    distribution_steel: not_applicable, corner_above_front: not_applicable, phi_V_cp: not_applicable, steel_shear: pass,
    concrete_shear: pass, combined: pass, most_loaded_stud: not_applicable, back_edge_cover: not_applicable,
    confining_steel: not_applicable}
- name: Loads beyond the steel and the concrete fail
  like: template
  inputs: {N_u: 39 kip, V_u: 34 kip}
  expect: {ratio_N: 1.18344, ratio_V: 2.10547, interaction_linear: 3.28891, interaction_power: 4.78279, interaction: 2.74076}
  statuses: {steel_tension: fail, concrete_tension: fail, steel_shear: fail, concrete_shear: fail, combined: fail}
- name: Each force alone is carried but not both
  like: template
  inputs: {N_u: 24 kip, V_u: 13 kip}
  expect: {ratio_N: 0.728271, ratio_V: 0.805033, interaction_linear: 1.5333, interaction_power: 1.28617, interaction: 1.27775}
  statuses: {combined: fail, concrete_tension: pass, concrete_shear: pass}
- name: An interaction just over 1 fails
  like: template
  inputs: {N_u: 20 kip, V_u: 11.5 kip}
  expect: {ratio_N: 0.606893, ratio_V: 0.712145, interaction_linear: 1.31904, interaction_power: 1.00294, interaction: 1.00294}
  statuses: {combined: fail}
- name: The overload factor raises both loads
  like: template
  inputs: {N_u: 30 kip, V_u: 14 kip, overload: 1.3}
  expect: {ratio_N: 1.18344, ratio_V: 1.12705, interaction_linear: 2.31049, interaction_power: 2.54466, interaction: 1.92541}
  statuses: {steel_tension: fail, concrete_tension: fail, concrete_shear: fail, combined: fail}
- name: A plate thinner than half a stud fails
  like: template
  inputs: {t_pl: 0.24 in}
  expect: {h_ef: 5.8025 in, h_ef_prime: 5.8025 in, C_bs: 97.7511 psi, A_N: 458.281 in^2, phi_N_cb: 31.3582 kip,
    phi_N_n: 31.3582 kip, ratio_N: 0.318896, interaction_linear: 0.8143, interaction_power: 0.45902, interaction: 0.45902}
  statuses: {plate_thickness: fail}
- name: Studs may not pass through the member
  like: template
  inputs: {h: 6.25 in}
  expect: {C_h3: 0.46875, phi_V_c3: 14.2733 kip, phi_V_n: 14.2733 kip, ratio_V: 0.560487, interaction_linear: 0.863933,
    interaction_power: 0.518041, interaction: 0.518041}
  statuses: {studs_fit: fail}
- name: A tension at half a spacing is in scope
  like: template
  inputs: {e_N: 2 in}
  expect: {psi_ec_N: 0.819718, phi_N_cb: 27.0136 kip, phi_N_n: 27.0136 kip, ratio_N: 0.370184, interaction_linear: 0.865589,
    interaction_power: 0.501022, interaction: 0.501022}
  statuses: {tension_eccentricity: pass, most_loaded_stud: review}
- name: A tension beyond half a spacing is out of scope
  like: template
  inputs: {e_N: 2.1 in}
  expect: {psi_ec_N: 0.812395, phi_N_cb: 26.7723 kip, phi_N_n: 26.7723 kip, ratio_N: 0.373521, interaction_linear: 0.868926,
    interaction_power: 0.503898, interaction: 0.503898}
  statuses: {tension_eccentricity: out_of_scope, most_loaded_stud: review}
- name: The limit on e_N is by one spacing and not the whole width
  like: template
  inputs: {n_x: 3, X: 12 in, e_N: 3.1 in}
  expect: {A_N: 669.785 in^2, psi_ec_N: 0.745771, phi_N_s: 57.4322 kip, phi_N_cb: 33.4382 kip, phi_N_pn: 138.544 kip,
    phi_N_n: 33.4382 kip, C_x3: 1.1, phi_V_c3: 19.032 kip, phi_V_s: 49.7746 kip, phi_V_n: 19.032 kip, ratio_N: 0.299059,
    ratio_V: 0.420344, interaction_linear: 0.719403, interaction_power: 0.369611, interaction: 0.369611}
  statuses: {tension_eccentricity: out_of_scope, most_loaded_stud: review}
- name: A shear at the outer stud is in scope
  like: template
  inputs: {e_v: 2 in}
  expect: {C_ev3: 0.922722, phi_V_c3: 14.9005 kip, phi_V_n: 14.9005 kip, ratio_V: 0.536895, interaction_linear: 0.840341,
    interaction_power: 0.491689, interaction: 0.491689}
  statuses: {shear_eccentricity: pass, most_loaded_stud: review}
- name: A shear beyond the outer stud is out of scope
  like: template
  inputs: {e_v: 2.1 in}
  expect: {C_ev3: 0.91917, phi_V_c3: 14.8431 kip, phi_V_n: 14.8431 kip, ratio_V: 0.53897, interaction_linear: 0.842416,
    interaction_power: 0.493976, interaction: 0.493976}
  statuses: {shear_eccentricity: out_of_scope, most_loaded_stud: review}
- name: Three near edges reduce the embedment and a far one is passed over
  like: template
  inputs: {d_e1: 4 in, d_e2: 5 in, d_e3: 9.5 in, d_e4: 6 in}
  expect: {h_ef_prime: 4 in, C_bs: 117.733 psi, A_N: 208 in^2, psi_ed_N: 0.9, phi_N_cb: 15.4278 kip, phi_N_n: 15.4278 kip,
    BED: 13.5 in, SED: 8 in, SED_over_BED: 0.592593, mode: corner, V_co3: 37.1803 kip, C_x3: 0.948765, C_h3: 0.57735,
    C_c3: 0.587963, phi_V_corner: 8.83487 kip, phi_V_c3: 8.83487 kip, phi_V_n: 8.83487 kip, ratio_N: 0.648182,
    ratio_V: 0.905502, interaction_linear: 1.55368, interaction_power: 1.33299, interaction: 1.29474}
  statuses: {combined: fail, back_edge_cover: review}
- name: Four near edges reduce the embedment
  like: template
  inputs: {d_e1: 4 in, d_e2: 5 in, d_e3: 7 in, d_e4: 6 in}
  expect: {h_ef_prime: 4.66667 in, C_bs: 109 psi, A_N: 221 in^2, psi_ed_N: 0.871429, phi_N_cb: 14.6943 kip,
    phi_N_n: 14.6943 kip, BED: 11 in, SED: 8 in, SED_over_BED: 0.727273, mode: corner, V_co3: 28.3153 kip, C_x3: 0.971212,
    C_h3: 0.639602, C_c3: 0.629502, phi_V_corner: 7.98043 kip, phi_V_c3: 7.98043 kip, phi_V_n: 7.98043 kip, ratio_N: 0.680537,
    ratio_V: 1.00245, interaction_linear: 1.68299, interaction_power: 1.53062, interaction: 1.40249}
  statuses: {concrete_shear: fail, combined: fail, back_edge_cover: review}
- name: A wide spacing counts as three embedments
  like: template
  inputs: {X: 30 in, Y: 24 in, d_e3: none}
  expect: {A_N: 1323.14 in^2, phi_N_cb: 88.5742 kip, phi_N_n: 38.2882 kip, mode: in_field, psi_y: 1.58114, phi_V_n: 33.1831 kip,
    ratio_N: 0.261177, ratio_V: 0.241087, interaction_linear: 0.502264, interaction_power: 0.200103, interaction: 0.200103}
  statuses: {concrete_shear: not_applicable}
- name: Two studs along a side edge blow out
  like: template
  inputs: {d_e2: 2 in, d_e3: none, confinement: true}
  expect: {A_N: 334.893 in^2, psi_ed_N: 0.765979, phi_N_cb: 18.3987 kip, phi_N_sb: 17.3664 kip, phi_N_n: 17.3664 kip, SED: 6 in,
    mode: side, V_co1: 9.19606 kip, phi_V_c1: 13.7941 kip, C_x1: 2, C_y1: 1, C_ev1: 1, phi_V_n: 13.7941 kip, ratio_N: 0.575824,
    ratio_V: 0.579959, interaction_linear: 1.15578, interaction_power: 0.801881, interaction: 0.801881}
  statuses: {phi_N_sb: computed, distribution_steel: review, side_eccentricity: pass, confining_steel: review}
- name: An edge just beyond 0.4 h_ef does not blow out
  like: template
  inputs: {d_e1: 2.5 in, d_e4: 2.5 in}
  expect: {A_N: 243.165 in^2, psi_ed_N: 0.782474, phi_N_cb: 12.7372 kip, phi_N_n: 12.7372 kip, SED: 6.5 in,
    SED_over_BED: 0.40625, mode: corner, C_c3: 0.518437, phi_V_corner: 8.96992 kip, phi_V_c3: 8.96992 kip, phi_V_n: 8.96992 kip,
    ratio_N: 0.785104, ratio_V: 0.89187, interaction_linear: 1.67697, interaction_power: 1.49452, interaction: 1.39748}
  statuses: {combined: fail, back_edge_cover: review, phi_N_sb: not_applicable}
- name: Blowout counts a spacing up to six edge distances
  like: template
  inputs: {d_e1: 1.5 in, Y: 12 in}
  expect: {A_N: 440.549 in^2, psi_ed_N: 0.749485, phi_N_cb: 22.1034 kip, phi_N_sb: 18.2348 kip, phi_N_n: 18.2348 kip,
    BED: 24 in, SED: 5.5 in, SED_over_BED: 0.229167, mode: corner, V_co3: 79.919 kip, C_x3: 0.905556, C_h3: 0.433013,
    C_c3: 0.428366, phi_V_corner: 10.3768 kip, phi_V_c3: 10.3768 kip, psi_y: 1.58114, phi_V_n: 10.3768 kip, ratio_N: 0.548403,
    ratio_V: 0.77095, interaction_linear: 1.31935, interaction_power: 1.01563, interaction: 1.01563}
  statuses: {phi_N_sb: computed, combined: fail}
- name: Two studs along the back edge blow out
  like: template
  inputs: {d_e4: 2 in}
  expect: {A_N: 334.893 in^2, psi_ed_N: 0.765979, phi_N_cb: 17.1721 kip, phi_N_sb: 16.2087 kip, phi_N_n: 16.2087 kip,
    ratio_N: 0.616954, interaction_linear: 1.11236, interaction_power: 0.757288, interaction: 0.757288}
  statuses: {phi_N_sb: computed, back_edge_cover: review}
- name: Blowout at the back edge counts the spacing likewise
  like: template
  inputs: {d_e4: 1.5 in, X: 12 in}
  expect: {A_N: 440.549 in^2, psi_ed_N: 0.749485, phi_N_cb: 22.1034 kip, phi_N_sb: 18.2348 kip, phi_N_n: 18.2348 kip, C_x3: 1.1,
    phi_V_c3: 19.032 kip, phi_V_n: 19.032 kip, ratio_N: 0.548403, ratio_V: 0.420344, interaction_linear: 0.968747,
    interaction_power: 0.603294, interaction: 0.603294}
  statuses: {phi_N_sb: computed, back_edge_cover: review}
- name: One stud in a corner blows out sooner
  like: template
  inputs: {n_x: 1, X: 0 in, n_y: 1, Y: 0 in, d_e1: 1.5 in, d_e3: 2.25 in}
  expect: {A_N: 120.173 in^2, psi_ed_N: 0.749485, phi_N_s: 9.57204 kip, phi_N_cb: 6.02935 kip, phi_N_pn: 23.0907 kip,
    phi_N_sb: 5.69836 kip, phi_N_n: 5.69836 kip, BED: 2.25 in, SED: 1.5 in, SED_over_BED: 0.666667, mode: corner,
    V_co3: 3.43061 kip, C_x3: 1, C_h3: 1, C_c3: 0.611506, phi_V_corner: 1.46849 kip, phi_V_c3: 1.46849 kip,
    phi_V_s: 8.29577 kip, phi_V_n: 1.46849 kip, ratio_N: 1.75489, ratio_V: 5.44778, interaction_linear: 7.20267,
    interaction_power: 19.42, interaction: 6.00222}
  statuses: {phi_N_sb: computed, steel_tension: fail, concrete_tension: fail, concrete_shear: fail, combined: fail}
- name: One stud nearer the front than the side
  like: template
  inputs: {n_x: 1, X: 0 in, n_y: 1, Y: 0 in, d_e1: 2.25 in, d_e3: 1.5 in}
  expect: {A_N: 120.173 in^2, psi_ed_N: 0.749485, phi_N_s: 9.57204 kip, phi_N_cb: 6.02935 kip, phi_N_pn: 23.0907 kip,
    phi_N_sb: 5.69836 kip, phi_N_n: 5.69836 kip, BED: 1.5 in, SED: 2.25 in, SED_over_BED: 1.5, mode: corner, V_co3: 2.00065 kip,
    C_x3: 1, C_h3: 1, C_c3: 0.8013, phi_V_corner: 1.12218 kip, phi_V_c3: 1.12218 kip, phi_V_s: 8.29577 kip,
    phi_V_n: 1.12218 kip, ratio_N: 1.75489, ratio_V: 7.12897, interaction_linear: 8.88386, interaction_power: 28.9597,
    interaction: 7.40321}
  statuses: {phi_N_sb: computed, steel_tension: fail, concrete_tension: fail, concrete_shear: fail, combined: fail}
- name: One stud at a side edge alone has no corner factor
  like: template
  inputs: {n_x: 1, X: 0 in, n_y: 1, Y: 0 in, d_e1: 2 in, d_e3: none}
  expect: {A_N: 201.768 in^2, psi_ed_N: 0.765979, phi_N_s: 9.57204 kip, phi_N_cb: 10.3459 kip, phi_N_pn: 23.0907 kip,
    phi_N_sb: 12.1565 kip, phi_N_n: 9.57204 kip, SED: 2 in, mode: side, V_co1: 9.19606 kip, phi_V_c1: 6.43724 kip, C_x1: 1,
    C_y1: 1, C_ev1: 1, phi_V_s: 8.29577 kip, phi_V_n: 6.43724 kip, ratio_N: 1.04471, ratio_V: 1.24277,
    interaction_linear: 2.28748, interaction_power: 2.51216, interaction: 1.90623}
  statuses: {phi_N_sb: computed, steel_tension: fail, distribution_steel: review, side_eccentricity: pass, concrete_shear: fail,
    combined: fail}
- name: One stud at a front edge alone has no corner factor
  like: template
  inputs: {n_x: 1, X: 0 in, n_y: 1, Y: 0 in, d_e3: 2 in}
  expect: {A_N: 201.768 in^2, psi_ed_N: 0.765979, phi_N_s: 9.57204 kip, phi_N_cb: 10.3459 kip, phi_N_pn: 23.0907 kip,
    phi_N_sb: 12.1565 kip, phi_N_n: 9.57204 kip, BED: 2 in, V_co3: 2.93318 kip, C_x3: 1, C_h3: 1, phi_V_c3: 2.05323 kip,
    phi_V_s: 8.29577 kip, phi_V_n: 2.05323 kip, ratio_N: 1.04471, ratio_V: 3.89631, interaction_linear: 4.94102,
    interaction_power: 10.7233, interaction: 4.11751}
  statuses: {phi_N_sb: computed, steel_tension: fail, concrete_shear: fail, combined: fail}
- name: One stud near a side edge sets its corner factor by the front edge
  like: template
  inputs: {n_y: 1, Y: 0 in, d_e1: 2.25 in, d_e3: 1.5 in, X: 16 in}
  expect: {A_N: 289.673 in^2, psi_ed_N: 0.749485, phi_N_s: 19.1441 kip, phi_N_cb: 14.5336 kip, phi_N_pn: 46.1814 kip,
    phi_N_sb: 6.83803 kip, phi_N_n: 6.83803 kip, BED: 1.5 in, SED: 18.25 in, SED_over_BED: 12.1667, mode: corner,
    V_co3: 2.00065 kip, C_x3: 2, C_h3: 1, C_c3: 1, phi_V_corner: 1.40045 kip, phi_V_c3: 1.40045 kip, phi_V_s: 16.5915 kip,
    phi_V_n: 1.40045 kip, ratio_N: 1.46241, ratio_V: 5.71244, interaction_linear: 7.17485, interaction_power: 20.1386,
    interaction: 5.97904}
  statuses: {phi_N_sb: computed, concrete_tension: fail, concrete_shear: fail, combined: fail}
- name: One stud near a front edge sets its corner factor by the side edge
  like: template
  inputs: {n_x: 1, X: 0 in, d_e3: 2.25 in, d_e1: 1.5 in, Y: 16 in}
  expect: {A_N: 289.673 in^2, psi_ed_N: 0.749485, phi_N_s: 19.1441 kip, phi_N_cb: 14.5336 kip, phi_N_pn: 46.1814 kip,
    phi_N_sb: 6.83803 kip, phi_N_n: 6.83803 kip, BED: 18.25 in, SED: 1.5 in, SED_over_BED: 0.0821918, mode: side,
    V_co1: 6.27239 kip, phi_V_c1: 4.39067 kip, C_x1: 1, C_y1: 1, C_ev1: 1, psi_y: 1.58114, phi_V_s: 16.5915 kip,
    phi_V_n: 4.39067 kip, ratio_N: 1.46241, ratio_V: 1.82204, interaction_linear: 3.28445, interaction_power: 4.60224,
    interaction: 2.73704}
  statuses: {phi_N_sb: computed, concrete_tension: fail, distribution_steel: review, side_eccentricity: pass,
    concrete_shear: fail, combined: fail}
- name: Cracking lowers breakout and pullout and shear
  like: template
  inputs: {cracked: true}
  expect: {C_crb: 0.8, phi_N_cb: 26.3638 kip, phi_N_pn: 64.654 kip, phi_N_n: 26.3638 kip, C_vcr: 0.7, phi_V_c3: 11.3039 kip,
    phi_V_n: 11.3039 kip, ratio_N: 0.379308, ratio_V: 0.707721, interaction_linear: 1.08703, interaction_power: 0.7608,
    interaction: 0.7608}
- name: An edge bar restores some cracked shear strength
  like: template
  inputs: {cracked: true, edge_reinforcement: bar}
  expect: {C_crb: 0.8, phi_N_cb: 26.3638 kip, phi_N_pn: 64.654 kip, phi_N_n: 26.3638 kip, C_vcr: 0.85, phi_V_c3: 13.7261 kip,
    phi_V_n: 13.7261 kip, ratio_N: 0.379308, ratio_V: 0.582829, interaction_linear: 0.962137, interaction_power: 0.60542,
    interaction: 0.60542}
- name: Stirrups round the edge bar restore all of it
  like: template
  inputs: {cracked: true, edge_reinforcement: bar_and_stirrups}
  expect: {C_crb: 0.8, phi_N_cb: 26.3638 kip, phi_N_pn: 64.654 kip, phi_N_n: 26.3638 kip, ratio_N: 0.379308,
    interaction_linear: 0.874713, interaction_power: 0.508926, interaction: 0.508926, C_vcr: 1}
- name: A thick member has no thickness factor
  like: template
  inputs: {h: 29 in}
  expect: {C_h3: 1, phi_V_c3: 30.4497 kip, phi_V_n: 30.4497 kip, ratio_V: 0.262728, interaction_linear: 0.566174,
    interaction_power: 0.244799, interaction: 0.244799}
- name: A member of 1.75 BED still has one
  like: template
  inputs: {h: 28 in}
  expect: {C_h3: 0.992157, phi_V_c3: 30.2109 kip, phi_V_n: 30.2109 kip, ratio_V: 0.264805, interaction_linear: 0.568251,
    interaction_power: 0.246223, interaction: 0.246223}
- name: A wide row counts for no more than its studs
  like: template
  inputs: {n_y: 1, Y: 0 in, d_e3: 4 in, X: 18 in}
  expect: {A_N: 473.83 in^2, psi_ed_N: 0.831959, phi_N_s: 19.1441 kip, phi_N_cb: 26.3892 kip, phi_N_pn: 46.1814 kip,
    phi_N_n: 19.1441 kip, BED: 4 in, V_co3: 7.3741 kip, C_x3: 2, C_h3: 1, phi_V_c3: 10.3237 kip, phi_V_s: 16.5915 kip,
    phi_V_n: 10.3237 kip, ratio_N: 0.522355, ratio_V: 0.774913, interaction_linear: 1.29727, interaction_power: 0.992565,
    interaction: 0.992565}
- name: A far side edge leaves the front mode
  like: template
  inputs: {d_e1: 45 in}
  expect: {SED: 49 in, SED_over_BED: 3.0625, mode: front}
- name: A ratio of 3 is still a corner
  like: template
  inputs: {d_e1: 44 in}
  expect: {SED: 48 in, SED_over_BED: 3, mode: corner, C_c3: 1, phi_V_corner: 17.3019 kip, phi_V_c3: 17.3019 kip,
    phi_V_n: 17.3019 kip, ratio_V: 0.462378, interaction_linear: 0.765824, interaction_power: 0.413505, interaction: 0.413505}
- name: A wide group within 2.5 BED of the side is a corner
  like: template
  inputs: {d_e1: 40 in, X: 12 in}
  expect: {A_N: 669.785 in^2, phi_N_cb: 44.837 kip, phi_N_n: 38.2882 kip, SED: 52 in, SED_over_BED: 3.25, mode: corner,
    C_x3: 1.1, C_c3: 1, phi_V_corner: 17.3019 kip, phi_V_c3: 17.3019 kip, phi_V_n: 17.3019 kip, ratio_N: 0.261177,
    ratio_V: 0.462378, interaction_linear: 0.723555, interaction_power: 0.383194, interaction: 0.383194}
- name: A wide group just beyond 2.5 BED is not
  like: template
  inputs: {d_e1: 41 in, X: 12 in}
  expect: {A_N: 669.785 in^2, phi_N_cb: 44.837 kip, phi_N_n: 38.2882 kip, SED: 53 in, SED_over_BED: 3.3125, C_x3: 1.1,
    phi_V_c3: 19.032 kip, phi_V_n: 19.032 kip, ratio_N: 0.261177, ratio_V: 0.420344, interaction_linear: 0.681521,
    interaction_power: 0.342586, interaction: 0.342586, mode: front}
- name: A ratio of 0.2 is a corner
  like: template
  inputs: {d_e1: 6 in, d_e3: 46 in}
  expect: {A_N: 423.643 in^2, psi_ed_N: 0.897938, phi_N_cb: 25.4652 kip, phi_N_n: 25.4652 kip, BED: 50 in, SED: 10 in,
    SED_over_BED: 0.2, mode: corner, V_co3: 212.129 kip, C_x3: 0.876667, C_h3: 0.3, C_c3: 0.409362, phi_V_corner: 18.2359 kip,
    phi_V_c3: 18.2359 kip, phi_V_n: 18.2359 kip, ratio_N: 0.392692, ratio_V: 0.438696, interaction_linear: 0.831388,
    interaction_power: 0.463865, interaction: 0.463865}
- name: A ratio a little under 0.2 asks for the corner too
  like: template
  inputs: {d_e1: 6 in, d_e3: 60 in}
  expect: {A_N: 423.643 in^2, psi_ed_N: 0.897938, phi_N_cb: 25.4652 kip, phi_N_n: 25.4652 kip, BED: 64 in, SED: 10 in,
    SED_over_BED: 0.15625, mode: side, V_co3: 294.57 kip, C_x3: 0.870833, C_h3: 0.265165, C_c3: 0.377026,
    phi_V_corner: 20.6146 kip, V_co1: 39.6436 kip, phi_V_c1: 26.2608 kip, C_x1: 1.53333, C_y1: 0.617165, C_ev1: 1,
    phi_V_n: 26.2608 kip, ratio_N: 0.392692, ratio_V: 0.304636, interaction_linear: 0.697329, interaction_power: 0.348505,
    interaction: 0.348505}
  statuses: {corner_as_well: review, distribution_steel: review, side_eccentricity: pass}
- name: A design that needs the gain from a corner is reviewed
  like: template
  inputs: {d_e1: 40 in, V_u: 16.5 kip, N_u: 0 kip}
  expect: {SED: 44 in, SED_over_BED: 2.75, mode: corner, C_c3: 0.980714, phi_V_corner: 16.9682 kip, phi_V_c3: 16.9682 kip,
    phi_V_n: 16.9682 kip, ratio_N: 0, ratio_V: 0.972409, interaction_linear: 0.972409, interaction_power: 0.954439,
    interaction: 0.810341}
  statuses: {corner_above_front: review}
- name: An eccentric shear lowers the side strength
  like: template
  inputs: {d_e3: none, d_e1: 5 in, e_v: 1 in}
  expect: {A_N: 401.455 in^2, psi_ed_N: 0.864948, phi_N_cb: 23.2449 kip, phi_N_n: 23.2449 kip, SED: 9 in, mode: side,
    V_co1: 31.1073 kip, phi_V_c1: 24.1074 kip, C_x1: 1.64, C_y1: 0.710598, C_ev1: 0.95, phi_V_n: 24.1074 kip, ratio_N: 0.430201,
    ratio_V: 0.331848, interaction_linear: 0.762049, interaction_power: 0.404223, interaction: 0.404223}
  statuses: {shear_eccentricity: pass, distribution_steel: review, side_eccentricity: pass, most_loaded_stud: review}
- name: An eccentricity of four edge distances leaves no side strength
  like: template
  inputs: {d_e3: none, d_e1: 3 in, X: 26 in, e_v: 12.5 in}
  expect: {A_N: 671.865 in^2, psi_ed_N: 0.798969, phi_N_cb: 35.9347 kip, phi_N_n: 35.9347 kip, SED: 29 in, mode: side,
    V_co1: 15.769 kip, phi_V_c1: -0.919856 kip, C_x1: 2, C_y1: 1, C_ev1: -0.0416667, phi_V_n: -0.919856 kip}
  statuses: {shear_eccentricity: pass, distribution_steel: review, side_eccentricity: out_of_scope, concrete_shear: fail,
    combined: not_applicable, most_loaded_stud: review}
- name: One row between two sides has the lower spacing factor
  like: template
  inputs: {d_e3: none, d_e1: 5 in, d_e2: 5 in, n_sides: 2, n_y: 1, Y: 0 in, X: 9 in}
  expect: {A_N: 345.562 in^2, psi_ed_N: 0.864948, phi_N_s: 19.1441 kip, phi_N_cb: 20.0087 kip, phi_N_pn: 46.1814 kip,
    phi_N_n: 19.1441 kip, SED: 14 in, mode: side, V_co1: 31.1073 kip, phi_V_c1: 31.3561 kip, C_x1: 1.44, C_y1: 1, C_ev1: 1,
    phi_V_s: 16.5915 kip, phi_V_n: 16.5915 kip, ratio_N: 0.522355, ratio_V: 0.482174, interaction_linear: 1.00453,
    interaction_power: 0.635286, interaction: 0.635286}
  statuses: {distribution_steel: review, side_eccentricity: pass, two_sides: not_applicable}
- name: One line of studs along a side edge has no spacing factor
  like: template
  inputs: {d_e3: none, d_e1: 5 in, n_x: 1, X: 0 in}
  expect: {A_N: 312.705 in^2, psi_ed_N: 0.864948, phi_N_s: 19.1441 kip, phi_N_cb: 18.1062 kip, phi_N_pn: 46.1814 kip,
    phi_N_n: 18.1062 kip, SED: 5 in, mode: side, V_co1: 31.1073 kip, phi_V_c1: 15.4733 kip, C_x1: 1, C_y1: 0.710598, C_ev1: 1,
    phi_V_s: 16.5915 kip, phi_V_n: 15.4733 kip, ratio_N: 0.552298, ratio_V: 0.517019, interaction_linear: 1.06932,
    interaction_power: 0.704833, interaction: 0.704833}
  statuses: {distribution_steel: review, side_eccentricity: pass}
- name: That factor is never below 1
  like: template
  inputs: {d_e3: none, d_e1: 5 in, d_e2: 5 in, n_sides: 2, n_y: 1, Y: 0 in}
  expect: {A_N: 254.625 in^2, psi_ed_N: 0.864948, phi_N_s: 19.1441 kip, phi_N_cb: 14.7432 kip, phi_N_pn: 46.1814 kip,
    phi_N_n: 14.7432 kip, SED: 9 in, mode: side, V_co1: 31.1073 kip, phi_V_c1: 21.7751 kip, C_x1: 1, C_y1: 1, C_ev1: 1,
    phi_V_s: 16.5915 kip, phi_V_n: 16.5915 kip, ratio_N: 0.678277, ratio_V: 0.482174, interaction_linear: 1.16045,
    interaction_power: 0.820102, interaction: 0.820102}
  statuses: {distribution_steel: review, side_eccentricity: pass, two_sides: not_applicable}
- name: Two sides are out of scope with one side edge
  like: template
  inputs: {d_e3: none, d_e1: 5 in, n_sides: 2}
  expect: {A_N: 401.455 in^2, psi_ed_N: 0.864948, phi_N_cb: 23.2449 kip, phi_N_n: 23.2449 kip, SED: 9 in, mode: side,
    V_co1: 31.1073 kip, phi_V_c1: 30.9466 kip, C_x1: 2, C_y1: 0.710598, C_ev1: 1, phi_V_n: 30.9466 kip, ratio_N: 0.430201,
    ratio_V: 0.258509, interaction_linear: 0.68871, interaction_power: 0.350066, interaction: 0.350066}
  statuses: {distribution_steel: review, side_eccentricity: pass, two_sides: out_of_scope}
- name: Studs of 4.5 diameters pry out
  like: template
  inputs: {L: 2.1875 in, d_e3: none}
  expect: {h_ef: 2.25 in, h_ef_prime: 2.25 in, C_bs: 156.978 psi, A_N: 115.562 in^2, phi_N_cb: 12.6985 kip,
    phi_N_n: 12.6985 kip, mode: in_field, phi_V_cp: 22.575 kip, phi_V_n: 22.575 kip, ratio_N: 0.787494, ratio_V: 0.354374,
    interaction_linear: 1.14187, interaction_power: 0.849011, interaction: 0.849011}
  statuses: {phi_V_cp: computed}
- name: Slightly longer studs do not
  like: template
  inputs: {L: 2.25 in, d_e3: none}
  expect: {h_ef: 2.3125 in, h_ef_prime: 2.3125 in, C_bs: 154.842 psi, A_N: 119.629 in^2, phi_N_cb: 12.9665 kip,
    phi_N_n: 12.9665 kip, mode: in_field, phi_V_n: 33.1831 kip, ratio_N: 0.771219, ratio_V: 0.241087,
    interaction_linear: 1.01231, interaction_power: 0.741966, interaction: 0.741966}
  statuses: {concrete_shear: not_applicable, phi_V_cp: not_applicable}
- name: Pry-out is checked at any length in lightweight concrete
  like: template
  inputs: {concrete: sand_lightweight, Y: 12 in}
  expect: {C_bs: 81.2872 psi, A_N: 669.785 in^2, phi_N_cb: 38.1115 kip, phi_N_n: 38.1115 kip, BED: 24 in, V_co3: 67.9311 kip,
    C_x3: 0.905556, C_h3: 0.433013, phi_V_c3: 18.6459 kip, psi_y: 1.58114, phi_V_cp: 49.8025 kip, phi_V_n: 18.6459 kip,
    ratio_N: 0.262388, ratio_V: 0.429049, interaction_linear: 0.691438, interaction_power: 0.35161, interaction: 0.35161}
  statuses: {phi_V_cp: computed}
- name: All-lightweight concrete lowers every concrete mode
  like: template
  inputs: {d_e3: none, d_e1: 5 in, concrete: all_lightweight, n_y: 1, Y: 0 in}
  expect: {C_bs: 71.724 psi, A_N: 329.08 in^2, psi_ed_N: 0.864948, phi_N_s: 19.1441 kip, phi_N_cb: 14.2907 kip,
    phi_N_pn: 46.1814 kip, phi_N_n: 14.2907 kip, SED: 9 in, mode: side, V_co1: 23.3305 kip, phi_V_c1: 26.7834 kip, C_x1: 1.64,
    C_y1: 1, C_ev1: 1, phi_V_s: 16.5915 kip, phi_V_cp: 13.8961 kip, phi_V_n: 13.8961 kip, ratio_N: 0.699754, ratio_V: 0.5757,
    interaction_linear: 1.27545, interaction_power: 0.949946, interaction: 0.949946}
  statuses: {distribution_steel: review, side_eccentricity: pass, phi_V_cp: computed}
- name: Bars take the tension in place of breakout
  like: template
  inputs: {f_y: 60 ksi, top_bar: false, coating: uncoated, crowded: false, d_e1: 3 in, d_e2: 3 in, N_u: 25 kip, V_u: 0 kip,
    A_s_N: "2-#5", bar_N: "#5", l_d_N: 22 in}
  expect: {tension_bars.development.l_d_req: 21.2132 in, phi_N_r: 27.9 kip, phi_N_n: 27.9 kip, SED: 7 in, SED_over_BED: 0.4375,
    mode: corner, C_c3: 0.531403, phi_V_corner: 9.19426 kip, phi_V_c3: 9.19426 kip, phi_V_n: 9.19426 kip, ratio_N: 0.896057,
    ratio_V: 0, interaction_linear: 0.896057, interaction_power: 0.832836, interaction: 0.746714}
  statuses: {reinforcement_tension: pass, tension_bars.developed: pass, phi_N_cb: not_applicable}
- name: Bars take the shear in place of breakout
  like: template
  inputs: {f_y: 60 ksi, top_bar: false, coating: uncoated, crowded: false, d_e3: 3 in, N_u: 0 kip, V_u: 25 kip, A_s_V: "2-#5",
    bar_V: "#5", l_d_V: 22 in}
  expect: {A_N: 357.08 in^2, psi_ed_N: 0.798969, phi_N_cb: 19.0984 kip, phi_N_n: 19.0984 kip,
    shear_bars.development.l_d_req: 21.2132 in, phi_V_r: 27.9 kip, phi_V_n: 27.9 kip, ratio_N: 0, ratio_V: 0.896057,
    interaction_linear: 0.896057, interaction_power: 0.832836, interaction: 0.746714}
  statuses: {reinforcement_shear: pass, shear_bars.developed: pass, phi_V_c3: not_applicable, concrete_shear: not_applicable}
- name: Bars that are too few and too short fail
  like: template
  inputs: {f_y: 60 ksi, top_bar: false, coating: uncoated, crowded: false, A_s_N: "2-#3", bar_N: "#3", A_s_V: "2-#3",
    bar_V: "#3", f_c: 8000 psi, N_u: 11 kip, V_u: 11 kip, l_d_N: 11 in, l_d_V: 11 in}
  expect: {tension_bars.development.l_d_req: 12 in, phi_N_pn: 147.781 kip, phi_N_r: 9.9 kip, phi_N_n: 9.9 kip,
    shear_bars.development.l_d_req: 12 in, phi_V_r: 9.9 kip, phi_V_n: 9.9 kip, ratio_N: 1.11111, ratio_V: 1.11111,
    interaction_linear: 2.22222, interaction_power: 2.38392, interaction: 1.85185}
  statuses: {reinforcement_tension: fail, tension_bars.developed: fail, phi_N_cb: not_applicable, reinforcement_shear: fail,
    shear_bars.developed: fail, phi_V_c3: not_applicable, concrete_shear: not_applicable, combined: fail}
- name: Large crowded epoxy-coated top bars need more length
  like: template
  inputs: {f_y: 60 ksi, A_s_N: "2-#7", bar_N: "#7", A_s_V: "2-#7", bar_V: "#7", concrete: sand_lightweight, top_bar: true,
    coating: epoxy, crowded: true, l_d_N: 60 in, l_d_V: 60 in}
  expect: {tension_bars.development.l_d_req: 123.063 in, phi_N_r: 54 kip, phi_N_n: 38.2882 kip,
    shear_bars.development.l_d_req: 123.063 in, phi_V_cp: 31.4979 kip, phi_V_r: 54 kip, phi_V_n: 31.4979 kip, ratio_N: 0.261177,
    ratio_V: 0.253985, interaction_linear: 0.515163, interaction_power: 0.208578, interaction: 0.208578}
  statuses: {reinforcement_tension: pass, tension_bars.developed: fail, phi_N_cb: not_applicable, reinforcement_shear: pass,
    shear_bars.developed: fail, phi_V_c3: not_applicable, phi_V_cp: computed}
- name: Well spaced epoxy-coated top bars need less
  like: template
  inputs: {f_y: 60 ksi, A_s_N: "2-#6", bar_N: "#6", A_s_V: "2-#6", bar_V: "#6", f_c: 12000 psi, top_bar: true, coating: epoxy,
    epoxy_spaced: true, crowded: false, l_d_N: 30 in, l_d_V: 30 in}
  expect: {tension_bars.development.l_d_req: 28.08 in, phi_N_pn: 221.671 kip, phi_N_r: 39.6 kip, phi_N_n: 38.2882 kip,
    shear_bars.development.l_d_req: 28.08 in, phi_V_r: 39.6 kip, phi_V_n: 33.1831 kip, ratio_N: 0.261177, ratio_V: 0.241087,
    interaction_linear: 0.502264, interaction_power: 0.200103, interaction: 0.200103}
  statuses: {reinforcement_tension: pass, tension_bars.developed: pass, phi_N_cb: not_applicable, reinforcement_shear: pass,
    shear_bars.developed: pass, phi_V_c3: not_applicable, concrete_shear: not_applicable}
- name: Close epoxy-coated bars take 1.5
  like: template
  inputs: {f_y: 60 ksi, A_s_N: "2-#6", bar_N: "#6", A_s_V: "2-#6", bar_V: "#6", top_bar: false, coating: epoxy, crowded: false,
    l_d_N: 40 in, l_d_V: 40 in}
  expect: {tension_bars.development.l_d_req: 38.1838 in, phi_N_r: 39.6 kip, phi_N_n: 38.2882 kip,
    shear_bars.development.l_d_req: 38.1838 in, phi_V_r: 39.6 kip, phi_V_n: 33.1831 kip, ratio_N: 0.261177, ratio_V: 0.241087,
    interaction_linear: 0.502264, interaction_power: 0.200103, interaction: 0.200103}
  statuses: {reinforcement_tension: pass, tension_bars.developed: pass, phi_N_cb: not_applicable, reinforcement_shear: pass,
    shear_bars.developed: pass, phi_V_c3: not_applicable, concrete_shear: not_applicable}
- name: One line of studs cannot have a spacing
  like: template
  inputs: {n_x: 1}
  refused: X
- name: Two rows need a spacing
  like: template
  inputs: {Y: 0 in}
  refused: Y
- name: A head must be wider than its shank
  like: template
  inputs: {d_hs: 0.5 in}
  refused: d_hs
- name: Two sides counted for a group off centre are reviewed
  like: template
  inputs: {d_e3: none, d_e1: 3 in, d_e2: 40 in, n_sides: 2}
  statuses: {sides_counted: review}
- name: One side counted for a group off centre is not
  like: template
  inputs: {d_e3: none, d_e1: 3 in, d_e2: 40 in}
  statuses: {sides_counted: not_applicable}
- name: One side counted for a centred row is reviewed
  like: template
  inputs: {d_e3: none, d_e1: 5 in, d_e2: 5 in, n_y: 1, Y: 0 in}
  statuses: {sides_counted: review}
- name: Heads that overlap across the shear are out of scope
  like: template
  inputs: {X: 0.95 in}
  statuses: {heads_fit: out_of_scope}
- name: So are heads that overlap along it
  like: template
  inputs: {Y: 0.95 in}
  statuses: {heads_fit: out_of_scope}
- name: So is a head that breaks through an edge
  like: template
  inputs: {d_e4: 0.48 in}
  statuses: {heads_fit: out_of_scope}
- name: Heads that just touch are in scope
  like: template
  inputs: {X: 1 in, Y: 1 in, d_e4: 0.5 in}
  statuses: {heads_fit: not_applicable}
