title: Agreement of two statements of a bar size
inputs:
  bar: {label: Bar size, kind: bar}
  bar_listed: {label: Largest of the bars listed, kind: bar, optional: true, help: Leave it out. It is read from bars written as 4T20.}
provisions:
  - id: same_bars
    clause: Examples 1, 2, 8, 9
    says: The bars listed must be of the size given as bar, from which anchorage and bends are worked out.
    when: given(bar_listed) and bar_listed != bar
    scope: false
