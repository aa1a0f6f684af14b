title: Strength reduction factors
standing: confirmed
provisions:
  - {id: phi_corbel, clause: "21.2.1", says: Strength reduction factor for every action in a corbel., value: 0.75}
  - {id: phi_shear, clause: "21.2.1", says: Strength reduction factor for shear., value: 0.75}
  - {id: phi_bearing, clause: "21.2.1", says: Strength reduction factor for bearing., value: 0.65}
  - id: phi_compression
    clause: "21.2.1"
    says: Strength reduction factor for bars in compression.
    value: 0.65
    reading: Dowels take the factor of a tied compression member, though some textbooks give them 0.90.
  - {id: phi_tension, clause: "21.2.1", says: Strength reduction factor for bars in pure tension., value: 0.90}
