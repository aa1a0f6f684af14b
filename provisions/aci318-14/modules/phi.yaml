renumber:
  phi_corbel: {clause: "21.2.1", standing: confirmed}
