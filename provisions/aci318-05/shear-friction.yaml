change:
  V_n_max: {reading: "Section 2.4 of course S250 sets this limit on the factored shear. It limits the nominal shear."}
