inputs:
  hook: {label: "Bend of the hook, 90 deg or 180 deg", unit: deg, above: 0}
  c_tail: {label: Clear cover on the tail of a 90 deg hook, unit: in, above: 0, usual: [0.25 in, 120 in]}
  in_column_core: remove
  A_th: remove
  A_tt: remove
refuse:
  - when: hook != 90 deg and hook != 180 deg
    input: hook
    because: A standard hook for development is bent through 90 deg or 180 deg.
remove: [psi_g, high_grade_confinement, psi_o, psi_c, psi_p]
change:
  l_d:
    clause: "25.4.2.3"
    value: max(3 / 40 * f_y / (lambda_d * sqrt_f_c) * psi_te * psi_s / k_b * bar, 12 in)
    standing: confirmed
  psi_r:
    says: Confinement factor for a hook. Ties that a thinly covered free end needs anyway earn nothing.
    value: >-
      if(bar <= #11 and given(s_tr) and s_tr <= 3 * bar and not (given(free_end) and free_end and c_side < 2.5 in),
      0.8, 1.0)
    standing: confirmed
  l_dh:
    value: max(0.02 * f_y * psi_e_end * psi_cc * psi_r / (lambda_d * sqrt_f_c) * bar, 8 * bar, 6 in)
    standing: confirmed
  l_dt:
    value: max(0.016 * f_y * psi_e_end / (sqrt(min(f_c, 6000 psi) / 1 psi) * 1 psi) * bar, 8 * bar, 6 in)
    reading: remove
  head_conditions:
    require: >-
      bar <= #11 and f_y <= 60 ksi and concrete == normalweight and A_brg >= 4 * area(bar) and c_c >= 2 * bar
      and s - bar >= 4 * bar
add:
  - id: psi_cc
    after: psi_e_end
    clause: "25.4.3"
    says: Cover factor for a hook.
    when: anchorage == hooked
    value: "if(bar <= #11 and c_side >= 2.5 in and (hook == 180 deg or c_tail >= 2 in), 0.7, 1.0)"
    standing: confirmed
renumber:
  "25.4.2.4": "25.4.2.3"
