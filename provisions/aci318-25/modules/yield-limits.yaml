title: Greatest yield strength that a calculation may use
standing: confirmed
inputs:
  f_y: {label: Yield strength of the bars, unit: ksi, above: 0, usual: [40 ksi, 100 ksi]}
provisions:
  - id: f_y_friction
    clause: "20.2.2.4"
    says: Yield strength that counts in shear friction.
    unit: ksi
    cases:
      - {when: f_y <= 60 ksi, value: f_y}
      - {value: 60 ksi, reading: "This cap is for friction steel only. Steel for moment and tension has a higher one."}
  - id: f_y_flexure
    clause: "20.2.2.4"
    says: Yield strength that counts in flexure and direct tension.
    value: min(f_y, 100 ksi)
    unit: ksi
  - id: f_y_compression
    clause: "22.4.2.1"
    says: Yield strength that counts in direct compression.
    value: min(f_y, 80 ksi)
    unit: ksi
