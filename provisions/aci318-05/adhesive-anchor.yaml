title: Adhesive anchor, by allowable loads
about: >-
  One post-installed adhesive anchor under service tension and shear at the concrete surface, with at most one neighbor
  and one edge near it. It is a maker's method from PDHonline course S250, not a clause of ACI 318.
standing: source
leaves_out:
  - Cracked concrete, sustained tension, heat, earthquake and thin members.
  - Bending of the rod, and prying.
  - A second anchor or a second edge close by.
cautions:
  - >-
    This is an old allowable-stress method, and takes unfactored loads. Its factors belong to one maker's product, Hilti
    HIT-HY 150 MAX as listed in 2008. It is no substitute for the strength design of anchors that current codes require.
inputs:
  N_d: {label: Service tension on this anchor, unit: lb, at_least: 0, load: service, usual: [0 lb, 50000 lb]}
  V_d: {label: Service shear on this anchor, unit: lb, at_least: 0, load: service, usual: [0 lb, 50000 lb]}
  d: {label: Nominal diameter of the rod, unit: in, above: 0, usual: [0.25 in, 2 in]}
  h_ef: {label: Embedment, help: The one for which the maker's loads were read., unit: in, above: 0, usual: [1.5 in, 30 in]}
  N_bond:
    label: Allowable tension for bond or concrete
    help: From the maker's table, at this diameter, embedment and concrete strength.
    unit: lb
    above: 0
    usual: [300 lb, 100000 lb]
  V_bond:
    label: Allowable shear for bond or concrete
    help: From the same row of the maker's table.
    unit: lb
    above: 0
    usual: [300 lb, 100000 lb]
  N_steel: {label: Allowable tension of the rod, help: From the maker's table., unit: lb, above: 0, usual: [300 lb, 100000 lb]}
  V_steel: {label: Allowable shear of the rod, help: From the maker's table., unit: lb, above: 0, usual: [300 lb, 100000 lb]}
  s: {label: Distance to the nearest anchor, unit: in, above: 0, may_be_none: true, usual: [1 in, 240 in]}
  c: {label: Distance to the nearest free edge, unit: in, above: 0, may_be_none: true, usual: [1 in, 240 in]}
  shear_direction:
    label: Direction of the shear
    help: If any part of it points at the edge, it is toward_edge.
    choices: [toward_edge, parallel, away]
  exponent:
    label: Power in the interaction of tension and shear
    help: From the maker's guide. A straight line, 1, is safe.
    at_least: 1
    at_most: 2
    default: 1
    assumption: Tension and shear interact in a straight line.
provisions:
  - {id: deep, clause: S250 2.5, says: Whether the anchor counts as deep for shear., value: h_ef >= 9 * d}
  - {id: s_min, clause: S250 2.5, says: Least spacing., value: 0.5 * h_ef, unit: in}
  - {id: s_cr, clause: S250 2.5, says: Spacing at which a neighbor ceases to matter., value: 2.0 * h_ef, unit: in}
  - {id: c_min, clause: S250 2.5, says: Least edge distance., value: 0.5 * h_ef, unit: in}
  - {id: c_cr_N, clause: S250 2.5, says: Distance at which an edge ceases to matter in tension., value: 1.5 * h_ef, unit: in}
  - {id: c_cr_V, clause: S250 2.5, says: Distance at which an edge ceases to matter in shear., value: "if(deep, 2.0, 2.5) * h_ef", unit: in}
  - id: spacing
    when: s != none
    clause: S250 2.5
    says: The anchors are far enough apart to have an allowable load.
    require: s >= s_min
    of: detailing
    reading: The course's inequality is strict. Exactly the least spacing is accepted.
  - id: edge_distance
    when: c != none
    clause: S250 2.5
    says: The anchor is far enough from the edge to have an allowable load.
    require: c >= c_min
    of: detailing
    reading: The course's inequality is strict. Exactly the least distance is accepted.
  - when: (s == none or s >= s_min) and (c == none or c >= c_min)
    provisions:
      - id: f_AN
        clause: S250 2.5
        says: Spacing factor, for tension and shear.
        value: if(s == none or s >= s_cr, 1, 0.165 * s / h_ef + 0.67)
      - id: f_RN
        clause: S250 2.5
        says: Edge factor for tension.
        value: if(c == none or c >= c_cr_N, 1, 0.4 * c / h_ef + 0.4)
      - id: f_RV_line
        when: c != none and c < c_cr_V
        clause: S250 2.5
        says: Edge factor for shear, on the maker's straight line.
        reading: The course labels both shallow lines f_RV1 and both deep lines f_RV2. Each is chosen by the direction in its heading.
        by: shear_direction
        table:
          toward_edge: if(deep, 0.554 * c / h_ef - 0.107, 0.415 * c / h_ef - 0.0375)
          parallel, away: if(deep, 0.366 * c / h_ef + 0.267, 0.275 * c / h_ef + 0.312)
      - id: f_RV
        clause: S250 2.5
        says: Edge factor for shear, which is 1 where no edge is near.
        value: min(f_RV_line, 1)
      - id: N_conc
        clause: S250 2.5
        says: Allowable tension for bond or concrete, after the factors.
        value: f_AN * f_RN * N_bond
        unit: lb
        standing: unconfirmed
        reading: The course does not say how the factors combine. They multiply the bond or concrete load, and leave the rod's alone.
      - id: V_conc
        clause: S250 2.5
        says: Allowable shear for bond or concrete, after the factors.
        value: f_AN * f_RV * V_bond
        unit: lb
        standing: unconfirmed
      - {id: N_rec, clause: S250 2.5, says: Allowable tension., value: "min(N_conc, N_steel)", unit: lb}
      - {id: V_rec, clause: S250 2.5, says: Allowable shear., value: "min(V_conc, V_steel)", unit: lb}
      - {id: tension, clause: S250 2.5, says: The anchor carries the tension., require: N_d <= N_rec}
      - {id: shear, clause: S250 2.5, says: The anchor carries the shear., require: V_d <= V_rec}
      - id: interaction
        clause: S250 2.5
        says: Tension and shear together.
        value: (N_d / N_rec)^exponent + (V_d / V_rec)^exponent
        standing: unconfirmed
        reading: The course lists the interaction of tension and shear, and gives no equation. The usual sum of powers is taken.
      - {id: combined, clause: S250 2.5, says: The anchor carries both loads at once., require: interaction <= 1}
  - id: rod_bending
    when: V_d > 0
    clause: S250 2.5
    says: The shear acts at the concrete surface, or else bending of the rod has been checked by the maker's rule.
    review: [V_d, N_d, d]
    reading: The course's equations for bending are illegible, and are not used.
  - id: product
    clause: S250 2.5
    says: The product's own factors are no lower than these, its least distances are no greater, and its guide allows this exponent.
    review: [d, h_ef, s, c, exponent]
  - id: other_anchors_and_edges
    clause: S250 2.5
    says: There is no second anchor within s_cr and no second edge within c_cr_V, or the maker's rule for them has been applied.
    review: [s, c, h_ef, d]
  - id: installation
    clause: S250 2.5
    says: >-
      The work matches the conditions of the maker's table. The course's table is for normalweight concrete, and a
      carbide-drilled hole that is blown clean, brushed and fully filled.
    review: [d, h_ef, N_bond, V_bond, N_steel, V_steel]
template:
  N_d: 2500 lb
  V_d: 1500 lb
  d: 0.625 in
  h_ef: 5.625 in
  N_bond: 8410 lb
  V_bond: 12395 lb
  N_steel: 7340 lb
  V_steel: 3780 lb
  s: 8 in
  c: 6 in
  shear_direction: toward_edge
  exponent: 1
