# Expected values were worked from the source's equations apart from the product, and are model-checked.
- name: The force is worked out and not judged
  like: template
  expect: {F: 435.008 kip}
  verdict: computed
- name: A given modulus is used
  cite: "Liebler (2012), PDHonline course S250, section 2.2"
  like: template
  inputs: {b: 10 in, h: 20 in, A_s: "6-#8", l: 25 ft, delta_T: 100 degF, alpha: 0.0000065 1/degF, f_c: 4000 psi,
    E_c: 3650 ksi}
  expect: {delta_l: {exact: 0.195 in, printed: 0.195 in}, F_s: {exact: 89.349 kip, printed: 89.439 kip},
    F_c: {exact: 463.254 kip, printed: 463.25 kip}, F: {exact: 552.603 kip, printed: 552.69 kip}}
  note: >-
    The printed steel force has two digits swapped, and the printed total follows it.
- name: Without a modulus it is estimated from the strength
  like: template
  inputs: {b: 10 in, h: 20 in, A_s: "6-#8", l: 25 ft, delta_T: 100 degF, alpha: 0.0000065 1/degF, f_c: 4000 psi}
  expect: {delta_l: 0.195 in, F_s: 89.349 kip, F_c: 457.543 kip, F: 546.892 kip}
- name: A longer and stronger member under half the change
  like: template
  expect: {delta_l: 0.132 in, F_s: 31.9 kip, F_c: 403.108 kip, F: 435.008 kip}
- name: A given modulus makes the strength needless
  like: template
  inputs: {f_c: not_given, E_c: 4000 ksi}
  expect: {F: 397.1 kip}
- name: Plain concrete has no steel force
  like: template
  inputs: {A_s: 0 in^2}
  expect: {F_s: 0 kip, F: 407.965 kip}
- name: More steel than section is refused
  like: template
  inputs: {A_s: 400 in^2}
  refused: A_s
