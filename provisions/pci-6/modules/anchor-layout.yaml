title: A rectangular group of anchors, and the concrete round it
inputs:
  d_o: {label: Shank diameter, unit: in, above: 0, usual: [0.2 in, 4 in]}
  n_x: {label: Anchors in the X direction, help: Evenly spaced., kind: count, at_least: 1}
  n_y: {label: Anchors in the Y direction, help: Evenly spaced., kind: count, at_least: 1}
  X: {label: Out-to-out spacing in the X direction, help: 0 where n_x is 1., unit: in, at_least: 0, usual: [0 in, 100 in]}
  Y: {label: Out-to-out spacing in the Y direction, help: 0 where n_y is 1., unit: in, at_least: 0, usual: [0 in, 100 in]}
  d_e1: {label: Distance to one side edge, help: "In the X direction, from the centre of the outer anchor; none if there is no free edge.", unit: in, above: 0, may_be_none: true, usual: [0.75 in, 600 in]}
  d_e2: {label: Distance to the other side edge, help: "In the X direction, from the centre of the outer anchor; none if there is no free edge.", unit: in, above: 0, may_be_none: true, usual: [0.75 in, 600 in]}
  d_e3: {label: Distance to the front edge, help: "In the Y direction, from the centre of the outer anchor; none if there is no free edge.", unit: in, above: 0, may_be_none: true, usual: [0.75 in, 600 in]}
  d_e4: {label: Distance to the back edge, help: "In the Y direction, from the centre of the outer anchor; none if there is no free edge.", unit: in, above: 0, may_be_none: true, usual: [0.75 in, 600 in]}
  cracked:
    label: The concrete is likely to crack
    clause: "6.5.3.2"
    help: True in the tension zone of a member without prestress, and where handling may crack a panel.
    kind: boolean
refuse:
  - {when: n_x == 1 and X > 0, input: X, because: A single line of anchors has no spacing. Give X as 0 in or raise n_x.}
  - {when: n_y == 1 and Y > 0, input: Y, because: A single line of anchors has no spacing. Give Y as 0 in or raise n_y.}
  - {when: n_x > 1 and X == 0, input: X, because: Several lines of anchors need a spacing. Give X or set n_x to 1.}
  - {when: n_y > 1 and Y == 0, input: Y, because: Several lines of anchors need a spacing. Give Y or set n_y to 1.}
provisions: []
