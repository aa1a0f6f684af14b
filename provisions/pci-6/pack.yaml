title: PCI Design Handbook, 6th edition
short: PCI 6th ed.
units: us
standing: source
