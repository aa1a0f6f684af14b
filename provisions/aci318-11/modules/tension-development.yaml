renumber:
  hook_ties: {clause: "12.5", standing: unconfirmed}
