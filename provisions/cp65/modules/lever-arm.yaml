title: Limit of the assumed lever arm
inputs:
  V: {label: Ultimate vertical load, unit: kN, at_least: 0}
  a_v: {label: Shear span, unit: mm, at_least: 0}
  b: {label: Width, unit: mm, above: 0}
  d: {label: Effective depth, unit: mm, above: 0}
use:
  materials: {module: materials}
provisions:
  - id: K
    clause: BS 8110 3.4.4.4
    says: Moment of the vertical load, relative to the section.
    value: V * a_v / (f_cu * b * d^2)
    standing: confirmed
  - id: lever_arm
    clause: 3.10.2, 3.12.1
    says: The concrete can supply the lever arm of 0.8 d that the equations assume.
    scope: K <= 0.144
    reading: The handbook sets no limit. Above 0.144 the lever arm formula of BS 8110 gives less than 0.8 d.
