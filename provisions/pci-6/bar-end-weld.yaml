title: Bar welded square to a plate
about: A fillet all round a reinforcing bar, on one face of the plate or on both, to develop the bar's yield strength.
leaves_out:
  - Bending of the plate; see plate-bending.
  - Development of the bar in the concrete; see bar-anchor.
use:
  welding: {module: bar-welding, export: all}
  weld: {module: weld-strength, export: all}
  steel: {module: steel, only: [phi_F_v], export: [phi_F_v]}
  practice: {module: weld-practice, export: all}
inputs:
  sides: {label: Faces of the plate that are welded, help: For both the bar passes through the plate., choices: [one, both]}
  t_pl: {label: Plate thickness, help: Half the bar's diameter is a practical choice., unit: in, above: 0, usual: [0.125 in, 4 in]}
provisions:
  - {id: n, clause: "Figures 6.16.4, 6.16.5", says: Number of fillets., by: sides, table: {one: 1, both: 2}}
  - {id: l_w, clause: "Figure 6.16.5", says: "Length of all the weld, round the middle of the throat.", value: n * pi * (bar + a / 2), unit: in}
  - {id: phi_T_n, clause: "Eq. 6.7.3.2", says: Design strength of the weld., value: phi_f_w * l_w, unit: kip}
  - id: a_req
    clause: "Eq. 6.7.3.2"
    says: Leg at which the weld just develops the bar.
    value: sqrt(bar^2 + 2 * sqrt(2) * T_n / (n * pi * phi_f_n)) - bar
    unit: in
    reading: Sizes are calculated and not rounded. Figures 6.16.4 and 6.16.5 round up to 1/16 in, but five entries are short by up to 0.5%.
  - id: a_min
    clause: "Figures 6.16.4, 6.16.5"
    says: Least leg.
    value: max(a_req, 0.1875 in)
    unit: in
    reading: The figures only suggest a 3/16 in weld and a 1/4 in plate as the least. They list nothing smaller, so both are required here.
  - {id: weld_strength, clause: "6.7.3.2", says: The weld develops the bar., require: T_n <= phi_T_n, failure: brittle}
  - {id: weld_size, clause: "Figures 6.16.4, 6.16.5", says: The weld is no smaller than the least leg., require: a >= a_min, of: detailing}
  - id: t_pl_req
    clause: "Figures 6.16.4, 6.16.5"
    says: Thickness at which the plate carries the bar's force in shear round the weld.
    value: T_n / (phi_F_v * pi * (bar + 2 * a_req))
    unit: in
    reading: The perimeter is taken round the leg that is needed, not the one provided. That fits the tables best, and is safe for a larger weld.
  - {id: t_pl_min, clause: "Figures 6.16.4, 6.16.5", says: Least plate thickness., value: "max(t_pl_req, 0.25 in)", unit: in}
  - {id: plate_shear, clause: "6.7.3.2", says: The bar does not pull a plug out of the plate., require: t_pl >= t_pl_req}
  - {id: plate_thickness, clause: "Figures 6.16.4, 6.16.5", says: The plate is no thinner than the least., require: t_pl >= t_pl_min, of: detailing}
template:
  {bar: "#6", f_y: 60 ksi, sides: one, a: 0.4375 in, F_exx: 70 ksi, t_pl: 0.375 in, F_y: 36 ksi,
   pct_C: 0.24, pct_Mn: 1.18, pct_Cu: 0.27, pct_Ni: 0.07, l_bend: none}
