title: Kriz and Raths (1965), empirical corbel strength, as reported by Elkady (2013)
short: Kriz and Raths (1965)
units: us
standing: confirmed
research: true
cautions:
  - The 1965 paper was not read; section and equation numbers are those of Elkady (2013).
