title: ACI 318-08, Building Code Requirements for Structural Concrete
short: ACI 318-08
units: us
based_on: aci318-11
standing: unconfirmed
inherit_examples: true
keep_numbers: true
