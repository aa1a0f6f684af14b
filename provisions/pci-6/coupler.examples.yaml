- name: The template meets every requirement
  like: template
  expect: {T_y: 47.4 kip, T_n_min: 59.25 kip, phi_N_n: 170.64 kip}
  statuses: {full_splice: pass, tension: pass, grout: review}
- name: A splice under 125% of yield fails
  like: template
  inputs: {T_n: 59 kip}
  statuses: {full_splice: fail, tension: pass}
- name: A splice weaker than its bar sets the strength
  like: template
  inputs: {T_n: 40 kip, grouted: false}
  expect: {phi_N_n: 144 kip}
  statuses: {full_splice: fail, tension: fail, grout: not_applicable}
- name: The overload factor fails the bars
  like: template
  inputs: {overload: 1.2}
  statuses: {tension: fail}
