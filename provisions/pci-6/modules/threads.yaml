title: Tensile strength of a threaded fastener
inputs:
  n: {label: Number of fasteners, kind: count, at_least: 1}
  D: {label: Nominal diameter, unit: in, above: 0}
  F_u: {label: Tensile strength of the fastener, unit: ksi, above: 0}
provisions:
  - {id: phi_bolt, clause: "6.2.1.4", says: Strength reduction factor for threaded fasteners., value: 0.75}
  - {id: A_b, clause: Figure 6.16.6, says: Nominal area of one fastener., value: pi * D^2 / 4, unit: in^2}
  - id: phi_T_n
    clause: Figure 6.16.6
    says: Design tensile strength at the threads.
    value: n * phi_bolt * 0.75 * F_u * A_b
    unit: kip
    reading: The figure prints strengths and no equation. A stress of 0.75 F_u on the nominal area gives each of them to 0.1 kip.
