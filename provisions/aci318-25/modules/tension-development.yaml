title: Development length of a deformed bar in tension
standing: confirmed
inputs:
  anchorage: {label: How the bar is anchored, choices: [straight, hooked, headed, compression]}
  bar: {label: Bar size, kind: bar}
  f_c: {label: Concrete strength, unit: psi, above: 0, usual: [2500 psi, 15000 psi]}
  f_y: {label: Yield strength of the bars, unit: ksi, above: 0, usual: [40 ksi, 100 ksi]}
  concrete: {label: Concrete weight, choices: [normalweight, sand_lightweight, all_lightweight]}
  coating: {label: Coating of the bar, choices: [uncoated, epoxy]}
  top_bar: {label: More than 12 in of fresh concrete is placed below the bar, kind: boolean}
  c_c: {label: Least clear cover to the bar, unit: in, above: 0, usual: [0.25 in, 24 in]}
  s: {label: Spacing of the bars between centers, unit: in, above: 0, usual: [1 in, 120 in]}
  n_bars: {label: Number of bars developed together, kind: count, at_least: 1}
  A_tr:
    label: Transverse steel across the splitting plane, within s_tr
    kind: bars
    unit: in^2
    at_least: 0
    usual: [0 in^2, 10 in^2]
    default: 0 in^2
    assumption: No transverse steel is counted along a straight bar.
  s_tr:
    label: Spacing of transverse steel, or of ties round a hook
    unit: in
    above: 0
    usual: [1 in, 48 in]
    optional: true
  hook: {label: "Bend of the hook, 90 deg or 180 deg", unit: deg, above: 0}
  c_side:
    label: Clear side cover
    help: Square to the plane of a hook, or to a headed bar.
    unit: in
    above: 0
    usual: [0.25 in, 120 in]
  c_tail: {label: Clear cover on the tail of a 90 deg hook, unit: in, above: 0, usual: [0.25 in, 120 in]}
  free_end:
    label: The hook is at a free end of the member, with under 2.5 in of top or bottom cover
    kind: boolean
refuse:
  - when: hook != 90 deg and hook != 180 deg
    input: hook
    because: A standard hook for development is bent through 90 deg or 180 deg.
provisions:
  - id: sqrt_f_c
    clause: "25.4"
    says: Root of the concrete strength, as far as it counts in bond.
    value: min(sqrt(f_c / 1 psi), 100) * 1 psi
    unit: psi
  - id: lambda_d
    clause: "25.4"
    says: Factor for the weight of the concrete, in bond.
    cases:
      - {when: concrete == normalweight, value: 1.0}
      - {value: 0.75, standing: unconfirmed}

  - when: anchorage == straight
    provisions:
      - {id: psi_t, clause: "25.4.2", says: Casting position factor., value: "if(top_bar, 1.3, 1.0)"}
      - id: psi_e
        clause: "25.4.2"
        says: Coating factor for a straight bar.
        cases:
          - {when: coating == uncoated, value: 1.0}
          - {when: coating == epoxy and (c_c < 3 * bar or s - bar < 6 * bar), value: 1.5}
          - {value: 1.2}
      - {id: psi_s, clause: "25.4.2", says: Size factor for a straight bar., value: "if(bar <= #6, 0.8, 1.0)"}
      - id: psi_g
        clause: "25.4.2"
        says: Grade factor. A strength between two grades takes the higher.
        cases:
          - {when: f_y <= 60 ksi, value: 1.0}
          - {when: f_y > 80 ksi, value: 1.3}
          - {value: 1.15}
      - id: c_b
        clause: "25.4.2.4"
        says: Concrete that must split, from the center of the bar.
        value: min(c_c + bar / 2, s / 2)
        unit: in
      - id: K_tr
        clause: "25.4.2.4"
        says: Transverse reinforcement index.
        value: if(A_tr > 0, 40 * A_tr / (s_tr * n_bars), 0 in)
        unit: in
      - {id: k_b, clause: "25.4.2.4", says: Confinement term., value: "min((c_b + K_tr) / bar, 2.5)"}
      - {id: psi_te, clause: "25.4.2", says: Position and coating together., value: "min(psi_t * psi_e, 1.7)"}
      - id: l_d
        clause: "25.4.2.4"
        says: Development length of a straight bar.
        value: max(3 / 40 * f_y / (lambda_d * sqrt_f_c) * psi_te * psi_s * psi_g / k_b * bar, 12 in)
        unit: in
      - id: high_grade_confinement
        clause: "25.4.2"
        says: Close bars above Grade 60 need K_tr of half a bar diameter, and these have less. Add ties or justify it.
        when: f_y > 60 ksi and s < 6 in and K_tr < 0.5 * bar
        review: [f_y, s, bar, K_tr]
        standing: unconfirmed

  - id: psi_e_end
    clause: "25.4"
    says: Coating factor for a hook or a head.
    when: anchorage == hooked
    value: if(coating == epoxy, 1.2, 1.0)

  - when: anchorage == hooked
    provisions:
      - id: psi_s_hook
        clause: "25.4.3"
        says: Size factor for a hook.
        cases:
          - {when: "bar <= #9", value: 1.0}
          - {when: "bar > #9 and bar <= #11", value: 1.15}
          - {when: "bar > #11 and bar <= #14", value: 1.3}
          - {value: 1.5}
      - id: psi_cc
        clause: "25.4.3"
        says: Cover factor for a hook.
        value: "if(bar <= #11 and c_side >= 2.5 in and (hook == 180 deg or c_tail >= 2 in), 0.7, 1.0)"
      - id: psi_r
        clause: "25.4.3"
        says: Confinement factor for a hook. No credit is taken for ties.
        value: 1.0
      - id: l_dh
        clause: "25.4.3"
        says: Development length of a standard hook.
        value: max(f_y * psi_e_end * psi_s_hook * psi_cc * psi_r * bar / (50 * lambda_d * sqrt_f_c), 8 * bar, 6 in)
        unit: in
        standing: unconfirmed
        caution: The constant 50 was not read in the code; a secondary source gives its SI equal. Check it there.
      - id: hook_ties
        clause: "25.4.3"
        says: A thinly covered hook at a free end is enclosed by close ties.
        when: c_side < 2.5 in and free_end
        require: given(s_tr) and s_tr <= 3 * bar
        of: detailing
        standing: unconfirmed

  - id: head_equation
    clause: "25.4.4"
    says: No length is given for a headed bar, because this edition's equation for it is not established here.
    when: anchorage == headed
    scope: false
  - id: l_tension
    clause: "25.4"
    says: Length that develops the yield strength in tension.
    when: anchorage in [straight, hooked]
    value: if(anchorage == straight, l_d, l_dh)
    unit: in
