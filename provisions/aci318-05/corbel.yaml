cautions:
  - >-
    PDHonline course S250 gives this edition's scope, least tension, normalweight shear limit, steel areas and bearing.
    For those, only the clause numbers are unconfirmed.
change:
  v_max:
    clause: "11.9.3.2"
    cases:
      - {when: concrete == normalweight, clause: "11.9.3.2.1", value: "min(0.2 * f_c, 800 psi)"}
      - {clause: "11.9.3.2.2", value: "min((0.2 - 0.07 * a_v / d) * f_c, 800 psi - 280 psi * a_v / d)"}
  A_f: {reading: "Course S250 also bounds A_f as in a beam. The corbel clauses have neither bound."}
