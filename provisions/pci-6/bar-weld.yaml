title: Bar welded along a plate
about: A reinforcing bar that lies on a plate, with a flare-bevel-groove weld on each side to develop its yield strength.
leaves_out:
  - Development of the bar in the concrete; see bar-anchor.
  - Tension and bending of the plate, and the offset between bar and plate.
use:
  welding: {module: bar-welding, export: all}
  weld: {module: weld-strength, only: [phi_f_n], export: [phi_f_n]}
  steel: {module: steel, only: [phi_F_v], export: [phi_F_v]}
  practice: {module: weld-practice, export: all}
inputs:
  l_w: {label: Effective length of weld on each side, unit: in, above: 0, usual: [0.5 in, 24 in]}
  t_pl: {label: Plate thickness, unit: in, above: 0, usual: [0.125 in, 4 in]}
provisions:
  - {id: t_w, clause: "Figure 6.7.3.1, Example 6.7.3.1", says: Effective throat of one flare-bevel-groove weld., value: 0.2 * bar, unit: in}
  - {id: phi_T_n, clause: "Eq. 6.7.3.2", says: Design strength of one weld., value: phi_f_n * t_w * l_w, unit: kip}
  - {id: phi_V_n, clause: "Eq. 6.6.2.1", says: Design shear strength of the plate along one weld., value: phi_F_v * t_pl * l_w, unit: kip}
  - {id: l_w_req_weld, clause: "Eq. 6.7.3.2", says: Length at which one weld carries half the bar's force., value: T_n / (2 * phi_f_n * t_w), unit: in}
  - {id: l_w_req_plate, clause: "Eq. 6.6.2.1", says: Length at which the plate carries that half in shear., value: T_n / (2 * phi_F_v * t_pl), unit: in}
  - id: l_w_req
    clause: "Figure 6.16.3"
    says: Length needed on each side.
    value: max(l_w_req_weld, l_w_req_plate)
    unit: in
    reading: The length is calculated. The figure rounds a few entries down, such as 3 1/4 in for a No. 7 bar with E70, which needs 3.27 in.
  - {id: weld_length, clause: "6.7.3.2", says: The welds develop the bar., require: l_w >= l_w_req, failure: brittle}
  - {id: effective_length, clause: "Figure 6.16.3", says: The length given leaves out any start and stop that is not fully effective., review: [l_w]}
template:
  {bar: "#5", f_y: 60 ksi, l_w: 3 in, F_exx: 70 ksi, t_pl: 0.375 in, F_y: 36 ksi,
   pct_C: 0.24, pct_Mn: 1.18, pct_Cu: 0.27, pct_Ni: 0.07, l_bend: 4 in}
