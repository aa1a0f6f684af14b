change:
  v_max:
    clause: "11.9.3.2"
    cases:
      - {when: concrete == normalweight, clause: "11.9.3.2.1", value: "min(0.2 * f_c, 800 psi)"}
      - {clause: "11.9.3.2.2", value: "min((0.2 - 0.07 * a_v / d) * f_c, 800 psi - 280 psi * a_v / d)"}
