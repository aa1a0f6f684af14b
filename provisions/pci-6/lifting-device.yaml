title: Lifting device or bracing insert
about: One lifting loop, insert or piece of rigging, or one bracing insert, under working loads.
leaves_out:
  - Stresses in the member as it is handled, and its lateral stability.
  - The crane, the slings and the braces.
inputs:
  device:
    label: Device
    help: >-
      strand_loop is of 270 ksi strand, and cable_loop of 7x19 aircraft cable. lifting_insert is threaded or proprietary, or a
      loop whose strength is known by test.
    choices: [strand_loop, cable_loop, lifting_insert, reusable_hardware, bracing_insert]
  W:
    label: Unfactored weight
    help: Where the points do not share it equally, give the greatest reaction, and 1 for n.
    unit: kip
    at_least: 0
    usual: [0.25 kip, 250 kip]
    load: service
  n: {label: Lifting points that share the weight equally, kind: count, at_least: 1, usual: [1, 16]}
  theta: {label: Sling angle, help: Up from the horizontal in the plane of the sling; 90 deg for a vertical line., unit: deg, above: 0, at_most: 90 deg, usual: [30 deg, 90 deg]}
  theta_t: {label: Lean of the sling's plane from the vertical, unit: deg, at_least: 0, below: 90 deg, usual: [0 deg, 60 deg]}
  e: {label: Centroid of the member to the point of pull, unit: in, at_least: 0, usual: [0 in, 96 in]}
  stage: {label: Stage of handling, choices: [stripping, yard, erection, travel]}
  product:
    label: Shape of the product
    help: flat has a plain face and side forms that come away; flat_with_reveals includes false joints; fluted includes tees and channels.
    choices: [flat, flat_with_reveals, fluted, sculptured]
  finish: {label: Finish, help: exposed_aggregate is cast on retarder; smooth on form oil alone., choices: [exposed_aggregate, smooth]}
  d_s: {label: Diameter of the strand or cable, unit: in, above: 0, usual: [0.25 in, 0.75 in]}
  loops: {label: Loops at one lifting point, kind: count, at_least: 1}
  l_e: {label: Embedment of each leg, unit: in, above: 0, usual: [6 in, 120 in]}
  d_pin: {label: Diameter of the hook or fitting, unit: in, above: 0, usual: [0.5 in, 8 in]}
  P_ult:
    label: Failure load of the device
    help: In the direction of pull, the lesser of steel and concrete, from tests or the maker. It is not a safe working load.
    unit: kip
    above: 0
    usual: [1 kip, 400 kip]
  P_brace: {label: Unfactored brace force on the insert, unit: kip, at_least: 0, usual: [0.1 kip, 50 kip], load: service}
  FS_bracing: {label: Safety factor for a bracing insert, help: Read it from Table 5.7.3.1., at_least: 1, usual: [2, 5]}
provisions:
  - id: other_load
    clause: "5.7.3"
    says: A bracing insert is checked for P_brace alone, and any other device for W alone. Check lifting and bracing apart.
    when: if(device == bracing_insert, given(W) and W > 0, given(P_brace) and P_brace > 0)
    scope: false
  - when: device != bracing_insert
    provisions:
      - id: multiplier
        clause: Table 5.3.3.1
        says: Allowance on the member's weight for form suction and impact.
        by: stage
        table:
          yard, erection: 1.2
          travel: 1.5
          stripping:
            by: product
            table:
              flat: {by: finish, table: {exposed_aggregate: 1.2, smooth: 1.3}}
              flat_with_reveals: {by: finish, table: {exposed_aggregate: 1.3, smooth: 1.4}}
              fluted: {by: finish, table: {exposed_aggregate: 1.4, smooth: 1.6}}
              sculptured: {by: finish, table: {exposed_aggregate: 1.5, smooth: 1.7}}
        caution: Rough roads or equipment may call for a higher multiplier.
      - {id: W_eq, clause: "5.3.3.1", says: Equivalent static weight for checking the member., value: multiplier * W, unit: kip}
      - id: P
        clause: "5.3.2"
        says: Vertical load at one point.
        value: W / n
        unit: kip
        reading: By note a of Table 5.3.3.1 the multiplier is for the member, and is not applied to the device on top of its safety factor.
      - id: F
        clause: "5.3.2"
        says: Increase in the force from the slope of the line.
        value: 1 / (sin(theta) * cos(theta_t))
        reading: Figures 5.3.2.1 and 5.3.2.2 were not available, so the factor is found by statics.
      - {id: P_H, clause: "5.3.2", says: Horizontal pull along the sling., value: T * cos(theta), unit: kip}
      - {id: M_z, clause: Example 5.3.1, says: "Moment that this pull adds to the member, before the multiplier.", value: P_H * e, unit: kip*in}
  - {id: T, clause: "5.3.2", says: Working force on the device., unit: kip, by: device, table: {bracing_insert: P_brace, otherwise: F * P}}

  - when: device in [strand_loop, cable_loop]
    provisions:
      - id: d_s_listed
        clause: "5.3.4.2"
        says: The nearest size for which the handbook gives a safe load.
        unit: in
        cases:
          - {when: device == cable_loop and d_s < 0.40625 in, clause: Table 5.3.4.1, value: 0.375 in}
          - {when: device == cable_loop and d_s >= 0.40625 in and d_s < 0.46875 in, clause: Table 5.3.4.1, value: 0.4375 in}
          - {value: 0.5 in}
      - {id: loop_size, clause: "5.3.4", says: "The loop is of a listed size. For another, check it as an insert with a tested strength.", scope: d_s == d_s_listed}
      - id: loops_max
        clause: "5.3.4"
        says: Most loops at one point.
        by: device
        table: {strand_loop: 3, otherwise: 1}
      - {id: loop_count, clause: "5.3.4", says: There are no more loops than can share the load., require: loops <= loops_max, of: detailing}
      - id: l_e_min
        clause: "5.3.4"
        says: Least embedment of each leg.
        unit: in
        cases:
          - {when: device == strand_loop, clause: "5.3.4.2", value: 24 in}
          - {clause: "5.3.4.1", value: 48 in}
      - {id: embedment, clause: "5.3.4", says: Each leg is embedded deeply enough., require: l_e >= l_e_min, of: detailing}
      - id: d_pin_min
        clause: "5.3.4.2"
        says: Least diameter of the hook or fitting.
        value: 4 * d_s
        unit: in
        reading: The rule is written for strand. Note b of Table 5.3.4.1 is taken to extend it to cable.
      - {id: hook, clause: "5.3.4.2", says: The hook does not kink the loop., require: d_pin >= d_pin_min, of: detailing}
  - when: device in [lifting_insert, reusable_hardware, bracing_insert]
    provisions:
      - id: FS
        clause: Table 5.7.3.1
        says: Safety factor on the failure load.
        cases:
          - when: device == lifting_insert
            clause: "5.3.3.2"
            value: 4
            caution: Some makers rate inserts at 3 to 1 (6.4.8). Such a working load does not meet this factor.
          - {when: device == reusable_hardware, value: 5}
          - {when: device == bracing_insert, value: FS_bracing}
      - {id: P_ult_req, clause: "5.3.3.2", says: Failure load needed., value: FS * T, unit: kip}
  - when: device in [lifting_insert, reusable_hardware, bracing_insert] or d_s == d_s_listed
    provisions:
      - id: T_allow
        clause: "5.3.3.2"
        says: Safe working load.
        unit: kip
        cases:
          - when: device == strand_loop
            clause: "5.3.4.2"
            by: loops
            table: {1: 8 kip, 2: 1.7 * 8 kip, otherwise: 2.2 * 8 kip}
            caution: The handbook gives this load for use without tests, and no reduction for an inclined pull.
          - when: device == cable_loop
            clause: Table 5.3.4.1
            interpolate: d_s_listed
            rows: {0.375 in: 3.6 kip, 0.4375 in: 4.4 kip, 0.5 in: 5.7 kip}
          - {value: P_ult / FS}
      - {id: working_load, clause: "5.3.3.2", says: The device can safely carry the force., require: T <= T_allow}

  - {id: clean_cable, clause: "5.3.4.1", says: The cable is clean., when: device == cable_loop, review: [device]}
  - id: sound_strand
    clause: "5.3.4.2"
    says: The strand is clean, sound and of known grade, and multiple loops are bent alike.
    when: device == strand_loop
    review: [device, loops]
  - id: threaded_insert
    clause: "5.3.4.3"
    says: >-
      A threaded insert has a swivel plate and full thread engagement, and differs in type or size from those of the final
      connections. Screw-in eye bolts and wire rope loops take straight tension only.
    when: device in [lifting_insert, reusable_hardware]
    review: [device, theta, theta_t]
  - id: maker
    clause: "5.3.4.4"
    says: The failure load allows for edges, thin sections and the concrete's strength at the time, and the maker's added reinforcement is in place.
    when: device in [lifting_insert, bracing_insert]
    review: [P_ult]
  - when: device != bracing_insert
    provisions:
      - {id: ductility, clause: "5.3.4", says: "The device is ductile, and is not a loop of deformed bar.", review: [device]}
      - {id: turning, clause: "5.6", says: Each direction of pull has been checked if the member is turned upright., review: [theta, theta_t, stage]}
      - {id: member_stresses, clause: "5.3.3.2", says: The member has been checked under its equivalent weight and the pull of the slings., review: [W_eq, M_z]}
template:
  device: strand_loop
  W: 40 kip
  n: 4
  theta: 60 deg
  theta_t: 0 deg
  e: 8 in
  stage: yard
  d_s: 0.5 in
  loops: 2
  l_e: 30 in
  d_pin: 2 in
