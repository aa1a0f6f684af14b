title: Reinforcing bars
inputs:
  f_y: {label: Yield strength of the bars, unit: ksi, above: 0, usual: [40 ksi, 80 ksi]}
provisions: []
