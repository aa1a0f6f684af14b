title: Shear friction
about: Shear and tension across one plane, by the effective shear-friction method of Section 4.3.6.
leaves_out:
  - Moment across the plane, and bars inclined to it.
  - Any help from permanent compression across the plane.
  - The strength of the members on either side of the plane.
inputs:
  V_u: {label: Factored shear along the plane, unit: kip, at_least: 0, usual: [0.5 kip, 1000 kip], load: factored}
  N_u: {label: Factored tension across the plane, unit: kip, at_least: 0, usual: [0 kip, 500 kip], load: factored}
  A_cr: {label: Area of the crack plane, unit: in^2, above: 0, usual: [10 in^2, 10000 in^2]}
  A_s: {label: Developed steel across the plane, kind: bars, unit: in^2, at_least: 0, usual: [0.05 in^2, 30 in^2]}
use:
  weight: {module: concrete, export: [lambda]}
  rebar: {module: rebar}
  olf: {module: overload}
  friction:
    module: effective-friction
    with: {A_limit: A_cr}
    export: all
provisions:
  - id: A_n
    clause: Eq. 4.3.6.3
    says: Steel for the tension across the plane.
    value: overload * N_u / (phi_v * f_y_vf)
    unit: in^2
  - {id: A_s_req, clause: "4.3.6", says: Steel needed across the plane., value: A_vf + A_n, unit: in^2}
  - {id: friction_steel, clause: "4.3.6", says: Enough steel crosses the plane., require: A_s >= A_s_req, failure: ductile}
  - id: anchorage
    clause: "4.3.6"
    says: The bars cross the plane about square, and are developed, hooked or welded on both sides of it.
    review: [A_s, f_y]
template:
  V_u: 80 kip
  N_u: 10 kip
  A_cr: 288 in^2
  f_c: 5000 psi
  concrete: normalweight
  interface: monolithic
  f_y: 60 ksi
  A_s: "3-#5"
