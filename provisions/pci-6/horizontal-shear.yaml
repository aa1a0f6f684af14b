title: Horizontal shear in a composite member
about: The interface between a precast member and its topping, where the moment is positive, by Section 4.3.5.
leaves_out:
  - Negative moment, and the shear length of a continuous span.
  - Shear where the topping overhangs the web; check it with the type `shear-friction`.
  - Bending and vertical shear of the member.
inputs:
  b_v: {label: Interface width, unit: in, above: 0, usual: [3 in, 200 in]}
  l_vh: {label: Horizontal shear length, help: Half the span of a simple beam., clause: Figure 4.3.5.2, unit: in, above: 0, usual: [24 in, 1000 in]}
  A_top: {label: Effective area of the topping, unit: in^2, above: 0, usual: [10 in^2, 3000 in^2]}
  f_cc: {label: Strength of the topping, unit: psi, above: 0, usual: [2500 psi, 10000 psi]}
  A_s_top: {label: Compression steel in the topping, kind: bars, unit: in^2, at_least: 0, usual: [0 in^2, 30 in^2]}
  A_ps: {label: Strand area, unit: in^2, at_least: 0, usual: [0 in^2, 20 in^2]}
  f_ps: {label: Strand stress at nominal strength, unit: ksi, at_least: 0, usual: [100 ksi, 300 ksi]}
  A_s: {label: Mild tension steel, kind: bars, unit: in^2, at_least: 0, usual: [0 in^2, 40 in^2]}
  interface:
    label: Surface of the precast member
    help: An ordinary precast finish counts as roughened up to phi_V_nh_80. Above that it takes an amplitude of about 1/4 in.
    choices: [roughened, not_roughened]
  t: {label: Least dimension of the supported element, unit: in, above: 0, usual: [1.5 in, 24 in]}
  A_cs: {label: "Ties within l_vh, all legs", kind: bars, size: tie_bar, unit: in^2, at_least: 0, usual: [0 in^2, 60 in^2], optional: true}
  s: {label: Largest tie spacing, unit: in, above: 0, usual: [2 in, 48 in]}
  tie_bar: {label: Size of the ties, kind: bar}
  l_hook: {label: Interface to the outside of the tie's hook, unit: in, above: 0, usual: [1 in, 24 in]}
refuse:
  - {when: A_ps > 0 and f_ps == 0, input: f_ps, because: Give the stress that the strand reaches at nominal strength.}
use:
  weight: {module: concrete, export: [lambda]}
  rebar: {module: rebar}
  materials: {module: shear-materials, export: all}
  friction:
    module: effective-friction
    with: {V_u: F_h, A_cr: A_cv, A_limit: A_cv, interface: roughened, overload: 1}
    only: [mu_e, A_vf]
    export: [mu_e, A_vf]
    when: F_h > phi_V_nh_500
provisions:
  - {id: phi, clause: "4.3.5", says: Strength reduction factor for horizontal shear., value: 0.75}
  - {id: C, clause: Figure 4.3.5.1, says: Compression that the topping can carry., value: 0.85 * f_cc * A_top + A_s_top * f_y, unit: kip}
  - {id: T, clause: Figure 4.3.5.1, says: Tension that the steel can carry., value: "if(A_ps > 0, A_ps * f_ps, 0 kip) + A_s * f_y", unit: kip}
  - {id: tension_steel, clause: Figure 4.3.5.1, says: The method is for a member with tension steel., when: T == 0, scope: false}
  - {id: F_h, clause: Figure 4.3.5.1, says: Horizontal shear force., value: "min(C, T)", unit: kip}
  - {id: A_cv, clause: "4.3.5", says: Area of the interface., value: b_v * l_vh, unit: in^2}
  - {id: phi_V_nh_80, clause: "4.3.5", says: "Design strength with roughening or least ties, but not both.", value: phi * 80 psi * A_cv, unit: kip}
  - {id: phi_V_nh_500, clause: Eq. 4.3.5.1, says: Force above which the ties are found by shear friction., value: phi * 500 psi * A_cv, unit: kip}
  - id: F_h_max
    clause: "4.3.5"
    says: Greatest horizontal shear, whatever the ties.
    unit: kip
    cases:
      - when: interface == roughened
        clause: Eq. 4.3.5.4
        value: phi * lambda^2 * min(0.25 * min(f_c, f_cc), 1000 psi) * A_cv
        reading: The equation does not say which concrete it means. The weaker is used.
      - {value: phi_V_nh_80}
  - {id: shear_limit, clause: "4.3.5", says: The interface is large and rough enough., require: F_h <= F_h_max, failure: brittle}
  - id: A_cs_min
    clause: Eq. 4.3.5.5
    says: Least ties, where any are needed.
    value: max(0.75 * sqrt(f_c / 1 psi), 50) * 1 psi * A_cv / f_y
    unit: in^2
    reading: f_c is that of the precast member, as in Example 4.3.5.1.
  - id: rho_v_req
    clause: Eq. 4.3.5.1
    says: Ratio of ties that the force needs.
    when: F_h > phi_V_nh_80 and F_h <= phi_V_nh_500
    value: max((F_h / (phi * lambda * A_cv) - 260 psi) / (0.6 * f_y), 0)
  - id: A_cs_req
    clause: "4.3.5"
    says: Ties needed within l_vh.
    unit: in^2
    cases:
      - {when: F_h <= phi_V_nh_80, value: "if(interface == roughened, 0 in^2, A_cs_min)"}
      - {when: F_h > phi_V_nh_80 and F_h <= phi_V_nh_500, clause: Eq. 4.3.5.1, value: "max(rho_v_req * A_cv, A_cs_min)"}
      - clause: Eqs. 4.3.5.2, 4.3.5.3
        value: max(A_vf, A_cs_min)
        caution: The two rules do not meet. Just above phi_V_nh_500 this one asks for under half the ties needed just below it.
  - {id: ties, clause: "4.3.5", says: Enough ties cross the interface., when: A_cs_req > 0 or given(A_cs), require: A_cs >= A_cs_req, failure: ductile}
  - when: F_h > phi_V_nh_500
    provisions:
      - id: A_cs_500
        clause: Eq. 4.3.5.1
        says: Ties that the smaller force phi_V_nh_500 would need.
        value: (500 psi / lambda - 260 psi) * A_cv / (0.6 * f_y)
        unit: in^2
      - id: fewer_ties
        clause: Eqs. 4.3.5.1, 4.3.5.2
        says: The ties are enough by shear friction, but would be too few for a smaller force. Decide whether to rely on that.
        when: A_cs >= A_cs_req and A_cs < A_cs_500
        review: [A_cs, A_cs_500]
  - when: A_cs_req > 0
    provisions:
      - {id: s_max, clause: "4.3.5", says: Greatest tie spacing., value: "min(4 * t, 24 in)", unit: in}
      - {id: tie_spacing, clause: "4.3.5", says: The ties are close enough together., require: s <= s_max, of: detailing}
      - when: "tie_bar <= #5"
        provisions:
          - id: l_hook_min
            clause: "4.3.5"
            says: Least reach of a standard hook past the interface.
            value: "if(tie_bar <= #3, 2.25 in, if(tie_bar <= #4, 2.75 in, 3.25 in))"
            unit: in
          - {id: tie_hooks, clause: "4.3.5", says: The hooks reach far enough into the topping., require: l_hook >= l_hook_min, of: detailing}
      - id: large_tie_anchorage
        clause: "4.3.5"
        says: Ties larger than No. 5 are anchored in the topping as ACI 318-02, 17.6.3 requires.
        when: "tie_bar > #5"
        review: [tie_bar]
      - {id: tie_layout, clause: "4.3.5", says: "The ties are spread as the shear is, and anchored in the precast member.", review: [A_cs, s]}
  - {id: clean_surface, clause: "4.3.5", says: The surface is clean and has no laitance., review: [interface]}
  - id: roughness
    clause: "4.3.5"
    says: The surface is roughened to an amplitude of about 1/4 in. An ordinary finish is not enough at this stress.
    when: interface == roughened and F_h > phi_V_nh_80
    review: [interface, F_h]
template:
  b_v: 12 in
  l_vh: 144 in
  A_top: 112 in^2
  f_cc: 4000 psi
  A_s_top: 2 in^2
  A_ps: 1.836 in^2
  f_ps: 260.7 ksi
  A_s: 0 in^2
  f_c: 5000 psi
  concrete: normalweight
  f_y: 60 ksi
  interface: roughened
  t: 4 in
  A_cs: "28-#4"
  s: 12 in
  tie_bar: "#4"
  l_hook: 3 in
