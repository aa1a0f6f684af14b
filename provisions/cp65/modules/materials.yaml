title: Strengths of concrete and bars
inputs:
  f_cu: {label: Concrete cube strength, unit: MPa, above: 0, usual: [15 MPa, 100 MPa]}
  f_y: {label: Strength of the bars, unit: MPa, above: 0, usual: [250 MPa, 500 MPa]}
  f_yv: {label: Strength of the links, unit: MPa, above: 0, usual: [250 MPa, 500 MPa]}
provisions: []
