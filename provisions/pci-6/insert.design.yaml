cures: [N_n, V_n]
