standing: confirmed
renumber:
  "5.3.3": {standing: unconfirmed}
