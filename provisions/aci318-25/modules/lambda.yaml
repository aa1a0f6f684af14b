title: Lightweight concrete factor
standing: confirmed
inputs:
  concrete: {label: Concrete weight, choices: [normalweight, sand_lightweight, all_lightweight]}
provisions:
  - id: lambda
    clause: "19.2.4"
    says: Factor for the weight of the concrete, by its aggregate.
    by: concrete
    table: {normalweight: 1.0, sand_lightweight: 0.85, all_lightweight: 0.75}
