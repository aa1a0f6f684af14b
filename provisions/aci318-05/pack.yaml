title: ACI 318-05, Building Code Requirements for Structural Concrete
short: ACI 318-05
units: us
based_on: aci318-08
standing: unconfirmed
inherit_examples: true
cautions:
  - >-
    The text of this edition was not read. A provision is unconfirmed unless another document gives both its rule
    and its clause number. An unconfirmed number is recalled, or is only that of the section which holds the rule.
keep_numbers: true
renumber:
  "8.6.1": "11.7.4.3"
  "10.14.1": "10.17.1"
  "11.6": "11.7"
  "11.6.4.2": "11.7.4.2"
  "11.6.4.3": "11.7.4.3"
  "11.6.5": "11.7.5"
  "11.6.6": "11.7.6"
  "11.6.7": "11.7.7"
  "11.8": "11.9"
  "11.8.1": "11.9.1"
  "11.8.2": "11.9.2"
  "11.8.3": "11.9.3"
  "11.8.3.2": "11.9.3.2"
  "11.8.3.2.1": "11.9.3.2.1"
  "11.8.3.2.2": "11.9.3.2.2"
  "11.8.3.3": "11.9.3.3"
  "11.8.3.4": "11.9.3.4"
  "11.8.3.5": "11.9.3.5"
  "11.8.4": "11.9.4"
  "11.8.5": "11.9.5"
  "11.8.6": "11.9.6"
  "11.8.7": "11.9.7"
