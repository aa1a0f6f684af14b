title: Elkady (2013), Precast Concrete Insulated Wall Panel Corbels without Thermal Bridging (thesis, University of Nebraska)
short: Elkady (2013)
units: us
standing: source
research: true
cautions:
  - It rests on seven short-term tests under vertical load, and describes only one of them.
