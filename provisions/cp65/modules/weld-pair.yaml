title: A fillet weld on each side of a web or bar
inputs:
  F_w: {label: Force per unit length on the pair, unit: kN/mm, at_least: 0}
  s: {label: Leg of the fillet welds, unit: mm, above: 0, usual: [2 mm, 30 mm]}
  p_w:
    label: Design strength of the weld
    unit: MPa
    above: 0
    usual: [150 MPa, 275 MPa]
    clause: Table 3.3
    help: 215, 255 or 275 MPa by steel and electrode. The fillet-weld type looks it up.
provisions:
  - {id: weld_strength, clause: "3.14, Table 3.3", says: No weld in the table is stronger than 275 MPa., when: p_w > 275 MPa, scope: false}
  - id: P_w
    clause: 3.14, Eq. 3.54
    says: Strength of the two welds per unit length.
    value: 2 * 0.7 * s * p_w
    unit: kN/mm
    reading: Examples 7 and 8 take the throat as 0.707 s. The 0.7 s of Eq. 3.54 is used.
  - {id: s_req, clause: "3.14, Eq. 3.54", says: Leg needed., value: F_w / (2 * 0.7 * p_w), unit: mm}
  - {id: weld_size, clause: "3.14, Eq. 3.54", says: The welds are large enough., require: s >= s_req, failure: brittle}
