title: Concrete breakout of headed studs in shear
about: The shear acts in the Y direction, toward the front edge.
use:
  layout: {module: anchor-layout}
  material: {module: concrete, only: []}
  olf: {module: overload}
inputs:
  V_u: {label: Factored shear, unit: kip, at_least: 0, load: factored}
  e_v: {label: Eccentricity of the shear, unit: in, at_least: 0}
  h: {label: Member thickness, unit: in, above: 0}
  lambda: {label: Factor for the weight of the concrete, above: 0}
  phi_c: {label: Strength reduction factor, above: 0}
  n_sides:
    label: Side edges that influence the shear
    help: 2 for a group set midway between two parallel edges, as on a column; otherwise 1.
    clause: Eq. 6.5.5.14
    kind: count
    at_least: 1
    at_most: 2
  edge_reinforcement:
    label: Reinforcement along the edge
    help: "bar is a #4 or larger; bar_and_stirrups has it inside stirrups at 4 in or closer."
    clause: "6.5.5.1"
    choices: [none, bar, bar_and_stirrups]
    default: none
    assumption: No credit is taken for reinforcement along the edge.
provisions:
  - {id: d_side, clause: "6.5.5.3", says: Distance to the nearer side edge., value: "min(d_e1, d_e2)", unit: in}
  - {id: BED, clause: Eq. 6.5.5.3, says: Back row of studs to the front edge., value: d_e3 + Y, unit: in}
  - {id: SED, clause: Eq. 6.5.5.8, says: Farthest line of studs to the nearer side edge., value: d_side + X, unit: in}
  - {id: SED_over_BED, clause: Eq. 6.5.5.7, says: Ratio that selects the mode of breakout., value: SED / BED}
  - id: mode
    clause: "6.5.5"
    says: Mode of breakout in shear.
    choices: [in_field, front, corner, side]
    cases:
      - {when: BED == none and SED == none, clause: "6.5.7", value: in_field}
      - {when: BED != none and SED == none, clause: "6.5.5.1", value: front}
      - {when: BED == none and SED != none, clause: "6.5.5.3", value: side}
      - cases:
          - when: SED_over_BED < 0.2
            clause: Eq. 6.5.5.11
            value: side
            caution: The ratio selects one mode, which is not always the weakest. In Example 6.5.5.3 the corner equation gives 14% less than the side equation.
          - when: SED_over_BED > 3 and d_side > 2.5 * BED
            clause: "6.5.5.2"
            value: front
          - clause: Eq. 6.5.5.7
            value: corner
            reading: A ratio of exactly 0.2 is in the printed range of both the side and the corner mode. It is taken as a corner.
  - id: near_corner
    clause: "6.5.5.3"
    says: Whether a side breakout is close to being a corner breakout.
    value: mode == side and BED != none and SED_over_BED >= 0.15
  - id: C_vcr
    clause: "6.5.5.1"
    says: Cracking factor for shear.
    cases:
      - when: cracked
        by: edge_reinforcement
        table: {none: 0.70, bar: 0.85, bar_and_stirrups: 1}
      - {value: 1}

  - when: mode in [front, corner] or near_corner
    provisions:
      - id: V_co3
        clause: Eq. 6.5.5.2
        says: Breakout strength of one stud toward the front edge.
        value: 16.5 * lambda * sqrt(f_c / 1 psi) * (BED / 1 in)^1.33 * 1 lb
        unit: kip
      - id: C_x3
        clause: Eq. 6.5.5.4
        says: Factor for the spacing across the shear.
        value: if(X == 0, 1, min(0.85 + X / (3 * BED), n_x))
      - id: C_h3
        clause: Eq. 6.5.5.5
        says: Factor for the thickness of the member.
        value: if(h > 1.75 * BED, 1, 0.75 * sqrt(h / BED))
      - {id: C_ev3, clause: Eq. 6.5.5.6, says: Factor for an eccentric shear., value: 1 / (1 + 0.67 * e_v / BED)}
      - id: phi_V_front
        clause: Eq. 6.5.5.1
        says: Design breakout strength at a front edge alone.
        value: phi_c * V_co3 * C_x3 * C_h3 * C_ev3 * C_vcr
        unit: kip
  - when: mode == corner or near_corner
    provisions:
      - {id: C_c3, clause: Eq. 6.5.5.10, says: Corner factor., value: "min(0.7 * SED_over_BED^(1/3), 1)"}
      - id: phi_V_corner
        clause: Eq. 6.5.5.9
        says: Design breakout strength at a corner.
        value: phi_c * V_co3 * C_c3 * C_h3 * C_ev3 * C_vcr
        unit: kip
  - id: phi_V_c3
    clause: "6.5.5"
    says: Design breakout strength toward the front edge.
    when: mode in [front, corner]
    unit: kip
    cases:
      - {when: mode == front, clause: Eq. 6.5.5.1, value: phi_V_front}
      - clause: Eq. 6.5.5.9
        value: phi_V_corner
        caution: C_c3 takes the place of C_x3 and can exceed it, so that a side edge raises the strength of a narrow group by up to about 18%.
  - id: corner_above_front
    clause: "6.5.5.2"
    says: The shear is carried only because the corner equation gives more than the front edge alone, phi_V_front. Decide whether to rely on that.
    when: mode == corner and overload * V_u > phi_V_front and overload * V_u <= phi_V_corner
    review: [V_u, phi_V_front, phi_V_corner]

  - when: mode == side
    provisions:
      - id: V_co1
        clause: Eq. 6.5.5.13
        says: Breakout strength of one stud along a side edge.
        value: 87 * lambda * sqrt(f_c / 1 psi) * (d_side / 1 in)^1.33 * (d_o / 1 in)^0.75 * 1 lb
        unit: kip
        reading: The exponent is 1.33, as the equation prints it. Example 6.5.8.1 works with 4/3, and gets slightly more.
      - id: C_x1
        clause: Eq. 6.5.5.14
        says: Factor for the spacing across the shear.
        cases:
          - {when: n_x == 1, value: 1}
          - {when: n_x > 1 and n_sides == 2 and n_y > 1, clause: Eq. 6.5.5.15, value: n_x}
          - {value: "max(1, min(n_x * (X / (n_x - 1)) / (2.5 * d_side) + 2 - n_sides, n_x))"}
      - id: C_y1
        clause: Eq. 6.5.5.16
        says: Factor for the spacing along the shear.
        cases:
          - {when: n_y == 1, value: 1}
          - value: min((n_y * Y / 1 in)^0.25 / (0.6 * d_side / 1 in) + 0.15, 1)
            reading: The printed limit of 1.0 is kept. It may be a misprint for n_y, which would give more.
      - {id: C_ev1, clause: Eq. 6.5.5.17, says: Factor for an eccentric shear., value: 1 - e_v / (4 * d_side)}
      - id: phi_V_c1
        clause: Eq. 6.5.5.12
        says: Design breakout strength along the side edge.
        value: phi_c * V_co1 * C_x1 * C_y1 * C_ev1 * C_vcr
        unit: kip
      - id: side_eccentricity
        clause: Eq. 6.5.5.17
        says: The eccentricity is small enough to leave some strength at the side edge.
        scope: e_v < 4 * d_side
      - id: two_sides
        clause: Eq. 6.5.5.14
        says: Two side edges can influence the shear only where there are two.
        when: n_sides == 2 and (d_e1 == none or d_e2 == none)
        scope: false
      - id: sides_counted
        clause: Eq. 6.5.5.14
        says: n_sides is 2 for a group midway between two edges. The value given does not match d_e1 and d_e2, and may raise the strength.
        when: n_x > 1 and d_e1 != none and d_e2 != none and if(n_y > 1, n_sides == 2 and d_e1 != d_e2, n_sides == 1 and d_e1 == d_e2)
        review: [n_sides, d_e1, d_e2]
      - id: distribution_steel
        clause: "6.5.5.3"
        says: The member has at least the minimum distribution reinforcement at the side edge.
        review: [d_side, h]
  - id: corner_as_well
    clause: "6.5.5.3"
    says: A corner breakout may still govern. Compare the shear with phi_V_corner.
    when: near_corner
    review: [V_u, phi_V_corner]
    reading: The book advises this where SED/BED is close to 0.2, and gives no figure. It is asked from 0.15.
