title: ACI 318-25, Building Code for Structural Concrete
short: ACI 318-25
units: us
standing: source
not_inputs:
  f_cu: This code takes the cylinder strength, f_c, which is lower than the cube strength.
