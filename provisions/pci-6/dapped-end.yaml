title: Dapped end
about: The extended end of a beam, cast with it, and the hanger steel at the re-entrant corner, by Section 4.6.3.
leaves_out:
  - Bearing under the extended end; check it with the type `bearing`.
  - Shear, torsion and bending of the full-depth beam.
  - Inclined hanger bars, and the lighter steel allowed at a short, shallow recess.
cautions:
  - >-
    Tests on thin prestressed stems led to stricter rules after this edition, with a lower V_c near the dap
    (Botros, Klein and others, PCI Journal, 2017).
inputs:
  V_u: {label: Factored reaction, unit: kip, at_least: 0, usual: [1 kip, 600 kip], load: factored}
  N_u: {label: Factored horizontal tension, unit: kip, at_least: 0, usual: [0 kip, 200 kip], load: factored}
  a: {label: Shear span, help: From the load to the centre of the hanger steel., unit: in, above: 0, usual: [2 in, 36 in]}
  b: {label: Width of the extended end, unit: in, above: 0, usual: [3 in, 60 in]}
  H: {label: Full depth of the beam, unit: in, above: 0, usual: [8 in, 120 in]}
  D: {label: Depth to the bottom steel A_sh_prime, unit: in, above: 0, at_most: H, usual: [6 in, 120 in]}
  h: {label: Depth of the extended end, unit: in, above: 0, at_most: H, usual: [4 in, 96 in]}
  d: {label: Depth to the main steel A_s, unit: in, above: 0, at_most: h, usual: [3 in, 96 in]}
  A_s: {label: Main steel in the extended end, kind: bars, unit: in^2, at_least: 0, usual: [0.1 in^2, 20 in^2]}
  A_h: {label: "Horizontal shear steel in the extended end, all legs", kind: bars, unit: in^2, at_least: 0, usual: [0.05 in^2, 20 in^2]}
  A_v: {label: "Vertical shear steel in the extended end, all legs", kind: bars, unit: in^2, at_least: 0, usual: [0 in^2, 20 in^2]}
  A_sh: {label: "Hanger steel at the corner, all legs", kind: bars, unit: in^2, at_least: 0, usual: [0.1 in^2, 20 in^2]}
  A_sh_prime: {label: Bottom steel that anchors the hanger, kind: bars, unit: in^2, at_least: 0, usual: [0.1 in^2, 20 in^2]}
  l_d_s: {label: Development length of the A_s bars, help: See Design Aid 11.2.9., unit: in, above: 0, usual: [12 in, 150 in]}
  l_d_sh: {label: Development length of the A_sh_prime bars, help: See Design Aid 11.2.9., unit: in, above: 0, usual: [12 in, 150 in]}
  l_s: {label: Length of the A_s bars past the dap, unit: in, above: 0, usual: [12 in, 240 in]}
  l_sh: {label: Length of the A_sh_prime bars, unit: in, above: 0, usual: [12 in, 240 in]}
use:
  weight: {module: concrete, export: [lambda]}
  rebar: {module: rebar}
  materials: {module: shear-materials, export: all}
  olf: {module: overload}
  restraint: {module: restraint, export: all}
  friction:
    module: effective-friction
    with: {A_cr: b * h, A_limit: b * d, interface: monolithic}
    export: [mu, mu_e, A_vf, V_u_max, shear_limit]
provisions:
  - {id: shear_span, clause: "4.6.3", says: The method is for shear spans up to the effective depth., scope: a / d <= 1}
  - id: high_tension
    clause: "4.6.3.1"
    says: The tension is more than the reaction. The method follows that for corbels, which stops there (6.8.1). Show that it still holds.
    when: N_u > V_u
    review: [V_u, N_u]
  - {id: phi, clause: "4.6.3.1", says: Strength reduction factor for a dapped end., value: 0.75}
  - {id: A_n, clause: Eq. 4.6.3.3, says: Steel for the horizontal tension., value: overload * N_u / (phi * f_y), unit: in^2}
  - id: A_s_flexure
    clause: Eq. 4.6.3.1
    says: Main steel for bending and tension in the extended end.
    value: overload * (V_u * a / d + N_u * h / d) / (phi * f_y)
    unit: in^2
  - {id: A_s_shear, clause: Eq. 4.6.3.2, says: Main steel for direct shear and tension., value: 2 / 3 * A_vf + A_n, unit: in^2}
  - {id: A_s_req, clause: "4.6.3", says: Main steel needed., value: "max(A_s_flexure, A_s_shear)", unit: in^2}
  - {id: primary_steel, clause: "4.6.3.1, 4.6.3.2", says: Enough main steel in the extended end., require: A_s >= A_s_req, failure: ductile}
  - {id: A_h_req, clause: Eq. 4.6.3.4, says: Horizontal shear steel needed., value: 0.5 * (A_s_req - A_n), unit: in^2}
  - {id: horizontal_steel, clause: Eq. 4.6.3.4, says: Enough horizontal shear steel., require: A_h >= A_h_req, failure: ductile}

  - {id: A_sh_req, clause: Eq. 4.6.3.5, says: Hanger steel needed at the re-entrant corner., value: overload * V_u / (phi * f_y), unit: in^2}
  - {id: hanger_steel, clause: Eq. 4.6.3.5, says: Enough hanger steel., require: A_sh >= A_sh_req, failure: ductile}
  - id: hanger_anchor_steel
    clause: "4.6.3.5"
    says: Enough bottom steel to anchor the hanger.
    require: A_sh_prime >= A_sh_req
    reading: A_sh_prime is held to the hanger steel required, not to that provided, as in Example 4.6.3.1.

  - id: V_c
    clause: Eq. 4.6.3.6
    says: Shear carried by the concrete of the extended end.
    value: 2 * lambda * sqrt(f_c / 1 psi) * 1 psi * b * d
    unit: kip
  - id: phi_V_n
    clause: Eq. 4.6.3.6
    says: Design strength of the extended end in diagonal tension.
    value: phi * (A_v * f_y + A_h * f_y + V_c)
    unit: kip
  - {id: diagonal_tension, clause: Eq. 4.6.3.6, says: The extended end resists diagonal tension., require: V_u <= phi_V_n / overload}
  - id: A_v_min
    clause: Eq. 4.6.3.7
    says: Least vertical steel, half of what diagonal tension needs.
    value: max((overload * V_u / phi - V_c) / (2 * f_y), 0)
    unit: in^2
  - {id: vertical_steel, clause: Eq. 4.6.3.7, says: Enough vertical steel in the extended end., require: A_v >= A_v_min}

  - {id: h_min, clause: "4.6.3.6", says: Least depth of the extended end., value: H / 2, unit: in}
  - id: nib_depth
    clause: "4.6.3.6"
    says: The extended end is at least half as deep as the beam.
    require: h >= h_min
    of: detailing
    reading: The handbook asks for an h of about H/2, unless the beam is deeper than strength needs. H/2 is required here.
  - {id: l_s_req, clause: "4.6.3.5", says: Length of A_s past the dap that develops it beyond the diagonal crack., value: H - d + l_d_s, unit: in}
  - {id: primary_length, clause: "4.6.3.5", says: The main bars run far enough into the beam., require: l_s >= l_s_req, of: detailing}
  - {id: l_sh_req, clause: "4.6.3.5", says: Length of A_sh_prime that develops it beyond the diagonal crack., value: H - D + l_d_sh, unit: in}
  - {id: hanger_anchor_length, clause: "4.6.3.5", says: The bottom bars run far enough into the beam., require: l_sh >= l_sh_req, of: detailing}

  - id: end_anchorage
    clause: "4.6.3.5"
    says: A_s and A_sh_prime are welded to a plate, angle or cross bar at the beam end, or are as well anchored.
    review: [A_s, A_sh_prime]
  - id: shear_steel_anchorage
    clause: "4.6.3.5"
    says: A_h is developed past the dap and anchored at the beam end, and A_v is hooked.
    review: [A_h, A_v]
  - {id: hanger_layout, clause: "4.6.3.6", says: The hanger steel lies close to the corner and is additional to torsion steel., review: [A_sh, a]}
  - id: beam_flexure
    clause: "4.6.3.6"
    says: If the factored stress on the gross section just past the dap is over 7.5 sqrt(f_c), bars there carry the moment.
    review: [V_u, N_u, H, f_c]
  - id: beam_shear
    clause: "4.6.3.6"
    says: For a length H past the dap, the beam's V_c is no more than V_ci or V_cw, both taken H/2 from the dap.
    review: [V_u, H, f_c]
template:
  V_u: 100 kip
  N_u: 15 kip
  V_u_dead: 60 kip
  a: 6 in
  b: 16 in
  H: 28 in
  D: 26 in
  h: 16 in
  d: 15 in
  f_c: 5000 psi
  concrete: normalweight
  f_y: 60 ksi
  A_s: "5-#5"
  A_h: "4-#4"
  A_v: "6-#4"
  A_sh: "12-#4"
  A_sh_prime: "6-#6"
  l_d_s: 22 in
  l_d_sh: 26 in
  l_s: 36 in
  l_sh: 30 in
