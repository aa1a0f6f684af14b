title: Overload factor
inputs:
  overload:
    label: Overload factor
    clause: "6.2.2"
    help: >-
      An extra factor on the factored loads, chosen by the engineer, as a rule from 1.0 to 1.33. Brittle failure,
      lack of redundancy and sensitivity to tolerances call for more.
    at_least: 1
    usual: [1, 1.33]
    default: 1
    assumption: The factored loads are taken to include any overload factor (6.2.2).
provisions: []
