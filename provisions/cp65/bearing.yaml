title: Reinforced end bearing of a beam
about: Bearing stress at a beam end, and the shear-friction steel across its inclined and horizontal cracks.
leaves_out:
  - Shear and bending of the beam, and the member that supports it.
  - Allowances on the bearing width for spalling and for inaccuracy.
  - The end plate and its welds, cover, and fire.
inputs:
  V: {label: Ultimate reaction, unit: kN, at_least: 0, usual: [0 kN, 5000 kN], load: factored}
  N: {label: Ultimate horizontal tension, unit: kN, at_least: 0, usual: [0 kN, 2000 kN], load: factored, help: Include the restraint of shrinkage and temperature.}
  b: {label: Beam width, unit: mm, above: 0, usual: [75 mm, 3000 mm]}
  h: {label: Beam depth, unit: mm, above: 0, usual: [100 mm, 3000 mm]}
  d: {label: Depth to the horizontal bars, unit: mm, above: 0, below: h, usual: [75 mm, 3000 mm]}
  A_s: {label: Horizontal bars for V and N together, kind: bars, size: bar_listed, unit: mm^2, at_least: 0, usual: [50 mm^2, 20000 mm^2]}
  bar: {label: Size of the horizontal bars, kind: bar}
  A_sv: {label: Vertical link legs within l_p, kind: bars, unit: mm^2, at_least: 0, usual: [25 mm^2, 20000 mm^2], help: The beam's shear links may be counted.}
use:
  materials: {module: materials}
  listed: {module: bar-size, export: all}
  seat: {module: bearing-stress, export: all}
  ceiling: {module: shear-ceiling, export: all}
  tie: {module: bearing-steel, export: all}
  end: {module: beam-end, with: {A_s_end: A_s_req}, export: all}
provisions:
  - {id: A_s_req, clause: "3.9.1", says: Horizontal steel needed in all., value: A_s_bearing_req + A_sn_req, unit: mm^2}
  - {id: main_steel, clause: "3.9.1", says: Enough horizontal steel crosses the inclined crack., require: A_s >= A_s_req}
template: {V: 400 kN, N: 80 kN, b: 400 mm, h: 600 mm, d: 535 mm, l_b: 300 mm, w: 100 mm, bearing: bedded, f_cu: 40 MPa,
  f_y: 460 MPa, f_yv: 460 MPa, A_s: 4T20, bar: T20, l_p: 1100 mm, A_sv: 8T10}
