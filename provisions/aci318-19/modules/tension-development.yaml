inputs:
  in_column_core:
    label: The hook or head ends inside a column core
    kind: boolean
    default: false
    assumption: The bar is taken to end outside a column core.
  A_th:
    label: Ties that confine the hooks
    kind: bars
    unit: in^2
    at_least: 0
    usual: [0 in^2, 20 in^2]
    default: 0 in^2
    assumption: No ties are counted round the hooks.
  A_tt:
    label: Ties parallel to the headed bars
    kind: bars
    unit: in^2
    at_least: 0
    usual: [0 in^2, 20 in^2]
    default: 0 in^2
    assumption: No ties are counted beside the headed bars.
  A_brg: {label: Net bearing area of a head, unit: in^2, above: 0, usual: [0.2 in^2, 40 in^2]}
  c_tail: remove
  hook: remove
refuse: []
remove: [psi_s_hook, psi_cc, head_equation]
change:
  psi_e_end: {when: "anchorage in [hooked, headed]"}
  psi_r:
    says: Confinement factor for a hook.
    value: "if(bar <= #11 and (s >= 6 * bar or A_th > 0 and A_th >= 0.4 * n_bars * area(bar)), 1.0, 1.6)"
    standing: confirmed
  l_dh:
    value: max(f_y * psi_e_end * psi_r * psi_o * psi_c / (55 * lambda_d * sqrt_f_c) * (bar / 1 in)^1.5 * 1 in, 8 * bar, 6 in)
    standing: confirmed
    caution: remove
  l_tension:
    when: anchorage in [straight, hooked, headed]
    value: if(anchorage == straight, l_d, if(anchorage == hooked, l_dh, l_dt))
    standing: confirmed
add:
  - id: psi_o
    after: psi_e_end
    clause: "25.4.3"
    says: Location factor for a hook or a head.
    when: anchorage in [hooked, headed]
    value: "if(bar <= #11 and (in_column_core and c_side >= 2.5 in or c_side >= 6 * bar), 1.0, 1.25)"
    standing: confirmed
  - id: psi_c
    after: psi_o
    clause: "25.4.3"
    says: Concrete strength factor for a hook or a head.
    when: anchorage in [hooked, headed]
    value: min(f_c / 15000 psi + 0.6, 1.0)
    standing: confirmed
  - id: psi_p
    clause: "25.4.4"
    says: Parallel tie factor for a head.
    when: anchorage == headed
    value: if(s >= 6 * bar or A_tt > 0 and A_tt >= 0.3 * n_bars * area(bar), 1.0, 1.6)
    standing: confirmed
  - id: l_dt
    clause: "25.4.4"
    says: Development length of a headed bar.
    when: anchorage == headed
    value: max(f_y * psi_e_end * psi_p * psi_o * psi_c / (75 * sqrt_f_c) * (bar / 1 in)^1.5 * 1 in, 8 * bar, 6 in)
    unit: in
    standing: unconfirmed
    reading: The location and concrete strength factors are taken to be those of a hook.
  - id: head_conditions
    clause: "25.4.4"
    says: The bar, its head, the concrete, the cover and the spacing allow a head to be used.
    when: anchorage == headed
    require: "bar <= #11 and concrete == normalweight and A_brg >= 4 * area(bar) and c_c >= 2 * bar and s >= 3 * bar"
    of: detailing
    standing: unconfirmed
renumber:
  "25.4.2.4": {clause: "25.4.2.4", standing: confirmed}
