title: ACI 318-19, Building Code Requirements for Structural Concrete
short: ACI 318-19
units: us
based_on: aci318-25
standing: unconfirmed
inherit_examples: true
cautions:
  - >-
    The text of this edition was not read. A provision is unconfirmed unless another document gives both its rule
    and its clause number. An unconfirmed number is recalled, or is only that of the section which holds the rule.
keep_numbers: true
