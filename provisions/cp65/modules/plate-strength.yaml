title: Design strength of a steel plate
inputs:
  t: {label: Plate thickness, unit: mm, above: 0, usual: [5 mm, 150 mm]}
  p_y: {label: Design strength of the plate, unit: MPa, above: 0, usual: [200 MPa, 460 MPa], help: For its grade and thickness.}
  steel: {label: Grade of the plate, choices: [grade_43, grade_50]}
provisions:
  - id: p_y_max
    clause: 3.16.3, BS 5950 Table 6
    says: Greatest design strength for the grade and thickness.
    unit: MPa
    standing: confirmed
    reading: Examples 8 and 10 calculate with 275 MPa, then note that plate over 16 mm has less. The lower strength is required.
    cases:
      - {when: t <= 16 mm, by: steel, table: {grade_43: 275 MPa, grade_50: 355 MPa}}
      - {when: t > 16 mm and t <= 40 mm, by: steel, table: {grade_43: 265 MPa, grade_50: 345 MPa}}
      - {by: steel, table: {grade_43: 255 MPa, grade_50: 335 MPa}}
  - id: plate_grade
    clause: "3.16.3"
    says: The design strength suits the grade and thickness.
    require: p_y <= p_y_max
    of: detailing
  - id: thick_plate
    clause: 3.16.3, BS 5950 Table 6
    says: Plate over 63 mm is weaker than the strengths listed here. Confirm its design strength.
    when: t > 63 mm
    review: [t, p_y, steel]
    standing: confirmed
