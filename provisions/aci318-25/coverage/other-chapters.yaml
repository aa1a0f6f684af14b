# Clauses of other chapters that chapter 16 calls on.
- {clause: "19.2.4", subject: Lightweight concrete factor, status: calculated, types: [corbel, foundation-connection, horizontal-shear, shear-friction]}
- {clause: "20.2.2.4", subject: Greatest yield strength in design, status: calculated, types: [corbel, foundation-connection, horizontal-shear, shear-friction]}
- {clause: "20.5.1.3.3", subject: Cover in precast beams and columns, status: calculated, types: [corbel]}
- {clause: "21.2.1", subject: Strength reduction factors, status: calculated, types: [corbel, bearing-connection, foundation-connection, horizontal-shear, shear-friction]}
- {clause: "22.8.3.2", subject: Bearing strength, status: calculated, types: [corbel, bearing-connection, foundation-connection]}
- {clause: "Table 22.9.4.2", subject: Coefficient of friction, status: calculated, types: [shear-friction, corbel, foundation-connection, horizontal-shear]}
- {clause: "22.9.4.2", subject: Compression across a shear plane, status: calculated, types: [shear-friction]}
- {clause: "22.9.4.3", subject: Shear friction of bars at any angle, status: calculated, types: [shear-friction]}
- {clause: "Table 22.9.4.4", subject: Upper limits of shear friction, status: calculated, types: [shear-friction, corbel, foundation-connection, horizontal-shear]}
- {clause: "22.9.4.5", subject: Tension across a shear plane, status: calculated, types: [shear-friction]}
- {clause: "25.2.1", subject: Spacing of bars in a layer, status: calculated, types: [corbel]}
- {clause: "25.4.2.4", subject: Straight bars in tension, status: calculated, types: [development-length, corbel]}
- {clause: "25.4.3", subject: Standard hooks, status: calculated, types: [development-length, corbel]}
- {clause: "25.4.4", subject: Headed bars, status: left_out,
   reason: "The equation of this edition is not established here, so no length is given."}
- {clause: "25.4.9", subject: Bars in compression, status: calculated, types: [development-length]}
