title: Section built up from plates
about: Plastic bending strength and shear strength of webs with no flange, one flange or two equal flanges.
leaves_out:
  - Axial load, torsion, and interaction of shear with bending.
  - Crippling under a concentrated load, and deflection.
use:
  olf: {module: overload}
  steel: {module: steel, only: [phi_F_n, phi_F_v, web_slenderness_max], export: [phi_F_n, phi_F_v, web_slenderness_max]}
inputs:
  n_f: {label: Number of flanges, help: "0 for plates on edge, 1 for a top flange, 2 for equal flanges.", kind: count, at_least: 0, at_most: 2}
  b_f: {label: Flange width, help: 0 if there is no flange., unit: in, at_least: 0, usual: [0 in, 36 in]}
  t_f: {label: Flange thickness, help: 0 if there is no flange., unit: in, at_least: 0, usual: [0 in, 4 in]}
  n_w: {label: Number of webs or stiffeners, kind: count, at_least: 1}
  h: {label: Web height clear of the flanges, unit: in, above: 0, usual: [0.5 in, 60 in]}
  t_w: {label: Web thickness, unit: in, above: 0, usual: [0.1 in, 4 in]}
  M_u: {label: Factored moment, unit: kip*in, at_least: 0, load: factored, usual: [0 kip*in, 10000 kip*in]}
  V_u: {label: Factored shear, unit: kip, at_least: 0, load: factored, usual: [0 kip, 500 kip]}
refuse:
  - {when: n_f > 0 and (b_f == 0 or t_f == 0), input: n_f, because: "A flange needs a width and a thickness. Give both, or make n_f 0."}
provisions:
  - {id: b_w, clause: "6.6.1.1", says: Thickness of all the webs., value: n_w * t_w, unit: in}
  - {id: A_f, clause: "6.6.1.1", says: Area of one flange., when: n_f > 0, value: b_f * t_f, unit: in^2}
  - {id: d, clause: "6.6.1.1", says: Overall depth., value: "if(n_f == 0, h, h + n_f * t_f)", unit: in}
  - {id: A, clause: "6.6.1.1", says: Area of the section., value: "if(n_f == 0, b_w * h, b_w * h + n_f * A_f)", unit: in^2}
  - id: y_p
    clause: "Example 6.6.1.1"
    says: Top face to the plastic neutral axis, which halves the area.
    unit: in
    reading: The example calls this the distance to the centroid, but finds it from equal areas, as here.
    cases:
      - {when: n_f != 1, value: d / 2}
      - {when: n_f == 1 and A_f >= A / 2, value: A / (2 * b_f)}
      - {value: d - A / (2 * b_w)}
  - id: Z_s
    clause: "6.6.1.1"
    says: Plastic section modulus.
    unit: in^3
    cases:
      - {when: n_f == 0, value: b_w * h^2 / 4}
      - {when: n_f == 2, value: b_w * h^2 / 4 + A_f * (h + t_f)}
      - when: n_f == 1 and A_f >= A / 2
        says: Plastic section modulus, with the neutral axis in the flange.
        value: b_f * (y_p^2 + (t_f - y_p)^2) / 2 + b_w * h * (d - h / 2 - y_p)
      - says: Plastic section modulus, with the neutral axis in the webs.
        value: A_f * (y_p - t_f / 2) + b_w * ((y_p - t_f)^2 + (d - y_p)^2) / 2
  - {id: phi_M_p, clause: "Eq. 6.6.1.1", says: Design bending strength., value: phi_F_n * Z_s, unit: kip*in}
  - {id: bending, clause: "Eq. 6.6.1.1", says: The section carries the moment., require: M_u <= phi_M_p / overload, failure: ductile}
  - {id: t_w_min, clause: "Eq. 6.6.2.2", says: Thinnest web that yields in shear before it buckles., value: h / web_slenderness_max, unit: in}
  - {id: slenderness, clause: "Eq. 6.6.2.2", says: The shear strength is for webs no thinner than this., scope: t_w >= t_w_min}
  - id: A_w
    clause: "6.6.2"
    says: Shear area.
    value: b_w * d
    unit: in^2
    reading: The webs count over the whole depth, as in Example 6.6.3.1.
  - {id: phi_V_n, clause: "Eq. 6.6.2.1", says: Design shear strength., value: phi_F_v * A_w, unit: kip}
  - {id: shear, clause: "Eq. 6.6.2.1", says: The webs carry the shear., require: V_u <= phi_V_n / overload, failure: ductile}
  - id: buckling
    clause: "6.6.1"
    says: The plates are stocky enough, and the member is braced well enough, to reach the plastic moment.
    review: [n_f, b_f, t_f, n_w, h, t_w, F_y]
  - {id: composite_action, clause: "6.6.1.1", says: The welds between flanges and webs make the plates act as one., when: n_f > 0, review: all}
template: {n_f: 1, b_f: 4 in, t_f: 0.375 in, n_w: 2, h: 1 in, t_w: 0.375 in, F_y: 36 ksi, M_u: 16 kip*in, V_u: 10 kip}
