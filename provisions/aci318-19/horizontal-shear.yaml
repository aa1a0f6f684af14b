use: {edition: {module: unread-edition}}
inputs:
  b_w: {label: Width of the web, unit: in, above: 0, usual: [2 in, 240 in]}
change:
  A_vf_min: {value: "max(0.75 * sqrt(f_c / 1 psi), 50) * 1 psi * b_w * s / f_y_friction"}
  V_uh: {reading: "The force at nominal strength is used, which is one of the choices that this edition allows."}
  v_bond:
    cases:
      - {when: interface == roughened and not in_tension, value: 80 psi}
      - {value: 0 psi}
    reading: A light texture is not taken as intentional roughening, though precast practice gave it 80 psi.
  V_nh:
    says: Nominal horizontal shear strength, by the one mechanism that applies.
    cases:
      - when: tied
        cases:
          - {when: high_shear, value: v_friction * A_c}
          - {when: not high_shear and interface == roughened, value: v_roughened * A_c}
          - {value: 80 psi * A_c}
      - {value: "if(high_shear, 0 kip, v_bond * A_c)"}
add:
  - id: high_shear
    after: in_tension
    clause: "16.4.4"
    says: Whether the shear is so high that only shear friction may be used.
    value: V_demand > phi * 500 psi * A_c
renumber:
  "Table 16.4.4.1": {clause: "Table 16.4.4.2", standing: confirmed}
  v_friction: {clause: "16.4.4", standing: unconfirmed}
  "16.4.5.2": "16.4.5"
  "16.4.5.3": "16.4.5"
  "16.4.5.4": "16.4.5"
  "16.4.5.5": "16.4.5"
template: {b_w: 12 in}
