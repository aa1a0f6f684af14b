title: Elastomeric bearing pad
about: >-
  The size, shape and stress of a pad under service loads, by Section 6.11.1. The limits of Figure 6.11.1.1 are
  inputs, to be read from the handbook or taken from the maker.
leaves_out:
  - The horizontal force that the pad passes on (Figure 6.11.1.2), and how far it compresses.
  - Laminated pads, plastic and hardboard strips, and TFE sliding bearings.
  - Bearing on the concrete; check it with the type `bearing`.
inputs:
  V: {label: Service reaction, help: Not factored., unit: kip, at_least: 0, usual: [0.5 kip, 500 kip], load: service}
  V_sustained: {label: Sustained dead load in the reaction, unit: kip, at_least: 0, at_most: V, usual: [0.3 kip, 500 kip], load: sustained}
  w: {label: Loaded pad length along the span, unit: in, above: 0, usual: [1 in, 36 in]}
  b: {label: Loaded pad width, unit: in, above: 0, usual: [1 in, 150 in]}
  t: {label: Pad thickness, unit: in, above: 0, usual: [0.1 in, 3 in]}
  material: {label: Pad material, help: Chloroprene is the unreinforced pad., choices: [chloroprene, random_fiber, cotton_duck]}
  member: {label: Member on the pad, help: A slab is solid or hollow-core., choices: [tee_stem, beam, slab]}
  f_allow:
    label: Allowable compressive stress
    help: The example's figure is MADE UP, and is not the handbook's. Read yours from Figure 6.11.1.1 for this material and shape factor, or take it from the maker's tests.
    unit: psi
    above: 0
    usual: [200 psi, 5000 psi]
  t_movement:
    label: Thickness needed for the horizontal movement
    help: The example's figure is MADE UP, and is not the handbook's. Read yours from Figure 6.11.1.1 for this material and the movement expected.
    unit: in
    at_least: 0
    usual: [0 in, 3 in]
  rotation: {label: End rotation of the member in service, unit: rad, at_least: 0, usual: [0 rad, 0.1 rad], load: service}
  rotation_allow:
    label: Allowable rotation
    help: The example's figure is MADE UP, and is not the handbook's. Read yours from Figure 6.11.1.1 for this material and pad size.
    unit: rad
    above: 0
    usual: [0.001 rad, 0.2 rad]
provisions:
  - id: S
    clause: "6.11.1"
    standing: unconfirmed
    says: Shape factor, the loaded area over the area free to bulge.
    value: w * b / (2 * (w + b) * t)
    reading: The shape factor has its usual definition, which was not checked against Figure 6.11.1.1.
  - {id: f, clause: "6.11.1, item 1", says: Compressive stress in service., value: V / (w * b), unit: psi}
  - {id: f_sustained, clause: "6.11.1, item 8", says: Compressive stress under sustained load., value: V_sustained / (w * b), unit: psi}
  - {id: compression, clause: Figure 6.11.1.1, says: The stress is within that allowed., require: f <= f_allow}
  - {id: movement, clause: Figure 6.11.1.1, says: The pad is thick enough for the movement., require: t >= t_movement, of: detailing}
  - {id: end_rotation, clause: Figure 6.11.1.1, says: The pad can follow the rotation., require: rotation <= rotation_allow, of: detailing}
  - id: figure_read
    clause: Figure 6.11.1.1
    says: f_allow, t_movement and rotation_allow come from the figure or the maker. This check holds none of the figure's values, and those of a new case file are made up.
    review: [material, w, b, t, f_allow, t_movement, rotation_allow]
  - when: member != slab
    provisions:
      - {id: t_min, clause: "6.11.1, item 4", says: Least thickness under a stem or beam., value: 0.375 in, unit: in}
      - {id: thickness, clause: "6.11.1, item 4", says: The pad is thick enough., require: t >= t_min, of: detailing}
  - when: material == chloroprene
    provisions:
      - {id: t_max, clause: "6.11.1, item 3", says: Greatest thickness of a stable unreinforced pad., value: "min(w, b) / 5", unit: in}
      - {id: stability, clause: "6.11.1, item 3", says: The pad is thin enough to be stable., require: t <= t_max, of: detailing}
      - when: member != slab
        provisions:
          - {id: S_min, clause: "6.11.1, item 7", says: Shape factor that an unreinforced pad must exceed., value: "if(member == beam, 3, 2)"}
          - {id: shape, clause: "6.11.1, item 7", says: The shape factor is high enough., require: S > S_min, of: detailing}
      - id: f_sustained_max
        clause: 6.11.1, item 8
        says: Greatest sustained stress on unreinforced chloroprene.
        value: 500 psi
        unit: psi
        reading: The handbook gives a range of 300 to 500 psi. Its top is used.
      - {id: sustained_stress, clause: "6.11.1, item 8", says: The sustained stress is low enough., require: f_sustained <= f_sustained_max}
      - {id: grade, clause: "6.11", says: The chloroprene is of AASHTO grade., review: [material]}
  - id: fiber_direction
    clause: 6.11.1, item 10
    says: The pad is alike in all directions, or its direction is controlled on site.
    when: material == random_fiber
    review: [material]
  - id: loaded_area
    clause: 6.11.1, item 6
    says: The pad is centred, and w and b count only the part that stays loaded as the member rotates.
    review: [w, b]
template:
  V: 14 kip
  V_sustained: 9 kip
  w: 4 in
  b: 5 in
  t: 0.375 in
  material: chloroprene
  member: tee_stem
  f_allow: 800 psi
  t_movement: 0.25 in
  rotation: 0.005 rad
  rotation_allow: 0.02 rad
