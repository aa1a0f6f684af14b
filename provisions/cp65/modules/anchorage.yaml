title: Tension anchorage of a deformed bar
inputs:
  bar: {label: Bar size, kind: bar}
use:
  materials: {module: materials}
provisions:
  - id: f_bt
    clause: 3.13.3, Example 8
    says: Ultimate bond stress on a deformed bar in tension.
    value: 0.5 * sqrt(f_cu / 1 MPa) * 1 MPa
    unit: MPa
    caution: The bond stress is for deformed bars. Plain round bars need a much longer anchorage.
  - id: l_anchorage
    clause: 3.13.3, Example 8
    says: Length that anchors a bar at its full design strength.
    value: 0.87 * f_y * bar / (4 * f_bt)
    unit: mm
  - id: deformed_bars
    clause: 3.13.3, Example 8
    says: Mild steel bars are usually plain. Confirm that these are deformed, or work out their anchorage separately.
    when: f_y <= 250 MPa
    review: [bar, f_y]
