inputs:
  setback: {label: Setback of the pad from the face of the support, unit: in, at_least: 0, usual: [0 in, 24 in]}
change:
  pad_setback: {reading: remove}
