title: Clearance at a joint
about: Whether a joint can absorb the tolerances and movement that narrow it, and how much bearing is left when it is widest.
leaves_out:
  - The strength of the bearing and of the connection at the extremes of the joint.
  - The movement that a sealant can take.
inputs:
  joint: {label: Kind of joint, choices: [precast_to_precast, precast_to_cast_in_place, precast_to_steel, column_cover]}
  architectural: {label: The joint is between architectural panels, clause: "8.4.2", kind: boolean}
  c: {label: Clearance provided, unit: in, at_least: 0, usual: [0.125 in, 12 in]}
  product_closing: {label: Size tolerances that narrow the joint, list: true, unit: in, at_least: 0, usual: [0 in, 6 in]}
  movement_closing: {label: Movement that narrows the joint, help: From deflection and temperature., unit: in, at_least: 0, usual: [0 in, 6 in]}
  erection_closing: {label: Position and plumb tolerances that narrow the joint, list: true, unit: in, at_least: 0, usual: [0 in, 6 in]}
  product_opening: {label: Size tolerances that widen the joint, list: true, unit: in, at_least: 0, usual: [0 in, 6 in]}
  erection_opening: {label: Position and plumb tolerances that widen the joint, list: true, unit: in, at_least: 0, usual: [0 in, 6 in]}
  l_haunch: {label: Projection of the haunch, help: For a bearing joint only., unit: in, above: 0, usual: [2 in, 36 in], optional: true}
  setback: {label: Setback of the bearing from the edge of the haunch, unit: in, at_least: 0, usual: [0 in, 4 in], optional: true}
  l_bearing_req: {label: Bearing length that the design needs, unit: in, above: 0, usual: [1 in, 24 in], optional: true}
provisions:
  - id: c_min
    clause: Table 8.4.1
    says: Least clearance recommended for this kind of joint.
    unit: in
    by: joint
    table: {precast_to_precast: 0.5 in, "precast_to_cast_in_place, precast_to_steel": 1 in, column_cover: 1.5 in}
  - {id: c_product, clause: "8.4.3", says: Room taken by members at their greatest size., value: sum(product_closing), unit: in}
  - id: c_req
    clause: "8.4.3"
    says: Clearance needed for size, movement and erection together.
    value: max(c_product + movement_closing + sum(erection_closing), c_min)
    unit: in
    reading: The tolerances listed are added in full. Which of them can occur together is left to the engineer.
  - {id: clearance, clause: "8.4.3", says: The joint is wide enough., require: c >= c_req, of: detailing}
  - id: architectural_joint
    clause: "8.4.2"
    says: A joint between architectural panels leaves room for a sealant and a true line.
    when: joint == precast_to_precast and architectural
    require: c >= 0.75 in
    of: detailing
  - id: c_largest
    clause: "8.4.3"
    says: The joint at its widest.
    value: c + sum(product_opening) + sum(erection_opening)
    unit: in
  - when: given(l_haunch) or given(setback) or given(l_bearing_req)
    provisions:
      - {id: l_bearing_least, clause: "8.4.3", says: Bearing left when the joint is widest., value: l_haunch - setback - c_largest, unit: in}
      - {id: bearing, clause: "8.4.3", says: Enough bearing is left., require: l_bearing_least >= l_bearing_req, of: detailing}
  - id: tolerances
    clause: "8.4.1"
    says: The lists hold every tolerance that can act together, and allow for fireproofing, plates and bolt heads.
    review: [product_closing, movement_closing, erection_closing, product_opening, erection_opening]
  - id: erection
    clause: "8.4.3"
    says: The member can be set in place, and its connections made and relied on, with the joint at either extreme.
    review: [joint, c, c_largest]
template:
  joint: precast_to_precast
  architectural: false
  c: 1 in
  product_closing: [0.5 in, 0.25 in]
  movement_closing: 0.125 in
  erection_closing: []
  product_opening: [0.5 in, 0.125 in]
  erection_opening: []
  l_haunch: 6 in
  setback: 0.5 in
  l_bearing_req: 3 in
