title: Groove weld between plates
about: One full or partial penetration weld loaded through its centroid, and the base metal beside it.
leaves_out:
  - Eccentricity, shear and tension together, and fatigue.
  - Joint preparation and least throat (AWS D1.1).
  - Flare groove welds on bars; see bar-weld and bar-splice-weld.
use:
  olf: {module: overload}
  weld: {module: weld-strength, only: [phi_f_n], export: [phi_f_n], when: penetration == partial}
  steel: {module: steel, only: [phi_F_n, phi_F_v, phi_F_r], export: [phi_F_n, phi_F_v, phi_F_r]}
  practice: {module: weld-practice, export: all}
inputs:
  penetration: {label: Penetration, choices: [full, partial]}
  load: {label: Direction of the load, help: Shear is along the weld and tension is across it., choices: [shear, tension]}
  t: {label: Thickness of the thinner part, unit: in, above: 0, usual: [0.125 in, 4 in]}
  l_w: {label: Effective length of the weld, unit: in, above: 0, usual: [0.5 in, 120 in]}
  t_w: {label: Effective throat, help: For partial penetration; AWS D1.1 gives it for each joint., unit: in, above: 0, at_most: t, usual: [0.05 in, 4 in]}
  F_exx_match:
    label: Strength of the matching electrode
    help: For full penetration; the electrode that AWS D1.1 matches to the base metal.
    unit: ksi
    above: 0
    usual: [60 ksi, 120 ksi]
  P_u: {label: Factored load, unit: kip, at_least: 0, load: factored, usual: [0 kip, 1000 kip]}
provisions:
  - when: penetration == partial
    provisions:
      - {id: partial_in_shear, clause: "6.7.2.3", says: A partial penetration weld has a stated strength in shear only., scope: load == shear}
      - {id: f_allow, clause: "Figure 6.16.1", says: "Working stress of the weld, for information.", value: 0.3 * F_exx, unit: ksi}
      - {id: phi_P_w, clause: "Eq. 6.7.2.3", says: Design strength of the weld., value: phi_f_n * t_w * l_w, unit: kip}
  - id: matching_electrode
    clause: "6.7.2.1"
    says: A full penetration weld is made with matching or stronger metal. Stronger metal adds nothing.
    when: penetration == full
    require: F_exx >= F_exx_match
    of: detailing
  - id: phi_P_r
    clause: "Eq. 6.7.2.1"
    says: Design rupture strength of the base metal.
    value: phi_F_r * t * l_w
    unit: kip
    reading: The book names no direction for this stress. It is used in tension too, which is safe, and beside partial welds.
  - id: phi_P_y
    clause: "6.6.2, 6.6.4"
    says: Design yield strength of the base metal.
    unit: kip
    reading: Section 6.7.2.1 has no yield check. One is added, since A36 steel yields in shear before it reaches Eq. 6.7.2.1.
    cases:
      - {when: load == shear, clause: "Eq. 6.6.2.1", value: phi_F_v * t * l_w}
      - {clause: "Eq. 6.6.4.1", value: phi_F_n * t * l_w}
  - {id: phi_P_n, clause: "6.7.2", says: Design strength of the joint., value: "min(phi_P_r, phi_P_y, phi_P_w)", unit: kip}
  - {id: base_yield, clause: "6.6.2, 6.6.4", says: The base metal does not yield., require: P_u <= phi_P_y / overload, failure: ductile}
  - {id: rupture, clause: "6.7.2", says: Neither the weld nor the base metal breaks., require: "P_u <= min(phi_P_r, phi_P_w) / overload", failure: brittle}
template: {penetration: partial, load: shear, t: 0.5 in, l_w: 6 in, t_w: 0.25 in, F_exx: 70 ksi, F_y: 36 ksi, F_u: 58 ksi, P_u: 40 kip}
