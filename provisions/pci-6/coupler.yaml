title: Bar coupler or splice sleeve
about: Equal proprietary splices of reinforcing bars in tension. The strength of a splice comes from its maker.
leaves_out:
  - Compression and shear across the joint.
  - Development of the bars on each side (see bar-anchor).
  - Cover to the sleeve, slip and fatigue.
use:
  olf: {module: overload}
  rebar: {module: rebar}
inputs:
  N_u: {label: Factored tension on all the splices, unit: kip, at_least: 0, usual: [0 kip, 2000 kip], load: factored}
  bar: {label: Bar size, help: "The smaller, where two sizes are joined.", kind: bar}
  n: {label: Number of splices, kind: count, at_least: 1}
  T_n: {label: Maker's tensile strength of one splice, help: "The example's figure is MADE UP. Give the least strength at failure, from the maker's test data.", clause: "6.4.4", unit: kip, above: 0, usual: [4 kip, 600 kip]}
  grouted: {label: The splice is a grouted sleeve, kind: boolean}
provisions:
  - {id: T_y, clause: "6.4.4", says: Yield force of one bar., value: area(bar) * f_y, unit: kip}
  - id: T_n_min
    clause: ACI 318-02, 12.14.3.2
    says: Strength of a full mechanical splice.
    value: 1.25 * T_y
    unit: kip
    standing: unconfirmed
    reading: The handbook sets no least strength, and notes that some sleeves reach 150% of yield. The 125% is recalled from ACI 318.
  - {id: full_splice, clause: "6.4.4", says: The bar yields well before the splice fails., require: T_n >= T_n_min, of: detailing}
  - id: phi_N_n
    clause: "6.4.4"
    says: Design tensile strength of the spliced bars.
    value: 0.9 * n * min(T_y, T_n)
    unit: kip
    reading: The section gives no strength reduction factor. Examples 6.14.4 and 6.14.6 use 0.9 for bars in tension.
  - {id: tension, clause: "6.4.4", says: The spliced bars carry the tension., require: N_u <= phi_N_n / overload}
  - id: makers_data
    clause: "6.4.4"
    says: The maker's tests cover this bar size and grade, and the bars are engaged as far as this system asks.
    review: [bar, f_y, T_n]
  - id: inspection
    clause: "6.4.4.1"
    says: Any special inspection or seismic qualification that the building code asks of the splice is specified.
    review: [bar, T_n]
  - when: grouted
    provisions:
      - {id: grout, clause: "6.4.4.1, items 1 and 2", says: "The grout is the one that the maker names, placed with the maker's precautions for heat and cold.", review: [T_n]}
      - {id: dowels, clause: "6.4.4.1, items 3 and 4", says: "Dowels from a foundation are held to the maker's tolerance, and cast with about 6 in to spare for trimming.", review: [bar, n]}
      - {id: sleeves, clause: "6.4.4.1, items 5 and 6", says: "The sleeves are kept free of water, and any that are not vertical are filled without air pockets.", review: [grouted]}
template: {N_u: 150 kip, bar: "#8", n: 4, f_y: 60 ksi, T_n: 71 kip, grouted: true}
