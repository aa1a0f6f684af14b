renumber:
  V_compression: {clause: "11.6.7", standing: confirmed}
