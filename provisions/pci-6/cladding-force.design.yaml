cures: [phi_R_n_body, phi_R_n_fastener]
