title: Mattock, Chen and Soongswang (1976), corbel by shear friction and flexure, as reported by Elkady (2013)
short: Mattock et al. (1976)
units: us
standing: confirmed
research: true
cautions:
  - The equations, and their numbers, are taken from Elkady (2013) and not from the 1976 paper.
