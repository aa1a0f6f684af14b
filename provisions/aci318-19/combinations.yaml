# Snow is given at service level up to this edition, so its factors are higher.
standing: confirmed
inputs:
  S: {label: Snow load, unit: kip, signed: true, load: service, basis: service}
change:
  f_S: {value: 1.6}
  f_S_with: {value: 0.5}
  f_S_quake: {value: 0.2}
renumber:
  "5.3.3": {standing: unconfirmed}
