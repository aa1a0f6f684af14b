title: Shear strength of concrete
inputs:
  rho: {label: Ratio of tension steel, at_least: 0}
  d: {label: Effective depth, unit: mm, above: 0}
use:
  materials: {module: materials}
provisions:
  - id: v_c
    clause: BS 8110 Table 3.8
    says: Design shear strength of the concrete.
    value: 0.79 MPa * min(100 * rho, 3)^(1/3) * max(400 mm / d, 1)^(1/4) * (min(f_cu, 40 MPa) / 25 MPa)^(1/3) / 1.25
    unit: MPa
    standing: confirmed
    reading: >-
      The handbook reads v_c from Table 3.9 of CP 65, which it does not reprint. The formula of BS 8110 is used,
      with f_cu held to 40 MPa.
