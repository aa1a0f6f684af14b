title: Elastic moduli for the course's volume-change calculations
standing: source
inputs:
  f_c: {label: Concrete strength, unit: psi, above: 0, usual: [2500 psi, 15000 psi]}
provisions:
  - {id: E_s, clause: S250 2.2, says: Modulus of the steel., value: 29000 ksi, unit: ksi}
  - id: E_c
    clause: S250 2.2
    says: Modulus of normalweight concrete.
    value: 57000 * sqrt(f_c / 1 psi) * 1 psi
    unit: ksi
    reading: The course prints no formula for E_c. The one used gives its deflections and its 3605 ksi at 4000 psi; its temperature example has 3650 ksi.
