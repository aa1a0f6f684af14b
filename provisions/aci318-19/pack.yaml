title: ACI 318-19, Building Code Requirements for Structural Concrete
short: ACI 318-19
units: us
based_on: aci318-25
standing: unconfirmed
inherit_examples: true
keep_numbers: true
