title: Continuous concrete nib
about: A nib along a beam or wall under equal, evenly spaced vertical loads, designed as a cantilever slab.
leaves_out:
  - Horizontal load, and a load near an end of the nib.
  - Shear and torsion of the supporting member.
  - Minimum and distribution steel, least bend radii for the steel, cover, and fire.
inputs:
  V: {label: One ultimate load, unit: kN, at_least: 0, usual: [0 kN, 1000 kN], load: factored}
  s_load: {label: Spacing of the loads, unit: mm, above: 0, usual: [100 mm, 15000 mm]}
  l_b: {label: Loaded length along the nib, unit: mm, above: 0, usual: [25 mm, 3000 mm]}
  l_n: {label: Projection of the nib, unit: mm, above: 0, usual: [50 mm, 600 mm]}
  chamfer: {label: Chamfer at the outer edge, unit: mm, at_least: 0, below: l_n, usual: [0 mm, 50 mm], help: The load is taken at the top of the chamfer.}
  h: {label: Nib depth, unit: mm, above: cover + bar, usual: [75 mm, 600 mm]}
  cover: {label: Cover to nib bars and beam links, unit: mm, above: 0, usual: [15 mm, 100 mm]}
  bar: {label: Size of the nib bars, kind: bar}
  s_b: {label: Spacing of the nib bars, unit: mm, above: 0, usual: [25 mm, 600 mm]}
  link: {label: Size of the beam links, kind: bar}
  A_sv: {label: Hanger legs within b_e, kind: bars, unit: mm^2, at_least: 0, usual: [20 mm^2, 10000 mm^2], help: Count only what the beam does not need for its own shear.}
use:
  materials: {module: materials}
  seat: {module: bearing-stress, with: {b: s_load}, export: all}
  ceiling: {module: shear-ceiling, export: all}
  concrete: {module: concrete-shear, with: {rho: A_s / d}, export: all}
  loop: {module: bend, with: {a_b: s_b}, export: all}
provisions:
  - {id: l_seat, clause: "3.11, Fig. 3.13", says: Width of the flat top of the nib., value: l_n - chamfer, unit: mm}
  - {id: bearing_on_nib, clause: "3.9", says: The bearing counted must lie on the flat top., when: w > l_seat, scope: false}
  - {id: b_e, clause: "3.11, Fig. 3.14", says: Length of nib that carries one load., value: "min(2 * l_seat + l_b, s_load)", unit: mm}
  - {id: a_v, clause: "3.11, Example 4", says: Load to the centre of the nearest link leg., value: l_seat + cover + link / 2, unit: mm}
  - {id: d, clause: "3.11, Example 4", says: Effective depth., value: h - cover - bar / 2, unit: mm}
  - id: shallow_nib
    clause: "3.11"
    says: The nib is shallow enough for the shear strength used here.
    scope: d <= 400 mm
    reading: The formula for v_c makes no cut for depth beyond 400 mm, which is right only for a member with links. A nib has none.
  - {id: M, clause: "3.11, Eq. 3.27", says: Moment from one load., value: V * a_v, unit: kN*m}
  - {id: K, clause: BS 8110 3.4.4.4, says: Moment relative to the section., value: M / (f_cu * b_e * d^2), standing: confirmed}
  - id: section_size
    clause: BS 8110 3.4.4.4
    says: The nib needs no compression steel.
    require: K <= 0.156
    guards: [z]
    failure: brittle
    standing: confirmed
  - id: z
    clause: BS 8110 3.4.4.4
    says: Lever arm.
    value: if(K <= 0.156, d * min(0.5 + sqrt(0.25 - K / 0.9), 0.95), no_solution)
    unit: mm
    no_solution: The nib is too shallow to carry the moment with tension steel alone.
    standing: confirmed
  - {id: A_s, clause: "3.11, Example 4", says: Steel provided per unit length., value: area(bar) / s_b, unit: mm^2/m}
  - {id: A_s_e_req, clause: "3.11, Example 4", says: Steel needed for one load., value: M / (0.87 * f_y * z), unit: mm^2}
  - {id: A_s_req, clause: "3.11, Example 4", says: Steel needed per unit length., value: A_s_e_req / b_e, unit: mm^2/m}
  - {id: main_steel, clause: "3.11", says: Enough steel for the moment., require: A_s >= A_s_req, failure: ductile}
  - id: bar_size
    clause: "3.11"
    says: The bars are small enough to be bent within the nib.
    require: bar <= 12 mm
    of: detailing
    reading: The handbook asks for bars under 12 mm. A 12 mm bar is accepted, as BS 8110 5.2.8 is understood to allow (unconfirmed).
  - {id: F_bt, clause: "3.11, Example 4", says: Force in one bar., value: 0.87 * f_y * A_s_req * s_b, unit: kN}
  - id: A_sv_req
    clause: 3.11, Example 4
    says: Hanger steel that lifts one load into the beam.
    value: V / (0.87 * f_yv)
    unit: mm^2
    reading: Example 4 spreads this steel over the whole spacing of the loads. Only links within b_e are loaded, so it must lie there.
  - {id: hangers, clause: "3.11", says: Enough hanger steel., require: A_sv >= A_sv_req}
  - {id: v, clause: "3.11, Example 4", says: Shear stress., value: V / (b_e * d), unit: MPa}
  - {id: v_c_enh, clause: "3.11", says: Shear strength raised for a load near the support., value: "min(v_c * max(2 * d / a_v, 1), v_max)", unit: MPa}
  - {id: concrete_shear, clause: "3.11", says: The nib needs no shear links., require: v <= v_c_enh, failure: brittle}
  - id: main_anchorage
    clause: "3.11"
    says: The nib bars are looped or welded to a cross bar at the outer edge, and anchored in the supporting member.
    review: [bar, r, l_n, h]
template: {V: 45 kN, s_load: 1200 mm, l_b: 125 mm, w: 75 mm, bearing: bedded, l_n: 150 mm, chamfer: 15 mm, h: 175 mm, cover: 30 mm,
  f_cu: 40 MPa, f_y: 460 MPa, f_yv: 460 MPa, bar: T10, s_b: 100 mm, r: 40 mm, link: T10, A_sv: 2T10}
