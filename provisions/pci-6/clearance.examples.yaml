- name: A tee on a wall haunch
  cite: PCI Design Handbook, 6th ed., Example 8.4.1
  inputs: {joint: precast_to_precast, c: 0.75 in, product_closing: [0.5 in, 0.25 in], movement_closing: 0 in,
    erection_closing: [], product_opening: [0.5 in, 0.125 in], erection_opening: [], l_haunch: 6 in, setback: 0.5 in}
  expect: {c_min: 0.5 in, c_product: {exact: 0.75 in, printed: 0.75 in}, c_req: {exact: 0.75 in, printed: 0.75 in},
    c_largest: 1.375 in, l_bearing_least: {exact: 4.125 in, printed: 4 in}}
  statuses: {clearance: pass, architectural_joint: incomplete, bearing: incomplete}
  note: The book gives 4 in of bearing without working.
- name: Wall position and plumb can close the joint
  cite: PCI Design Handbook, 6th ed., Example 8.4.1
  inputs: {joint: precast_to_precast, c: 0.75 in, product_closing: [0.5 in, 0.25 in], movement_closing: 0 in,
    erection_closing: [0.5 in, 0.625 in], product_opening: [0.5 in, 0.125 in], erection_opening: [0.5 in, 0.625 in],
    l_haunch: 6 in, setback: 0.5 in}
  expect: {c_min: 0.5 in, c_product: 0.75 in, c_req: 1.875 in, c_largest: 2.5 in, l_bearing_least: 3 in}
  statuses: {clearance: fail, architectural_joint: incomplete, bearing: incomplete}
  note: The book says that no clearance is left; its tolerances give an overlap of 1.125 in.
- name: Cladding on a steel frame
  cite: PCI Design Handbook, 6th ed., Example 8.4.2
  inputs: {joint: precast_to_steel, c: 2.75 in, product_closing: [0.25 in, 0.25 in, 0.25 in], movement_closing: 0 in,
    erection_closing: [2 in], product_opening: [0.125 in, 0.1875 in, 0.25 in], erection_opening: [3 in]}
  expect: {c_min: 1 in, c_product: {exact: 0.75 in, printed: 0.75 in}, c_req: {exact: 2.75 in, printed: 2.75 in},
    c_largest: {exact: 6.3125 in, printed: 6.3125 in}}
  statuses: {clearance: pass, architectural_joint: not_applicable, bearing: not_applicable}
  note: "As in the book, the plan tolerance of the cladding is left out."
- name: Movement adds to the clearance needed
  like: template
  inputs: {}
  expect: {c_min: 0.5 in, c_product: 0.75 in, c_req: 0.875 in, c_largest: 1.625 in, l_bearing_least: 3.875 in}
  statuses: {clearance: pass, architectural_joint: not_applicable, bearing: pass}
  verdict: review
- name: Too little bearing is left
  like: template
  inputs: {l_bearing_req: 4 in}
  expect: {l_bearing_least: 3.875 in}
  statuses: {clearance: pass, architectural_joint: not_applicable, bearing: fail}
- name: An architectural joint may be 3/4 in
  like: template
  inputs: {product_closing: [], movement_closing: 0 in, architectural: true, c: 0.75 in}
  expect: {c_req: 0.5 in}
  statuses: {clearance: pass, architectural_joint: pass, bearing: pass}
- name: An architectural joint may not be narrower
  like: template
  inputs: {product_closing: [], movement_closing: 0 in, architectural: true, c: 0.625 in}
  expect: {c_req: 0.5 in}
  statuses: {clearance: pass, architectural_joint: fail, bearing: pass}
- name: Cast-in-place concrete needs 1 in
  like: template
  inputs: {product_closing: [], movement_closing: 0 in, joint: precast_to_cast_in_place}
  expect: {c_req: 1 in}
  statuses: {clearance: pass, architectural_joint: not_applicable, bearing: pass}
- name: A column cover needs 1 1/2 in
  like: template
  inputs: {product_closing: [], movement_closing: 0 in, joint: column_cover}
  expect: {c_req: 1.5 in}
  statuses: {clearance: fail, architectural_joint: not_applicable, bearing: pass}
- {name: A negative movement is refused, like: template, inputs: {movement_closing: -0.25 in}, refused: movement_closing}
