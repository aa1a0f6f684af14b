title: Seismic force on an architectural component
inputs:
  a_p: {label: Amplification factor, above: 0}
  R_p: {label: Response modification factor, above: 0}
  S_DS: {label: Short-period design acceleration, at_least: 0}
  W_p: {label: Weight of the component, unit: kip, at_least: 0}
  height_ratio: {label: Height of the attachment over that of the roof, at_least: 0}
  F_p_min: {label: Least force, unit: kip, at_least: 0}
  F_p_max: {label: Greatest force, unit: kip, at_least: 0}
provisions:
  - id: F_unbounded
    clause: Eq. 3.2.4.18
    says: Seismic force before its limits.
    value: 0.4 * a_p * S_DS * W_p / R_p * (1 + 2 * height_ratio)
    unit: kip
  - {id: F, clause: Eq. 3.2.4.19, says: Seismic force within its limits., value: "min(max(F_unbounded, F_p_min), F_p_max)", unit: kip}
