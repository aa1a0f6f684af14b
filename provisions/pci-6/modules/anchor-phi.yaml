title: Strength reduction factor for an anchorage governed by concrete
inputs:
  confinement:
    label: Confinement reinforcement is provided
    clause: "6.5.3.4"
    kind: boolean
    default: false
    assumption: No credit is taken for confinement reinforcement.
provisions:
  - id: phi_c
    clause: "6.5.3.4"
    says: Strength reduction factor where the concrete governs.
    value: if(confinement, 0.75, 0.70)
  - id: confining_steel
    clause: "6.5.3.4"
    says: The confining bars are sized by shear friction (4.3.6), and are developed past the breakout surface.
    when: confinement
    review: [confinement]
    caution: Example 6.5.4.1 loads its crack plane beyond the limit of Table 4.3.6.1. Check that limit when sizing the bars.
