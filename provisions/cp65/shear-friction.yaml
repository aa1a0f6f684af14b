title: Shear friction across a plane
about: Shear along a crack or joint that is clamped by bars at right angles to it, with or without a normal force.
leaves_out:
  - Anchorage of the bars. Count only bars that are fully anchored on both sides.
  - Bending across the plane, inclined bars, and dowel action.
inputs:
  V: {label: Ultimate shear along the plane, unit: kN, at_least: 0, usual: [0 kN, 20000 kN], load: factored}
  N:
    label: Ultimate force normal to the plane
    unit: kN
    signed: true
    usual: [-20000 kN, 20000 kN]
    load: factored
    help: Tension is positive. Enter compression as negative, and only the part that is always there.
  b: {label: Width of the plane, unit: mm, above: 0, usual: [50 mm, 15000 mm]}
  d: {label: Depth of the plane, unit: mm, above: 0, usual: [50 mm, 15000 mm]}
  A_s: {label: Anchored bars across the plane, kind: bars, unit: mm^2, at_least: 0, usual: [0 mm^2, 50000 mm^2]}
use:
  materials: {module: materials}
  friction: {module: friction-coefficient, export: all}
  ceiling: {module: shear-ceiling, export: all}
provisions:
  - id: A_s_req
    clause: 3.7, Eqs. 3.3 to 3.5
    says: Steel that clamps the plane and carries any tension.
    value: max(V / mu + N, 0) / (0.87 * f_y)
    unit: mm^2
    caution: >-
      This shear-friction rule is the handbook's own. The rule that its section 3.15 takes from CP 65 has a further
      factor of 0.6 on the resistance, and would need two thirds more steel for the shear.
  - {id: clamping_steel, clause: "3.7, Eqs. 3.3 to 3.5", says: Enough steel crosses the plane., require: A_s >= A_s_req}
  - {id: v, clause: "3.7", says: Mean shear stress on the plane., value: V / (b * d), unit: MPa}
  - {id: section_size, clause: "3.7", says: The shear stress is within the ceiling., require: v <= v_max, failure: brittle}
  - id: rho_s_max
    clause: 3.7, Eq. 3.6
    says: Steel ratio past which more bars add nothing, when there is no normal force.
    value: v_max / (0.87 * f_y * mu)
  - id: V_R
    clause: 3.7, Eqs. 3.3 to 3.6
    says: Shear that the plane can carry.
    value: min(mu * max(0.87 * f_y * A_s - N, 0), v_max * b * d)
    unit: kN
template: {V: 250 kN, N: 40 kN, b: 300 mm, d: 450 mm, interface: roughened, f_cu: 40 MPa, f_y: 460 MPa, A_s: 6T16}
