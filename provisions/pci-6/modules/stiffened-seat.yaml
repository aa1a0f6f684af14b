title: Load on a stiffened seat
inputs:
  b: {label: Projection of the stiffener, unit: in, above: 0, usual: [1 in, 36 in]}
  V_u: {label: Factored load on the seat, unit: kip, at_least: 0, load: factored, usual: [0 kip, 500 kip]}
provisions:
  - id: seat_welds
    clause: "6.6.6, 6.6.7"
    says: The welds to the support carry the load and its moment, and the top weld carries any horizontal load.
    review: [b, V_u]
