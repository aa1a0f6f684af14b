title: Cast-in insert
about: One proprietary insert in a permanent connection, under factored load. Its nominal strengths come from its maker.
leaves_out:
  - Lifting, handling and bracing (see lifting-device).
  - The bolt or strap in the insert (see bolt).
use:
  factor: {module: anchor-phi, export: all}
  rating: {module: rated-anchor, export: all}
provisions:
  - id: phi_N
    clause: "6.4.8"
    says: Strength reduction factor in tension, as for studs.
    value: phi_c
    reading: A maker's strength may be that of the steel or of the concrete. The lower of the two factors for studs is used, in tension and in shear.
  - {id: phi_V, clause: "6.4.8", says: "Strength reduction factor in shear, as for stud steel.", value: 0.65}
  - id: makers_data
    clause: "6.4.8"
    says: The maker's tests support the strengths for this concrete, its cracking, the edge distances and the spacing, and for the worst position in any slot.
    review: all
template: {N_u: 4 kip, V_u: 2 kip, N_n: 12 kip, V_n: 10 kip, confinement: false}
