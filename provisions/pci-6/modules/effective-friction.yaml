title: Effective shear friction
# The module applies the overload factor itself, so pass V_u without it.
# lambda comes from the `concrete` module, exported by the type.
inputs:
  V_u: {label: Factored shear along the plane, unit: kip, at_least: 0, usual: [0.5 kip, 500 kip], load: factored}
  A_cr: {label: Area of the crack plane, unit: in^2, above: 0, usual: [10 in^2, 10000 in^2]}
  A_limit: {label: Area on which the shear is limited, unit: in^2, above: 0}
  interface:
    label: Crack interface
    clause: Table 4.3.6.1
    help: Concrete cast in one piece, against roughened or unroughened hardened concrete, or against steel.
    choices: [monolithic, roughened, not_roughened, steel]
  lambda: {label: Factor for the weight of the concrete, above: 0, at_most: 1}
  f_c: {label: Concrete strength, unit: psi, above: 0, usual: [2500 psi, 15000 psi]}
use:
  rebar: {module: rebar}
  olf: {module: overload}
provisions:
  - {id: phi_v, clause: "4.3.6", says: Strength reduction factor for shear friction., value: 0.75}
  - id: f_y_vf
    clause: "4.3.6"
    says: Yield strength that shear friction may count on.
    value: min(f_y, 60 ksi)
    unit: ksi
  - id: mu
    clause: Table 4.3.6.1
    says: Friction coefficient of the interface.
    by: interface
    table: {monolithic: 1.4 * lambda, roughened: 1.0 * lambda, not_roughened: 0.6 * lambda, steel: 0.7 * lambda}
  - id: mu_e_max
    clause: Table 4.3.6.1
    says: Greatest effective friction coefficient.
    by: interface
    table: {monolithic: 3.4, roughened: 2.9, not_roughened: 2.2, steel: 2.4}
  - id: mu_e
    clause: Eq. 4.3.6.2
    says: Effective friction coefficient.
    caution: >-
      With the load and strength factors of this edition, mu_e gives less safety than the research behind it intended
      (Tanner, PCI Journal, 2008). The 7th edition allows no mu_e on an unroughened joint.
    cases:
      - when: V_u > 0
        value: min(1000 psi * lambda * A_cr * mu / (overload * V_u), mu_e_max)
      - {says: With no shear the effective friction coefficient is at its cap., value: mu_e_max}
  - id: A_vf
    clause: Eq. 4.3.6.1
    says: Shear-friction steel across the plane.
    value: overload * V_u / (phi_v * f_y_vf * mu_e)
    unit: in^2
  - id: v_n_max
    clause: Table 4.3.6.1
    says: Greatest nominal shear stress on the plane.
    unit: psi
    by: interface
    table:
      monolithic: lambda^2 * min(0.30 * f_c, 1000 psi)
      roughened: lambda^2 * min(0.25 * f_c, 1000 psi)
      not_roughened, steel: lambda^2 * min(0.20 * f_c, 800 psi)
  - id: V_u_max
    clause: Table 4.3.6.1
    says: Greatest factored shear on the plane, whatever its steel.
    value: phi_v * v_n_max * A_limit
    unit: kip
    reading: >-
      The table heads its last column V_u = phi V_n, but the entries hold no phi. They are taken as limits on V_n and
      multiplied by 0.75, as Examples 4.6.1 and 4.6.3.1 do.
  - id: shear_limit
    clause: Table 4.3.6.1
    says: The concrete section is large enough for the shear.
    require: V_u <= V_u_max / overload
    failure: brittle
