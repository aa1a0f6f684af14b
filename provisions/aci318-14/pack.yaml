title: ACI 318-14, Building Code Requirements for Structural Concrete
short: ACI 318-14
units: us
based_on: aci318-19
standing: unconfirmed
inherit_examples: true
keep_numbers: true
renumber:
  "20.5.1.3.3": "20.6.1.3.3"
  "Table 22.9.4.2": {clause: "Table 22.9.4.2", standing: confirmed}
  "Table 22.9.4.4": {clause: "Table 22.9.4.4", standing: confirmed}
  "22.9.4.3": {clause: "22.9.4.3", standing: confirmed}
