title: Concrete strength and weight
inputs:
  f_c: {label: Concrete strength, unit: psi, above: 0, usual: [2500 psi, 15000 psi]}
  concrete: {label: Concrete weight, choices: [normalweight, sand_lightweight, all_lightweight]}
provisions:
  - id: lambda
    clause: "4.3.3"
    says: Factor for the weight of the concrete.
    by: concrete
    table: {normalweight: 1.0, sand_lightweight: 0.85, all_lightweight: 0.75}
