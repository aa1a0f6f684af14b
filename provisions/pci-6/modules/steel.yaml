title: Design stresses of structural steel
about: Take what is needed with `only`, so that a type asks for F_u only if it checks rupture.
inputs:
  F_y: {label: Yield strength of the steel, help: 36 ksi for A36., unit: ksi, above: 0, usual: [25 ksi, 120 ksi]}
  F_u: {label: Tensile strength of the steel, help: 58 ksi for A36., unit: ksi, above: 0, at_least: F_y, usual: [45 ksi, 160 ksi]}
provisions:
  - {id: phi_yield, clause: "6.6.1", says: Strength reduction factor for yielding of steel., value: 0.9}
  - id: phi_F_n
    clause: "Eq. 6.6.4.1"
    says: Design normal stress, at yield.
    value: phi_yield * F_y
    unit: ksi
  - id: phi_F_v
    clause: "Eq. 6.6.2.1"
    says: Design shear stress, at yield.
    value: phi_yield * 0.6 * F_y
    unit: ksi
  - {id: phi_rupture, clause: "6.7.2.1", says: Strength reduction factor for rupture of the base metal., value: 0.75}
  - id: phi_F_r
    clause: "Eq. 6.7.2.1"
    says: Design stress of the base metal, at rupture.
    value: phi_rupture * 0.6 * F_u
    unit: ksi
  - id: web_slenderness_max
    clause: "Eq. 6.6.2.2"
    says: Greatest ratio of height to thickness at which a web yields in shear before it buckles.
    value: 418 / sqrt(F_y / 1 ksi)
