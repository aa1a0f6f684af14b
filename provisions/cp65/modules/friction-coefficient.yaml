title: Shear-friction coefficient
inputs:
  interface: {label: Surface of the shear plane, choices: [monolithic, roughened, not_roughened], clause: Table 3.1}
provisions:
  - id: mu
    clause: 3.7, Table 3.1
    says: Shear-friction coefficient.
    by: interface
    table: {monolithic: 1.7, roughened: 1.4, not_roughened: 0.7}
