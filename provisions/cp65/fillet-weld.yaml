title: Fillet weld
about: A fillet weld under a direct force, shared evenly along its length.
leaves_out:
  - Moment or eccentric load on the weld, and fatigue.
  - The parts that are joined, and limits on the size and length of the weld.
inputs:
  F: {label: Ultimate force on the weld, unit: kN, at_least: 0, usual: [0 kN, 10000 kN], load: factored}
  s: {label: Leg length, unit: mm, above: 0, usual: [2 mm, 30 mm]}
  l_w: {label: Total effective length, unit: mm, above: 0, usual: [20 mm, 10000 mm]}
  steel: {label: Steel grade, choices: [grade_43, grade_50, grade_55], help: The lower grade of the two parts.}
  electrode:
    label: Electrode
    choices: [e43, e51, e51_high_strength]
    clause: Table 3.3
    help: The high-strength E51 has at least 550 MPa in tension and 450 MPa at yield.
refuse:
  - {when: steel == grade_55 and electrode == e43, input: electrode, because: Table 3.3 has no strength for E43 on grade 55 steel. Use an E51 electrode.}
provisions:
  - id: p_w
    clause: 3.14, Table 3.3
    says: Design strength of the weld.
    unit: MPa
    standing: unconfirmed
    reading: The three strengths are those of Table 3.3. Which steel and electrode has each follows BS 5950 Table 36, unconfirmed.
    cases:
      - {when: steel == grade_43 or electrode == e43, value: 215 MPa}
      - {when: steel == grade_55 and electrode == e51_high_strength, value: 275 MPa}
      - {value: 255 MPa}
  - {id: a_w, clause: "3.14, Eq. 3.54", says: Throat., value: 0.7 * s, unit: mm}
  - id: P_w
    clause: 3.14, Eq. 3.54
    says: Strength per unit length.
    value: a_w * p_w
    unit: kN/mm
    reading: The equation is used in place of Table 3.3, whose 16 mm row is that for 15 mm, and whose 3.750 for 20 mm should be 3.570.
  - {id: F_R, clause: "3.14, Eq. 3.54", says: Strength of the whole weld., value: P_w * l_w, unit: kN}
  - {id: s_req, clause: "3.14, Eq. 3.54", says: Leg needed., value: F / (0.7 * p_w * l_w), unit: mm}
  - {id: weld_size, clause: "3.14, Eq. 3.54", says: The weld is large enough., require: s >= s_req, failure: brittle}
  - {id: weldable, clause: "3.14", says: The steels are weldable. A weld to a reinforcing bar follows AWS D1.4., review: [steel, electrode]}
template: {F: 200 kN, s: 8 mm, l_w: 240 mm, steel: grade_43, electrode: e43}
