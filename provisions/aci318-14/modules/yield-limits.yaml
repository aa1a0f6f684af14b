change:
  f_y_flexure: {value: "min(f_y, 80 ksi)"}
renumber:
  f_y_friction: {clause: "20.2.2.4", standing: confirmed}
  f_y_compression: "20.2.2.4"
