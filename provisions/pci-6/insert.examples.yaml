- name: The template meets every requirement
  like: template
  expect: {phi_N_n: 8.4 kip, phi_V_n: 6.5 kip, ratio_N: 0.47619, ratio_V: 0.307692, interaction_linear: 0.783883,
    interaction_power: 0.430617, interaction: 0.430617}
  statuses: {tension: pass, shear: pass, combined: pass, makers_interaction: review, confining_steel: not_applicable}
- name: Tension alone needs no shear strength
  like: template
  inputs: {N_u: 9 kip, V_u: 0 kip, V_n: not_given}
  statuses: {tension: fail, shear: not_applicable, combined: not_applicable, makers_interaction: not_applicable}
- name: Shear alone needs no tensile strength
  like: template
  inputs: {N_u: 0 kip, V_u: 7 kip, N_n: not_given}
  statuses: {tension: not_applicable, shear: fail, combined: not_applicable, makers_interaction: not_applicable}
- name: Confinement raises the factor in tension
  like: template
  inputs: {confinement: true}
  expect: {phi_N_n: 9 kip, ratio_N: 0.444444, interaction_linear: 0.752137, interaction_power: 0.399075, interaction: 0.399075}
  statuses: {confining_steel: review}
- name: Each force alone is carried but not both
  like: template
  inputs: {N_u: 5.5 kip, V_u: 2.6 kip, overload: 1.25}
  expect: {ratio_N: 0.818452, ratio_V: 0.5, interaction_linear: 1.31845, interaction_power: 1.03111, interaction: 1.03111}
  statuses: {combined: fail}
