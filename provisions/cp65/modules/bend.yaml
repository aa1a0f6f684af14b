title: Bearing inside a bend
inputs:
  F_bt: {label: Force in one bar, unit: kN, at_least: 0}
  bar: {label: Bar size, kind: bar}
  r: {label: Inside radius of the bend, unit: mm, above: 0, usual: [10 mm, 600 mm]}
  a_b:
    label: Spacing of the bent bars
    unit: mm
    above: 0
    usual: [15 mm, 1000 mm]
    help: Centre to centre, across the plane of the bend. For a bar next to a face, BS 8110 is understood to take the cover plus one bar size.
use:
  materials: {module: materials}
provisions:
  - id: r_min
    clause: 3.10.1, Examples 2, 4, 8
    says: Least radius at which the concrete inside the bend does not crush.
    value: F_bt / bar * (1 + 2 * bar / a_b) / (2 * f_cu)
    unit: mm
  - id: bend_radius
    clause: 3.10.1, Examples 2, 4, 8
    says: The bend is gentle enough.
    require: r >= r_min
    failure: brittle
