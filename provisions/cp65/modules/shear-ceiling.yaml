title: Ceiling on shear stress
use:
  materials: {module: materials}
provisions:
  - id: v_max
    clause: "3.7"
    says: Ceiling on the shear stress, whatever steel is provided.
    value: min(0.8 * sqrt(f_cu / 1 MPa) * 1 MPa, 5 MPa)
    unit: MPa
    reading: The handbook writes v_c for this ceiling as well as for the tabulated shear strength. Here it is v_max.
