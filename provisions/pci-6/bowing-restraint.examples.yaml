- name: A free wall panel
  cite: PCI Design Handbook, 6th ed., Example 4.8.5.1
  inputs: {restraint: free, l: 20 ft, h: 6 in, C: 6.0e-6 1/degF, delta_T: 35 degF, Delta_max: none}
  expect: {alpha: 0.00021, Delta: {exact: 0.252 in, printed: 0.252 in}}
  statuses: {free_bow: not_applicable}
- name: A panel held at mid-height
  cite: PCI Design Handbook, 6th ed., Example 4.8.5.1
  inputs: {restraint: midspan, l: 20 ft, h: 6 in, C: 6.0e-6 1/degF, delta_T: 35 degF, E_c: 4300 ksi, I: 216 in^4, k_t: 0.75,
    y_t: 3 in, Delta_max: none, F_max: none, f_t_max: none}
  expect: {alpha: 0.00021, Delta: {exact: 0.252 in, printed: 0.252 in}, E_t: {exact: 3225 ksi, printed: 3225 ksi},
    P: {exact: 0.609525 kip, printed: 0.605 kip}, M: {exact: 3.04763 kip*ft, printed: 3.02 kip*ft},
    f_t: {exact: 507.938 psi, printed: 503 psi}, Delta_2: {exact: 0.04725 in, printed: 0.047 in}}
  statuses: {midspan_force: not_applicable, flexural_tension: not_applicable, remaining_bow: not_applicable}
  note: For a strip 1 ft wide. The book rounds the bow to 0.25 in.
- name: A roof beam held at both ends
  cite: PCI Design Handbook, 6th ed., Example 4.8.5.2
  inputs: {restraint: both_ends, l: 24 ft, h: 27 in, C: 6.0e-6 1/degF, delta_T: 35 degF, E_c: 4300 ksi, I: 51725 in^4, k_t: 0.75,
    d: 25.5 in, F_max: none}
  expect: {alpha: 0.00021, Delta: {exact: 0.08064 in, printed: 0.081 in}, E_t: {exact: 3225 ksi, printed: 3225 ksi},
    M: {exact: 1297.44 kip*in, printed: 1303 kip*in}, T: {exact: 50.8798 kip, printed: 51.1 kip}}
  statuses: {end_force: not_applicable}
  note: The book rounds the bow to 0.081 in.
- name: Releasing one end doubles the moment
  inputs: {restraint: one_end, l: 24 ft, h: 27 in, C: 6.0e-6 1/degF, delta_T: 35 degF, E_c: 4300 ksi, I: 51725 in^4, k_t: 0.75,
    d: 25.5 in, F_max: 60 kip}
  expect: {alpha: 0.00021, Delta: 0.08064 in, E_t: 3225 ksi, M: 2594.87 kip*in, T: 101.76 kip}
  statuses: {end_force: fail}
- name: A panel within all three limits
  like: template
  inputs: {}
  expect: {P: 4.8762 kip, f_t: 507.938 psi, Delta_2: 0.04725 in}
  statuses: {midspan_force: pass, flexural_tension: pass, remaining_bow: pass}
  verdict: review
- name: A panel beyond all three limits
  like: template
  inputs: {Delta_max: 0.04 in, F_max: 4.5 kip, f_t_max: 500 psi}
  statuses: {midspan_force: fail, flexural_tension: fail, remaining_bow: fail}
  verdict: fail
- name: A free bow within its limit
  like: A free wall panel
  inputs: {Delta_max: 0.3 in}
  statuses: {free_bow: pass}
- name: A free bow beyond its limit
  like: A free wall panel
  inputs: {Delta_max: 0.25 in}
  statuses: {free_bow: fail}
- name: An end connection that can take the tension
  like: A roof beam held at both ends
  inputs: {F_max: 55 kip}
  statuses: {end_force: pass}
