title: R-value of a sandwich wall panel
about: Thermal resistance of an insulated wall panel with zones of solid concrete, by the characteristic section method.
leaves_out:
  - Metal ties through the insulation, which lower the resistance further.
  - Joints between panels, condensation and the effect of thermal mass.
cautions:
  - The solid zones must not overlap once each is enlarged by E_z. Merge any that do into one zone.
inputs:
  l: {label: Panel length, unit: ft, above: 0, usual: [2 ft, 80 ft]}
  w: {label: Panel width, unit: ft, above: 0, usual: [2 ft, 80 ft]}
  t_cf: {label: Thickness of the face wythe, unit: in, above: 0, usual: [1 in, 12 in]}
  t_in: {label: Thickness of the insulation, unit: in, above: 0, usual: [0.5 in, 10 in]}
  t_cb: {label: Thickness of the back wythe, unit: in, above: 0, usual: [1 in, 16 in]}
  k_con:
    label: Conductivity of the concrete
    unit: Btu*in/(hr*ft^2*degF)
    above: 0
    usual: [2 Btu*in/(hr*ft^2*degF), 25 Btu*in/(hr*ft^2*degF)]
  k_in:
    label: Conductivity of the insulation
    unit: Btu*in/(hr*ft^2*degF)
    above: 0
    usual: [0.08 Btu*in/(hr*ft^2*degF), 0.6 Btu*in/(hr*ft^2*degF)]
  season: {label: Season, choices: [winter, summer]}
  solid_zones:
    label: Rectangles of solid concrete
    list: true
    fields:
      n: {label: How many, kind: count, at_least: 0}
      l: {label: Length, unit: in, above: 0, usual: [1 in, 960 in]}
      w: {label: Width, unit: in, above: 0, usual: [1 in, 960 in]}
      insulated_ends: {label: Ends of the length that meet insulation, kind: count, at_least: 0, at_most: 2}
      insulated_sides: {label: Ends of the width that meet insulation, kind: count, at_least: 0, at_most: 2}
provisions:
  - id: alpha
    clause: Eq. 9.1.8.2
    says: Factor for the conductivity of the insulation.
    value: 1 + 2.25 * (k_in / 0.26 Btu*in/hr/ft^2/degF - 1)
  - id: beta
    clause: Eq. 9.1.8.3
    says: Factor for the conductivity of the concrete.
    value: 1 + 1.458 * (k_con / 12.05 Btu*in/hr/ft^2/degF - 1)
  - id: E_z
    clause: Eq. 9.1.8.1
    says: Width round a solid zone that loses heat as if it were solid.
    value: 1.4 in - 0.1 * t_in * alpha + (0.4 * t_cf + 0.1 * (t_cb - t_cf)) * beta
    unit: in
  - {id: affected_zone, clause: Eq. 9.1.8.1, says: The fitted equation does not shrink a solid zone., scope: E_z >= 0 in}
  - {id: A_t, clause: "9.1.8", says: Area of the panel., value: l * w, unit: in^2}
  - {id: l_zone, clause: "9.1.8", says: Enlarged length of each zone., value: solid_zones.l + solid_zones.insulated_ends * E_z, unit: in}
  - {id: w_zone, clause: "9.1.8", says: Enlarged width of each zone., value: solid_zones.w + solid_zones.insulated_sides * E_z, unit: in}
  - {id: A_s, clause: "9.1.8", says: Area treated as solid., value: sum(solid_zones.n * l_zone * w_zone), unit: in^2}
  - {id: zones_fit, clause: "9.1.8", says: The enlarged zones cover no more than the panel., scope: A_s <= A_t}
  - {id: A_p, clause: "9.1.8", says: Area treated as fully insulated., value: A_t - A_s, unit: in^2}
  - {id: R_fi, clause: Table 9.1.4.1, says: Resistance of the inside air film on a plain wall., value: 0.68 hr*ft^2*degF/Btu, unit: hr*ft^2*degF/Btu}
  - id: R_fo
    clause: Table 9.1.4.1
    says: Resistance of the outside air film.
    unit: hr*ft^2*degF/Btu
    by: season
    table: {winter: 0.17 hr*ft^2*degF/Btu, summer: 0.25 hr*ft^2*degF/Btu}
  - id: R_p
    clause: "9.1.8"
    says: Resistance through the insulation.
    value: R_fi + R_fo + (t_cf + t_cb) / k_con + t_in / k_in
    unit: hr*ft^2*degF/Btu
    reading: Example 9.1.8.1 rounds the conductance of its insulation from 0.075 to 0.08, and so prints a lower resistance. Nothing is rounded here.
  - {id: R_s, clause: "9.1.8", says: Resistance through solid concrete., value: R_fi + R_fo + (t_cf + t_in + t_cb) / k_con, unit: hr*ft^2*degF/Btu}
  - {id: R, clause: Eq. 9.1.8.4, says: "Resistance of the panel, with the two areas in parallel.", value: A_t / (A_s / R_s + A_p / R_p), unit: hr*ft^2*degF/Btu}
template:
  l: 40 ft
  w: 12 ft
  t_cf: 3 in
  t_in: 2 in
  t_cb: 3 in
  k_con: 10 Btu*in/(hr*ft^2*degF)
  k_in: 0.15 Btu*in/(hr*ft^2*degF)
  season: winter
  solid_zones:
    - {n: 2, l: 12 in, w: 144 in, insulated_ends: 1, insulated_sides: 0}
    - {n: 8, l: 12 in, w: 12 in, insulated_ends: 2, insulated_sides: 2}
