title: Horizontal shear in a composite member
about: The contact surface between a precast member and its topping, at one section or over a segment of the span.
leaves_out:
  - Vertical shear and flexure of the member.
  - Stresses before the topping has hardened, and from differential shrinkage.
  - Diaphragm forces in the topping.
cautions:
  - The topping is assumed to be the weaker of the two concretes.
inputs:
  method:
    label: Method
    help: sectional checks one section; segment checks the length from zero to maximum moment.
    choices: [sectional, segment]
  V_u: {label: Factored vertical shear at the section, unit: kip, at_least: 0, usual: [0.5 kip, 2000 kip], load: factored}
  d: {label: Effective depth of the composite section, unit: in, above: 0, below: h, usual: [3 in, 120 in]}
  h: {label: Overall depth of the composite section, unit: in, above: 0, usual: [4 in, 120 in]}
  prestressed:
    label: The member is prestressed
    kind: boolean
    default: false
    assumption: The member is taken as not prestressed, so d is used as given.
  l_vh: {label: Length of the segment, unit: in, above: 0, usual: [24 in, 1500 in]}
  A_g:
    label: Gross area on the compression side of the surface
    help: Within the effective width of the flange.
    unit: in^2
    above: 0
    usual: [20 in^2, 5000 in^2]
  A_st: {label: Longitudinal bars within A_g, kind: bars, unit: in^2, at_least: 0, below: A_g, usual: [0 in^2, 50 in^2]}
  A_s: {label: Bars on the tension side, kind: bars, unit: in^2, at_least: 0, usual: [0 in^2, 50 in^2]}
  f_y: {label: Yield strength of A_s and A_st, unit: ksi, above: 0, usual: [40 ksi, 100 ksi]}
  A_ps: {label: Prestressing steel on the tension side, unit: in^2, at_least: 0, usual: [0 in^2, 30 in^2]}
  f_ps: {label: Its stress at nominal flexural strength, unit: ksi, above: 0, usual: [100 ksi, 300 ksi]}
  b_v: {label: Width of the contact surface, unit: in, above: 0, usual: [3 in, 240 in]}
  b_w: {label: Width of the web, unit: in, above: 0, unread: This edition bases the least ties on the contact width.}
  h_f:
    label: Least dimension of the supported element
    help: Usually the thickness of the topping.
    unit: in
    above: 0
    usual: [1.5 in, 36 in]
  f_c: {label: Strength of the topping, unit: psi, above: 0, usual: [2500 psi, 15000 psi]}
  interface:
    label: Finish of the contact surface
    help: It must be clean and free of laitance. roughened has a relief of about 1/4 in.
    choices: [not_roughened, lightly_textured, roughened]
  interface_tension: {label: "There is tension across the surface, as from a hung load", kind: boolean}
  A_vf: {label: "Ties within one spacing, all legs", help: Zero for none., kind: bars, unit: in^2, at_least: 0, usual: [0 in^2, 10 in^2]}
  s: {label: Spacing of the ties, unit: in, above: 0, usual: [2 in, 96 in]}
  f_yt: {label: Yield strength of the ties, unit: ksi, above: 0, usual: [40 ksi, 100 ksi]}
refuse:
  - when: method == segment and A_s == 0 and A_ps == 0
    input: A_s
    because: The segment method takes its force from the tension steel, so give A_s or A_ps.
use:
  factors: {module: phi, only: [phi_shear], export: [{phi_shear: phi}]}
  steel: {module: yield-limits, with: {f_y: f_yt}, only: [f_y_friction], export: [f_y_friction], when: A_vf > 0}
  weight: {module: lambda, export: [lambda], when: tied}
  friction: {module: shear-plane, with: {interface: surface}, export: [mu, v_friction_max], when: tied}
provisions:
  - when: method == segment
    provisions:
      - id: F_compression
        clause: "16.4.5.3"
        says: Nominal strength of the compression side.
        value: 0.85 * f_c * (A_g - A_st) + if(A_st > 0, f_y * A_st, 0 kip)
        unit: kip
        reading: The full yield strength is used, since a cap on it would lower the demand.
      - id: F_tension
        clause: "16.4.5.3"
        says: Force in the tension steel at nominal flexural strength.
        value: if(A_s > 0, A_s * f_y, 0 kip) + if(A_ps > 0, A_ps * f_ps, 0 kip)
        unit: kip
      - {id: V_uh, clause: "16.4.5.3", says: Horizontal shear on the segment., value: "min(F_compression, F_tension)", unit: kip}
  - id: V_demand
    clause: "16.4.2"
    says: Shear that the surface is checked for.
    value: if(method == sectional, V_u, V_uh)
    unit: kip
  - id: A_c
    clause: "16.4.4"
    says: Contact area that resists it.
    unit: in^2
    cases:
      - {when: method == segment, clause: "16.4.5.4", value: b_v * l_vh}
      - {when: method == sectional and prestressed, clause: "16.4.4.3", value: "b_v * max(d, 0.8 * h)"}
      - {value: b_v * d}

  - when: A_vf > 0
    provisions:
      - {id: A_vf_min, clause: "16.4.6.1", says: Least area of ties., value: 50 psi * b_v * s / f_y_friction, unit: in^2}
      - {id: s_max, clause: "16.4.7.2", says: Greatest spacing of ties., value: "min(24 in, 4 * h_f)", unit: in}
  - id: tied
    clause: "Table 16.4.4.1"
    says: Whether there are ties enough to count.
    value: A_vf > 0 and A_vf >= A_vf_min
  - id: in_tension
    clause: "16.4.1.2"
    says: Whether tension across the surface is declared.
    value: given(interface_tension) and interface_tension
  - id: v_bond
    clause: "Table 16.4.4.1"
    says: Stress that bond carries with no ties.
    unit: psi
    cases:
      - {when: interface != not_roughened and method == sectional and not in_tension, value: 80 psi}
      - {value: 0 psi}
  - when: tied
    provisions:
      - id: surface
        clause: "Table 16.4.4.1"
        says: The surface as shear friction classes it.
        choices: [roughened, not_roughened]
        by: interface
        table: {roughened: roughened, otherwise: not_roughened}
      - {id: p, clause: "Table 16.4.4.1", says: Clamping stress from the ties., value: A_vf * f_y_friction / (b_v * s), unit: psi}
      - id: v_friction
        clause: "Table 16.4.4.1"
        says: Stress that shear friction carries.
        value: min(mu * p, v_friction_max)
        unit: psi
      - id: v_roughened
        clause: "Table 16.4.4.1"
        says: Stress that a roughened surface with ties carries.
        when: interface == roughened
        value: min(lambda * (260 psi + 0.6 * p), 500 psi)
        unit: psi
  - id: V_nh
    clause: "Table 16.4.4.1"
    says: Nominal horizontal shear strength, by the best mechanism that applies.
    unit: kip
    cases:
      - {when: tied, value: "max(v_bond, v_friction, v_roughened) * A_c"}
      - {value: v_bond * A_c}
  - {id: phi_V_nh, clause: "16.4.3.2", says: Design horizontal shear strength., value: phi * V_nh, unit: kip}
  - id: strength
    clause: "16.4.3.1"
    says: The surface can carry the horizontal shear.
    failure: brittle
    cases:
      - {when: method == sectional, require: V_u <= phi_V_nh}
      - {clause: "16.4.5.2", require: V_uh <= phi_V_nh}

  - when: A_vf > 0 and V_demand > phi * v_bond * A_c
    provisions:
      - {id: minimum_ties, clause: "16.4.6.1", says: Ties that are relied on are large enough., require: A_vf >= A_vf_min, of: detailing}
      - {id: tie_spacing, clause: "16.4.7.2", says: Ties that are relied on are close enough., require: s <= s_max, of: detailing}
      - id: tie_anchorage
        clause: "16.4.7.3"
        says: The ties are bars, stirrup legs or welded wire, anchored for their yield strength above and below the surface.
        review: [A_vf, f_yt, h_f]
  - when: interface_tension
    provisions:
      - id: tension_ties
        clause: "16.4.1.2"
        says: A surface in tension has at least the minimum ties, at no more than the greatest spacing.
        require: tied and s <= s_max
        of: detailing
      - id: tension_steel
        clause: "16.4.1.2"
        says: Steel beyond A_vf carries the tension itself.
        review: [A_vf, s, f_yt]
  - id: every_section
    clause: "16.4.3.1"
    says: This is the worst section, or the others are checked too.
    when: method == sectional
    review: [V_u, d, b_v, A_vf]
  - id: tie_distribution
    clause: "16.4.5.5"
    says: Along the segment the ties are distributed as the vertical shear is.
    when: method == segment
    review: [l_vh, A_vf, s]
  - id: surface_preparation
    clause: "16.4.1.3"
    says: The construction documents call for a clean surface with this finish, and the topping is the weaker concrete.
    review: [interface, f_c]
template:
  method: sectional
  V_u: 60 kip
  d: 22 in
  b_v: 12 in
  h_f: 3 in
  f_c: 4000 psi
  concrete: normalweight
  interface: roughened
  interface_tension: false
  A_vf: "2-#4"
  s: 12 in
  f_yt: 60 ksi
