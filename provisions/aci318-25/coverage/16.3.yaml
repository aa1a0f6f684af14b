- {clause: "16.3.1.1", subject: Means of transferring force to a foundation, status: definition}
- {clause: "16.3.1.2", subject: Steel for excess compression and for tension, status: calculated, types: [foundation-connection]}
- {clause: "16.3.1.3", subject: Base of a column with a steel core, status: left_out,
   reason: It needs the design of a structural steel base.}
- {clause: "16.3.2.1", subject: Forces on the foundation, status: left_out,
   reason: Structural analysis is done elsewhere; its forces are inputs.}
- {clause: "16.3.3.1", subject: Design strength against required strength, status: calculated, types: [foundation-connection]}
- {clause: "16.3.3.2", subject: Strength reduction factors, status: calculated, types: [foundation-connection]}
- {clause: "16.3.3.3", subject: Moment with axial force, status: review, types: [foundation-connection]}
- {clause: "16.3.3.4", subject: Bearing strength, status: calculated, types: [foundation-connection]}
- {clause: "16.3.3.5", subject: Shear at the base, status: calculated, types: [foundation-connection]}
- {clause: "16.3.3.6", subject: Anchors and erection loads at a precast base, status: review, types: [foundation-connection]}
- {clause: "16.3.3.7", subject: Connectors that are weaker than their anchorage, status: review, types: [foundation-connection]}
- {clause: "16.3.4.1", subject: Least steel under a cast-in-place column, status: calculated, types: [foundation-connection]}
- {clause: "16.3.4.2", subject: Least steel under a cast-in-place wall, status: calculated, types: [foundation-connection]}
- {clause: "16.3.5.1", subject: Development of bars and dowels, status: review, types: [foundation-connection]}
- {clause: "16.3.5.2", subject: Splices and couplers, status: review, types: [foundation-connection]}
- {clause: "16.3.5.3", subject: Pinned and rocker bases meet the same strength rules, status: definition}
- {clause: "16.3.5.4", subject: Compression laps of No. 14 and No. 18 bars, status: left_out,
   reason: "It only permits a lap splice, and lap lengths are not calculated."}
- {clause: "16.3.6.1", subject: Integrity ties at a precast base, status: calculated, types: [foundation-connection]}
- {clause: "16.3.6.2", subject: Wall ties anchored in a slab on ground, status: left_out,
   reason: "It only permits a detail, and the slab is not checked."}
