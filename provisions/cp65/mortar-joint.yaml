title: Mortar joint in compression
about: An unreinforced mortar joint between precast units, by Vambersky's formula.
leaves_out:
  - Shear along the joint and tension across it.
  - Eccentricity along the length of the joint.
  - The precast units themselves.
inputs:
  N: {label: Ultimate compression, unit: kN, at_least: 0, usual: [0 kN, 50000 kN], load: factored}
  e: {label: Eccentricity across the width, unit: mm, at_least: 0, below: t / 2, usual: [0 mm, 500 mm]}
  l: {label: Joint length, unit: mm, above: 0, usual: [100 mm, 20000 mm]}
  t: {label: Joint width, unit: mm, above: 0, usual: [50 mm, 2000 mm]}
  v: {label: Joint thickness, unit: mm, above: 0, usual: [3 mm, 150 mm]}
  f_cw: {label: Cube strength of the mortar, unit: MPa, above: 0, usual: [5 MPa, 120 MPa]}
  placing: {label: How the mortar is placed, choices: [mortar_bed, dry_packed, poured], help: With mortar_bed the unit is lowered on to fresh mortar.}
  mortar_test: {label: How the mortar is tested, choices: [cubes, cores]}
use:
  materials: {module: materials}
provisions:
  - {id: eta_0, clause: "3.6.1, Eq. 3.1", says: Factor for trapped air., by: placing, table: {mortar_bed: 0.3, dry_packed: 0.7, poured: 0.9}}
  - {id: eta_m, clause: "3.6.1, Eq. 3.2", says: Factor for the way the mortar is tested., by: mortar_test, table: {cubes: 0.75, cores: 1.0}}
  - id: x
    clause: 3.6.1, Eq. 3.2
    says: Compressed width.
    value: t - 2 * e
    unit: mm
    reading: The handbook gives no formula for x. The uniform stress block of Eq. 3.74 is used.
  - {id: delta, clause: "3.6.1, Eq. 3.2", says: Compressed width over thickness., value: x / v}
  - id: K
    clause: 3.6.1, Eq. 3.2
    says: Strength of the mortar relative to the concrete.
    value: min(eta_m * f_cw / f_cu, 1)
    reading: K is printed without a limit. It is held to 1, since the formula is for mortar weaker than the concrete.
  - {id: beta, clause: "3.6.1, Eq. 3.2", says: Factor for the shape of the joint., value: K * (5 * (1 - K) + delta^2) / (5 * (1 - K) + K * delta^2)}
  - {id: f_weak, clause: "3.6.1, Eq. 3.1", says: Cube strength of the weaker material., value: "min(f_cu, f_cw)", unit: MPa}
  - id: n_w
    clause: 3.6.1, Eq. 3.1
    says: Strength of the joint, as a stress.
    value: eta_0 * beta * f_weak
    unit: MPa
    reading: As printed, weak mortar lowers both beta and the strength that it multiplies. That errs on the safe side.
  - {id: f_bear, clause: "3.6.1", says: Design bearing stress of the Code., value: 0.4 * f_weak, unit: MPa}
  - id: f_c_max
    clause: "3.6.1"
    says: Greatest stress on the joint.
    value: min(n_w, f_bear)
    unit: MPa
    reading: Eq. 3.1 has no partial factor and can reach 0.9 f_cu. It is held to the design stress of the same section.
  - {id: f_c, clause: "3.6.1", says: Stress on the compressed area., value: N / (l * x), unit: MPa}
  - {id: crushing, clause: "3.6.1", says: The joint can carry the load., require: f_c <= f_c_max, failure: brittle}
  - id: contact_area
    clause: "3.6.1"
    says: >-
      The method of CP 65 (5.3.6) counts at most 90% of the contact area. Where the joint needs more than that,
      confirm that the handbook's alternative is accepted.
    when: f_c <= f_c_max and f_c > 0.9 * f_bear
    review: [N, e, l, t, f_cu, f_cw]
  - id: splitting
    clause: "3.6.1"
    says: A joint over 50 mm thick spreads under load and can split the units. Confirm that they resist this.
    when: v > 50 mm
    review: [N, v, t, f_cu, f_cw]
template: {N: 1500 kN, e: 10 mm, l: 1000 mm, t: 200 mm, v: 20 mm, f_cu: 40 MPa, f_cw: 40 MPa, placing: dry_packed, mortar_test: cubes}
