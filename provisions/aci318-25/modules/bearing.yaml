title: Bearing strength of concrete
standing: confirmed
inputs:
  A_1: {label: Loaded area, unit: in^2, above: 0}
  A_2:
    label: Area that confines the bearing
    help: >-
      The base of the largest frustum below the loaded area, sloping 2 across for 1 down, that fits in the support.
      Give it only if the support is wider on every side.
    unit: in^2
    above: 0
    usual: [2 in^2, 200000 in^2]
    optional: true
  f_c_supported: {label: Concrete strength of the member, unit: psi, above: 0, usual: [2500 psi, 15000 psi]}
  f_c_support: {label: Concrete strength of the support, unit: psi, above: 0, usual: [2500 psi, 15000 psi]}
provisions:
  - id: B_n_unconfined
    clause: "22.8.3.2"
    says: Nominal bearing strength with no gain from surrounding concrete.
    value: 0.85 * f_c_supported * A_1
    unit: kip
  - id: k_confined
    clause: "22.8.3.2"
    says: Gain from a support that is wider than the loaded area.
    value: if(given(A_2), min(sqrt(A_2 / A_1), 2), 1)
  - id: B_n_support
    clause: "22.8.3.2"
    says: Nominal bearing strength of the support.
    value: k_confined * 0.85 * f_c_support * A_1
    unit: kip
