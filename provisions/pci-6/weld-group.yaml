title: Group of fillet welds under an eccentric load
about: >-
  Straight fillets of one size, taken as lines in the x-y plane, by the elastic vector method or the instantaneous centre
  method. The axes x, y and z are right-handed. To find a strength only, give a 1 kip load for the direction.
leaves_out:
  - The parts that are joined, away from the welds, and their anchorage.
  - Least and greatest fillet sizes, least lengths and end returns (AWS D1.1).
  - Fatigue, and any couple that is not the moment of the one load.
use:
  olf: {module: overload}
  weld: {module: weld-strength, export: all}
  steel: {module: steel, only: [phi_F_v, phi_F_r], export: [phi_F_v, phi_F_r], when: given(t_base)}
  practice: {module: weld-practice, export: all}
inputs:
  welds:
    label: Welds
    help: The two ends of each straight run, full size throughout.
    fields:
      x_1: {label: "First end, x", unit: in, signed: true, usual: [-120 in, 120 in]}
      y_1: {label: "First end, y", unit: in, signed: true, usual: [-120 in, 120 in]}
      x_2: {label: "Second end, x", unit: in, signed: true, usual: [-120 in, 120 in]}
      y_2: {label: "Second end, y", unit: in, signed: true, usual: [-120 in, 120 in]}
  method: {label: Method, clause: "6.7.5", choices: [elastic_vector, instantaneous_center]}
  l_el:
    label: Greatest element length
    help: For the instantaneous centre method. A fortieth of the total length of weld is short enough.
    unit: in
    above: 0
    usual: [0.02 in, 3 in]
  P_x: {label: Factored load along x, unit: kip, signed: true, load: factored, usual: [-500 kip, 500 kip]}
  P_y: {label: Factored load along y, unit: kip, signed: true, load: factored, usual: [-500 kip, 500 kip]}
  P_z: {label: Factored load square to the plane of the welds, unit: kip, signed: true, load: factored, usual: [-500 kip, 500 kip]}
  x_P: {label: "Point of load, x", unit: in, signed: true, usual: [-120 in, 120 in]}
  y_P: {label: "Point of load, y", unit: in, signed: true, usual: [-120 in, 120 in]}
  z_P: {label: "Point of load, out of the plane", unit: in, signed: true, usual: [-120 in, 120 in]}
  t_base:
    label: Base metal thickness for each weld
    help: The thinnest part joined; half of it where welds lie on both its faces. Without it the base metal is left for review.
    unit: in
    above: 0
    optional: true
    usual: [0.05 in, 4 in]
refuse:
  - {when: count(welds.x_1) == 0, input: welds, because: Give at least one weld.}
  - when: any(welds.x_1 == welds.x_2 and welds.y_1 == welds.y_2)
    input: welds
    because: A weld has both ends at the same point. Correct it or take it out.
provisions:
  # The welds as lines
  - {id: dx_i, clause: "6.7.5.1", says: Run of each weld along x., value: welds.x_2 - welds.x_1, unit: in}
  - {id: dy_i, clause: "6.7.5.1", says: Run of each weld along y., value: welds.y_2 - welds.y_1, unit: in}
  - {id: l_i, clause: "6.7.5.1", says: Length of each weld., value: "hypot(dx_i, dy_i)", unit: in}
  - {id: l_w, clause: "6.7.5.1", says: Total length of weld., value: sum(l_i), unit: in}
  - {id: x_bar, clause: "6.7.5.1", says: "Centroid of the group, x.", value: sum(l_i * (welds.x_1 + welds.x_2) / 2) / l_w, unit: in}
  - {id: y_bar, clause: "6.7.5.1", says: "Centroid of the group, y.", value: sum(l_i * (welds.y_1 + welds.y_2) / 2) / l_w, unit: in}
  - {id: x_i, clause: "6.7.5.1", says: "Middle of each weld from the centroid, x.", value: (welds.x_1 + welds.x_2) / 2 - x_bar, unit: in}
  - {id: y_i, clause: "6.7.5.1", says: "Middle of each weld from the centroid, y.", value: (welds.y_1 + welds.y_2) / 2 - y_bar, unit: in}
  - {id: I_xx, clause: "6.7.5.1", says: "Second moment about x, for a unit throat.", value: sum(l_i * (y_i^2 + dy_i^2 / 12)), unit: in^3}
  - {id: I_yy, clause: "6.7.5.1", says: "Second moment about y, for a unit throat.", value: sum(l_i * (x_i^2 + dx_i^2 / 12)), unit: in^3}
  - {id: I_p, clause: "6.7.5.1", says: Polar second moment., value: I_xx + I_yy, unit: in^3}

  # The load, moved to the centroid
  - {id: P_u, clause: "6.7.5.1", says: Size of the factored load., value: "hypot(P_x, P_y, P_z)", unit: kip}
  - {id: e_x, clause: "6.7.5.1", says: "Centroid to the load, x.", value: x_P - x_bar, unit: in}
  - {id: e_y, clause: "6.7.5.1", says: "Centroid to the load, y.", value: y_P - y_bar, unit: in}
  - {id: M_x, clause: "6.7.5.1", says: Bending moment about x., value: e_y * P_z - z_P * P_y, unit: kip*in}
  - {id: M_y, clause: "6.7.5.1", says: Bending moment about y., value: z_P * P_x - e_x * P_z, unit: kip*in}
  - {id: M_z, clause: "6.7.5.1", says: Twisting moment in the plane of the welds., value: e_x * P_y - e_y * P_x, unit: kip*in}

  # Elastic vector method. The base metal is checked on these forces under either method.
  - when: method == elastic_vector or given(t_base)
    provisions:
      - when: M_x != 0 or M_y != 0
        provisions:
          - {id: I_xy, clause: "Eq. 6.7.5.3", says: Product of inertia., value: sum(l_i * (x_i * y_i + dx_i * dy_i / 12)), unit: in^3}
          - id: principal_axes
            clause: "Eq. 6.7.5.3"
            says: For bending out of the plane, x and y are the principal axes of the group. If not, turn the axes until they are.
            scope: I_xy^2 <= 1e-6 * I_xx * I_yy
            reading: >-
              The book states no such limit, but its equation has no product of inertia and is wrong without one.
              A thousandth of the geometric mean of I_xx and I_yy is allowed for rounded coordinates.
      - id: hinged
        clause: "Eq. 6.7.5.3"
        says: Whether the welds lie on one line, and are bent about that line.
        value: (I_xx == 0 and M_x != 0) or (I_yy == 0 and M_y != 0)
      - {id: end, clause: "6.7.5.1", says: "The two ends of each weld, where its force is greatest.", value: "cut(welds, 2)"}
      - {id: x_end, clause: "6.7.5.1", says: "Each end from the centroid, x.", value: x_i + (end - 1.5) * dx_i, unit: in}
      - {id: y_end, clause: "6.7.5.1", says: "Each end from the centroid, y.", value: y_i + (end - 1.5) * dy_i, unit: in}
      - id: f_x_end
        clause: "Eq. 6.7.5.1"
        says: Force on a unit length at each end, along x.
        value: P_x / l_w - M_z * y_end / I_p
        unit: kip/in
        reading: Eqs. 6.7.5.1 to 6.7.5.3 are printed with every term added. Here each term has its sign, and every end is tried.
      - {id: f_y_end, clause: "Eq. 6.7.5.2", says: "Force on a unit length at each end, along y.", value: P_y / l_w + M_z * x_end / I_p, unit: kip/in}
      - id: k_x
        clause: "Eq. 6.7.5.3"
        says: Rate at which the force out of the plane grows with y.
        value: if(M_x == 0, 0, if(I_xx == 0, no_solution, M_x / I_xx))
        unit: kip/in^2
        no_solution: Welds on one line have no strength for a moment about that line.
      - id: k_y
        clause: "Eq. 6.7.5.3"
        says: Rate at which the force out of the plane falls with x.
        value: if(M_y == 0, 0, if(I_yy == 0, no_solution, M_y / I_yy))
        unit: kip/in^2
        no_solution: Welds on one line have no strength for a moment about that line.
      - {id: f_z_end, clause: "Eq. 6.7.5.3", says: "Force on a unit length at each end, along z.", value: P_z / l_w + k_x * y_end - k_y * x_end, unit: kip/in}
      - {id: f_r_end, clause: "Eq. 6.7.5.4", says: Resultant at each end., value: "hypot(f_x_end, f_y_end, f_z_end)", unit: kip/in}
      - {id: f_x, clause: "Eq. 6.7.5.1", says: Force along x at the worst end., value: "abs(at_max(f_x_end, f_r_end))", unit: kip/in}
      - {id: f_y, clause: "Eq. 6.7.5.2", says: Force along y at the worst end., value: "abs(at_max(f_y_end, f_r_end))", unit: kip/in}
      - {id: f_z, clause: "Eq. 6.7.5.3", says: Force along z at the worst end., value: "abs(at_max(f_z_end, f_r_end))", unit: kip/in}
      - {id: f_r, clause: "Eq. 6.7.5.4", says: Resultant at the worst end., value: "hypot(f_x, f_y, f_z)", unit: kip/in}

  # Instantaneous centre method. The unknown is the rigid movement of the welded part, not the place of its centre:
  # the centre runs off to infinity as the eccentricity shrinks, while the movement stays near the elastic one.
  - when: method == instantaneous_center
    provisions:
      - {id: in_plane, clause: "6.7.5.2", says: The method is for a load in the plane of the welds., scope: P_z == 0 and M_x == 0 and M_y == 0}
      - {id: P_xy, clause: "6.7.5.2", says: Load in the plane of the welds., value: "hypot(P_x, P_y)", unit: kip}
      - id: redundancy
        clause: "6.7.5.2"
        says: This is not a bearing connection without a second load path. The method counts on deformation, and is advised against there.
        review: [method]
      - when: P_xy > 0
        provisions:
          - {id: eccentric, clause: "6.7.5.2", says: The method is for a load that misses the centroid. Use the elastic one otherwise., scope: M_z != 0}
          - {id: n_i, clause: "6.7.5.2", says: Number of equal elements in each weld., value: ceil(l_i / l_el)}
          - id: element_length
            clause: "6.7.5.2"
            says: Elements this long may misstate the strength. Confirm it with shorter ones.
            when: max(l_i / n_i) > l_w / 16
            review: [welds, l_el]
          - {id: element, clause: "6.7.5.2", says: "The elements, each taken at its middle.", value: "cut(welds, n_i)"}
          - {id: x_el, clause: "6.7.5.2", says: "Each element from the centroid, x.", value: x_i + ((element - 0.5) / n_i - 0.5) * dx_i, unit: in}
          - {id: y_el, clause: "6.7.5.2", says: "Each element from the centroid, y.", value: y_i + ((element - 0.5) / n_i - 0.5) * dy_i, unit: in}
          - {id: r_g, clause: "6.7.5.2", says: Polar radius of gyration of the group., value: sqrt(abs(I_p / l_w)), unit: in}
          - {id: psi_e, clause: "6.7.5.2", says: "The eccentricity as an angle: 0 for pure sliding, 90 degrees for pure turning.", value: atan(M_z / (P_xy * r_g)), unit: deg}
          - id: drift
            clause: "Eq. 6.7.5.14"
            says: Sliding across the load, such that the element forces have no resultant across it.
            solve: R_across == 0
            start: 0
            scale: 0.1
            within: 1e-8 * l_w * phi_f_w
            no_solution: No centre was found at which the elements balance the load. Use shorter elements, or the elastic method.
          - id: turn
            clause: "Eq. 6.7.5.14"
            says: Turning beyond the elastic share, such that the resultant of the element forces lies on the line of the load.
            solve: M_R / r_g * cos(psi_e) == R_along * sin(psi_e)
            start: 0
            scale: 0.1
            within: 1e-8 * l_w * phi_f_w
            no_solution: No centre was found at which the elements balance the load. Use shorter elements, or the elastic method.
          - {id: slide, clause: "6.7.5.2", says: Sliding of the centroid along the load. The movement has an arbitrary scale., value: cos(psi_e) - turn * sin(psi_e)}
          - {id: omega, clause: "6.7.5.2", says: "Rotation, to the same scale.", value: (sin(psi_e) + turn * cos(psi_e)) / r_g, unit: 1/in}
          - {id: u_x, clause: "6.7.5.2", says: Movement of each element along x., value: (slide * P_x - drift * P_y) / P_xy - omega * y_el}
          - {id: u_y, clause: "6.7.5.2", says: Movement of each element along y., value: (slide * P_y + drift * P_x) / P_xy + omega * x_el}
          - id: u
            clause: "Eq. 6.7.5.12"
            says: Movement of each element, which is in proportion to its radius r from the centre. It is kept just above zero.
            value: max(hypot(u_x, u_y), 1e-12)
          - id: theta
            clause: "Eq. 6.7.5.10"
            says: Angle between the force on each element and its axis.
            value: atan2(abs(u_x * dy_i - u_y * dx_i), abs(u_x * dx_i + u_y * dy_i))
            unit: deg
          - {id: Delta_max, clause: "Eq. 6.7.5.11", says: Deformation of each element at its greatest force., value: 0.209 * (abs(theta / 1 deg) + 2)^(-0.32) * a, unit: in}
          - {id: Delta_u, clause: "Eq. 6.7.5.13", says: Deformation of each element at fracture., value: "min(1.087 * (abs(theta / 1 deg) + 6)^(-0.65), 0.17) * a", unit: in}
          - id: Delta
            clause: "Eq. 6.7.5.12"
            says: Deformation of each element when the first one breaks.
            value: u * min(Delta_u / u)
            unit: in
            reading: >-
              The book names the element of least r/Delta_u as critical. The first to break has the least Delta_u/r, which is used,
              and its Delta_u scales all the others. The element table of Example 6.7.4.1 does not follow this.
          - {id: p, clause: "Eq. 6.7.5.10", says: Deformation over that at the greatest force., value: Delta / Delta_max}
          - id: R
            clause: "Eq. 6.7.5.10"
            says: Force on each element.
            value: 0.6 * F_exx * (1 + 0.5 * abs(sin(theta))^1.5) * max(p * (1.9 - 0.9 * p), 0)^0.3 * t_w * l_i / n_i
            unit: kip
          - {id: R_along, clause: "Eq. 6.7.5.14", says: Resultant of the elements along the load., value: sum(R * (u_x * P_x + u_y * P_y) / u) / P_xy, unit: kip}
          - {id: R_across, clause: "Eq. 6.7.5.14", says: Resultant of the elements across the load., value: sum(R * (u_y * P_x - u_x * P_y) / u) / P_xy, unit: kip}
          - {id: M_R, clause: "Eq. 6.7.5.14", says: Moment of the elements about the centroid., value: sum(R * (x_el * u_y - y_el * u_x) / u), unit: kip*in}
          - when: M_z != 0 and omega != 0
            provisions:
              - {id: x_o, clause: "6.7.5.2", says: "Instantaneous centre, x.", value: x_bar - (slide * P_y + drift * P_x) / (P_xy * omega), unit: in}
              - {id: y_o, clause: "6.7.5.2", says: "Instantaneous centre, y.", value: y_bar + (slide * P_x - drift * P_y) / (P_xy * omega), unit: in}
              - {id: r_o, clause: "Eq. 6.7.5.14", says: Centroid to the instantaneous centre., value: "hypot(x_o - x_bar, y_o - y_bar)", unit: in}
          - id: P_n
            clause: "Eq. 6.7.5.14"
            says: Nominal strength, from moments about the centre. This is the sum of R r, over the distance from the centre to the load.
            value: sum(R * u) * cos(psi_e)
            unit: kip

  - id: phi_P_n
    clause: "6.7.5"
    says: Design strength along the line of the load.
    unit: kip
    cases:
      - {when: method == elastic_vector and P_u > 0 and not hinged, clause: "Eqs. 6.7.5.6, 6.7.5.7", value: P_u * phi_f_w / f_r}
      - {when: method == instantaneous_center and P_xy > 0, clause: "6.7.5.2", value: phi_weld * P_n}
      - {says: "No strength is claimed: there is no load to give a direction, or none that the method can resist.", value: 0 kip}
  - id: weld_strength
    clause: "6.7.5"
    says: The welds carry the load.
    require: P_u <= phi_P_n / overload
    guards: [k_x, k_y, drift, turn]
    failure: brittle
  - when: given(t_base)
    provisions:
      - id: phi_f_base
        clause: "Eqs. 6.6.2.1, 6.7.2.1"
        says: Design shear strength of a unit length of base metal.
        value: min(phi_F_v, phi_F_r) * t_base
        unit: kip/in
      - id: base_metal
        clause: "6.7.2.2"
        says: The base metal carries the greatest force in the weld.
        require: f_r <= phi_f_base / overload
        reading: The book gives no procedure. The elastic resultant is taken as shear on the base metal, whatever its direction.
  - id: base_metal_review
    clause: "6.7.2.2"
    says: The base metal beside the welds is strong enough. Give t_base to have it calculated.
    when: not given(t_base)
    review: all
  - id: web_welds
    clause: "Eq. 6.7.5.5"
    says: On a rolled shape, such as a channel or a wide flange, the welds along the web can carry the shear alone.
    review: [welds, a, P_x, P_y]
template:
  welds:
    - {x_1: 0 in, y_1: -2.5 in, x_2: 0 in, y_2: 2.5 in}
    - {x_1: 0 in, y_1: 2.5 in, x_2: 2 in, y_2: 2.5 in}
    - {x_1: 0 in, y_1: -2.5 in, x_2: 2 in, y_2: -2.5 in}
  a: 0.25 in
  F_exx: 70 ksi
  method: elastic_vector
  l_el: 0.2 in
  P_x: 0 kip
  P_y: -12 kip
  P_z: 0 kip
  x_P: 5 in
  y_P: 0 in
  z_P: 0 in
  t_base: 0.375 in
  F_y: 36 ksi
  F_u: 58 ksi
