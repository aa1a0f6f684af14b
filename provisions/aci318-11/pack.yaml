title: ACI 318-11, Building Code Requirements for Structural Concrete
short: ACI 318-11
units: us
based_on: aci318-14
standing: unconfirmed
inherit_examples: true
cautions:
  - >-
    The text of this edition was not read. A provision is unconfirmed unless another document gives both its rule
    and its clause number. An unconfirmed number is recalled, or is only that of the section which holds the rule.
# The 2014 edition was reorganized, so every number differs.
renumber:
  # Corbels
  "16.5.1.1": "11.8.1"
  "16.5.2": "11.8.3.2"
  "16.5.2.2": "11.8.2"
  "16.5.2.3": "11.8.7"
  "16.5.2.4": "11.8.3.2.1"
  "16.5.2.5": "11.8.3.2.2"
  "16.5.3.1": "11.8.3"
  "16.5.3.5": {clause: "11.8.3.4", standing: confirmed}
  "16.5.4.3": "11.8.3.4"
  "16.5.4.4": "11.8.3.2"
  "16.5.4.5": "11.8.3.3"
  "16.5.5.1": "11.8.3.5"
  "16.5.5.2": "11.8.4"
  "16.5.6.1": "7.7.3"
  "16.5.6.2": "7.6.1"
  "16.5.6.3": "11.8.6"
  "16.5.6.4": "11.8"
  "16.5.6.5": "11.8"
  "16.5.6.6": "11.8.4"
  # Precast connections and integrity ties
  "16.2.1": "16.6"
  "16.2.1.3": "16.5.1"
  "16.2.1.8": "16.5.1"
  "16.2.3.1": "16.6"
  "16.2.3.2": "16.6"
  "16.2.3.3": "16.6"
  "16.2.4": "16.5.1"
  "16.2.4.1": "16.5.1"
  "16.2.4.2": "16.5.1"
  "16.2.4.3": "16.5.1"
  "16.2.5": "16.5.2"
  "16.2.5.1": "16.5.2"
  "16.2.5.2": "16.5.2"
  "16.2.6.2": "16.6.2.2"
  "16.2.6.3": "16.6.2.2"
  # Foundations
  "11.6.1": "14.3.2"
  "16.3.1.2": "15.8"
  "16.3.3.1": "15.8"
  "16.3.3.3": "15.8"
  "16.3.3.4": "15.8"
  "16.3.3.5": "15.8"
  "16.3.3.6": "15.8"
  "16.3.3.7": "15.8"
  "16.3.4": "15.8"
  "16.3.4.1": "15.8"
  "16.3.4.2": "15.8"
  "16.3.5.1": "15.8"
  "16.3.5.2": "15.8"
  "16.3.6.1": "15.8"
  # Horizontal shear
  "16.4.1.2": "17.5"
  "16.4.1.3": "17.5"
  "16.4.2": "17.5"
  "16.4.3.1": "17.5.3"
  "16.4.3.2": "17.5.3"
  "16.4.4": "17.5.3"
  "16.4.4.3": "17.5"
  "Table 16.4.4.2": "17.5.3"
  "16.4.5": "17.5.4"
  "16.4.6.1": "17.6.1"
  "16.4.7.2": "17.6.1"
  "16.4.7.3": "17.6"
  # Shear friction and bearing
  "Table 22.9.4.2": {clause: "11.6.4.3", standing: confirmed}
  "22.9.4.3": "11.6.4.2"
  "Table 22.9.4.4": {clause: "11.6.5", standing: confirmed}
  "22.9.4.5": {clause: "11.6.7", standing: confirmed}
  "22.9.4.6": "11.6.7"
  "22.9.5.1": "11.6"
  "22.8.3.2": {clause: "10.14.1", standing: confirmed}
  # Materials, factors and detailing
  "19.2.4": "8.6.1"
  "20.2.2.4": "9.4"
  "20.6.1.3.3": "7.7.3"
  "21.2.1": "9.3.2"
  "25.2.1": "7.6.1"
  # Development
  "25.4": {clause: Chapter 12, standing: confirmed}
  "25.4.2": {clause: "12.2", standing: confirmed}
  "25.4.2.3": {clause: "12.2.3", standing: confirmed}
  "25.4.3": {clause: "12.5", standing: confirmed}
  "25.4.4": {clause: "12.6", standing: confirmed}
  "25.4.9": {clause: "12.3", standing: confirmed}
