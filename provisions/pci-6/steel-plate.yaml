title: Plate loaded in its own plane
about: An erection plate in tension, or in shear with bending, on its gross section.
leaves_out:
  - The welds; see fillet-weld and weld-group.
  - Holes, net section and block shear.
  - Compression, bending out of the plane, and interaction of shear with bending.
use:
  olf: {module: overload}
  steel: {module: steel, export: all}
inputs:
  n: {label: Number of equal plates, kind: count, at_least: 1}
  b: {label: Width of the section, help: Across the tension and along the shear., unit: in, above: 0, usual: [1 in, 60 in]}
  t: {label: Thickness, unit: in, above: 0, usual: [0.125 in, 4 in]}
  e: {label: Lever arm of the shear, help: Between the centroids of the weld groups; 0 if there is none., unit: in, at_least: 0, usual: [0 in, 36 in]}
  N_u: {label: Factored tension on all the plates, unit: kip, at_least: 0, load: factored, usual: [0 kip, 1000 kip]}
  V_u: {label: Factored shear on all the plates, unit: kip, at_least: 0, load: factored, usual: [0 kip, 500 kip]}
provisions:
  - {id: A_pl, clause: "6.6.2", says: Gross area of the plates., value: n * b * t, unit: in^2}
  - {id: phi_N_n, clause: "Eq. 6.6.4.1", says: Design tension strength., value: phi_F_n * A_pl, unit: kip}
  - {id: tension, clause: "Eq. 6.6.4.1", says: The plates do not yield in tension., require: N_u <= phi_N_n / overload, failure: ductile}
  - {id: b_over_t, clause: "Eq. 6.6.2.2", says: Slenderness of a plate., value: b / t}
  - id: slenderness
    clause: "Eq. 6.6.2.2"
    says: The shear strength is for a plate that yields before it buckles. A plate in tension alone is excused.
    when: V_u > 0 or N_u == 0
    scope: b_over_t <= web_slenderness_max
  - {id: phi_V_y, clause: "Eq. 6.6.2.1", says: Design shear strength at yield., value: phi_F_v * A_pl, unit: kip}
  - {id: phi_V_r, clause: "Eq. 6.7.2.1", says: Design shear strength at rupture., value: phi_F_r * A_pl, unit: kip}
  - {id: Z_p, clause: "6.6.1", says: "Plastic modulus, bent on edge.", value: n * t * b^2 / 4, unit: in^3}
  - {id: phi_M_p, clause: "Eq. 6.6.1.1", says: Design bending strength., value: phi_F_n * Z_p, unit: kip*in}
  - {id: phi_V_m, clause: "Eq. 6.6.1.1", says: Shear at which the plates yield in bending., when: e > 0, value: phi_M_p / e, unit: kip}
  - {id: phi_V_n, clause: "6.6.1, 6.6.2", says: Design shear strength., value: "min(phi_V_y, phi_V_r, phi_V_m)", unit: kip}
  - {id: shear_yield, clause: "6.6.1, 6.6.2", says: The plates yield neither in shear nor in bending., require: "V_u <= min(phi_V_y, phi_V_m) / overload", failure: ductile}
  - {id: shear_rupture, clause: "Eq. 6.7.2.1", says: The plates do not tear in shear., require: V_u <= phi_V_r / overload, failure: brittle}
  - when: V_u * e > 0
    provisions:
      - {id: buckling, clause: "6.6.1", says: "The plate, bent on edge, is stocky or braced enough not to buckle.", review: [b, t, e, F_y]}
      - when: N_u > 0
        provisions:
          - {id: S_pl, clause: "6.6.4", says: "Elastic modulus, bent on edge.", value: n * t * b^2 / 6, unit: in^3}
          - id: f_un
            clause: "6.6.4"
            says: Normal stress from tension and bending together.
            value: N_u / A_pl + V_u * e / S_pl
            unit: ksi
            reading: Combined stresses are elastic, as the section asks. So even a small tension takes away the plastic reserve in bending.
          - id: combined
            clause: "Eq. 6.6.4.1"
            says: Tension and bending together do not yield the plates.
            require: f_un <= phi_F_n / overload
            failure: ductile
            reading: The equation is printed with phi on both sides, where it would cancel. It is applied to the strength only.
  - when: N_u > 0 and V_u > 0
    provisions:
      - id: interaction
        clause: "6.6.4"
        says: Shares of the yield strength taken by tension and by shear, as a resultant.
        value: overload * hypot(N_u / phi_N_n, V_u / phi_V_y)
        reading: The book checks each stress alone in a flexural member, and gives no rule for a plate. This is the von Mises rule.
      - id: tension_with_shear
        clause: "6.6.4"
        says: Tension and shear together would yield the plates, though the book checks each alone. That is acceptable here.
        when: interaction > 1
        review: [N_u, V_u, interaction]
template: {n: 1, b: 4 in, t: 0.375 in, F_y: 36 ksi, F_u: 58 ksi, e: 3.5 in, N_u: 0 kip, V_u: 12 kip}
