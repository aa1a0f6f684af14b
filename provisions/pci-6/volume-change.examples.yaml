- name: A prestressed beam
  cite: PCI Design Handbook, 6th ed., Example 3.4.1.1
  inputs: {method: detailed, l: 24 ft, concrete: normalweight, prestressed: true, heated: true, RH: 55, delta_T: 70 degF,
    A_g: 336 in^2, perimeter: 80 in, A_ps: 1.224 in^2, f_pi: 202.5 ksi, initial_loss: 0.09, f_ci: 4500 psi, curing: accelerated,
    t_erection: 60 day, K_l: 5, K_t: 1.5}
  expect: {P_o: {exact: 225.553 kip, printed: 225.6 kip}, f_pc: {exact: 671.287 psi, printed: 671 psi},
    V_S: {exact: 4.2 in, printed: 4.2 in}, eps_c_erection: {exact: 8.5564e-05, printed: 8.7e-05},
    eps_s_erection: {exact: 0.000138972, printed: 0.00014}, delta_erection: {exact: 0.0646663 in, printed: 0.065 in},
    eps_c_final: {exact: 0.000267204, printed: 0.000268}, eps_s_final: {exact: 0.000451105, printed: 0.000454},
    eps_t: {exact: 0.00021, printed: 0.00021}, eps: {exact: 0.000703774, printed: 0.000705},
    delta: {exact: 0.202687 in, printed: 0.203 in}, eps_e: 0.000238755, delta_e: 0.0687614 in}
  statuses: {member.age_range: pass, member.humidity_range: pass, member.size_range: pass, member.zone_range: pass,
    member.prestress_range: pass, creep_divisor: pass, temperature_divisor: pass}
  note: The book rounds each factor to two decimals.
- name: A typical beam
  cite: PCI Design Handbook, 6th ed., Example 3.4.1.2
  inputs: {method: typical, l: 24 ft, concrete: normalweight, prestressed: true, heated: true, RH: 55, delta_T: 70 degF}
  expect: {eps: {exact: 0.0006875, printed: 0.000687}, delta: 0.198 in, eps_e: 0.0002355, delta_e: 0.067824 in}
  statuses: {tables.climate_range: pass}
- name: A single pinned bay on fixed bases
  cite: PCI Design Handbook, 6th ed., Example 3.4.3.1
  inputs: {method: detailed, l: 24 ft, concrete: normalweight, prestressed: true, heated: true, RH: 55, delta_T: 70 degF,
    A_g: 336 in^2, perimeter: 80 in, A_ps: 1.224 in^2, f_pi: 202.5 ksi, initial_loss: 0.09, f_ci: 4500 psi, curing: accelerated,
    t_erection: 60 day, K_l: 5, K_t: 1.5, n: 1, stories: 1, h_s: 12 ft, joints: pinned, fixity: 1, E_c: 4300 ksi, I_c: 5461 in^4}
  expect: {eps_e: {exact: 0.000238755, printed: 0.000239}, delta_e: {exact: 0.0687614 in, printed: 0.07 in}, K_r: 0,
    Delta_1: {exact: 0.0343807 in, printed: 0.035 in}, Delta_i: 0.0343807 in, k_b: 1, k_f: 3, k_m_1: 3,
    F_2: {exact: 0.811127 kip, printed: 0.826 kip}, M_1: {exact: 116.802 kip*in, printed: 118.944 kip*in}}
  statuses: {member.age_range: pass, member.humidity_range: pass, member.size_range: pass, member.zone_range: pass,
    member.prestress_range: pass, creep_divisor: pass, temperature_divisor: pass}
  note: The book rounds the movement up to 0.035 in.
- name: A rigid frame of four bays
  cite: PCI Design Handbook, 6th ed., Example 3.4.3.2
  inputs: {method: typical, l: 24 ft, concrete: normalweight, prestressed: true, heated: true, RH: 70, delta_T: 70 degF, n: 4,
    stories: 2, h_s: 16 ft, joints: rigid, fixity: 0.2, E_c: 4700 ksi, I_c: 5461 in^4, E_b: 4300 ksi, I_b: 13824 in^4}
  expect: {eps: 0.000617, delta: 0.177696 in, eps_e: {exact: 0.000221, printed: 0.000221}, delta_e: 0.063648 in,
    K_r: {exact: 1.54398, printed: 1.5}, Delta_1: {exact: 0.127296 in, printed: 0.128 in},
    Delta_i: {exact: 0.063648 in, printed: 0.064 in}, k_b: {exact: 3, printed: 3}, k_f: {exact: 5.00352, printed: 5},
    k_m_1: {exact: 1.01264, printed: 1}, k_m_2L: {exact: 2.65583, printed: 2.64}, F_2: {exact: 3.46456 kip, printed: 3.48 kip},
    M_1: {exact: 89.7505 kip*in, printed: 89.1 kip*in}, M_2L: {exact: 235.387 kip*in, printed: 235 kip*in}}
  statuses: {tables.climate_range: pass}
  note: "The book rounds K_r, the coefficients and the movements."
- name: A frame may rest on the detailed strains
  like: template
  inputs: {}
  expect: {P_o: 225.553 kip, f_pc: 671.288 psi, eps_c_erection: 8.5564e-05, eps_s_erection: 0.000138972,
    eps_c_final: 0.000267204, eps_s_final: 0.000451105, eps_t: 0.00021, delta_erection: 0.0646663 in, V_S: 4.2 in,
    eps: 0.000703774, eps_e: 0.000238755, delta: 0.202687 in, delta_e: 0.0687614 in, k_f: 5.00352, k_m_1: 1.01264,
    k_m_2L: 2.65583, K_r: 1.54398, k_b: 3, Delta_1: 0.137523 in, Delta_i: 0.0687614 in, F_2: 3.74289 kip, M_1: 96.9609 kip*in,
    M_2L: 254.298 kip*in}
  statuses: {member.age_range: pass, member.humidity_range: pass, member.size_range: pass, member.zone_range: pass,
    member.prestress_range: pass, creep_divisor: pass, temperature_divisor: pass}
  verdict: computed
- name: A member without strand does not creep
  like: A prestressed beam
  inputs: {prestressed: false, A_ps: 0 in^2, f_pi: not_given, initial_loss: not_given, f_ci: not_given}
  expect: {P_o: 0 kip, eps_c_final: 0, eps: 0.000522133}
  statuses: {member.age_range: pass, member.humidity_range: pass, member.size_range: pass, member.zone_range: pass,
    member.prestress_range: pass, creep_divisor: pass, temperature_divisor: pass}
  verdict: computed
- name: Strand that is given always counts
  like: A prestressed beam
  inputs: {prestressed: false}
  expect: {P_o: 225.553 kip, eps: 0.000703774}
  statuses: {member.strand: review}
- name: Strand that is left out is taken as none, for review
  like: A member without strand does not creep
  inputs: {A_ps: not_given}
  expect: {P_o: 0 kip, eps: 0.000522133}
  verdict: review
- name: A prestressed member with no strand is for review
  like: A member without strand does not creep
  inputs: {prestressed: true}
  verdict: review
- name: An age under a day is outside the tables
  like: A prestressed beam
  inputs: {t_erection: 0.95 day}
  expect: {eps_t: 0.00021, eps_s_final: 0.000451105}
  statuses: {member.age_range: out_of_scope}
  verdict: out_of_scope
- name: An age over five years is outside the tables
  like: A prestressed beam
  inputs: {t_erection: 1900 day}
  expect: {eps_t: 0.00021, eps_s_final: 0.000451105}
  statuses: {member.age_range: out_of_scope}
  verdict: out_of_scope
- name: Humidity under 40 percent is outside the tables
  like: A prestressed beam
  inputs: {RH: 39}
  expect: {eps_t: 0.00021}
  statuses: {member.humidity_range: out_of_scope}
  verdict: out_of_scope
- name: A very thin section is outside the tables
  like: A prestressed beam
  inputs: {perimeter: 340 in}
  expect: {eps_t: 0.00021}
  statuses: {member.size_range: out_of_scope}
  verdict: out_of_scope
- name: A very thick section is outside the tables
  like: A prestressed beam
  inputs: {perimeter: 55 in}
  expect: {eps_t: 0.00021}
  statuses: {member.size_range: out_of_scope}
  verdict: out_of_scope
- name: A temperature change under 10 degF is outside the tables
  like: A prestressed beam
  inputs: {delta_T: 9.5 degF}
  expect: {eps_s_final: 0.000451105}
  statuses: {member.zone_range: out_of_scope}
  verdict: out_of_scope
- name: A temperature change over 100 degF is outside the tables
  like: A prestressed beam
  inputs: {delta_T: 105 degF}
  expect: {eps_s_final: 0.000451105}
  statuses: {member.zone_range: out_of_scope}
  verdict: out_of_scope
- name: A release strength under 2500 psi is outside the tables
  like: A prestressed beam
  inputs: {f_ci: 2400 psi}
  expect: {eps_t: 0.00021, eps_s_final: 0.000451105}
  statuses: {member.prestress_range: out_of_scope}
  verdict: out_of_scope
- name: A release strength over 6000 psi is outside the tables
  like: A prestressed beam
  inputs: {f_ci: 6200 psi}
  expect: {eps_t: 0.00021, eps_s_final: 0.000451105}
  statuses: {member.prestress_range: out_of_scope}
  verdict: out_of_scope
- name: The first row and column of each table may be used
  like: A prestressed beam
  inputs: {t_erection: 1 day, RH: 40, perimeter: 336 in, delta_T: 10 degF, f_ci: 2500 psi}
  expect: {eps: 0.00128498, eps_c_erection: 6.23263e-05}
  statuses: {member.age_range: pass, member.humidity_range: pass, member.size_range: pass, member.zone_range: pass,
    member.prestress_range: pass, creep_divisor: pass, temperature_divisor: pass}
  verdict: computed
- name: The last row and column of each table may be used
  like: A prestressed beam
  inputs: {t_erection: 1825 day, RH: 100, perimeter: 56 in, delta_T: 100 degF, f_ci: 6000 psi, K_l: 6}
  expect: {eps: 0.000325593, eps_e: 0.000204266}
  statuses: {member.age_range: pass, member.humidity_range: pass, member.size_range: pass, member.zone_range: pass,
    member.prestress_range: pass, creep_divisor: pass, temperature_divisor: pass}
  verdict: computed
- name: Divisors above those of the handbook are outside the method
  like: A prestressed beam
  inputs: {K_l: 6.3, K_t: 1.6}
  expect: {eps_e: 0.000209627}
  statuses: {creep_divisor: out_of_scope, temperature_divisor: out_of_scope}
- name: A section of 200 square inches
  like: A prestressed beam
  inputs: {A_g: 200 in^2, f_pi: 200 ksi, initial_loss: 0}
  expect: {f_pc: 1224 psi, eps: 0.000824429}
- name: At 2500 psi the table reaches 1400 psi of prestress
  like: A section of 200 square inches
  inputs: {f_ci: 2500 psi, A_ps: 1.4 in^2}
  expect: {eps_c_final: 0.000860706}
  statuses: {member.prestress_range: pass}
- name: Just above 2500 psi more prestress than that is not tabulated
  like: A section of 200 square inches
  inputs: {f_ci: 2600 psi, A_ps: 1.45 in^2}
  statuses: {member.prestress_range: out_of_scope}
  verdict: out_of_scope
- name: At 3000 psi the table reaches 1800 psi of prestress
  like: A section of 200 square inches
  inputs: {f_ci: 3000 psi, A_ps: 1.8 in^2}
  expect: {eps_c_final: 0.00101039}
  statuses: {member.prestress_range: pass}
- name: Just above 3000 psi more prestress than that is not tabulated
  like: A section of 200 square inches
  inputs: {f_ci: 3100 psi, A_ps: 1.85 in^2}
  statuses: {member.prestress_range: out_of_scope}
  verdict: out_of_scope
- name: At 3500 psi the table reaches 2000 psi of prestress
  like: A section of 200 square inches
  inputs: {f_ci: 3500 psi, A_ps: 2.0 in^2}
  expect: {eps_c_final: 0.00103846}
  statuses: {member.prestress_range: pass}
- name: Just above 3500 psi more prestress than that is not tabulated
  like: A section of 200 square inches
  inputs: {f_ci: 3600 psi, A_ps: 2.05 in^2}
  statuses: {member.prestress_range: out_of_scope}
  verdict: out_of_scope
- name: At 4000 psi the table reaches 2400 psi of prestress
  like: A section of 200 square inches
  inputs: {f_ci: 4000 psi, A_ps: 2.4 in^2}
  expect: {eps_c_final: 0.00116632}
  statuses: {member.prestress_range: pass}
- name: Just above 4000 psi more prestress than that is not tabulated
  like: A section of 200 square inches
  inputs: {f_ci: 4100 psi, A_ps: 2.45 in^2}
  statuses: {member.prestress_range: out_of_scope}
  verdict: out_of_scope
- name: At 4500 psi the table reaches 2600 psi of prestress
  like: A section of 200 square inches
  inputs: {f_ci: 4500 psi, A_ps: 2.6 in^2}
  expect: {eps_c_final: 0.00119127}
  statuses: {member.prestress_range: pass}
- name: Just above 4500 psi more prestress than that is not tabulated
  like: A section of 200 square inches
  inputs: {f_ci: 4600 psi, A_ps: 2.65 in^2}
  statuses: {member.prestress_range: out_of_scope}
  verdict: out_of_scope
- name: At 5000 psi the table reaches 3000 psi of prestress
  like: A section of 200 square inches
  inputs: {f_ci: 5000 psi, A_ps: 3.0 in^2}
  expect: {eps_c_final: 0.00130353}
  statuses: {member.prestress_range: pass}
- name: Just above 5000 psi more prestress than that is not tabulated
  like: A section of 200 square inches
  inputs: {f_ci: 5100 psi, A_ps: 3.05 in^2}
  statuses: {member.prestress_range: out_of_scope}
  verdict: out_of_scope
- name: The typical tables give nothing under 40 percent humidity
  like: A typical beam
  inputs: {RH: 39}
  statuses: {tables.climate_range: out_of_scope}
  verdict: out_of_scope
- name: The typical tables give nothing over 80 percent humidity
  like: A typical beam
  inputs: {RH: 82}
  statuses: {tables.climate_range: out_of_scope}
  verdict: out_of_scope
- name: The typical tables give nothing over 100 degF
  like: A typical beam
  inputs: {delta_T: 105 degF}
  statuses: {tables.climate_range: out_of_scope}
  verdict: out_of_scope
- name: The typical tables begin at 40 percent humidity
  like: A typical beam
  inputs: {RH: 40}
  expect: {eps: 0.000758}
  statuses: {tables.climate_range: pass}
  verdict: computed
- name: A long frame builds up more tension
  like: template
  inputs: {n: 24}
  expect: {k_b: 78, F_2: 97.3153 kip}
- {name: A fixity above 1 is refused, like: template, inputs: {fixity: 20}, refused: fixity}

# The rest read between neighbouring entries, so that every entry of every table has a part in some result.
- {name: Strains at 2 days with V/S 1.6, like: A prestressed beam, inputs: {t_erection: 2 day, A_g: 128 in^2, A_ps: 0.6 in^2, RH: 45, concrete: normalweight, curing: moist}, expect: {eps_c_erection: 6.07265e-05, eps_s_erection: 3.99024e-05, eps: 0.00134546}}
- {name: Strains at 2 days with V/S 3.5, like: A prestressed beam, inputs: {t_erection: 2 day, A_g: 280 in^2, A_ps: 0.6 in^2, RH: 65, concrete: sand_lightweight, curing: accelerated}, expect: {eps_c_erection: 1.47737e-05, eps_s_erection: 7.63044e-06, eps: 0.000815894}}
- {name: Strains at 2 days with V/S 5.5, like: A prestressed beam, inputs: {t_erection: 2 day, A_g: 440 in^2, A_ps: 0.6 in^2, RH: 85, concrete: all_lightweight, curing: moist}, expect: {eps_c_erection: 3.48631e-06, eps_s_erection: 2.9025e-06, eps: 0.000491406}}
- {name: Strains at 6 days with V/S 1.6, like: A prestressed beam, inputs: {t_erection: 6 day, A_g: 128 in^2, A_ps: 0.6 in^2, RH: 95, concrete: normalweight, curing: accelerated}, expect: {eps_c_erection: 6.98794e-05, eps_s_erection: 1.06186e-05, eps: 0.000552816}}
- {name: Strains at 6 days with V/S 3.5, like: A prestressed beam, inputs: {t_erection: 6 day, A_g: 280 in^2, A_ps: 0.6 in^2, RH: 45, concrete: sand_lightweight, curing: moist}, expect: {eps_c_erection: 3.14066e-05, eps_s_erection: 4.68299e-05, eps: 0.000969845}}
- {name: Strains at 6 days with V/S 5.5, like: A prestressed beam, inputs: {t_erection: 6 day, A_g: 440 in^2, A_ps: 0.6 in^2, RH: 65, concrete: all_lightweight, curing: accelerated}, expect: {eps_c_erection: 7.85053e-06, eps_s_erection: 8.6456e-06, eps: 0.000610838}}
- {name: Strains at 9.5 days with V/S 1.6, like: A prestressed beam, inputs: {t_erection: 9.5 day, A_g: 128 in^2, A_ps: 0.6 in^2, RH: 85, concrete: normalweight, curing: moist}, expect: {eps_c_erection: 9.66103e-05, eps_s_erection: 7.53818e-05, eps: 0.000744223}}
- {name: Strains at 9.5 days with V/S 3.5, like: A prestressed beam, inputs: {t_erection: 9.5 day, A_g: 280 in^2, A_ps: 0.6 in^2, RH: 95, concrete: sand_lightweight, curing: accelerated}, expect: {eps_c_erection: 2.60145e-05, eps_s_erection: 7.01438e-06, eps: 0.000401925}}
- {name: Strains at 9.5 days with V/S 5.5, like: A prestressed beam, inputs: {t_erection: 9.5 day, A_g: 440 in^2, A_ps: 0.6 in^2, RH: 45, concrete: all_lightweight, curing: moist}, expect: {eps_c_erection: 1.18321e-05, eps_s_erection: 2.72221e-05, eps: 0.000736971}}
- {name: Strains at 25 days with V/S 1.6, like: A prestressed beam, inputs: {t_erection: 25 day, A_g: 128 in^2, A_ps: 0.6 in^2, RH: 65, concrete: normalweight, curing: accelerated}, expect: {eps_c_erection: 0.000165864, eps_s_erection: 0.00016551, eps: 0.000833237}}
- {name: Strains at 25 days with V/S 3.5, like: A prestressed beam, inputs: {t_erection: 25 day, A_g: 280 in^2, A_ps: 0.6 in^2, RH: 85, concrete: sand_lightweight, curing: moist}, expect: {eps_c_erection: 4.69526e-05, eps_s_erection: 7.18901e-05, eps: 0.000535883}}
- {name: Strains at 25 days with V/S 5.5, like: A prestressed beam, inputs: {t_erection: 25 day, A_g: 440 in^2, A_ps: 0.6 in^2, RH: 95, concrete: all_lightweight, curing: accelerated}, expect: {eps_c_erection: 1.33558e-05, eps_s_erection: 6.70908e-06, eps: 0.00031866}}
- {name: Strains at 45 days with V/S 1.6, like: A prestressed beam, inputs: {t_erection: 45 day, A_g: 128 in^2, A_ps: 0.6 in^2, RH: 45, concrete: normalweight, curing: moist}, expect: {eps_c_erection: 0.000235835, eps_s_erection: 0.000417218, eps: 0.000793032}}
- {name: Strains at 45 days with V/S 3.5, like: A prestressed beam, inputs: {t_erection: 45 day, A_g: 280 in^2, A_ps: 0.6 in^2, RH: 65, concrete: sand_lightweight, curing: accelerated}, expect: {eps_c_erection: 7.43047e-05, eps_s_erection: 0.000129253, eps: 0.00063474}}
- {name: Strains at 45 days with V/S 5.5, like: A prestressed beam, inputs: {t_erection: 45 day, A_g: 440 in^2, A_ps: 0.6 in^2, RH: 85, concrete: all_lightweight, curing: moist}, expect: {eps_c_erection: 2.11828e-05, eps_s_erection: 4.70882e-05, eps: 0.000429524}}
- {name: Strains at 65 days with V/S 1.6, like: A prestressed beam, inputs: {t_erection: 65 day, A_g: 128 in^2, A_ps: 0.6 in^2, RH: 95, concrete: normalweight, curing: accelerated}, expect: {eps_c_erection: 0.000171477, eps_s_erection: 5.80345e-05, eps: 0.000403802}}
- {name: Strains at 65 days with V/S 3.5, like: A prestressed beam, inputs: {t_erection: 65 day, A_g: 280 in^2, A_ps: 0.6 in^2, RH: 45, concrete: sand_lightweight, curing: moist}, expect: {eps_c_erection: 0.00010251, eps_s_erection: 0.000278078, eps: 0.000667494}}
- {name: Strains at 65 days with V/S 5.5, like: A prestressed beam, inputs: {t_erection: 65 day, A_g: 440 in^2, A_ps: 0.6 in^2, RH: 65, concrete: all_lightweight, curing: accelerated}, expect: {eps_c_erection: 3.11984e-05, eps_s_erection: 7.67832e-05, eps: 0.000519352}}
- {name: Strains at 85 days with V/S 1.6, like: A prestressed beam, inputs: {t_erection: 85 day, A_g: 128 in^2, A_ps: 0.6 in^2, RH: 85, concrete: normalweight, curing: moist}, expect: {eps_c_erection: 0.00020365, eps_s_erection: 0.000250628, eps: 0.000461937}}
- {name: Strains at 85 days with V/S 3.5, like: A prestressed beam, inputs: {t_erection: 85 day, A_g: 280 in^2, A_ps: 0.6 in^2, RH: 95, concrete: sand_lightweight, curing: accelerated}, expect: {eps_c_erection: 7.49108e-05, eps_s_erection: 3.89274e-05, eps: 0.000321116}}
- {name: Strains at 85 days with V/S 5.5, like: A prestressed beam, inputs: {t_erection: 85 day, A_g: 440 in^2, A_ps: 0.6 in^2, RH: 45, concrete: all_lightweight, curing: moist}, expect: {eps_c_erection: 4.25822e-05, eps_s_erection: 0.000153683, eps: 0.00057976}}
- {name: Strains at 150 days with V/S 1.6, like: A prestressed beam, inputs: {t_erection: 150 day, A_g: 128 in^2, A_ps: 0.6 in^2, RH: 65, concrete: normalweight, curing: accelerated}, expect: {eps_c_erection: 0.000271034, eps_s_erection: 0.000382605, eps: 0.000510972}}
- {name: Strains at 150 days with V/S 3.5, like: A prestressed beam, inputs: {t_erection: 150 day, A_g: 280 in^2, A_ps: 0.6 in^2, RH: 85, concrete: sand_lightweight, curing: moist}, expect: {eps_c_erection: 0.000100763, eps_s_erection: 0.00018267, eps: 0.000371292}}
- {name: Strains at 150 days with V/S 5.5, like: A prestressed beam, inputs: {t_erection: 150 day, A_g: 440 in^2, A_ps: 0.6 in^2, RH: 95, concrete: all_lightweight, curing: accelerated}, expect: {eps_c_erection: 3.73956e-05, eps_s_erection: 2.6449e-05, eps: 0.000274881}}
- {name: Strains at 730 days with V/S 1.6, like: A prestressed beam, inputs: {t_erection: 730 day, A_g: 128 in^2, A_ps: 0.6 in^2, RH: 45, concrete: normalweight, curing: moist}, expect: {eps_c_erection: 0.000393639, eps_s_erection: 0.000707403, eps: 0.000345044}}
- {name: Strains at 730 days with V/S 3.5, like: A prestressed beam, inputs: {t_erection: 730 day, A_g: 280 in^2, A_ps: 0.6 in^2, RH: 65, concrete: sand_lightweight, curing: accelerated}, expect: {eps_c_erection: 0.000173703, eps_s_erection: 0.000367791, eps: 0.000296805}}
- {name: Strains at 730 days with V/S 5.5, like: A prestressed beam, inputs: {t_erection: 730 day, A_g: 440 in^2, A_ps: 0.6 in^2, RH: 85, concrete: all_lightweight, curing: moist}, expect: {eps_c_erection: 7.32379e-05, eps_s_erection: 0.000164859, eps: 0.000259698}}
- {name: Strains at 1460 days with V/S 1.6, like: A prestressed beam, inputs: {t_erection: 1460 day, A_g: 128 in^2, A_ps: 0.6 in^2, RH: 95, concrete: normalweight, curing: accelerated}, expect: {eps_c_erection: 0.000277229, eps_s_erection: 0.000104192, eps: 0.000251892}}
- {name: Strains at 1460 days with V/S 3.5, like: A prestressed beam, inputs: {t_erection: 1460 day, A_g: 280 in^2, A_ps: 0.6 in^2, RH: 45, concrete: sand_lightweight, curing: moist}, expect: {eps_c_erection: 0.000227073, eps_s_erection: 0.000571771, eps: 0.000249237}}
- {name: Strains at 1460 days with V/S 5.5, like: A prestressed beam, inputs: {t_erection: 1460 day, A_g: 440 in^2, A_ps: 0.6 in^2, RH: 65, concrete: all_lightweight, curing: accelerated}, expect: {eps_c_erection: 0.000104791, eps_s_erection: 0.000283411, eps: 0.000239132}}
- {name: Creep under 100 psi at a release strength of 2750 psi, like: A section of 200 square inches, inputs: {A_ps: 0.1 in^2, f_ci: 2750 psi}, expect: {eps_c_final: 5.84719e-05}}
- {name: Creep under 100 psi at a release strength of 3750 psi, like: A section of 200 square inches, inputs: {A_ps: 0.1 in^2, f_ci: 3750 psi}, expect: {eps_c_final: 4.9896e-05}}
- {name: Creep under 100 psi at a release strength of 4750 psi, like: A section of 200 square inches, inputs: {A_ps: 0.1 in^2, f_ci: 4750 psi}, expect: {eps_c_final: 4.44386e-05}}
- {name: Creep under 100 psi at a release strength of 5500 psi, like: A section of 200 square inches, inputs: {A_ps: 0.1 in^2, f_ci: 5500 psi}, expect: {eps_c_final: 4.13201e-05}}
- {name: Creep under 500 psi at a release strength of 2750 psi, like: A section of 200 square inches, inputs: {A_ps: 0.5 in^2, f_ci: 2750 psi}, expect: {eps_c_final: 0.000293919}}
- {name: Creep under 500 psi at a release strength of 3750 psi, like: A section of 200 square inches, inputs: {A_ps: 0.5 in^2, f_ci: 3750 psi}, expect: {eps_c_final: 0.000251819}}
- {name: Creep under 500 psi at a release strength of 4750 psi, like: A section of 200 square inches, inputs: {A_ps: 0.5 in^2, f_ci: 4750 psi}, expect: {eps_c_final: 0.000223752}}
- {name: Creep under 500 psi at a release strength of 5500 psi, like: A section of 200 square inches, inputs: {A_ps: 0.5 in^2, f_ci: 5500 psi}, expect: {eps_c_final: 0.00020816}}
- {name: Creep under 900 psi at a release strength of 2750 psi, like: A section of 200 square inches, inputs: {A_ps: 0.9 in^2, f_ci: 2750 psi}, expect: {eps_c_final: 0.000529365}}
- {name: Creep under 900 psi at a release strength of 3750 psi, like: A section of 200 square inches, inputs: {A_ps: 0.9 in^2, f_ci: 3750 psi}, expect: {eps_c_final: 0.000452962}}
- {name: Creep under 900 psi at a release strength of 4750 psi, like: A section of 200 square inches, inputs: {A_ps: 0.9 in^2, f_ci: 4750 psi}, expect: {eps_c_final: 0.000402286}}
- {name: Creep under 900 psi at a release strength of 5500 psi, like: A section of 200 square inches, inputs: {A_ps: 0.9 in^2, f_ci: 5500 psi}, expect: {eps_c_final: 0.00037422}}
- {name: Creep under 1300 psi at a release strength of 2750 psi, like: A section of 200 square inches, inputs: {A_ps: 1.3 in^2, f_ci: 2750 psi}, expect: {eps_c_final: 0.000764812}}
- {name: Creep under 1300 psi at a release strength of 3750 psi, like: A section of 200 square inches, inputs: {A_ps: 1.3 in^2, f_ci: 3750 psi}, expect: {eps_c_final: 0.000653326}}
- {name: Creep under 1300 psi at a release strength of 4750 psi, like: A section of 200 square inches, inputs: {A_ps: 1.3 in^2, f_ci: 4750 psi}, expect: {eps_c_final: 0.000580041}}
- {name: Creep under 1300 psi at a release strength of 5500 psi, like: A section of 200 square inches, inputs: {A_ps: 1.3 in^2, f_ci: 5500 psi}, expect: {eps_c_final: 0.00054028}}
- {name: Creep under 1700 psi at a release strength of 3750 psi, like: A section of 200 square inches, inputs: {A_ps: 1.7 in^2, f_ci: 3750 psi}, expect: {eps_c_final: 0.000855249}}
- {name: Creep under 1700 psi at a release strength of 4750 psi, like: A section of 200 square inches, inputs: {A_ps: 1.7 in^2, f_ci: 4750 psi}, expect: {eps_c_final: 0.000759355}}
- {name: Creep under 1700 psi at a release strength of 5500 psi, like: A section of 200 square inches, inputs: {A_ps: 1.7 in^2, f_ci: 5500 psi}, expect: {eps_c_final: 0.00070712}}
- {name: Creep under 2100 psi at a release strength of 4750 psi, like: A section of 200 square inches, inputs: {A_ps: 2.1 in^2, f_ci: 4750 psi}, expect: {eps_c_final: 0.000937889}}
- {name: Creep under 2100 psi at a release strength of 5500 psi, like: A section of 200 square inches, inputs: {A_ps: 2.1 in^2, f_ci: 5500 psi}, expect: {eps_c_final: 0.00087396}}
- {name: Creep under 2500 psi at a release strength of 4750 psi, like: A section of 200 square inches, inputs: {A_ps: 2.5 in^2, f_ci: 4750 psi}, expect: {eps_c_final: 0.0011172}}
- {name: Creep under 2500 psi at a release strength of 5500 psi, like: A section of 200 square inches, inputs: {A_ps: 2.5 in^2, f_ci: 5500 psi}, expect: {eps_c_final: 0.0010408}}
- {name: Creep under 2900 psi at a release strength of 5500 psi, like: A section of 200 square inches, inputs: {A_ps: 2.9 in^2, f_ci: 5500 psi}, expect: {eps_c_final: 0.0012053}}
- {name: Creep under 1700 psi at a release strength of 3000 psi, like: A section of 200 square inches, inputs: {A_ps: 1.7 in^2, f_ci: 3000 psi}, expect: {eps_c_final: 0.000954261}}
- {name: Creep under 2000 psi at a release strength of 3750 psi, like: A section of 200 square inches, inputs: {A_ps: 2.0 in^2, f_ci: 3750 psi}, expect: {eps_c_final: 0.00100572}}
- {name: Creep under 2300 psi at a release strength of 4000 psi, like: A section of 200 square inches, inputs: {A_ps: 2.3 in^2, f_ci: 4000 psi}, expect: {eps_c_final: 0.00111798}}
- {name: Heated normalweight concrete at 15 degF, like: A prestressed beam, inputs: {concrete: normalweight, heated: true, delta_T: 15 degF}, expect: {eps_t: 4.5e-05}}
- {name: Heated normalweight concrete at 35 degF, like: A prestressed beam, inputs: {concrete: normalweight, heated: true, delta_T: 35 degF}, expect: {eps_t: 0.000105}}
- {name: Heated normalweight concrete at 55 degF, like: A prestressed beam, inputs: {concrete: normalweight, heated: true, delta_T: 55 degF}, expect: {eps_t: 0.000165}}
- {name: Heated normalweight concrete at 75 degF, like: A prestressed beam, inputs: {concrete: normalweight, heated: true, delta_T: 75 degF}, expect: {eps_t: 0.000225}}
- {name: Heated normalweight concrete at 95 degF, like: A prestressed beam, inputs: {concrete: normalweight, heated: true, delta_T: 95 degF}, expect: {eps_t: 0.000285}}
- {name: Unheated normalweight concrete at 15 degF, like: A prestressed beam, inputs: {concrete: normalweight, heated: false, delta_T: 15 degF}, expect: {eps_t: 6.75e-05}}
- {name: Unheated normalweight concrete at 35 degF, like: A prestressed beam, inputs: {concrete: normalweight, heated: false, delta_T: 35 degF}, expect: {eps_t: 0.0001575}}
- {name: Unheated normalweight concrete at 55 degF, like: A prestressed beam, inputs: {concrete: normalweight, heated: false, delta_T: 55 degF}, expect: {eps_t: 0.0002475}}
- {name: Unheated normalweight concrete at 75 degF, like: A prestressed beam, inputs: {concrete: normalweight, heated: false, delta_T: 75 degF}, expect: {eps_t: 0.0003375}}
- {name: Unheated normalweight concrete at 95 degF, like: A prestressed beam, inputs: {concrete: normalweight, heated: false, delta_T: 95 degF}, expect: {eps_t: 0.0004275}}
- {name: Heated lightweight concrete at 15 degF, like: A prestressed beam, inputs: {concrete: sand_lightweight, heated: true, delta_T: 15 degF}, expect: {eps_t: 3.75e-05}}
- {name: Heated lightweight concrete at 35 degF, like: A prestressed beam, inputs: {concrete: sand_lightweight, heated: true, delta_T: 35 degF}, expect: {eps_t: 8.75e-05}}
- {name: Heated lightweight concrete at 55 degF, like: A prestressed beam, inputs: {concrete: sand_lightweight, heated: true, delta_T: 55 degF}, expect: {eps_t: 0.0001375}}
- {name: Heated lightweight concrete at 75 degF, like: A prestressed beam, inputs: {concrete: sand_lightweight, heated: true, delta_T: 75 degF}, expect: {eps_t: 0.0001875}}
- {name: Heated lightweight concrete at 95 degF, like: A prestressed beam, inputs: {concrete: sand_lightweight, heated: true, delta_T: 95 degF}, expect: {eps_t: 0.0002375}}
- {name: Unheated lightweight concrete at 15 degF, like: A prestressed beam, inputs: {concrete: sand_lightweight, heated: false, delta_T: 15 degF}, expect: {eps_t: 5.65e-05}}
- {name: Unheated lightweight concrete at 35 degF, like: A prestressed beam, inputs: {concrete: sand_lightweight, heated: false, delta_T: 35 degF}, expect: {eps_t: 0.0001315}}
- {name: Unheated lightweight concrete at 55 degF, like: A prestressed beam, inputs: {concrete: sand_lightweight, heated: false, delta_T: 55 degF}, expect: {eps_t: 0.0002065}}
- {name: Unheated lightweight concrete at 75 degF, like: A prestressed beam, inputs: {concrete: sand_lightweight, heated: false, delta_T: 75 degF}, expect: {eps_t: 0.0002815}}
- {name: Unheated lightweight concrete at 95 degF, like: A prestressed beam, inputs: {concrete: sand_lightweight, heated: false, delta_T: 95 degF}, expect: {eps_t: 0.0003565}}
- {name: Heated normalweight prestressed, like: A typical beam, inputs: {prestressed: true, concrete: normalweight, heated: true, delta_T: 100 degF, RH: 80}, expect: {eps: 0.00066, eps_e: 0.000272}}
- {name: Heated normalweight prestressed at 5 degF and 45%, like: Heated normalweight prestressed, inputs: {delta_T: 5 degF, RH: 45}, expect: {eps: 0.0005395, eps_e: 0.000115}}
- {name: Heated normalweight prestressed at 5 degF and 65%, like: Heated normalweight prestressed, inputs: {delta_T: 5 degF, RH: 65}, expect: {eps: 0.0004455, eps_e: 9.6e-05}}
- {name: Heated normalweight prestressed at 5 degF and 80%, like: Heated normalweight prestressed, inputs: {delta_T: 5 degF, RH: 80}, expect: {eps: 0.000375, eps_e: 8.2e-05}}
- {name: Heated normalweight prestressed at 25 degF and 45%, like: Heated normalweight prestressed, inputs: {delta_T: 25 degF, RH: 45}, expect: {eps: 0.0005995, eps_e: 0.000155}}
- {name: Heated normalweight prestressed at 25 degF and 65%, like: Heated normalweight prestressed, inputs: {delta_T: 25 degF, RH: 65}, expect: {eps: 0.0005055, eps_e: 0.000136}}
- {name: Heated normalweight prestressed at 25 degF and 80%, like: Heated normalweight prestressed, inputs: {delta_T: 25 degF, RH: 80}, expect: {eps: 0.000435, eps_e: 0.000122}}
- {name: Heated normalweight prestressed at 45 degF and 45%, like: Heated normalweight prestressed, inputs: {delta_T: 45 degF, RH: 45}, expect: {eps: 0.0006595, eps_e: 0.000195}}
- {name: Heated normalweight prestressed at 45 degF and 65%, like: Heated normalweight prestressed, inputs: {delta_T: 45 degF, RH: 65}, expect: {eps: 0.0005655, eps_e: 0.000176}}
- {name: Heated normalweight prestressed at 45 degF and 80%, like: Heated normalweight prestressed, inputs: {delta_T: 45 degF, RH: 80}, expect: {eps: 0.000495, eps_e: 0.000162}}
- {name: Heated normalweight prestressed at 65 degF and 45%, like: Heated normalweight prestressed, inputs: {delta_T: 65 degF, RH: 45}, expect: {eps: 0.0007195, eps_e: 0.000235}}
- {name: Heated normalweight prestressed at 65 degF and 65%, like: Heated normalweight prestressed, inputs: {delta_T: 65 degF, RH: 65}, expect: {eps: 0.0006255, eps_e: 0.000216}}
- {name: Heated normalweight prestressed at 65 degF and 80%, like: Heated normalweight prestressed, inputs: {delta_T: 65 degF, RH: 80}, expect: {eps: 0.000555, eps_e: 0.000202}}
- {name: Heated normalweight prestressed at 85 degF and 45%, like: Heated normalweight prestressed, inputs: {delta_T: 85 degF, RH: 45}, expect: {eps: 0.0007795, eps_e: 0.000275}}
- {name: Heated normalweight prestressed at 85 degF and 65%, like: Heated normalweight prestressed, inputs: {delta_T: 85 degF, RH: 65}, expect: {eps: 0.0006855, eps_e: 0.000256}}
- {name: Heated normalweight prestressed at 85 degF and 80%, like: Heated normalweight prestressed, inputs: {delta_T: 85 degF, RH: 80}, expect: {eps: 0.000615, eps_e: 0.000242}}
- {name: Heated normalweight prestressed at 100 degF and 45%, like: Heated normalweight prestressed, inputs: {delta_T: 100 degF, RH: 45}, expect: {eps: 0.0008245, eps_e: 0.000305}}
- {name: Heated normalweight prestressed at 100 degF and 65%, like: Heated normalweight prestressed, inputs: {delta_T: 100 degF, RH: 65}, expect: {eps: 0.0007305, eps_e: 0.000286}}
- {name: Unheated normalweight prestressed, like: A typical beam, inputs: {prestressed: true, concrete: normalweight, heated: false, delta_T: 100 degF, RH: 80}, expect: {eps: 0.00081, eps_e: 0.000372}}
- {name: Unheated normalweight prestressed at 5 degF and 45%, like: Unheated normalweight prestressed, inputs: {delta_T: 5 degF, RH: 45}, expect: {eps: 0.000547, eps_e: 0.00012}}
- {name: Unheated normalweight prestressed at 5 degF and 65%, like: Unheated normalweight prestressed, inputs: {delta_T: 5 degF, RH: 65}, expect: {eps: 0.000453, eps_e: 0.000101}}
- {name: Unheated normalweight prestressed at 5 degF and 80%, like: Unheated normalweight prestressed, inputs: {delta_T: 5 degF, RH: 80}, expect: {eps: 0.0003825, eps_e: 8.7e-05}}
- {name: Unheated normalweight prestressed at 25 degF and 45%, like: Unheated normalweight prestressed, inputs: {delta_T: 25 degF, RH: 45}, expect: {eps: 0.000637, eps_e: 0.00018}}
- {name: Unheated normalweight prestressed at 25 degF and 65%, like: Unheated normalweight prestressed, inputs: {delta_T: 25 degF, RH: 65}, expect: {eps: 0.000543, eps_e: 0.000161}}
- {name: Unheated normalweight prestressed at 25 degF and 80%, like: Unheated normalweight prestressed, inputs: {delta_T: 25 degF, RH: 80}, expect: {eps: 0.0004725, eps_e: 0.000147}}
- {name: Unheated normalweight prestressed at 45 degF and 45%, like: Unheated normalweight prestressed, inputs: {delta_T: 45 degF, RH: 45}, expect: {eps: 0.000727, eps_e: 0.00024}}
- {name: Unheated normalweight prestressed at 45 degF and 65%, like: Unheated normalweight prestressed, inputs: {delta_T: 45 degF, RH: 65}, expect: {eps: 0.000633, eps_e: 0.000221}}
- {name: Unheated normalweight prestressed at 45 degF and 80%, like: Unheated normalweight prestressed, inputs: {delta_T: 45 degF, RH: 80}, expect: {eps: 0.0005625, eps_e: 0.000207}}
- {name: Unheated normalweight prestressed at 65 degF and 45%, like: Unheated normalweight prestressed, inputs: {delta_T: 65 degF, RH: 45}, expect: {eps: 0.000817, eps_e: 0.0003}}
- {name: Unheated normalweight prestressed at 65 degF and 65%, like: Unheated normalweight prestressed, inputs: {delta_T: 65 degF, RH: 65}, expect: {eps: 0.000723, eps_e: 0.000281}}
- {name: Unheated normalweight prestressed at 65 degF and 80%, like: Unheated normalweight prestressed, inputs: {delta_T: 65 degF, RH: 80}, expect: {eps: 0.0006525, eps_e: 0.000267}}
- {name: Unheated normalweight prestressed at 85 degF and 45%, like: Unheated normalweight prestressed, inputs: {delta_T: 85 degF, RH: 45}, expect: {eps: 0.000907, eps_e: 0.00036}}
- {name: Unheated normalweight prestressed at 85 degF and 65%, like: Unheated normalweight prestressed, inputs: {delta_T: 85 degF, RH: 65}, expect: {eps: 0.000813, eps_e: 0.000341}}
- {name: Unheated normalweight prestressed at 85 degF and 80%, like: Unheated normalweight prestressed, inputs: {delta_T: 85 degF, RH: 80}, expect: {eps: 0.0007425, eps_e: 0.000327}}
- {name: Unheated normalweight prestressed at 100 degF and 45%, like: Unheated normalweight prestressed, inputs: {delta_T: 100 degF, RH: 45}, expect: {eps: 0.0009745, eps_e: 0.000405}}
- {name: Unheated normalweight prestressed at 100 degF and 65%, like: Unheated normalweight prestressed, inputs: {delta_T: 100 degF, RH: 65}, expect: {eps: 0.0008805, eps_e: 0.000386}}
- {name: Heated lightweight prestressed, like: A typical beam, inputs: {prestressed: true, concrete: all_lightweight, heated: true, delta_T: 100 degF, RH: 80}, expect: {eps: 0.000635, eps_e: 0.000244}}
- {name: Heated lightweight prestressed at 5 degF and 45%, like: Heated lightweight prestressed, inputs: {delta_T: 5 degF, RH: 45}, expect: {eps: 0.000569, eps_e: 0.0001195}}
- {name: Heated lightweight prestressed at 5 degF and 65%, like: Heated lightweight prestressed, inputs: {delta_T: 5 degF, RH: 65}, expect: {eps: 0.000471, eps_e: 0.00010025}}
- {name: Heated lightweight prestressed at 5 degF and 80%, like: Heated lightweight prestressed, inputs: {delta_T: 5 degF, RH: 80}, expect: {eps: 0.0003975, eps_e: 8.55e-05}}
- {name: Heated lightweight prestressed at 25 degF and 45%, like: Heated lightweight prestressed, inputs: {delta_T: 25 degF, RH: 45}, expect: {eps: 0.000619, eps_e: 0.000153}}
- {name: Heated lightweight prestressed at 25 degF and 65%, like: Heated lightweight prestressed, inputs: {delta_T: 25 degF, RH: 65}, expect: {eps: 0.000521, eps_e: 0.0001335}}
- {name: Heated lightweight prestressed at 25 degF and 80%, like: Heated lightweight prestressed, inputs: {delta_T: 25 degF, RH: 80}, expect: {eps: 0.0004475, eps_e: 0.0001185}}
- {name: Heated lightweight prestressed at 45 degF and 45%, like: Heated lightweight prestressed, inputs: {delta_T: 45 degF, RH: 45}, expect: {eps: 0.000669, eps_e: 0.0001865}}
- {name: Heated lightweight prestressed at 45 degF and 65%, like: Heated lightweight prestressed, inputs: {delta_T: 45 degF, RH: 65}, expect: {eps: 0.000571, eps_e: 0.00016675}}
- {name: Heated lightweight prestressed at 45 degF and 80%, like: Heated lightweight prestressed, inputs: {delta_T: 45 degF, RH: 80}, expect: {eps: 0.0004975, eps_e: 0.000152}}
- {name: Heated lightweight prestressed at 65 degF and 45%, like: Heated lightweight prestressed, inputs: {delta_T: 65 degF, RH: 45}, expect: {eps: 0.000719, eps_e: 0.0002195}}
- {name: Heated lightweight prestressed at 65 degF and 65%, like: Heated lightweight prestressed, inputs: {delta_T: 65 degF, RH: 65}, expect: {eps: 0.000621, eps_e: 0.00020025}}
- {name: Heated lightweight prestressed at 65 degF and 80%, like: Heated lightweight prestressed, inputs: {delta_T: 65 degF, RH: 80}, expect: {eps: 0.0005475, eps_e: 0.0001855}}
- {name: Heated lightweight prestressed at 85 degF and 45%, like: Heated lightweight prestressed, inputs: {delta_T: 85 degF, RH: 45}, expect: {eps: 0.000769, eps_e: 0.000253}}
- {name: Heated lightweight prestressed at 85 degF and 65%, like: Heated lightweight prestressed, inputs: {delta_T: 85 degF, RH: 65}, expect: {eps: 0.000671, eps_e: 0.0002335}}
- {name: Heated lightweight prestressed at 85 degF and 80%, like: Heated lightweight prestressed, inputs: {delta_T: 85 degF, RH: 80}, expect: {eps: 0.0005975, eps_e: 0.0002185}}
- {name: Heated lightweight prestressed at 100 degF and 45%, like: Heated lightweight prestressed, inputs: {delta_T: 100 degF, RH: 45}, expect: {eps: 0.0008065, eps_e: 0.000278}}
- {name: Heated lightweight prestressed at 100 degF and 65%, like: Heated lightweight prestressed, inputs: {delta_T: 100 degF, RH: 65}, expect: {eps: 0.0007085, eps_e: 0.0002585}}
- {name: Unheated lightweight prestressed, like: A typical beam, inputs: {prestressed: true, concrete: all_lightweight, heated: false, delta_T: 100 degF, RH: 80}, expect: {eps: 0.00076, eps_e: 0.000327}}
- {name: Unheated lightweight prestressed at 5 degF and 45%, like: Unheated lightweight prestressed, inputs: {delta_T: 5 degF, RH: 45}, expect: {eps: 0.0005755, eps_e: 0.0001235}}
- {name: Unheated lightweight prestressed at 5 degF and 65%, like: Unheated lightweight prestressed, inputs: {delta_T: 5 degF, RH: 65}, expect: {eps: 0.0004775, eps_e: 0.0001045}}
- {name: Unheated lightweight prestressed at 5 degF and 80%, like: Unheated lightweight prestressed, inputs: {delta_T: 5 degF, RH: 80}, expect: {eps: 0.000404, eps_e: 8.95e-05}}
- {name: Unheated lightweight prestressed at 25 degF and 45%, like: Unheated lightweight prestressed, inputs: {delta_T: 25 degF, RH: 45}, expect: {eps: 0.0006505, eps_e: 0.0001735}}
- {name: Unheated lightweight prestressed at 25 degF and 65%, like: Unheated lightweight prestressed, inputs: {delta_T: 25 degF, RH: 65}, expect: {eps: 0.0005525, eps_e: 0.0001545}}
- {name: Unheated lightweight prestressed at 25 degF and 80%, like: Unheated lightweight prestressed, inputs: {delta_T: 25 degF, RH: 80}, expect: {eps: 0.000479, eps_e: 0.0001395}}
- {name: Unheated lightweight prestressed at 45 degF and 45%, like: Unheated lightweight prestressed, inputs: {delta_T: 45 degF, RH: 45}, expect: {eps: 0.0007255, eps_e: 0.0002235}}
- {name: Unheated lightweight prestressed at 45 degF and 65%, like: Unheated lightweight prestressed, inputs: {delta_T: 45 degF, RH: 65}, expect: {eps: 0.0006275, eps_e: 0.0002045}}
- {name: Unheated lightweight prestressed at 45 degF and 80%, like: Unheated lightweight prestressed, inputs: {delta_T: 45 degF, RH: 80}, expect: {eps: 0.000554, eps_e: 0.0001895}}
- {name: Unheated lightweight prestressed at 65 degF and 45%, like: Unheated lightweight prestressed, inputs: {delta_T: 65 degF, RH: 45}, expect: {eps: 0.0008005, eps_e: 0.0002735}}
- {name: Unheated lightweight prestressed at 65 degF and 65%, like: Unheated lightweight prestressed, inputs: {delta_T: 65 degF, RH: 65}, expect: {eps: 0.0007025, eps_e: 0.0002545}}
- {name: Unheated lightweight prestressed at 65 degF and 80%, like: Unheated lightweight prestressed, inputs: {delta_T: 65 degF, RH: 80}, expect: {eps: 0.000629, eps_e: 0.0002395}}
- {name: Unheated lightweight prestressed at 85 degF and 45%, like: Unheated lightweight prestressed, inputs: {delta_T: 85 degF, RH: 45}, expect: {eps: 0.0008755, eps_e: 0.0003235}}
- {name: Unheated lightweight prestressed at 85 degF and 65%, like: Unheated lightweight prestressed, inputs: {delta_T: 85 degF, RH: 65}, expect: {eps: 0.0007775, eps_e: 0.0003045}}
- {name: Unheated lightweight prestressed at 85 degF and 80%, like: Unheated lightweight prestressed, inputs: {delta_T: 85 degF, RH: 80}, expect: {eps: 0.000704, eps_e: 0.0002895}}
- {name: Unheated lightweight prestressed at 100 degF and 45%, like: Unheated lightweight prestressed, inputs: {delta_T: 100 degF, RH: 45}, expect: {eps: 0.0009315, eps_e: 0.000361}}
- {name: Unheated lightweight prestressed at 100 degF and 65%, like: Unheated lightweight prestressed, inputs: {delta_T: 100 degF, RH: 65}, expect: {eps: 0.0008335, eps_e: 0.000342}}
- {name: Heated normalweight reinforced, like: A typical beam, inputs: {prestressed: false, concrete: normalweight, heated: true, delta_T: 100 degF, RH: 80}, expect: {eps: 0.000477, eps_e: 0.000235}}
- {name: Heated normalweight reinforced at 5 degF and 45%, like: Heated normalweight reinforced, inputs: {delta_T: 5 degF, RH: 45}, expect: {eps: 0.0002945, eps_e: 6.6e-05}}
- {name: Heated normalweight reinforced at 5 degF and 65%, like: Heated normalweight reinforced, inputs: {delta_T: 5 degF, RH: 65}, expect: {eps: 0.0002355, eps_e: 5.4e-05}}
- {name: Heated normalweight reinforced at 5 degF and 80%, like: Heated normalweight reinforced, inputs: {delta_T: 5 degF, RH: 80}, expect: {eps: 0.000192, eps_e: 4.5e-05}}
- {name: Heated normalweight reinforced at 25 degF and 45%, like: Heated normalweight reinforced, inputs: {delta_T: 25 degF, RH: 45}, expect: {eps: 0.0003545, eps_e: 0.000106}}
- {name: Heated normalweight reinforced at 25 degF and 65%, like: Heated normalweight reinforced, inputs: {delta_T: 25 degF, RH: 65}, expect: {eps: 0.0002955, eps_e: 9.4e-05}}
- {name: Heated normalweight reinforced at 25 degF and 80%, like: Heated normalweight reinforced, inputs: {delta_T: 25 degF, RH: 80}, expect: {eps: 0.000252, eps_e: 8.5e-05}}
- {name: Heated normalweight reinforced at 45 degF and 45%, like: Heated normalweight reinforced, inputs: {delta_T: 45 degF, RH: 45}, expect: {eps: 0.0004145, eps_e: 0.000146}}
- {name: Heated normalweight reinforced at 45 degF and 65%, like: Heated normalweight reinforced, inputs: {delta_T: 45 degF, RH: 65}, expect: {eps: 0.0003555, eps_e: 0.000134}}
- {name: Heated normalweight reinforced at 45 degF and 80%, like: Heated normalweight reinforced, inputs: {delta_T: 45 degF, RH: 80}, expect: {eps: 0.000312, eps_e: 0.000125}}
- {name: Heated normalweight reinforced at 65 degF and 45%, like: Heated normalweight reinforced, inputs: {delta_T: 65 degF, RH: 45}, expect: {eps: 0.0004745, eps_e: 0.000186}}
- {name: Heated normalweight reinforced at 65 degF and 65%, like: Heated normalweight reinforced, inputs: {delta_T: 65 degF, RH: 65}, expect: {eps: 0.0004155, eps_e: 0.000174}}
- {name: Heated normalweight reinforced at 65 degF and 80%, like: Heated normalweight reinforced, inputs: {delta_T: 65 degF, RH: 80}, expect: {eps: 0.000372, eps_e: 0.000165}}
- {name: Heated normalweight reinforced at 85 degF and 45%, like: Heated normalweight reinforced, inputs: {delta_T: 85 degF, RH: 45}, expect: {eps: 0.0005345, eps_e: 0.000226}}
- {name: Heated normalweight reinforced at 85 degF and 65%, like: Heated normalweight reinforced, inputs: {delta_T: 85 degF, RH: 65}, expect: {eps: 0.0004755, eps_e: 0.000214}}
- {name: Heated normalweight reinforced at 85 degF and 80%, like: Heated normalweight reinforced, inputs: {delta_T: 85 degF, RH: 80}, expect: {eps: 0.000432, eps_e: 0.000205}}
- {name: Heated normalweight reinforced at 100 degF and 45%, like: Heated normalweight reinforced, inputs: {delta_T: 100 degF, RH: 45}, expect: {eps: 0.0005795, eps_e: 0.000256}}
- {name: Heated normalweight reinforced at 100 degF and 65%, like: Heated normalweight reinforced, inputs: {delta_T: 100 degF, RH: 65}, expect: {eps: 0.0005205, eps_e: 0.000244}}
- {name: Unheated normalweight reinforced, like: A typical beam, inputs: {prestressed: false, concrete: normalweight, heated: false, delta_T: 100 degF, RH: 80}, expect: {eps: 0.000627, eps_e: 0.000335}}
- {name: Unheated normalweight reinforced at 5 degF and 45%, like: Unheated normalweight reinforced, inputs: {delta_T: 5 degF, RH: 45}, expect: {eps: 0.000302, eps_e: 7.1e-05}}
- {name: Unheated normalweight reinforced at 5 degF and 65%, like: Unheated normalweight reinforced, inputs: {delta_T: 5 degF, RH: 65}, expect: {eps: 0.000243, eps_e: 5.9e-05}}
- {name: Unheated normalweight reinforced at 5 degF and 80%, like: Unheated normalweight reinforced, inputs: {delta_T: 5 degF, RH: 80}, expect: {eps: 0.0001995, eps_e: 5e-05}}
- {name: Unheated normalweight reinforced at 25 degF and 45%, like: Unheated normalweight reinforced, inputs: {delta_T: 25 degF, RH: 45}, expect: {eps: 0.000392, eps_e: 0.000131}}
- {name: Unheated normalweight reinforced at 25 degF and 65%, like: Unheated normalweight reinforced, inputs: {delta_T: 25 degF, RH: 65}, expect: {eps: 0.000333, eps_e: 0.000119}}
- {name: Unheated normalweight reinforced at 25 degF and 80%, like: Unheated normalweight reinforced, inputs: {delta_T: 25 degF, RH: 80}, expect: {eps: 0.0002895, eps_e: 0.00011}}
- {name: Unheated normalweight reinforced at 45 degF and 45%, like: Unheated normalweight reinforced, inputs: {delta_T: 45 degF, RH: 45}, expect: {eps: 0.000482, eps_e: 0.000191}}
- {name: Unheated normalweight reinforced at 45 degF and 65%, like: Unheated normalweight reinforced, inputs: {delta_T: 45 degF, RH: 65}, expect: {eps: 0.000423, eps_e: 0.000179}}
- {name: Unheated normalweight reinforced at 45 degF and 80%, like: Unheated normalweight reinforced, inputs: {delta_T: 45 degF, RH: 80}, expect: {eps: 0.0003795, eps_e: 0.00017}}
- {name: Unheated normalweight reinforced at 65 degF and 45%, like: Unheated normalweight reinforced, inputs: {delta_T: 65 degF, RH: 45}, expect: {eps: 0.000572, eps_e: 0.000251}}
- {name: Unheated normalweight reinforced at 65 degF and 65%, like: Unheated normalweight reinforced, inputs: {delta_T: 65 degF, RH: 65}, expect: {eps: 0.000513, eps_e: 0.000239}}
- {name: Unheated normalweight reinforced at 65 degF and 80%, like: Unheated normalweight reinforced, inputs: {delta_T: 65 degF, RH: 80}, expect: {eps: 0.0004695, eps_e: 0.00023}}
- {name: Unheated normalweight reinforced at 85 degF and 45%, like: Unheated normalweight reinforced, inputs: {delta_T: 85 degF, RH: 45}, expect: {eps: 0.000662, eps_e: 0.000311}}
- {name: Unheated normalweight reinforced at 85 degF and 65%, like: Unheated normalweight reinforced, inputs: {delta_T: 85 degF, RH: 65}, expect: {eps: 0.000603, eps_e: 0.000299}}
- {name: Unheated normalweight reinforced at 85 degF and 80%, like: Unheated normalweight reinforced, inputs: {delta_T: 85 degF, RH: 80}, expect: {eps: 0.0005595, eps_e: 0.00029}}
- {name: Unheated normalweight reinforced at 100 degF and 45%, like: Unheated normalweight reinforced, inputs: {delta_T: 100 degF, RH: 45}, expect: {eps: 0.0007295, eps_e: 0.000356}}
- {name: Unheated normalweight reinforced at 100 degF and 65%, like: Unheated normalweight reinforced, inputs: {delta_T: 100 degF, RH: 65}, expect: {eps: 0.0006705, eps_e: 0.000344}}
- {name: Heated lightweight reinforced, like: A typical beam, inputs: {prestressed: false, concrete: all_lightweight, heated: true, delta_T: 100 degF, RH: 80}, expect: {eps: 0.000427, eps_e: 0.000202}}
- {name: Heated lightweight reinforced at 5 degF and 45%, like: Heated lightweight reinforced, inputs: {delta_T: 5 degF, RH: 45}, expect: {eps: 0.000292, eps_e: 6.45e-05}}
- {name: Heated lightweight reinforced at 5 degF and 65%, like: Heated lightweight reinforced, inputs: {delta_T: 5 degF, RH: 65}, expect: {eps: 0.000233, eps_e: 5.25e-05}}
- {name: Heated lightweight reinforced at 5 degF and 80%, like: Heated lightweight reinforced, inputs: {delta_T: 5 degF, RH: 80}, expect: {eps: 0.0001895, eps_e: 4.35e-05}}
- {name: Heated lightweight reinforced at 25 degF and 45%, like: Heated lightweight reinforced, inputs: {delta_T: 25 degF, RH: 45}, expect: {eps: 0.000342, eps_e: 9.75e-05}}
- {name: Heated lightweight reinforced at 25 degF and 65%, like: Heated lightweight reinforced, inputs: {delta_T: 25 degF, RH: 65}, expect: {eps: 0.000283, eps_e: 8.575e-05}}
- {name: Heated lightweight reinforced at 25 degF and 80%, like: Heated lightweight reinforced, inputs: {delta_T: 25 degF, RH: 80}, expect: {eps: 0.0002395, eps_e: 7.7e-05}}
- {name: Heated lightweight reinforced at 45 degF and 45%, like: Heated lightweight reinforced, inputs: {delta_T: 45 degF, RH: 45}, expect: {eps: 0.000392, eps_e: 0.00013125}}
- {name: Heated lightweight reinforced at 45 degF and 65%, like: Heated lightweight reinforced, inputs: {delta_T: 45 degF, RH: 65}, expect: {eps: 0.000333, eps_e: 0.00011925}}
- {name: Heated lightweight reinforced at 45 degF and 80%, like: Heated lightweight reinforced, inputs: {delta_T: 45 degF, RH: 80}, expect: {eps: 0.0002895, eps_e: 0.0001105}}
- {name: Heated lightweight reinforced at 65 degF and 45%, like: Heated lightweight reinforced, inputs: {delta_T: 65 degF, RH: 45}, expect: {eps: 0.000442, eps_e: 0.0001645}}
- {name: Heated lightweight reinforced at 65 degF and 65%, like: Heated lightweight reinforced, inputs: {delta_T: 65 degF, RH: 65}, expect: {eps: 0.000383, eps_e: 0.0001525}}
- {name: Heated lightweight reinforced at 65 degF and 80%, like: Heated lightweight reinforced, inputs: {delta_T: 65 degF, RH: 80}, expect: {eps: 0.0003395, eps_e: 0.0001435}}
- {name: Heated lightweight reinforced at 85 degF and 45%, like: Heated lightweight reinforced, inputs: {delta_T: 85 degF, RH: 45}, expect: {eps: 0.000492, eps_e: 0.0001975}}
- {name: Heated lightweight reinforced at 85 degF and 65%, like: Heated lightweight reinforced, inputs: {delta_T: 85 degF, RH: 65}, expect: {eps: 0.000433, eps_e: 0.00018575}}
- {name: Heated lightweight reinforced at 85 degF and 80%, like: Heated lightweight reinforced, inputs: {delta_T: 85 degF, RH: 80}, expect: {eps: 0.0003895, eps_e: 0.000177}}
- {name: Heated lightweight reinforced at 100 degF and 45%, like: Heated lightweight reinforced, inputs: {delta_T: 100 degF, RH: 45}, expect: {eps: 0.0005295, eps_e: 0.000223}}
- {name: Heated lightweight reinforced at 100 degF and 65%, like: Heated lightweight reinforced, inputs: {delta_T: 100 degF, RH: 65}, expect: {eps: 0.0004705, eps_e: 0.000211}}
- {name: Unheated lightweight reinforced, like: A typical beam, inputs: {prestressed: false, concrete: all_lightweight, heated: false, delta_T: 100 degF, RH: 80}, expect: {eps: 0.000552, eps_e: 0.000285}}
- {name: Unheated lightweight reinforced at 5 degF and 45%, like: Unheated lightweight reinforced, inputs: {delta_T: 5 degF, RH: 45}, expect: {eps: 0.00029825, eps_e: 6.85e-05}}
- {name: Unheated lightweight reinforced at 5 degF and 65%, like: Unheated lightweight reinforced, inputs: {delta_T: 5 degF, RH: 65}, expect: {eps: 0.0002395, eps_e: 5.65e-05}}
- {name: Unheated lightweight reinforced at 5 degF and 80%, like: Unheated lightweight reinforced, inputs: {delta_T: 5 degF, RH: 80}, expect: {eps: 0.0001955, eps_e: 4.75e-05}}
- {name: Unheated lightweight reinforced at 25 degF and 45%, like: Unheated lightweight reinforced, inputs: {delta_T: 25 degF, RH: 45}, expect: {eps: 0.00037325, eps_e: 0.0001185}}
- {name: Unheated lightweight reinforced at 25 degF and 65%, like: Unheated lightweight reinforced, inputs: {delta_T: 25 degF, RH: 65}, expect: {eps: 0.0003145, eps_e: 0.0001065}}
- {name: Unheated lightweight reinforced at 25 degF and 80%, like: Unheated lightweight reinforced, inputs: {delta_T: 25 degF, RH: 80}, expect: {eps: 0.0002705, eps_e: 9.75e-05}}
- {name: Unheated lightweight reinforced at 45 degF and 45%, like: Unheated lightweight reinforced, inputs: {delta_T: 45 degF, RH: 45}, expect: {eps: 0.00044825, eps_e: 0.0001685}}
- {name: Unheated lightweight reinforced at 45 degF and 65%, like: Unheated lightweight reinforced, inputs: {delta_T: 45 degF, RH: 65}, expect: {eps: 0.0003895, eps_e: 0.0001565}}
- {name: Unheated lightweight reinforced at 45 degF and 80%, like: Unheated lightweight reinforced, inputs: {delta_T: 45 degF, RH: 80}, expect: {eps: 0.0003455, eps_e: 0.0001475}}
- {name: Unheated lightweight reinforced at 65 degF and 45%, like: Unheated lightweight reinforced, inputs: {delta_T: 65 degF, RH: 45}, expect: {eps: 0.00052325, eps_e: 0.0002185}}
- {name: Unheated lightweight reinforced at 65 degF and 65%, like: Unheated lightweight reinforced, inputs: {delta_T: 65 degF, RH: 65}, expect: {eps: 0.0004645, eps_e: 0.0002065}}
- {name: Unheated lightweight reinforced at 65 degF and 80%, like: Unheated lightweight reinforced, inputs: {delta_T: 65 degF, RH: 80}, expect: {eps: 0.0004205, eps_e: 0.0001975}}
- {name: Unheated lightweight reinforced at 85 degF and 45%, like: Unheated lightweight reinforced, inputs: {delta_T: 85 degF, RH: 45}, expect: {eps: 0.00059825, eps_e: 0.0002685}}
- {name: Unheated lightweight reinforced at 85 degF and 65%, like: Unheated lightweight reinforced, inputs: {delta_T: 85 degF, RH: 65}, expect: {eps: 0.0005395, eps_e: 0.0002565}}
- {name: Unheated lightweight reinforced at 85 degF and 80%, like: Unheated lightweight reinforced, inputs: {delta_T: 85 degF, RH: 80}, expect: {eps: 0.0004955, eps_e: 0.0002475}}
- {name: Unheated lightweight reinforced at 100 degF and 45%, like: Unheated lightweight reinforced, inputs: {delta_T: 100 degF, RH: 45}, expect: {eps: 0.0006545, eps_e: 0.000306}}
- {name: Unheated lightweight reinforced at 100 degF and 65%, like: Unheated lightweight reinforced, inputs: {delta_T: 100 degF, RH: 65}, expect: {eps: 0.0005955, eps_e: 0.000294}}
- {name: A 1-story frame of 3 bays with K_r 0.25, like: A rigid frame of four bays, inputs: {stories: 1, n: 3, fixity: 0.5, E_b: 4700 ksi, I_c: 4000 in^4, I_b: 1500 in^4}, expect: {k_b: 4, F_2: 0.862202 kip, M_1: 85.2059 kip*in, M_2L: 38.9513 kip*in}}
- {name: A 1-story frame of 6 bays with K_r 1.5, like: A rigid frame of four bays, inputs: {stories: 1, n: 6, fixity: 0.5, E_b: 4700 ksi, I_c: 4000 in^4, I_b: 9000 in^4}, expect: {k_b: 6, F_2: 5.17321 kip, M_1: 231.273 kip*in, M_2L: 265.355 kip*in}}
- {name: A 1-story frame of 7 bays with K_r 3, like: A rigid frame of four bays, inputs: {stories: 1, n: 7, fixity: 0.5, E_b: 4700 ksi, I_c: 4000 in^4, I_b: 18000 in^4}, expect: {k_b: 16, F_2: 8.04722 kip, M_1: 295.38 kip*in, M_2L: 380.586 kip*in}}
- {name: A 1-story frame of 2 bays with K_r 9, like: A rigid frame of four bays, inputs: {stories: 1, n: 2, fixity: 0.5, E_b: 4700 ksi, I_c: 4000 in^4, I_b: 54000 in^4}, expect: {k_b: 1, F_2: 1.06507 kip, M_1: 87.6403 kip*in, M_2L: 116.854 kip*in}}
- {name: A 2-story frame of 3 bays with K_r 0.25, like: A rigid frame of four bays, inputs: {stories: 2, n: 3, fixity: 0.5, E_b: 4700 ksi, I_c: 4000 in^4, I_b: 1500 in^4}, expect: {k_b: 4, F_2: 2.24003 kip, M_1: 109.55 kip*in, M_2L: 114.419 kip*in}}
- {name: A 2-story frame of 6 bays with K_r 1.5, like: A rigid frame of four bays, inputs: {stories: 2, n: 6, fixity: 0.5, E_b: 4700 ksi, I_c: 4000 in^4, I_b: 9000 in^4}, expect: {k_b: 6, F_2: 7.50623 kip, M_1: 245.88 kip*in, M_2L: 314.044 kip*in}}
- {name: A 2-story frame of 7 bays with K_r 3, like: A rigid frame of four bays, inputs: {stories: 2, n: 7, fixity: 0.5, E_b: 4700 ksi, I_c: 4000 in^4, I_b: 18000 in^4}, expect: {k_b: 16, F_2: 10.245 kip, M_1: 303.901 kip*in, M_2L: 411.828 kip*in}}
- {name: A 2-story frame of 2 bays with K_r 9, like: A rigid frame of four bays, inputs: {stories: 2, n: 2, fixity: 0.5, E_b: 4700 ksi, I_c: 4000 in^4, I_b: 54000 in^4}, expect: {k_b: 1, F_2: 1.2933 kip, M_1: 89.2633 kip*in, M_2L: 123.346 kip*in}}
- {name: A 5-story frame of 3 bays with K_r 0.25, like: A rigid frame of four bays, inputs: {stories: 5, n: 3, fixity: 0.5, E_b: 4700 ksi, I_c: 4000 in^4, I_b: 1500 in^4}, expect: {k_b: 4, F_2: 2.44291 kip, M_1: 110.768 kip*in, M_2L: 119.288 kip*in}}
- {name: A 5-story frame of 6 bays with K_r 1.5, like: A rigid frame of four bays, inputs: {stories: 5, n: 6, fixity: 0.5, E_b: 4700 ksi, I_c: 4000 in^4, I_b: 9000 in^4}, expect: {k_b: 6, F_2: 7.63302 kip, M_1: 248.314 kip*in, M_2L: 321.348 kip*in}}
- {name: A 5-story frame of 7 bays with K_r 3, like: A rigid frame of four bays, inputs: {stories: 5, n: 7, fixity: 0.5, E_b: 4700 ksi, I_c: 4000 in^4, I_b: 18000 in^4}, expect: {k_b: 16, F_2: 10.3126 kip, M_1: 303.901 kip*in, M_2L: 417.509 kip*in}}
- {name: A 5-story frame of 2 bays with K_r 9, like: A rigid frame of four bays, inputs: {stories: 5, n: 2, fixity: 0.5, E_b: 4700 ksi, I_c: 4000 in^4, I_b: 54000 in^4}, expect: {k_b: 1, F_2: 1.2933 kip, M_1: 89.2633 kip*in, M_2L: 123.346 kip*in}}
