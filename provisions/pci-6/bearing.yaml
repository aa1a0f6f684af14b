title: Bearing at a member end
about: Bearing on plain concrete (Section 4.6.1), or on concrete reinforced by shear friction (Section 4.6.2).
leaves_out:
  - The other side of the bearing; check the member and its support each on its own.
  - The pad, and the bearing length that tolerances need.
  - Shear and bending of the member.
inputs:
  V_u: {label: Factored reaction, unit: kip, at_least: 0, usual: [0.5 kip, 600 kip], load: factored}
  N_u: {label: Factored horizontal tension, unit: kip, at_least: 0, usual: [0 kip, 200 kip], load: factored}
  reinforced: {label: The bearing has the steel of Section 4.6.2, kind: boolean}
  s: {label: Free edge to the centre of the load, unit: in, above: 0, usual: [0.5 in, 48 in]}
  low_uniform_stress: {label: The bearing stress is low and even, help: As under a solid or hollow-core slab., clause: "4.6.1", kind: boolean}
  thin_stem: {label: The member bears on a thin stem, clause: "4.6.1", kind: boolean}
  b: {label: Member width, help: The average width of a tapered stem., unit: in, above: 0, usual: [3 in, 150 in]}
  h: {label: Member depth, unit: in, above: 0, usual: [4 in, 120 in]}
  A_s: {label: Horizontal steel at the bearing, kind: bars, unit: in^2, at_least: 0, usual: [0.05 in^2, 20 in^2]}
  l_d: {label: Development length of the A_s bars, help: See Design Aid 11.2.9., unit: in, above: 0, usual: [6 in, 150 in]}
  A_sh: {label: "Vertical steel within l_d, all legs", help: Stirrups and mesh count., kind: bars, unit: in^2, at_least: 0, usual: [0.02 in^2, 20 in^2]}
  f_ys: {label: Yield strength of A_sh, unit: ksi, above: 0, usual: [40 ksi, 80 ksi]}
use:
  weight: {module: concrete, export: [lambda], when: reinforced}
  rebar: {module: rebar}
  olf: {module: overload}
  restraint: {module: restraint, export: all}
  seat: {module: plain-bearing, export: all}
  friction:
    module: effective-friction
    with: {A_limit: A_cr, interface: monolithic}
    export: all
    when: reinforced
provisions:
  - id: C_r
    clause: Eq. 4.6.1.1
    says: Reduction for horizontal tension near a free edge.
    cases:
      - {when: reinforced or N_u == 0, says: "No reduction, with no tension or with steel to carry it.", value: 1}
      - {when: not reinforced and N_u > 0 and V_u > 0, value: "(min(s * w, 9 in^2) / 200 in^2)^(N_u / V_u)"}
      - {says: The reduction is total with tension and no reaction., value: 0}

  - when: not reinforced
    provisions:
      - id: load_direction
        clause: Eq. 4.6.1.1
        says: The equation does not cover tension with no reaction.
        when: V_u == 0 and N_u > 0
        scope: false
      - id: plain_bearing
        clause: Eq. 4.6.1.1
        says: Plain concrete can bear the reaction.
        require: V_u <= phi_V_n / overload
        failure: brittle
      - id: phi_V_n_limited
        clause: Eq. 4.6.1.1
        says: Design bearing strength with the gain from A_2 held to 2.
        when: k_A > 2
        value: phi_b * C_r * 0.85 * f_c * A_1 * 2
        unit: kip
        caution: As printed, only the cap of 1.1 f_c A_1 limits the gain, so a large A_2 can cancel the reduction for N_u.
      - id: large_support
        clause: Eq. 4.6.1.1
        says: The bearing passes only because A_2 more than doubles its strength. Judge whether the edge can split.
        when: k_A > 2 and V_u <= phi_V_n / overload and V_u > phi_V_n_limited / overload
        review: [V_u, phi_V_n_limited]
      - when: not low_uniform_stress or (thin_stem and A_1 < 20 in^2)
        provisions:
          - id: A_s_min
            clause: "4.6.1"
            says: Least steel where the stress is high or uneven, or a thin stem has a small bearing.
            value: "max(overload * N_u / (0.75 * f_y), area(#3))"
            unit: in^2
          - {id: minimum_steel, clause: "4.6.1", says: The bearing has its least steel., require: A_s >= A_s_min, failure: ductile}

  - when: reinforced
    provisions:
      - id: bearing_width
        clause: "4.6.2"
        says: The bearing is wider than the member. Give b_p as the width that the member really bears on.
        when: b_p > b
        scope: false
      - {id: A_cr, clause: "4.6.2", says: Area of the upright crack beside the bearing., value: b * h, unit: in^2}
      - {id: A_n, clause: Eq. 4.3.6.3, says: Steel for the horizontal tension., value: overload * N_u / (phi_v * f_y_vf), unit: in^2}
      - {id: A_s_req, clause: "4.6.2", says: Horizontal steel needed., value: A_vf + A_n, unit: in^2}
      - {id: horizontal_steel, clause: "4.6.2", says: Enough horizontal steel., require: A_s >= A_s_req, failure: ductile}
      - {id: f_ys_vf, clause: "4.3.6", says: Yield strength of A_sh that shear friction may count on., value: "min(f_ys, 60 ksi)", unit: ksi}
      - id: mu_e_sh
        clause: Eq. 4.6.2.1
        says: Effective friction coefficient on a level crack along the bars.
        value: if(A_s_req > 0, min(1000 psi * lambda * l_d * b * mu / (A_s_req * f_ys_vf), mu_e_max), mu_e_max)
        reading: The divisor of mu_e_sh holds f_ys, as printed, though the force in the horizontal bars goes with f_y.
      - id: A_sh_req
        clause: Eq. 4.6.2.1
        says: Vertical steel needed across that crack.
        value: A_s_req * f_y_vf / (mu_e_sh * f_ys_vf)
        unit: in^2
      - {id: vertical_steel, clause: Eq. 4.6.2.1, says: Enough vertical steel., require: A_sh >= A_sh_req, failure: ductile}
      - id: A_sh_req_strict
        clause: Eq. 4.6.2.1
        says: Vertical steel needed if mu_e is found from the force in the horizontal bars.
        when: f_ys_vf < f_y_vf
        value: max((A_s_req * f_y_vf)^2 / (1000 psi * lambda * l_d * b * mu * f_ys_vf), A_sh_req)
        unit: in^2
      - id: mixed_grades
        clause: Eq. 4.6.2.1
        says: The vertical steel is enough as the equation is printed, but not with f_y in mu_e.
        when: f_ys_vf < f_y_vf and A_sh >= A_sh_req and A_sh < A_sh_req_strict
        review: [A_sh, A_sh_req_strict]
      - {id: V_u_unconfined, clause: "4.6.2", says: Greatest reaction that needs no confining steel., value: 1.1 * f_c * A_1, unit: kip}
      - id: confinement
        clause: "4.6.2"
        says: The bearing stress is over 1.1 f_c. Confine the concrete in every direction, or show that it need not be.
        when: overload * V_u > V_u_unconfined
        review: [V_u, V_u_unconfined]
      - {id: anchorage, clause: "4.6.2", says: "The horizontal bars are hooked, or welded to a cross bar, plate or angle.", review: [A_s, l_d]}
template:
  V_u: 94 kip
  N_u: 15 kip
  V_u_dead: 56 kip
  w: 4 in
  b_p: 10 in
  f_c: 5000 psi
  concrete: normalweight
  reinforced: true
  b: 12 in
  h: 28 in
  f_y: 60 ksi
  f_ys: 60 ksi
  A_s: "4-#5"
  l_d: 22 in
  A_sh: "4-#3"
