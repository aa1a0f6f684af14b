# Expected values were worked from the source's equations apart from the product, and are model-checked.
- name: An anchor near an edge and a neighbor meets every calculated check
  like: template
  expect: {interaction: 0.794314}
  statuses: {spacing: pass, edge_distance: pass, tension: pass, shear: pass, combined: pass, rod_bending: review}
  verdict: review
- name: An embedment of exactly nine diameters is deep
  like: template
  expect: {s_min: 2.8125 in, s_cr: 11.25 in, c_min: 2.8125 in, c_cr_N: 8.4375 in, c_cr_V: 11.25 in, f_AN: 0.904667,
    f_RN: 0.826667, f_RV: 0.483933, N_conc: 6289.48 lb, V_conc: 5426.51 lb, N_rec: 6289.48 lb, V_rec: 3780 lb,
    interaction: 0.794314}
- name: A shallow anchor takes either load but not both
  like: template
  inputs: {N_d: 1500 lb, V_d: 2000 lb, d: 0.75 in, h_ef: 3.375 in, N_bond: 2625 lb, V_bond: 6110 lb, N_steel: 10570 lb,
    V_steel: 5445 lb, s: none, c: 4 in, shear_direction: parallel}
  expect: {s_min: 1.6875 in, s_cr: 6.75 in, c_min: 1.6875 in, c_cr_N: 5.0625 in, c_cr_V: 8.4375 in, f_AN: 1,
    f_RN: 0.874074, f_RV: 0.637926, N_conc: 2294.44 lb, V_conc: 3897.73 lb, N_rec: 2294.44 lb, V_rec: 3897.73 lb,
    interaction: 1.16687}
  statuses: {spacing: not_applicable, combined: fail}
- name: A lone anchor far from any edge is not reduced
  like: template
  inputs: {s: none, c: none, shear_direction: not_given}
  expect: {f_AN: 1, f_RN: 1, f_RV: 1, N_rec: 7340 lb}
  statuses: {spacing: not_applicable, edge_distance: not_applicable}
- name: Beyond the critical distances nothing is reduced
  like: template
  inputs: {s: 12 in, c: 12 in}
  expect: {f_AN: 1, f_RN: 1, f_RV: 1}
- name: Shear toward the edge on a shallow anchor
  like: template
  inputs: {d: 0.75 in, h_ef: 6.5 in, c: 4 in}
  expect: {c_cr_V: 16.25 in, f_RV: 0.217885, V_rec: 2357.9 lb}
  statuses: {combined: fail}
- name: Shear away from the edge on a deep anchor
  like: template
  inputs: {shear_direction: away}
  expect: {f_RV: 0.6574}
- name: The shear factor never passes one
  like: template
  inputs: {c: 11.249 in}
  expect: {f_RV: 1}
- name: At the critical distance the shear factor is exactly one
  like: template
  inputs: {shear_direction: parallel, c: 11.25 in}
  expect: {f_RV: 1}
- name: Exactly the least distances are accepted
  like: template
  inputs: {s: 2.8125 in, c: 2.8125 in, N_d: 1000 lb, V_d: 500 lb}
  expect: {f_AN: 0.7525, f_RN: 0.6, f_RV: 0.17}
  statuses: {spacing: pass, edge_distance: pass}
- name: Anchors too close together have no allowable load
  like: template
  inputs: {s: 2.7 in}
  statuses: {spacing: fail, tension: not_applicable, shear: not_applicable, combined: not_applicable}
- name: An anchor too near the edge has no allowable load
  like: template
  inputs: {c: 2.7 in}
  statuses: {edge_distance: fail, tension: not_applicable, shear: not_applicable, combined: not_applicable}
- name: Too much tension fails
  like: template
  inputs: {N_d: 6500 lb, V_d: 0 lb}
  expect: {interaction: 1.03347}
  statuses: {tension: fail, combined: fail, rod_bending: not_applicable}
- name: Too much shear fails
  like: template
  inputs: {N_d: 0 lb, V_d: 3900 lb}
  expect: {interaction: 1.03175}
  statuses: {shear: fail, combined: fail}
- name: A maker's higher power eases the interaction
  like: template
  inputs: {N_d: 4000 lb, V_d: 2400 lb, exponent: 1.67}
  expect: {interaction: 0.937946}
  statuses: {combined: pass}
- name: With no power given the interaction is a straight line
  like: template
  inputs: {N_d: 4000 lb, V_d: 2400 lb, exponent: not_given}
  expect: {interaction: 1.2709}
  statuses: {combined: fail}
- name: A power above two is refused
  like: template
  inputs: {exponent: 3}
  refused: exponent
