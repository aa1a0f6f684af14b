renumber:
  N_uc_design: {clause: "11.8.3.4", standing: confirmed}
