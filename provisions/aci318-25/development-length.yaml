title: Development length
about: The embedment that develops the yield strength of one deformed bar, in tension or in compression.
standing: confirmed
leaves_out:
  - Bundled bars and lap splices.
  - Any reduction for excess steel.
  - Breakout of the concrete round a group of bars.
  - Seismic detailing.
inputs:
  anchorage: {label: How the bar is anchored, choices: [straight, hooked, headed, compression]}
  l_e:
    label: Embedment provided
    help: From the critical section to the end of the bar, the outside of the hook or the bearing face of the head.
    unit: in
    at_least: 0
    usual: [4 in, 240 in]
  confined:
    label: A compression bar is inside a spiral, or No. 4 ties, at 4 in or less
    kind: boolean
    default: false
    assumption: No credit is taken for ties round a bar in compression.
  in_column_core: {label: The bar ends inside a column core, kind: boolean, unread: This edition's hooks take no credit for it.}
  A_th: {label: Ties that confine the hooks, kind: bars, unit: in^2, at_least: 0, unread: No credit is taken for them.}
  A_tt: {label: Ties parallel to the headed bars, kind: bars, unit: in^2, at_least: 0, unread: No credit is taken for them.}
  A_brg: {label: Net bearing area of a head, unit: in^2, above: 0, unread: No length is given for a headed bar.}
  f_yt: {label: Yield strength of the transverse steel, unit: ksi, above: 0, unread: This edition's K_tr does not use it.}
use:
  bond: {module: tension-development, export: all}
provisions:
  - when: anchorage == compression
    provisions:
      - id: psi_r_compression
        clause: "25.4.9"
        says: Confinement factor for a bar in compression.
        cases:
          - {when: confined, value: 0.75, standing: unconfirmed}
          - {value: 1.0}
      - id: l_dc
        clause: "25.4.9"
        says: Development length in compression. A hook adds nothing to it.
        value: max(psi_r_compression * max(0.02 * f_y / (lambda_d * sqrt_f_c), 0.0003 * f_y / 1 psi) * bar, 8 in)
        unit: in
  - id: l_e_req
    clause: "25.4"
    says: Embedment required.
    value: if(anchorage == compression, l_dc, l_tension)
    unit: in
  - id: length
    clause: "25.4"
    says: The bar is embedded far enough.
    when: l_e_req != none
    require: l_e >= l_e_req
    failure: brittle
  - id: single_bar
    clause: "25.4"
    says: The bar is neither part of a bundle nor lap spliced here. Either would need more length.
    review: [anchorage, bar]
    standing: unconfirmed
template:
  anchorage: straight
  bar: "#6"
  f_c: 5000 psi
  f_y: 60 ksi
  concrete: normalweight
  coating: uncoated
  top_bar: false
  c_c: 1.5 in
  s: 6 in
  l_e: 24 in
