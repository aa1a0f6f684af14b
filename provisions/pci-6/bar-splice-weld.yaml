title: Welded lap splice of two bars
about: Two equal reinforcing bars side by side, welded along the lap to develop their yield strength.
leaves_out:
  - Bending and splitting from the offset between the bars.
  - Development of the bars in the concrete.
cautions:
  - The welds develop f_y and no more. A building code may ask more of a splice; ACI 318 is understood to ask 1.25 f_y (unconfirmed).
use:
  welding: {module: bar-welding, export: all}
  weld: {module: weld-strength, only: [phi_f_n], export: [phi_f_n]}
  practice: {module: weld-practice, export: all}
inputs:
  n: {label: Number of welds along the lap, kind: count, at_least: 1, at_most: 2}
  t_w:
    label: Effective throat of one weld
    help: Read it from Figure 6.7.3.1. The splice lengths of Figure 6.16.3 fit a total throat of 0.6 bar diameters.
    unit: in
    above: 0
    usual: [0.05 in, 1.5 in]
  l_w: {label: Effective length of each weld, unit: in, above: 0, usual: [0.5 in, 24 in]}
provisions:
  - {id: phi_T_n, clause: "Eq. 6.7.3.2", says: Design strength of all the welds., value: n * phi_f_n * t_w * l_w, unit: kip}
  - id: l_w_req
    clause: "Eq. 6.7.3.2"
    says: Length at which the welds develop the bar.
    value: T_n / (n * phi_f_n * t_w)
    unit: in
    reading: The length is calculated and not rounded. Figure 6.16.3 is up to 0.4% short for No. 8 and No. 11 bars with E70.
  - {id: weld_length, clause: "6.7.3.2", says: The welds develop the bars., require: l_w >= l_w_req, failure: brittle}
  - id: throat
    clause: "Figures 6.7.3.1, 6.16.3"
    says: The throat is more than the tabulated splice lengths imply. The joint really gives it.
    when: n * t_w > 0.6 * bar
    review: [bar, n, t_w]
  - {id: effective_length, clause: "Figure 6.16.3", says: The length given leaves out any start and stop that is not fully effective., review: [l_w]}
template:
  {bar: "#5", f_y: 60 ksi, n: 2, t_w: 0.1875 in, l_w: 2.5 in, F_exx: 70 ksi,
   pct_C: 0.24, pct_Mn: 1.18, pct_Cu: 0.27, pct_Ni: 0.07, l_bend: none}
