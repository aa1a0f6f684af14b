title: Tension and shear together on an anchorage
use:
  olf: {module: overload}
inputs:
  N_u: {label: Factored tension, unit: kip, at_least: 0, usual: [0 kip, 400 kip], load: factored}
  V_u: {label: Factored shear, unit: kip, at_least: 0, usual: [0 kip, 400 kip], load: factored}
  phi_N_n: {label: Design tensile strength, unit: kip, above: 0}
  phi_V_n: {label: Design shear strength, unit: kip, above: 0}
provisions:
  - {id: ratio_N, clause: "6.5.8", says: Share of the tensile strength that is used., value: overload * N_u / phi_N_n}
  - {id: ratio_V, clause: "6.5.8", says: Share of the shear strength that is used., value: overload * V_u / phi_V_n}
  - {id: interaction_linear, clause: Eq. 6.5.8.1, says: "Straight-line interaction, whose limit is 1.2.", value: ratio_N + ratio_V}
  - {id: interaction_power, clause: Eq. 6.5.8.2, says: "Curved interaction, whose limit is 1.", value: ratio_N^(5/3) + ratio_V^(5/3)}
  - id: interaction
    clause: "6.5.8"
    says: The more favourable of the two, since either may be used.
    value: min(interaction_linear / 1.2, interaction_power)
  - id: combined
    clause: "6.5.8"
    says: The anchorage carries the tension and the shear together.
    require: interaction <= 1
    reading: The book waives this where one ratio is 0.2 or less. It is checked always, since it is then met whenever each force alone is carried.
