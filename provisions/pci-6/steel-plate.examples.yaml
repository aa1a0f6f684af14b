- name: Bending governs a plate across a joint
  cite: PCI Design Handbook, 6th ed., Example 6.14.2, erection plate
  inputs: {n: 1, b: 4 in, t: 0.25 in, F_y: 36 ksi, F_u: 58 ksi, e: 2.66667 in, N_u: 0 kip, V_u: 0 kip}
  expect:
    {A_pl: 1 in^2, Z_p: 1 in^3, phi_M_p: 32.4 kip*in, phi_V_y: 19.44 kip, phi_V_r: {exact: 26.1 kip, printed: 26.1 kip},
     phi_V_m: {exact: 12.15 kip, printed: 12.1 kip}, phi_V_n: {exact: 12.15 kip, printed: 12.1 kip}}
  statuses:
    {tension: pass, shear_yield: pass, shear_rupture: pass, buckling: not_applicable, combined: not_applicable,
     slenderness: pass}
  note: The book writes out the terms of shear yield, but its 26.1 kip is the rupture strength.
- name: A longer lever arm lowers the shear strength
  cite: PCI Design Handbook, 6th ed., Example 6.14.3, erection plate
  inputs: {n: 1, b: 4 in, t: 0.375 in, F_y: 36 ksi, F_u: 58 ksi, e: 3.5 in, N_u: 0 kip, V_u: 0 kip}
  expect:
    {Z_p: 1.5 in^3, phi_M_p: {exact: 48.6 kip*in, printed: 48.6 kip*in}, phi_V_m: {exact: 13.8857 kip, printed: 13.9 kip},
     phi_V_y: {exact: 29.16 kip, printed: 29.2 kip}, phi_V_r: 39.15 kip, phi_V_n: {exact: 13.8857 kip, printed: 13.9 kip}}
- name: Two plates share a tension
  cite: PCI Design Handbook, 6th ed., Example 6.14.4, erection plates
  inputs: {n: 2, b: 4 in, t: 0.375 in, F_y: 36 ksi, F_u: 58 ksi, e: 0 in, N_u: 0 kip, V_u: 0 kip}
  expect: {A_pl: 3 in^2, phi_N_n: {exact: 97.2 kip, printed: 97.2 kip}}
- name: A wider plate is still governed by bending
  cite: PCI Design Handbook, 6th ed., Example 6.14.5, erection plate
  inputs: {n: 1, b: 5 in, t: 0.5 in, F_y: 36 ksi, F_u: 58 ksi, e: 2.71875 in, N_u: 0 kip, V_u: 0 kip}
  expect:
    {Z_p: 3.125 in^3, phi_M_p: {exact: 101.25 kip*in, printed: 101.25 kip*in},
     phi_V_m: {exact: 37.2414 kip, printed: 37.2 kip}, phi_V_y: {exact: 48.6 kip, printed: 48.6 kip}, phi_V_r: 65.25 kip,
     phi_V_n: {exact: 37.2414 kip, printed: 37.2 kip}}
- name: A tie plate yields on its gross area
  cite: PCI Design Handbook, 6th ed., Example 6.14.6, tension plate
  inputs: {n: 1, b: 7 in, t: 0.5 in, F_y: 36 ksi, F_u: 58 ksi, e: 0 in, N_u: 0 kip, V_u: 0 kip}
  expect: {A_pl: 3.5 in^2, phi_N_n: {exact: 113.4 kip, printed: 113.4 kip}}
- name: The template passes
  like: template
  expect: {phi_V_n: 13.8857 kip}
  statuses: {buckling: review, combined: not_applicable}
- name: The overload factor can fail the plate in bending
  like: template
  inputs: {overload: 1.2}
  statuses: {shear_yield: fail}
- name: Tension and bending stresses add
  like: template
  inputs: {N_u: 10 kip, V_u: 6 kip}
  expect: {f_un: 27.6667 ksi}
  statuses: {combined: pass}
- name: Loads that pass alone may fail together
  like: template
  inputs: {N_u: 20 kip, V_u: 8 kip}
  expect: {f_un: 41.3333 ksi}
  statuses: {tension: pass, shear_yield: pass, combined: fail}
- name: A strong steel tears before it yields in shear
  like: template
  inputs: {F_y: 100 ksi, F_u: 110 ksi, e: 0 in, V_u: 78 kip}
  expect: {phi_V_n: 74.25 kip}
  statuses: {shear_yield: pass, shear_rupture: fail}
- name: A slender plate in shear is outside the method
  like: template
  inputs: {b: 18 in, t: 0.25 in}
  expect: {web_slenderness_max: 69.6667}
  statuses: {slenderness: out_of_scope}
- name: A slender plate may be used in tension, up to its yield
  like: template
  inputs: {b: 18 in, t: 0.25 in, V_u: 0 kip, N_u: 150 kip}
  statuses: {tension: fail, slenderness: not_applicable}
- name: A tensile strength under the yield strength is refused
  like: template
  inputs: {F_y: 58 ksi, F_u: 36 ksi}
  refused: F_u
- name: Tension and shear that yield the plate only together are for review
  like: template
  inputs: {e: 0 in, N_u: 36 kip, V_u: 21 kip}
  expect: {interaction: 1.03312}
  statuses: {tension: pass, shear_yield: pass, tension_with_shear: review}
  verdict: review
- name: A little less of each passes
  like: template
  inputs: {e: 0 in, N_u: 33 kip, V_u: 20 kip}
  expect: {interaction: 0.96513}
  verdict: pass
