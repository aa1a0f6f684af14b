title: Development length of a straight bar in tension
use:
  material: {module: concrete, only: []}
  rebar: {module: rebar}
inputs:
  bar: {label: Bar size, kind: bar}
  top_bar: {label: Top bar, kind: boolean, help: True for a horizontal bar with more than 12 in of fresh concrete cast below it.}
  coating: {label: Bar coating, choices: [uncoated, epoxy]}
  crowded:
    label: Little cover or spacing
    kind: boolean
    help: True if clear cover is under one bar diameter, clear spacing is under two, or the stirrups or ties are less than the minimum.
  epoxy_spaced:
    label: Epoxy-coated bars are well spaced
    kind: boolean
    help: True if cover is at least 3 bar diameters and clear spacing at least 6.
    default: false
    assumption: The epoxy-coated bars are taken to be closely spaced or thinly covered.
provisions:
  - id: root_f_c
    clause: Design Aid 11.2.9
    says: Root of the concrete strength, which counts up to 100 psi.
    value: min(sqrt(f_c / 1 psi), 100) * 1 psi
    unit: psi
  - id: l_db
    clause: Design Aid 11.2.9
    says: Development length before its multipliers.
    reading: The design aid prints constants for Grades 40 and 60. They are in proportion to f_y, and are so applied to any grade.
    unit: in
    cases:
      - {when: "bar <= #6", value: f_y * bar / (25 * root_f_c)}
      - {value: f_y * bar / (20 * root_f_c)}
  - id: k_weight
    clause: Design Aid 11.2.9 (a)
    says: Multiplier for lightweight concrete.
    value: if(concrete == normalweight, 1, 1.3)
  - id: k_top
    clause: Design Aid 11.2.9 (b)
    says: Multiplier for top bars.
    value: if(top_bar, 1.3, 1)
  - id: k_coating
    clause: Design Aid 11.2.9 (c)
    says: Multiplier for epoxy coating.
    by: coating
    table: {uncoated: 1, epoxy: "if(epoxy_spaced and not crowded, 1.2, 1.5)"}
  - id: k_crowded
    clause: Design Aid 11.2.9 (d)
    says: Multiplier for little cover, spacing or tie steel.
    value: if(crowded, 1.5, 1)
  - id: l_d_req
    clause: Design Aid 11.2.9
    says: Length that develops the yield strength, with no credit for excess steel.
    value: max(l_db * k_weight * min(k_top * k_coating, 1.7) * k_crowded, 12 in)
    unit: in
