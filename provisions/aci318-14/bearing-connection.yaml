about: "A precast slab or beam on its support: bearing strength, length of seat and setback of the pad."
inputs:
  V_sustained: {label: Sustained vertical reaction, unit: kip, at_least: 0, load: sustained, unread: This edition sets no restraint force.}
  mu_bearing: {label: Tested friction coefficient, above: 0, unread: This edition sets no restraint force.}
  T: {label: Restraint force, unit: kip, at_least: 0, load: service, unread: This edition sets no restraint force.}
  T_limit: {label: Most that the load path can transmit, unit: kip, at_least: 0, unread: This edition sets no restraint force.}
use: {support: remove}
remove: [restraint_path]
template: {V_sustained: remove}
