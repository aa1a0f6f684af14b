title: Column base plate
about: A steel plate under a precast column, on grout and holding-down bolts, under compression and a moment in one plane.
leaves_out:
  - Horizontal shear, net uplift, and bending in two planes.
  - Prying of the bolts, and bending of the plate across its corners.
  - The column, the foundation, and protection against corrosion.
inputs:
  N: {label: Ultimate axial compression, unit: kN, above: 0, usual: [5 kN, 30000 kN], load: factored}
  M: {label: Ultimate moment, unit: kN*m, at_least: 0, usual: [0 kN*m, 5000 kN*m], load: factored}
  b: {label: Plate size across the plane of M, unit: mm, above: 0, usual: [150 mm, 2500 mm]}
  d: {label: Plate size in the plane of M, unit: mm, above: 0, usual: [150 mm, 2500 mm]}
  d_prime: {label: Plate edge to the tension bolts, unit: mm, above: 0, below: d / 2, usual: [20 mm, 300 mm]}
  l_b: {label: Overhang past the column face, unit: mm, at_least: 0, usual: [25 mm, 500 mm]}
  c: {label: Tension bolts to the nearest column bars, unit: mm, at_least: 0, usual: [20 mm, 500 mm]}
  f_cu: {label: Cube strength of the grout, unit: MPa, above: 0, usual: [15 MPa, 100 MPa], help: Or of the concrete below if that is weaker.}
  n: {label: Bolts on the tension side, kind: count, at_least: 1}
  A_b: {label: Tensile stress area of one bolt, unit: mm^2, above: 0, usual: [50 mm^2, 4000 mm^2]}
  bolt: {label: Bolt grade, choices: [grade_4_6, grade_8_8]}
use:
  plate: {module: plate-strength, export: all}
provisions:
  - {id: e, clause: "3.16.3, Eq. 3.69", says: Eccentricity of the load., value: M / N, unit: mm}
  - {id: d_b, clause: "3.16.3, Eq. 3.68", says: Compressed edge to the tension bolts., value: d - d_prime, unit: mm}
  - id: N_0
    clause: 3.16.3, Eqs. 3.73, 3.74
    says: Greatest load at this eccentricity that needs no tension in the bolts.
    value: 0.4 * f_cu * b * max(d - 2 * e, 0)
    unit: kN
  - id: N_max
    clause: 3.16.3, Eq. 3.69
    says: Greatest load that the grout can carry at this eccentricity.
    unit: kN
    reading: The handbook sets no limit. Past this one Eq. 3.69 has no root, or the grout is stressed beyond 0.4 f_cu.
    cases:
      - {when: e < d_prime / 2, clause: "3.16.3, Eq. 3.73", value: N_0}
      - {value: 0.2 * f_cu * b * d_b^2 / (e + d / 2 - d_prime)}
  - {id: grout, clause: "3.16.3, Eq. 3.69", says: The grout can carry the load., require: N <= N_max, guards: [x], failure: brittle}
  - id: x
    clause: "3.16.3"
    says: Compressed length of the grout.
    unit: mm
    no_solution: No stress block under the plate can balance the load and its moment.
    cases:
      - {when: N <= N_0, clause: "3.16.3, Eq. 3.74", value: d - 2 * e}
      - when: N > N_0 and N <= N_max
        clause: 3.16.3, Eq. 3.69
        says: The bolts are in tension, so it is the smaller root of the moment equation.
        value: d_b * (1 - sqrt(1 - min(N / N_max, 1)))
      - {value: no_solution}
  - {id: f_c, clause: "3.16.3, Eqs. 3.67, 3.73", says: Stress on the grout., value: (N + T) / (b * x), unit: MPa}
  - {id: T, clause: "3.16.3, Eq. 3.67", says: Tension in the bolts., value: "if(N <= N_0, 0 kN, 0.4 * f_cu * b * x - N)", unit: kN}
  - {id: f_yb, clause: "3.16.3, Eq. 3.70", says: Tensile strength of a bolt., by: bolt, table: {grade_4_6: 195 MPa, grade_8_8: 450 MPa}, unit: MPa}
  - id: A_b_req
    clause: 3.16.3, Eq. 3.70
    says: Area needed in one bolt.
    value: T / (n * f_yb)
    unit: mm^2
    reading: The handbook divides by the number of bolts. Only those on the tension side are counted.
  - {id: bolt_area, clause: "3.16.3, Eq. 3.70", says: The bolts can carry the tension., require: A_b >= A_b_req}
  - {id: t_comp_req, clause: "3.16.3, Eqs. 3.71, 3.75", says: Thickness for the overhang on the grout., value: l_b * sqrt(2 * f_c / p_y), unit: mm}
  - {id: t_tens_req, clause: "3.16.3, Eq. 3.72", says: Thickness for the pull of the bolts., value: sqrt(4 * T * c / (b * p_y)), unit: mm}
  - {id: t_req, clause: "3.16.3", says: Thickness needed., value: "max(t_comp_req, t_tens_req)", unit: mm}
  - {id: plate_thickness, clause: "3.16.3", says: The plate is thick enough., require: t >= t_req, failure: ductile}
  - id: long_overhang
    clause: "3.16.3"
    says: Where the overhang is beyond the usual 125 mm, confirm the plate for bending in both directions.
    when: l_b > 125 mm
    review: [l_b, t, N, M]
  - id: bolt_anchorage
    clause: "3.16.3"
    says: The bolts are anchored for their tension, and confined near the top by four or more R8 links at 50 mm.
    review: [N, M, n, A_b, bolt]
  - id: column_fixing
    clause: "3.16.3"
    says: Bars welded to the plate fix it to the column, and links there resist bursting.
    review: [N, M, c]
  - {id: erection, clause: "3.16.3", says: The plate and bolts also carry the loads of erection., review: [b, d, t, n, A_b, bolt]}
template: {N: 600 kN, M: 160 kN*m, b: 550 mm, d: 550 mm, d_prime: 50 mm, l_b: 100 mm, c: 100 mm, t: 40 mm, p_y: 265 MPa, steel: grade_43,
  f_cu: 40 MPa, n: 2, A_b: 353 mm^2, bolt: grade_4_6}
