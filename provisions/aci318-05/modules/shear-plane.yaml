inputs: {concrete: remove}
change:
  v_friction_max: {cases: remove, value: "min(0.2 * f_c, 800 psi)"}
