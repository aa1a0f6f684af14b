- name: A dry elastomeric pad passes on 0.7 of the reaction
  inputs: {purpose: restraint, V: 300 kN, materials: elastomeric_pad, moist: false}
  expect: {mu_s: 0.7, mu_s_design: 0.7, N: 210 kN}
  statuses: {sliding: not_applicable}
- name: Wet concrete cannot be trusted with a load that dry concrete would hold
  inputs: {purpose: temporary_support, V: 120 kN, H: 18 kN, materials: concrete_concrete, moist: true}
  expect: {mu_s: 0.8, mu_s_design: 0.128, N: 15.36 kN}
  statuses: {sliding: fail}
- name: Wet concrete holds a light temporary load
  like: template
  expect: {mu_s: 0.8, mu_s_design: 0.128, N: 19.2 kN}
  statuses: {sliding: pass}
- name: Dry steel on concrete is divided by five only
  like: template
  inputs: {materials: concrete_steel, moist: false}
  expect: {mu_s: 0.4, mu_s_design: 0.08, N: 12 kN}
- name: Moisture takes 15% off the restraint of steel on steel
  like: template
  inputs: {purpose: restraint, materials: steel_steel, H: not_given}
  expect: {mu_s: 0.25, mu_s_design: 0.2125, N: 31.875 kN}
  statuses: {sliding: not_applicable}
- name: Hardboard has a coefficient of 0.5
  like: template
  inputs: {materials: hardboard_concrete}
  expect: {mu_s: 0.5, mu_s_design: 0.08, N: 12 kN}
- name: Cotton fabric has a coefficient of 0.6
  like: template
  inputs: {materials: cotton_fabric_concrete}
  expect: {mu_s: 0.6, mu_s_design: 0.096, N: 14.4 kN}
- name: Non-skid plastic has a coefficient of 1.2
  like: template
  inputs: {materials: nonskid_plastic_concrete}
  expect: {mu_s: 1.2, mu_s_design: 0.192, N: 28.8 kN}
- name: Smooth plastic has a coefficient of 0.4
  like: template
  inputs: {materials: smooth_plastic_concrete}
  expect: {mu_s: 0.4, mu_s_design: 0.064, N: 9.6 kN}
  statuses: {sliding: fail}
- name: A load to be held is not passed over under restraint
  like: template
  inputs: {purpose: restraint}
  statuses: {permanent_friction: review}
- name: Restraint with no load to hold is a force for the support
  like: template
  inputs: {purpose: restraint, H: 0 kN}
  expect: {N: 102 kN}
  statuses: {permanent_friction: not_applicable, support: incomplete}
- name: Temporary support needs its load
  like: template
  inputs: {H: not_given}
  statuses: {sliding: incomplete}
- name: A support designed for the restraint force passes
  like: template
  inputs: {purpose: restraint, H: not_given, N_support: 102 kN}
  statuses: {support: pass}
  verdict: pass
- name: A support designed for less fails
  like: template
  inputs: {purpose: restraint, H: not_given, N_support: 100 kN}
  statuses: {support: fail}
