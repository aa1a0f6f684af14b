- name: The template meets every requirement
  like: template
  expect: {phi_N_n: 3.85 kip, phi_V_n: 5.2 kip, ratio_N: 0.519481, ratio_V: 0.288462, interaction_linear: 0.807942,
    interaction_power: 0.461633, interaction: 0.461633}
  statuses: {tension: pass, shear: pass, combined: pass, makers_interaction: review, tension_factor: not_applicable,
    shear_factor: not_applicable,
    edge_distance: pass, spacing: not_applicable, expansion_direction: review, dynamic_load: not_applicable}
- name: Tension alone needs no shear strength
  like: template
  inputs: {N_u: 9 kip, V_u: 0 kip, V_n: not_given}
  statuses: {tension: fail, shear: not_applicable, combined: not_applicable, makers_interaction: not_applicable,
    shear_factor: not_applicable}
- name: Shear alone needs no tensile strength
  like: template
  inputs: {N_u: 0 kip, V_u: 7 kip, N_n: not_given}
  statuses: {tension: not_applicable, shear: fail, combined: not_applicable, makers_interaction: not_applicable,
    tension_factor: not_applicable}
- name: Each force alone is carried but not both
  like: template
  inputs: {N_u: 2.5 kip, V_u: 2.1 kip, overload: 1.25}
  expect: {ratio_N: 0.811688, ratio_V: 0.504808, interaction_linear: 1.3165, interaction_power: 1.02633, interaction: 1.02633}
  statuses: {combined: fail}
- name: Factors above 0.75 are out of scope
  like: template
  inputs: {phi_N: 0.8, phi_V: 0.8}
  expect: {phi_N_n: 5.6 kip, phi_V_n: 6.4 kip, ratio_N: 0.357143, ratio_V: 0.234375, interaction_linear: 0.591518,
    interaction_power: 0.268873, interaction: 0.268873}
  statuses: {tension_factor: out_of_scope, shear_factor: out_of_scope}
- name: An anchor too near an edge and a neighbour fails
  like: template
  inputs: {d_e: 5 in, s: 5 in, s_min: 6 in}
  statuses: {edge_distance: fail, spacing: fail}
- name: A vibrating load is reviewed
  like: template
  inputs: {d_e: none, s: 6 in, s_min: 6 in, dynamic: true}
  statuses: {edge_distance: not_applicable, spacing: pass, expansion_direction: not_applicable, dynamic_load: review}
