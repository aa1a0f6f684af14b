cautions:
  - >-
    Elkady's thesis (2013) gives this edition's scope, edge depth, normalweight shear limit and steel areas.
    For those, only the clause numbers are unconfirmed.
renumber:
  A_sc_min: "11.8.5"
  bearing: {clause: "10.14.1", standing: confirmed}
  bearing_fit: {clause: "10.14.1", standing: confirmed}
