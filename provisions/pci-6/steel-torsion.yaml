title: Tube or plate in torsion
about: Shear stress, bending stress and twist of a rectangular tube or a solid plate under loads that miss its axis.
leaves_out:
  - The end connections, which must hold the member against twist.
  - Warping stresses, local bending of the wall under the load, and deflection.
use:
  olf: {module: overload}
  steel: {module: steel, only: [phi_F_n, phi_F_v, web_slenderness_max], export: [phi_F_n, phi_F_v, web_slenderness_max]}
inputs:
  shape: {label: Section, choices: [tube, plate]}
  h: {label: Outside depth, help: In the direction of the load., unit: in, above: 0, usual: [1 in, 36 in]}
  b: {label: Outside width of a tube, help: For a plate it equals t and is not used., unit: in, above: 0, usual: [0.125 in, 36 in]}
  t: {label: Wall or plate thickness, help: For a tube use the design wall., unit: in, above: 0, usual: [0.1 in, 6 in]}
  support: {label: Support, help: fixed_ends are both held against twist., choices: [fixed_ends, cantilever]}
  l: {label: Span or length of the cantilever, unit: in, above: 0, usual: [2 in, 600 in]}
  e: {label: Eccentricity of the loads from the axis, unit: in, at_least: 0, usual: [0 in, 48 in]}
  w_u: {label: Factored uniform load, unit: kip/ft, at_least: 0, load: factored, usual: [0 kip/ft, 50 kip/ft]}
  w_s: {label: Service uniform load, unit: kip/ft, at_least: 0, load: service, usual: [0 kip/ft, 50 kip/ft]}
  P_u: {label: Factored point load, help: At midspan or at the tip., unit: kip, at_least: 0, load: factored, usual: [0 kip, 300 kip]}
  P_s: {label: Service point load, unit: kip, at_least: 0, load: service, usual: [0 kip, 300 kip]}
refuse:
  - {when: "shape == tube and 2 * t >= min(b, h)", input: t, because: "The walls fill the tube. Check b, h and t, or use shape plate."}
provisions:
  - id: V_u
    clause: "Design Aid 11.1.6"
    says: Shear at the support.
    unit: kip
    by: support
    table: {fixed_ends: (w_u * l + P_u) / 2, cantilever: w_u * l + P_u}
  - {id: T_u, clause: "Design Aid 11.1.6", says: Torque at the support., value: V_u * e, unit: kip*in}
  - when: shape == tube
    provisions:
      - {id: A_bar, clause: "6.6.3.2", says: Area inside the centrelines of the walls., value: (h - t) * (b - t), unit: in^2}
  - when: shape == plate
    provisions:
      - id: h_over_t
        clause: "Table 6.6.3.1"
        says: Ratio at which the table is entered.
        value: if(h >= t, min(h / t, 10), no_solution)
        no_solution: The table starts at a depth equal to the thickness.
        reading: Values between columns are interpolated. Above 10 the column for 10 is used, which is safe.
      - {id: plate_on_edge, clause: "Table 6.6.3.1", says: The plate is at least as deep as it is thick., scope: h >= t, guards: [h_over_t]}
      - id: alpha
        clause: "Table 6.6.3.1"
        says: Constant for the stress in a solid rectangle.
        interpolate: h_over_t
        rows: {1: 0.208, 1.5: 0.231, 1.75: 0.239, 2: 0.246, 2.5: 0.258, 3: 0.267, 4: 0.282, 6: 0.299, 8: 0.307, 10: 0.313}
      - id: beta
        clause: "Table 6.6.3.1"
        says: Constant for the stiffness of a solid rectangle.
        interpolate: h_over_t
        rows: {1: 0.141, 1.5: 0.196, 1.75: 0.214, 2: 0.229, 2.5: 0.249, 3: 0.263, 4: 0.281, 6: 0.299, 8: 0.307, 10: 0.313}

  # Shear and torsion
  - {id: h_over_t_w, clause: "Eq. 6.6.2.2", says: Slenderness of a web., by: shape, table: {tube: (h - 2 * t) / t, plate: h / t}}
  - {id: slenderness, clause: "Eq. 6.6.2.2", says: The shear limit is for a web that yields before it buckles., scope: h_over_t_w <= web_slenderness_max}
  - id: flange_slenderness
    clause: "Eq. 6.6.2.2"
    says: The same limit holds for the top and bottom walls of a tube.
    when: shape == tube and e > 0
    scope: (b - 2 * t) / t <= web_slenderness_max
    reading: The book limits webs only. Torsion puts all four walls in shear.
  - {id: A_w, clause: "6.6.2", says: Shear area., unit: in^2, by: shape, table: {tube: 2 * h * t, plate: h * t}}
  - {id: tau_v, clause: "6.6.4", says: Direct shear stress., value: V_u / A_w, unit: ksi}
  - id: W_T
    clause: "6.6.3"
    says: Torque for a unit of shear stress.
    unit: in^3
    cases:
      - when: shape == tube
        clause: "Eq. 6.6.3.4"
        value: 2 * A_bar * t
        reading: Example 6.6.3.1 leaves t out of this product, and so prints half the true torsional stress. The equation is followed.
      - {clause: "Eq. 6.6.3.1", value: alpha * h * t^2}
  - {id: tau_u, clause: "Eqs. 6.6.3.1, 6.6.3.4", says: Torsional shear stress., value: T_u / W_T, unit: ksi}
  - {id: f_uv, clause: "6.6.4", says: Direct and torsional shear stress together., value: tau_v + tau_u, unit: ksi}
  - {id: tau_max, clause: "Eq. 6.6.3.2", says: Greatest design shear stress., value: phi_F_v, unit: ksi}
  - {id: phi_T_n, clause: "Eqs. 6.6.3.3, 6.6.3.5", says: Design strength in torsion alone., value: tau_max * W_T, unit: kip*in}
  - {id: torsion, clause: "6.6.3", says: The section carries the torque., require: T_u <= phi_T_n / overload, failure: ductile}
  - id: shear_stress
    clause: "Eq. 6.6.4.2"
    says: Shear and torsion together do not yield the section.
    require: f_uv <= tau_max / overload
    failure: ductile
    reading: Eqs. 6.6.4.1 and 6.6.4.2 are printed with phi on both sides, where it would cancel. It is applied to the strength only.

  # Bending
  - id: M_u
    clause: "6.6.4"
    says: Greatest bending moment. Ends held against twist are taken as free to rotate in bending.
    unit: kip*in
    by: support
    table: {fixed_ends: w_u * l^2 / 8 + P_u * l / 4, cantilever: w_u * l^2 / 2 + P_u * l}
  - id: S
    clause: "6.6.4"
    says: Elastic section modulus.
    unit: in^3
    cases:
      - when: shape == tube
        value: (b * h^3 - (b - 2 * t) * (h - 2 * t)^3) / (6 * h)
        caution: The corners are taken as square. A cold-formed tube has a smaller modulus; use its listed one if bending is close to the limit.
      - {value: t * h^2 / 6}
  - {id: f_un, clause: "6.6.4", says: Bending stress., value: M_u / S, unit: ksi}
  - {id: bending_stress, clause: "Eq. 6.6.4.1", says: Bending does not yield the section., require: f_un <= phi_F_n / overload, failure: ductile}
  - {id: buckling, clause: "6.6.1", says: "The member does not buckle in bending, sideways or in its walls.", review: [shape, h, b, t, support, l, F_y]}

  # Twist
  - {id: G, clause: "6.6.3.1", says: Shear modulus of steel., value: 11600 ksi, unit: ksi}
  - id: J_T
    clause: "6.6.3"
    says: Torsional constant.
    unit: in^4
    cases:
      - {when: shape == tube, clause: "Example 6.6.3.1", value: 2 * t * A_bar^2 / (h + b - 2 * t)}
      - {clause: "6.6.3.1", value: beta * h * t^3}
  - id: theta
    clause: "Design Aid 11.1.6"
    says: Greatest twist under service loads.
    unit: deg
    by: support
    table:
      fixed_ends: e * (w_s * l^2 / 8 + P_s * l / 4) / (G * J_T) * 1 rad
      cantilever: e * (w_s * l^2 / 2 + P_s * l) / (G * J_T) * 1 rad
  - {id: twist, clause: "6.6.3", says: What the member carries can accept this twist. The book sets no limit., review: [theta]}
template:
  {shape: tube, h: 8 in, b: 6 in, t: 0.465 in, F_y: 46 ksi, support: fixed_ends, l: 8.5 ft, e: 4 in,
   w_u: 3 kip/ft, w_s: 2 kip/ft, P_u: 0 kip, P_s: 0 kip}
