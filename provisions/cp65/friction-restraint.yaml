title: Static friction at a bearing
about: The force that friction passes into a support as a member moves, or that it may be trusted to hold during construction.
leaves_out:
  - The support under the restraint force. Enter that force as the horizontal tension of a bearing, corbel or half joint.
  - Reliance on friction in the finished structure, for which the handbook has no rule.
inputs:
  purpose: {label: Purpose, choices: [restraint, temporary_support], help: Friction is a load for restraint and a resistance for temporary_support.}
  V:    # Not marked as a load: it helps a temporary support, so it must never be factored up.
    label: Vertical force across the contact
    unit: kN
    at_least: 0
    usual: [0 kN, 10000 kN]
    help: For restraint, the greatest design value. For temporary support, the least that is sure to act with H.
  H: {label: Horizontal force to be held, unit: kN, at_least: 0, usual: [0 kN, 2000 kN], load: service, optional: true, help: For temporary support only.}
  N_support:
    label: Horizontal tension that the member and its support are designed for
    unit: kN
    at_least: 0
    usual: [0 kN, 10000 kN]
    help: For restraint only. The least that was entered for the bearing, corbel or half joint on either side.
  materials:
    label: Surfaces in contact
    choices: [elastomeric_pad, concrete_concrete, concrete_steel, steel_steel, hardboard_concrete, cotton_fabric_concrete,
      nonskid_plastic_concrete, smooth_plastic_concrete]
    clause: Table 3.2
    help: The pad may lie on steel or concrete. Steel on steel is free of rust. The plastics are multipolymers.
  moist:
    label: Moist contact
    kind: boolean
    help: For restraint, true only if the contact is never dry. For temporary support, true if it can ever be wet.
provisions:
  - id: mu_s
    clause: 3.8, Table 3.2
    says: Coefficient of static friction when dry.
    by: materials
    table:
      elastomeric_pad: 0.7
      concrete_concrete: 0.8
      concrete_steel: 0.4
      steel_steel: 0.25
      hardboard_concrete: 0.5
      cotton_fabric_concrete: 0.6
      nonskid_plastic_concrete: 1.2
      smooth_plastic_concrete: 0.4
  - id: mu_s_design
    clause: "3.8"
    says: Coefficient for design.
    cases:
      - when: purpose == restraint
        value: mu_s * if(moist, 0.85, 1)
        reading: The handbook takes 15 to 20% off for moisture. Where friction is a load, 15% is the safer.
      - value: mu_s * if(moist, 0.80, 1) / 5
        reading: The handbook takes 15 to 20% off for moisture. Where friction is relied on, 20% is taken, and the safety factor of 5 as well.
  - {id: N, clause: "3.8, Eq. 3.7", says: Friction force., value: mu_s_design * V, unit: kN}
  - {id: sliding, clause: "3.8", says: Friction holds the temporary load., when: purpose == temporary_support, require: H <= N}
  - id: permanent_friction
    clause: "3.8"
    says: Friction may hold a load only during construction, so H was not checked. Confirm that something else holds it.
    when: purpose == restraint and given(H) and H > 0
    review: [H, purpose]
  - id: support
    clause: "3.3.3"
    says: The member and its support are designed for at least the restraint force.
    when: purpose == restraint
    require: N <= N_support
template: {purpose: temporary_support, V: 150 kN, H: 12 kN, materials: concrete_concrete, moist: true}
