renumber:
  A_sc_min: "11.8.5"
  bearing: {clause: "10.14.1", standing: confirmed}
  bearing_fit: {clause: "10.14.1", standing: confirmed}
