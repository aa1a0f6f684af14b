title: Shear friction, the coefficient and the stress limit of a plane
standing: confirmed
inputs:
  f_c: {label: Concrete strength, unit: psi, above: 0, usual: [2500 psi, 15000 psi]}
  concrete: {label: Concrete weight, choices: [normalweight, sand_lightweight, all_lightweight]}
  interface:
    label: Surface of the shear plane
    help: >-
      monolithic is one pour. roughened is clean, hardened concrete with a relief of about 1/4 in; not_roughened
      is clean but smoother. steel is as-rolled steel with studs or welded bars.
    choices: [monolithic, roughened, not_roughened, steel]
  lambda: {label: Lightweight concrete factor, above: 0, at_most: 1}
provisions:
  - id: mu
    clause: "Table 22.9.4.2"
    says: Coefficient of friction on the plane.
    by: interface
    table: {monolithic: 1.4 * lambda, roughened: 1.0 * lambda, not_roughened: 0.6, steel: 0.7 * lambda}
  - id: v_friction_max
    clause: "Table 22.9.4.4"
    says: Greatest nominal stress that shear friction may carry.
    unit: psi
    cases:
      - when: concrete == normalweight and interface in [monolithic, roughened]
        value: min(0.2 * f_c, 480 psi + 0.08 * f_c, 1600 psi)
      - value: min(0.2 * f_c, 800 psi)
