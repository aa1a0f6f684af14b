title: Castellated joint
about: Sliding on the faces of shear keys, and the proportions of the keys, in a joint that is held against opening.
leaves_out:
  - The strength of the key concrete. Where friction holds the keys, nothing calculated here limits the shear.
  - Forces across the joint, and anchorage of the bars.
inputs:
  V: {label: Ultimate shear along the joint, unit: kN, at_least: 0, usual: [0 kN, 10000 kN], load: factored}
  alpha: {label: Slope of the bearing face of a key, unit: deg, at_least: 0 deg, at_most: 90 deg, usual: [5 deg, 60 deg], clause: Fig. 3.26, help: Zero for a face square to the joint.}
  h: {label: Height of one key along the joint, unit: mm, above: 0, usual: [30 mm, 1000 mm]}
  d: {label: Depth of one key, unit: mm, above: 0, usual: [5 mm, 150 mm]}
  interface: {label: Surface of the joint, choices: [roughened, not_roughened], clause: Table 3.1, help: A castellated joint is usually taken as roughened.}
  A_s: {label: Bars across the joint, kind: bars, unit: mm^2, at_least: 0, usual: [0 mm^2, 50000 mm^2]}
use:
  materials: {module: materials}
provisions:
  - {id: mu, clause: "3.15, Table 3.1", says: Shear-friction coefficient., by: interface, table: {roughened: 1.4, not_roughened: 0.7}}
  - {id: F_c, clause: "3.15, Eq. 3.55", says: Force square to the key faces., value: V * cos(alpha), unit: kN}
  - {id: F_R, clause: "3.15, Eq. 3.56", says: Force along the key faces., value: V * sin(alpha), unit: kN}
  - {id: F_friction, clause: "3.15, Eq. 3.57", says: Resistance to sliding., value: 0.6 * mu * F_c, unit: kN}
  - id: A_s_req
    clause: 3.15, Eq. 3.58
    says: Steel needed against sliding.
    unit: mm^2
    cases:
      - when: F_R > F_friction
        value: V / (0.6 * mu * 0.87 * f_y)
        reading: The text gives the steel F_R to carry, but its equation has V, which is used. The factor 1.2 is left unrounded.
      - value: 0 mm^2
        caution: Friction holds the keys, so no calculation limits the shear. The strength of the keys is not checked.
  - {id: sliding, clause: "3.15, Eq. 3.58", says: Enough steel crosses the joint., require: A_s >= A_s_req}
  - {id: h_min, clause: "3.15", says: Least height of a key., value: 6 * d, unit: mm}
  - {id: h_max, clause: "3.15", says: Greatest height of a key., value: 8 * d, unit: mm}
  - {id: short_key, clause: "3.15", says: The keys are not too short for their depth., require: h >= h_min, of: detailing}
  - {id: long_key, clause: "3.15", says: The keys are not so long that their corners crush first., require: h <= h_max, of: detailing}
  - {id: key_depth, clause: "3.15", says: The keys are deep enough., require: d >= 10 mm, of: detailing}
  - {id: key_slope, clause: "3.15", says: The faces are square enough not to ride over each other., require: alpha <= 30 deg, of: detailing}
  - {id: ties, clause: "3.15", says: Ties keep the joint from opening even where sliding needs no steel., review: [V, alpha, A_s]}
  - id: key_concrete
    clause: "3.15"
    says: The joint concrete resists diagonal cracking, crushing and shearing off, for which the handbook has no equation.
    review: [V, h, d, alpha]
    caution: BS 8110 5.3.7 is understood to limit the stress on the roots of the keys to 1.3 MPa (unconfirmed).
template: {V: 150 kN, alpha: 25 deg, h: 175 mm, d: 25 mm, interface: roughened, f_y: 460 MPa, A_s: 6T10}
