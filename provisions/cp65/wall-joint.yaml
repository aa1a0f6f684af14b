title: Joint between wall panels
about: Crushing and splitting of a wall panel at a joint, and in-plane shear along a joint with smooth faces.
leaves_out:
  - Eccentric load, slenderness of the wall, and forces out of its plane.
  - Integrity ties, shear keys and mechanical connectors.
inputs:
  n: {label: Ultimate vertical load per unit length, unit: kN/m, at_least: 0, usual: [0 kN/m, 15000 kN/m], load: factored, help: The peak along the joint. Zero for a vertical joint.}
  V: {label: Ultimate in-plane shear, unit: kN, at_least: 0, usual: [0 kN, 5000 kN], load: factored}
  l: {label: Joint length, unit: mm, above: 0, usual: [200 mm, 30000 mm]}
  t: {label: Wall thickness, unit: mm, above: 0, usual: [60 mm, 1000 mm]}
  t_w: {label: Width of the joint concrete, unit: mm, above: 0, at_most: t, usual: [20 mm, 1000 mm]}
  f_cu: {label: Cube strength of the panel, unit: MPa, above: 0, usual: [15 MPa, 100 MPa]}
  compressed: {label: Always in compression, kind: boolean, help: True only if the joint is compressed in every design condition.}
  restrained: {label: Held against opening, kind: boolean}
provisions:
  - {id: n_w_crush, clause: "3.17.3", says: Load that crushes the panel., value: 0.6 * f_cu * t, unit: kN/m}
  - id: n_w_split
    clause: 3.17.3, Eq. 3.77
    says: Load that splits the panel over a narrower joint.
    when: t_w < t
    value: 0.16 * t * f_cu / (1 - t_w / t)
    unit: kN/m
    reading: Eq. 3.77 appears as 0.16 + f_cu / (1 - t_w / t). The line before it, and the units, give 0.16 t f_cu.
  - id: n_w
    clause: "3.17.3"
    says: Vertical strength of the panel at the joint.
    value: min(n_w_crush, n_w_split)
    unit: kN/m
    caution: The handbook shows no partial factor in this strength, and it is that of the panel, not of the joint concrete.
  - {id: panel, clause: "3.17.3", says: The panel can carry the vertical load., require: n <= n_w, failure: brittle}
  - id: joint_concrete
    clause: "3.17.3"
    says: The concrete or mortar of the joint can carry the vertical load. The mortar-joint type checks it.
    when: n > 0
    review: [n, t_w]
  - id: v
    clause: "3.17.6"
    says: Shear stress along the joint.
    value: V / (t_w * l)
    unit: MPa
    reading: The handbook does not name the area. That of the joint concrete, the smaller, is used.
  - id: v_max
    clause: "3.17.6"
    says: Ultimate shear stress on a smooth joint. One that is free to open has none.
    unit: MPa
    cases:
      - {when: restrained and compressed, value: 0.45 MPa}
      - {when: restrained and not compressed, value: 0.23 MPa}
      - {value: 0 MPa}
  - {id: shear, clause: "3.17.6", says: The joint can carry the shear., require: v <= v_max, failure: brittle}
  - id: clamping
    clause: "3.17.6"
    says: The joint is called compressed but has no vertical load. Confirm that bars across it supply the compression.
    when: compressed and n == 0
    review: [n, V, compressed]
  - id: tension
    clause: "3.17.2"
    says: Bars or connectors carry any tension across the joint.
    when: not compressed
    review: [n, V, l, restrained]
  - id: isolated_connections
    clause: "3.17.4"
    says: Links or loops prevent splitting and bursting round any isolated connection.
    review: [n, V, t]
template: {n: 600 kN/m, V: 150 kN, l: 4000 mm, t: 200 mm, t_w: 120 mm, f_cu: 40 MPa, compressed: true, restrained: true}
