title: Bar grouted into a conduit
about: One reinforcing bar grouted into flexible interlocking metal conduit, so as to develop its yield strength.
leaves_out:
  - Strength in shear and in compression, for which the section gives none.
  - Plastic and proprietary sleeves (see coupler).
  - The bars that lap the conduit, and the other end of the bar.
use:
  olf: {module: overload}
  rebar: {module: rebar}
  material: {module: concrete, only: []}
inputs:
  bar: {label: Bar size, kind: bar}
  tension: {label: The bar ever carries tension, kind: boolean}
  N_u: {label: Factored tension on the bar, unit: kip, at_least: 0, usual: [0 kip, 300 kip], load: factored, optional: true}
  l_e: {label: Embedment provided, unit: in, above: 0, usual: [4 in, 120 in]}
  l_e_table:
    label: Embedment that you read from Figure 6.4.3.1
    help: The example's figure is MADE UP, and is not the handbook's. Read yours for this bar, before any change for the strength of the grout.
    unit: in
    above: 0
    usual: [6 in, 120 in]
  f_g: {label: Grout strength, unit: psi, above: 0, usual: [2500 psi, 20000 psi]}
  D_conduit: {label: Inside diameter of the conduit, unit: in, above: 0, usual: [1 in, 8 in]}
  t_conduit: {label: Wall thickness of the conduit, unit: in, above: 0, usual: [0.01 in, 0.25 in]}
  cover: {label: Side cover over the conduit, unit: in, at_least: 0, usual: [0.5 in, 48 in]}
provisions:
  - {id: side_cover, clause: "6.4.3, item 1", says: Enough concrete confines the conduit., require: cover >= 3 in, of: detailing}
  - {id: conduit_wall, clause: "6.4.3, item 2", says: The conduit is at least 24 gage., require: t_conduit >= 0.023 in, of: detailing}
  - {id: gap, clause: "6.4.3, item 2", says: Clear space round a centred bar., value: (D_conduit - bar) / 2, unit: in}
  - id: grout_space
    clause: "6.4.3, item 2"
    says: There is room for grout round the bar.
    require: gap >= 0.5 in
    of: detailing
    reading: The 1/2 in is asked on every side. Other editions are recalled to have 3/8 in.
  - id: f_g_min
    clause: "6.4.3, item 3"
    says: Least grout strength.
    value: max(f_c, 5000 psi)
    unit: psi
    reading: The book names the concrete strength or 5000 psi. The greater is taken.
  - {id: grout_strength, clause: "6.4.3, item 3", says: The grout is strong enough., require: f_g >= f_g_min, of: detailing}
  - id: k_g
    clause: Figure 6.4.3.1
    says: Reduction of the embedment for stronger grout.
    value: min(sqrt(5000 psi / f_g), 1)
    reading: The footnote writes f'c. It is about grout, so the strength of the grout is used.
  - id: l_e_req
    clause: Figure 6.4.3.1
    says: Embedment required.
    unit: in
    cases:
      - {when: tension, clause: "6.4.3, item 5", value: "max(k_g * l_e_table, 12 in)"}
      - {value: k_g * l_e_table}
  - {id: embedment, clause: Figure 6.4.3.1, says: The bar is embedded far enough., require: l_e >= l_e_req, of: detailing}
  - when: tension
    provisions:
      - id: phi_N_n
        clause: "6.4.3"
        says: Design tensile strength of the bar.
        value: 0.9 * area(bar) * f_y
        unit: kip
        reading: The section gives no strength reduction factor. Examples 6.14.4 and 6.14.6 use 0.9 for bars in tension.
      - {id: bar_tension, clause: "6.4.3", says: The bar carries the tension., require: N_u <= phi_N_n / overload, failure: ductile}
  - id: no_tension
    clause: "6.4.3, item 5"
    says: The bar is given a tension N_u, so the input tension must be set to true.
    when: not tension and given(N_u) and N_u > 0
    scope: false
  - id: figure_read
    clause: Figure 6.4.3.1
    says: l_e_table was read from the figure for this bar. This check holds none of the figure's values, and that of a new case file is made up.
    review: [bar, l_e_table]
  - id: within_figure
    clause: Figure 6.4.3.1
    says: The conduit is flexible interlocking metal, and the figure lists this bar size, at this grade or a higher one.
    review: [bar, l_e_table]
  - {id: non_shrink, clause: "6.4.3, item 4", says: The grout is non-shrink., review: [f_g]}
  - {id: bar_ductility, clause: "6.4.3, item 6", says: "In seismic use, the bar meets the rules for ductility.", review: [bar]}
  - {id: confining_steel, clause: "6.4.3, item 7", says: "Confinement steel is provided, or this is one of the few uses that need none.", review: [bar, cover]}
  - {id: dry_conduit, clause: "6.4.3, item 8", says: "Water is kept out of the conduit until it is grouted, above all in frost.", review: [D_conduit]}
template: {bar: "#8", tension: true, N_u: 40 kip, f_y: 60 ksi, l_e: 42 in, l_e_table: 40 in, f_g: 6000 psi, f_c: 5000 psi, D_conduit: 3 in, t_conduit: 0.023 in, cover: 3 in}
