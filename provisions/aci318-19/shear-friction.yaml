use: {edition: {module: unread-edition}}
inputs:
  N_u_permanent:
    label: The compression is permanent
    help: Write true only if all of N_u is.
    kind: boolean
    default: false
    assumption: The compression is not taken as permanent, so it does not count.
change:
  V_compression:
    clause: "22.9.4.5"
    says: Friction from permanent compression across the plane.
    value: if(N_u_permanent, mu * N_u, 0 kip)
    reading: Compression adds mu times itself, whatever the angle of the bars.
renumber:
  A_n: "22.9.4.6"
