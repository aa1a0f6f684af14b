# Expected values were worked from the source's equations apart from the product, and are model-checked.
- name: A beam is worked out and not judged
  like: template
  expect: {delta_total: 0.968449 in}
  verdict: computed
- name: With no compression steel creep adds twice the first deflection
  cite: "Liebler (2012), PDHonline course S250, section 2.2"
  like: template
  inputs: {b: 10 in, h: 20 in, d: 18 in, d_prime: 2 in, A_s: "3-#8", A_s_prime: 0 in^2, f_c: 4000 psi, l: 25 ft,
    w: 1 kip/ft}
  expect: {E_c: 3605 ksi, I_g: 6666.67 in^4, M_cr: 316.228 kip*in, M_a: 937.5 kip*in, y_cr: 6.59463 in, I_cr: 3436.03 in^4,
    I_e: 3560.02 in^4, delta_i: {exact: 0.684834 in, printed: 0.685 in}, lambda_delta: 2,
    delta_long: {exact: 1.36967 in, printed: 1.370 in}, delta_total: 2.0545 in}
  note: >-
    The figure printed as the final deflection is the added part alone.
- name: Three No. 4 top bars reduce creep
  cite: "Liebler (2012), PDHonline course S250, section 2.2"
  like: template
  inputs: {b: 10 in, h: 20 in, d: 18 in, d_prime: 2 in, A_s: "3-#8", A_s_prime: "3-#4", f_c: 4000 psi, l: 25 ft,
    w: 1 kip/ft}
  expect: {E_c: 3605 ksi, I_g: 6666.67 in^4, M_cr: 316.228 kip*in, M_a: 937.5 kip*in, y_cr: 6.34429 in, I_cr: 3532.4 in^4,
    I_e: 3652.69 in^4, delta_i: {exact: 0.66746 in, printed: 0.667 in}, lambda_delta: 1.71429,
    delta_long: {exact: 1.14422 in, printed: 1.144 in}, delta_total: 1.81168 in}
  note: >-
    The figure printed as the final deflection is the added part alone.
- name: Three No. 5 top bars reduce it further
  cite: "Liebler (2012), PDHonline course S250, section 2.2"
  like: template
  inputs: {b: 10 in, h: 20 in, d: 18 in, d_prime: 2 in, A_s: "3-#8", A_s_prime: "3-#5", f_c: 4000 psi, l: 25 ft,
    w: 1 kip/ft}
  expect: {E_c: 3605 ksi, I_g: 6666.67 in^4, M_cr: 316.228 kip*in, M_a: 937.5 kip*in, y_cr: 6.21521 in, I_cr: 3581.02 in^4,
    I_e: 3699.44 in^4, delta_i: {exact: 0.659025 in, printed: 0.659 in}, lambda_delta: 1.5894,
    delta_long: {exact: 1.04746 in, printed: 1.047 in}, delta_total: 1.70648 in}
  note: >-
    The figure printed as the final deflection is the added part alone.
- name: Three No. 6 top bars reduce it most
  cite: "Liebler (2012), PDHonline course S250, section 2.2"
  like: template
  inputs: {b: 10 in, h: 20 in, d: 18 in, d_prime: 2 in, A_s: "3-#8", A_s_prime: "3-#6", f_c: 4000 psi, l: 25 ft,
    w: 1 kip/ft}
  expect: {E_c: 3605 ksi, I_g: 6666.67 in^4, M_cr: 316.228 kip*in, M_a: 937.5 kip*in, y_cr: 6.07006 in, I_cr: 3634.84 in^4,
    I_e: 3751.2 in^4, delta_i: {exact: 0.649931 in, printed: 0.650 in}, lambda_delta: 1.46341,
    delta_long: {exact: 0.951119 in, printed: 0.951 in}, delta_total: 1.60105 in}
  note: >-
    The figure printed as the final deflection is the added part alone.
- name: One year takes a factor of 1.4
  like: template
  inputs: {l: 30 ft, duration: one_year}
  expect: {E_c: 4030.51 ksi, I_g: 13824 in^4, M_cr: 610.94 kip*in, M_a: 1890 kip*in, y_cr: 7.06336 in, I_cr: 6280.13 in^4,
    I_e: 6534.93 in^4, delta_i: 0.968712 in, lambda_delta: 1.19603, delta_long: 1.15861 in, delta_total: 2.12732 in}
- name: An uncracked beam keeps its gross stiffness
  like: template
  inputs: {A_s: "3-#6", A_s_prime: 0 in^2, l: 18 ft, w: 0.9 kip/ft, duration: six_months}
  expect: {E_c: 4030.51 ksi, I_g: 13824 in^4, M_cr: 610.94 kip*in, M_a: 437.4 kip*in, y_cr: 5.09575 in, I_cr: 3085.07 in^4,
    I_e: 13824 in^4, delta_i: 0.0381524 in, lambda_delta: 1.2, delta_long: 0.0457828 in, delta_total: 0.0839352 in}
- name: Three months takes a factor of 1
  like: template
  inputs: {duration: three_months}
  expect: {lambda_delta: 0.854305}
- name: Heavy steel does not raise the stiffness above the gross value
  like: template
  inputs: {A_s: 16 in^2}
  expect: {I_cr: 17766 in^4, I_e: 13824 in^4}
- name: Just past cracking the stiffness is near the gross value
  like: template
  inputs: {w: 0.8 kip/ft}
  expect: {I_e: 11489.4 in^4}
- name: No load gives no deflection
  like: template
  inputs: {w: 0 kip/ft}
  expect: {I_e: 13824 in^4, delta_total: 0 in}
- name: Top steel below the bottom steel is refused
  like: template
  inputs: {d_prime: 22 in}
  refused: d_prime
- name: With no compression steel its depth is not asked for
  inputs: {b: 10 in, h: 20 in, d: 18 in, A_s: "3-#8", A_s_prime: 0 in^2, f_c: 4000 psi, l: 25 ft, w: 1 kip/ft,
    duration: five_years}
  expect: {d_top: 0 in, delta_total: 2.0545 in}
  verdict: computed
