title: Bearing stress on concrete
inputs:
  V: {label: Ultimate reaction, unit: kN, at_least: 0}
  b: {label: Width available for the bearing, unit: mm, above: 0}
  l_b: {label: Bearing length across the member, unit: mm, above: 0, usual: [25 mm, 3000 mm]}
  w: {label: Bearing width along the span, unit: mm, above: 0, usual: [20 mm, 1000 mm]}
  bearing:
    label: Kind of bearing
    choices: [dry, bedded, cast_in_plate]
    clause: "3.9"
    help: Enter a flexible pad as dry and a loose steel plate as bedded. Bare contact needs very accurate casting and erection.
use:
  materials: {module: materials}
provisions:
  - id: bearing_fits
    clause: "3.9"
    says: The bearing counted must be no longer than the concrete that it presses on.
    when: l_b > b
    scope: false
  - id: f_bear
    clause: "3.9"
    says: Ultimate bearing stress, on the weaker of the two concretes.
    by: bearing
    table: {dry: 0.4 * f_cu, bedded: 0.6 * f_cu, cast_in_plate: 0.8 * f_cu}
    unit: MPa
  - id: w_req
    clause: "3.9"
    says: Bearing width needed.
    value: V / (f_bear * l_b)
    unit: mm
    caution: >-
      The handbook counts the whole bearing length. BS 8110 5.2.3 is understood to count at most 600 mm, or half the
      length plus 100 mm, and to allow 0.8 f_cu only under a small plate (unconfirmed).
  - id: bearing_width
    clause: "3.9"
    says: The bearing is wide enough.
    require: w >= w_req
    failure: brittle
  - id: dry_contact
    clause: "3.6.1"
    says: Bare contact is not advised above 0.2 f_cu. Confirm that there is a pad, or that the faces will meet truly.
    when: bearing == dry and V / (l_b * w) > 0.2 * f_cu
    review: [bearing, V, l_b, w, f_cu]
