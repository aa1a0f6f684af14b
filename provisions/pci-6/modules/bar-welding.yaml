title: Welding of reinforcing bars
use:
  rebar: {module: rebar}
inputs:
  bar: {label: Bar size, kind: bar}
  pct_C: {label: "Carbon, per cent", help: From the mill report. Write 0.24 for 0.24%., at_least: 0, at_most: 100, usual: [0.05, 0.7]}
  pct_Mn: {label: "Manganese, per cent", at_least: 0, at_most: 100, usual: [0.3, 2]}
  pct_Cu: {label: "Copper, per cent", at_least: 0, at_most: 100, usual: [0, 1]}
  pct_Ni: {label: "Nickel, per cent", at_least: 0, at_most: 100, usual: [0, 1]}
  l_bend:
    label: Weld to the nearest bend
    help: Along the bar; none for a straight bar.
    unit: in
    at_least: 0
    may_be_none: true
    usual: [0 in, 240 in]
provisions:
  - id: T_n
    clause: "6.7.3.2"
    says: Yield force of the bar, which the weld is to develop.
    value: area(bar) * f_y
    unit: kip
  - id: CE
    clause: "Eq. 6.7.3.1"
    says: Carbon equivalent of the bar, per cent.
    value: pct_C + pct_Mn / 6 + pct_Cu / 40 + pct_Ni / 20
    caution: >-
      The equation has no terms for chromium, molybdenum or vanadium. If the mill report shows more than traces of them,
      work out the carbon equivalent to AWS D1.4.
  - id: CE_max
    clause: "6.7.3.1"
    says: Limit on the carbon equivalent, per cent.
    cases:
      - {when: "bar <= #6", value: 0.55}
      - {value: 0.45}
  - id: weldability
    clause: "6.7.3.1"
    says: The bar is weldable without special controls.
    require: CE < CE_max
    of: detailing
    reading: The book recommends this limit, and excuses shops with proven controls to AWS D1.4. It is applied to all.
  - when: l_bend != none
    provisions:
      - id: l_bend_min
        clause: "6.7.3.2"
        says: Least distance from a weld to a bend.
        value: max(2 in, 2 * bar)
        unit: in
        reading: The book says 2 in or two bar diameters. The greater is used.
      - {id: clear_of_bend, clause: "6.7.3.2", says: The weld keeps clear of bends., require: l_bend >= l_bend_min, of: detailing}
  - id: preheat
    clause: "6.7.3.1, 6.7.3.2"
    says: The bar is preheated as AWS D1.4 asks for its chemistry, and is not tack welded without the engineer's consent.
    review: [bar]
