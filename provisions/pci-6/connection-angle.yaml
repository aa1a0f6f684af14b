title: Unstiffened connection angle
about: A bolted or welded angle under one load, vertical or horizontal. It gives the bolt tension and the bearing on the concrete.
leaves_out:
  - Vertical and horizontal load together.
  - The bolt, the insert and the welds themselves; see bolt and weld-group.
  - Deflection of the leg, and bending of the angle along its length.
use:
  olf: {module: overload}
  steel: {module: steel, only: [phi_F_n, phi_F_v], export: [phi_F_n, phi_F_v]}
  toe:
    module: bolt
    with: {edge: rolled, l_e: l_l - g, e_hole: 0 in, angle_end: false, low_stress: false}
    only: [edge_table, edge_distance]
    export: [edge_table, {edge_distance: toe_distance}]
    when: attachment == bolted
  end:
    module: bolt
    with: {edge: sheared, l_e: l_end, e_hole: 0 in, low_stress: false}
    only: [edge_distance]
    export: [{edge_distance: end_distance}]
    when: attachment == bolted
inputs:
  attachment: {label: How the attached leg is fixed, choices: [bolted, welded]}
  load: {label: Direction of the load, help: Vertical is across the outstanding leg and horizontal is along it., choices: [vertical, horizontal]}
  b: {label: Length of the angle, unit: in, above: 0, usual: [1.5 in, 48 in]}
  t: {label: Thickness, unit: in, above: 0, usual: [0.125 in, 1.5 in]}
  l_l: {label: Length of the attached leg, unit: in, above: [0, t], usual: [1.5 in, 12 in]}
  g: {label: "Gage, heel to bolt", help: To the far end of a slot; 0 when welded., unit: in, at_least: 0, below: l_l, usual: [0 in, 10 in]}
  d_h: {label: Hole diameter, help: All the holes or slots along the angle; 0 when welded., unit: in, at_least: 0, usual: [0 in, 6 in]}
  D: {label: Bolt diameter, unit: in, above: 0, usual: [0.25 in, 2 in]}
  l_end:
    label: Bolt to the nearer end of the angle
    help: Less any extra reach of a slot or an oversized hole. The end is taken as sheared.
    unit: in
    above: 0
    at_most: b / 2
    usual: [0.5 in, 24 in]
  k: {label: Back of the angle to the toe of its fillet, help: For a welded angle; from the steel tables., unit: in, at_least: 0, below: l_l, usual: [0 in, 2.5 in]}
  e_v: {label: Back of the angle to the vertical load, help: With tolerances., unit: in, at_least: 0, usual: [0 in, 12 in]}
  f_c: {label: Concrete strength, help: none if the angle bears on steel., unit: psi, above: 0, may_be_none: true, usual: [2500 psi, 15000 psi]}
  V_u: {label: Factored vertical load, unit: kip, at_least: 0, load: factored, usual: [0 kip, 150 kip]}
  N_u: {label: Factored horizontal load, unit: kip, at_least: 0, load: factored, usual: [0 kip, 150 kip]}
  C_u_welded:
    label: Factored compression on the concrete behind a welded angle
    help: Find it by statics from Figure 6.6.5.1(b), with the compression a tenth of the leg from its end.
    unit: kip
    at_least: 0
    load: factored
    usual: [0 kip, 300 kip]
  phi_T_bolt:
    label: Design tension strength of the bolt or its insert
    help: The lesser of the two. Without it they are left for review.
    unit: kip
    above: 0
    optional: true
    usual: [0.5 kip, 200 kip]
refuse:
  - {when: attachment == bolted and g == 0, input: g, because: A bolted angle needs its gage.}
  - {when: attachment == bolted and d_h == 0, input: d_h, because: A bolted angle needs the size of its hole.}
  - {when: attachment == bolted and d_h > 0 and D > d_h, input: d_h, because: The hole is smaller than the bolt. Check D and d_h.}
provisions:
  - id: one_load
    clause: "6.6.5"
    says: The equations are for one load at a time, so the one that is not named must be zero.
    scope: (load == vertical and N_u == 0) or (load == horizontal and V_u == 0)
  - {id: horizontal_bolted, clause: "Eq. 6.6.5.5", says: A horizontal load is covered for a bolted angle only., when: load == horizontal, scope: attachment == bolted}
  - {id: restraint, clause: "6.6.5", says: The loads include any force from restraint of movement between the members., review: [V_u, N_u]}

  # The legs
  - id: b_n
    clause: "Eq. 6.6.5.3"
    says: Net length of the angle.
    unit: in
    no_solution: The hole leaves nothing of the angle's length.
    cases:
      - {when: attachment == bolted, value: "if(b > d_h + 0.0625 in, b - d_h - 0.0625 in, no_solution)"}
      - {value: b}
  - id: arm
    clause: "6.6.5"
    says: Lever arm of the load on the section that bends.
    unit: in
    cases:
      - {when: load == horizontal, clause: "Eq. 6.6.5.5", value: g}
      - {when: load == vertical and attachment == bolted, clause: "Eq. 6.6.5.3", value: e_v}
      - {clause: "Eq. 6.6.5.3", says: Lever arm from the toe of the fillet., value: "max(e_v - k, 0)"}
  - {id: M_u, clause: "6.6.5", says: Moment in the leg., value: "if(load == vertical, V_u, N_u) * arm", unit: kip*in}
  - {id: Z, clause: "Eq. 6.6.5.3", says: Plastic modulus of the leg., value: b_n * t^2 / 4, unit: in^3}
  - {id: phi_M_n, clause: "Eq. 6.6.1.1", says: Design bending strength of the leg., value: phi_F_n * Z, unit: kip*in}
  - when: load == vertical and arm > 0
    provisions:
      - {id: phi_V_n, clause: "Eq. 6.6.5.3", says: Vertical load at which the leg yields in bending., value: phi_M_n / arm, unit: kip}
      - {id: vertical_bending, clause: "Eq. 6.6.5.3", says: The leg carries the vertical load in bending., require: V_u <= phi_V_n / overload, failure: ductile}
  - when: load == horizontal and arm > 0
    provisions:
      - {id: phi_N_n, clause: "Eq. 6.6.5.5", says: Horizontal load at which the leg yields in bending., value: phi_M_n / arm, unit: kip}
      - {id: horizontal_bending, clause: "Eq. 6.6.5.5", says: The leg carries the horizontal load in bending., require: N_u <= phi_N_n / overload, failure: ductile}
  - {id: t_req, clause: "Eqs. 6.6.5.3, 6.6.5.5", says: Thickness that the moment needs., value: "sqrt(abs(4 * overload * M_u / (phi_F_n * b_n)))", unit: in}
  # Not `of: strength`: this ratio is the square root of those above, and would misrank the part in an assembly.
  - {id: thickness, clause: "Eqs. 6.6.5.3, 6.6.5.5", says: "The bending rule, stated as a thickness.", require: t >= t_req, guards: [b_n], of: detailing}
  - {id: phi_V_y, clause: "Eq. 6.6.2.1", says: Design shear strength of a leg., value: phi_F_v * b * t, unit: kip}
  - {id: vertical_shear, clause: "Eq. 6.6.2.1", says: The outstanding leg carries the vertical load in shear., require: V_u <= phi_V_y / overload, failure: ductile}
  - {id: horizontal_shear, clause: "Eq. 6.6.2.1", says: The attached leg carries the horizontal load in shear., require: N_u <= phi_V_y / overload, failure: ductile}

  # The bolt
  - when: attachment == bolted
    provisions:
      - id: e_i
        clause: "6.6.5"
        says: Bolt to the centre of compression.
        value: 0.9 * (l_l - g)
        unit: in
        reading: The text gives no formula. This one puts the compression a tenth of l_l - g from the toe; compare Figures 6.6.5.2 and 6.6.5.3.
      - {id: C_u, clause: "6.6.5", says: Compression behind the toe., value: M_u / e_i, unit: kip}
      - id: P_u
        clause: "6.6.5"
        says: Tension on the bolt and its insert.
        unit: kip
        cases:
          - {when: load == vertical, clause: "Eq. 6.6.5.4", value: V_u * e_v / e_i}
          - clause: "Eq. 6.6.5.6"
            value: N_u * (1 + g / e_i)
            reading: The book prints the angle's strength, phi N_n, in place of N_u. The load is used, as statics and Eq. 6.6.5.4 suggest.
      - {id: bolt_tension, clause: "6.6.5", says: The bolt and insert carry the tension., when: given(phi_T_bolt), require: P_u <= phi_T_bolt / overload}
      - id: bolt_for_full_strength
        clause: "Eq. 6.6.5.6"
        says: The bolt carries the load, but not the full strength of the angle, which the printed equation asks. That is acceptable here.
        when: load == horizontal and given(phi_T_bolt) and P_u <= phi_T_bolt / overload and phi_N_n * (1 + g / e_i) > phi_T_bolt
        review: [P_u, phi_T_bolt]
      - id: bolt_and_insert
        clause: "6.6.5"
        says: The bolt and its insert carry the tension P_u together with any vertical load as shear.
        when: load == vertical or not given(phi_T_bolt)
        review: [P_u, V_u]
  - {id: welds, clause: "6.6.5", says: The welds are designed for the load and its moment., when: attachment == welded, review: all}

  # The concrete
  - when: f_c != none
    provisions:
      - {id: phi_bearing, clause: "6.6.5", says: Strength reduction factor for bearing., value: 0.65}
      - id: phi_P_n
        clause: "6.6.5"
        says: Design bearing strength of the concrete behind the leg.
        unit: kip
        cases:
          - {when: attachment == bolted, clause: "Eq. 6.6.5.1", value: 0.2 * (l_l - g) * phi_bearing * 0.85 * f_c * b}
          - {clause: "Eq. 6.6.5.2", value: 0.2 * l_l * phi_bearing * 0.85 * f_c * b}
      - id: bearing
        clause: "6.6.5"
        says: The concrete bears the compression.
        failure: brittle
        cases:
          - {when: attachment == bolted, clause: "Eq. 6.6.5.1", require: C_u <= phi_P_n / overload}
          - {clause: "Eq. 6.6.5.2", require: C_u_welded <= phi_P_n / overload}
template:
  {attachment: bolted, load: vertical, b: 6 in, t: 0.625 in, l_l: 6 in, g: 2.5 in, d_h: 0.8125 in, D: 0.75 in, l_end: 3 in,
   e_v: 2.5 in, F_y: 36 ksi, f_c: 5000 psi, V_u: 5 kip, N_u: 0 kip, phi_T_bolt: 9 kip}
