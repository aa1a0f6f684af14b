renumber:
  "Table 16.4.4.2": {clause: "Table 16.4.4.2", standing: confirmed}
  "16.4.6.1": {clause: "16.4.6.1", standing: confirmed}
  high_shear: {standing: confirmed}
  v_friction: {standing: confirmed}
