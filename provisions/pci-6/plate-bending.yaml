title: Embedded plate bent between studs
about: A plate that spans simply between two lines of studs, with a load midway between them.
leaves_out:
  - The studs and the concrete; see stud-group.
  - Prying, shear in the plate, and its deflection.
use:
  olf: {module: overload}
  steel: {module: steel, only: [phi_F_n], export: [phi_F_n]}
inputs:
  b: {label: Width of the plate, help: The width that shares the load., unit: in, above: 0, usual: [1 in, 60 in]}
  t: {label: Thickness, unit: in, above: 0, usual: [0.125 in, 4 in]}
  l: {label: Span between the lines of studs, unit: in, above: 0, usual: [1 in, 48 in]}
  P_u: {label: Factored load square to the plate, unit: kip, at_least: 0, load: factored, usual: [0 kip, 500 kip]}
  d_o: {label: Stud diameter, help: none if the anchors are not studs., unit: in, above: 0, may_be_none: true, usual: [0.25 in, 1.25 in]}
provisions:
  - {id: M_u, clause: "Example 6.5.8.1", says: Moment at midspan., value: P_u * l / 4, unit: kip*in}
  - {id: Z_p, clause: "6.6.1", says: Plastic modulus of the plate., value: b * t^2 / 4, unit: in^3}
  - {id: phi_M_n, clause: "Eq. 6.6.1.1", says: Design bending strength., value: phi_F_n * Z_p, unit: kip*in}
  - {id: bending, clause: "Eq. 6.6.1.1", says: The plate carries the moment., require: M_u <= phi_M_n / overload, failure: ductile}
  - {id: t_req, clause: "Eq. 6.6.1.1", says: Thickness that the moment needs., value: sqrt(4 * overload * M_u / (phi_F_n * b)), unit: in}
  # Not `of: strength`: this ratio is the square root of the one above, and would misrank the part in an assembly.
  - {id: thickness, clause: "Eq. 6.6.1.1", says: "The same rule, stated as a thickness.", require: t >= t_req, of: detailing}
  - id: stud_backing
    clause: "Eq. 6.5.1.1"
    says: The plate is at least half as thick as the studs.
    when: d_o != none
    require: t >= d_o / 2
    of: detailing
template: {b: 10 in, t: 0.5 in, l: 3 in, F_y: 36 ksi, P_u: 19 kip, d_o: 0.5 in}
