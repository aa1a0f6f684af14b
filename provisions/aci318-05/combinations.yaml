standing: confirmed
renumber:
  f_L: {standing: unconfirmed}
  reduced_live: {standing: unconfirmed}
