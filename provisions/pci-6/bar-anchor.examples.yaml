- name: Deformed bar anchors in tension
  cite: "PCI Design Handbook, 6th ed., Example 6.14.4, deformed bar anchors"
  inputs: {bar: "#4", n: 4, f_y: 60 ksi, l_d: 24 in, f_c: 5000 psi, concrete: normalweight, N_u: 0 kip, V_u: 0 kip,
    top_bar: false, coating: uncoated, crowded: false}
  expect: {A_s: 0.8 in^2, phi_N_n: {exact: 43.2 kip, printed: 43.2 kip}, l_d_req: {exact: 16.9706 in, printed: 17 in}}
  statuses: {tension: pass, shear: pass, embedment: pass}
- name: "Two #6 bars on an angle"
  cite: "PCI Design Handbook, 6th ed., Example 6.14.4, bars on the pocket angle"
  inputs: {bar: "#6", n: 2, f_y: 60 ksi, l_d: 32 in, f_c: 5000 psi, concrete: normalweight, N_u: 0 kip, V_u: 0 kip,
    top_bar: false, coating: uncoated, crowded: false}
  expect: {A_s: 0.88 in^2, phi_N_n: {exact: 47.52 kip, printed: 47.5 kip}, l_d_req: {exact: 25.4558 in, printed: 25 in}}
  statuses: {tension: pass, shear: pass, embedment: pass}
- name: Deformed bar anchors in shear
  cite: "PCI Design Handbook, 6th ed., Example 6.14.5, deformed bar anchors"
  inputs: {bar: "#5", n: 3, f_y: 60 ksi, l_d: 30 in, f_c: 5000 psi, concrete: normalweight, N_u: 0 kip, V_u: 0 kip,
    top_bar: false, coating: uncoated, crowded: false}
  expect: {A_s: 0.93 in^2, phi_V_s: {exact: 41.85 kip, printed: 41.8 kip}, l_d_req: 21.2132 in}
  statuses: {tension: pass, shear: pass, embedment: pass}
- name: "A #7 bar needs 37 in"
  cite: "PCI Design Handbook, 6th ed., Example 6.14.6, anchor bars"
  inputs: {bar: "#7", n: 4, f_y: 60 ksi, l_d: 25 in, f_c: 5000 psi, concrete: normalweight, N_u: 0 kip, V_u: 0 kip,
    top_bar: false, coating: uncoated, crowded: false}
  expect: {A_s: 2.4 in^2, phi_N_n: {exact: 129.6 kip, printed: 129.6 kip}, l_d_req: {exact: 37.1231 in, printed: 25 in}}
  statuses: {tension: pass, shear: pass, embedment: fail}
  note: "The book asks for 25 in, which Design Aid 11.2.9 gives for a #6. It gives 37 in for a #7."
- name: The template meets every requirement
  like: template
  expect: {A_s: 0.8 in^2, phi_N_n: 43.2 kip, phi_V_s: 36 kip, l_d_req: 16.9706 in}
  statuses: {tension: pass, shear: pass, embedment: pass, combined: not_applicable, high_yield: not_applicable}
- name: The overload factor fails both forces
  like: template
  inputs: {V_u: 30 kip, overload: 1.3}
  statuses: {tension: fail, shear: fail, combined: review}
- name: No bar is developed in less than 12 in
  like: template
  inputs: {bar: "#3", f_c: 8000 psi, l_d: 11.5 in}
  expect: {A_s: 0.44 in^2, phi_N_n: 23.76 kip, phi_V_s: 19.8 kip, l_d_req: 12 in}
  statuses: {tension: fail, embedment: fail}
- name: Concrete counts up to 10000 psi
  like: template
  inputs: {bar: "#8", f_c: 12000 psi}
  expect: {A_s: 3.16 in^2, phi_N_n: 170.64 kip, phi_V_s: 142.2 kip, l_d_req: 30 in}
  statuses: {embedment: fail}
- name: Lightweight concrete needs more length
  like: template
  inputs: {concrete: all_lightweight}
  expect: {l_d_req: 22.0617 in}
- name: Top bars need more length
  like: template
  inputs: {top_bar: true}
  expect: {l_d_req: 22.0617 in}
- name: Epoxy takes 1.5 unless the bars are well spaced
  like: template
  inputs: {coating: epoxy}
  expect: {l_d_req: 25.4558 in}
  statuses: {embedment: fail}
- name: Well spaced epoxy takes 1.2
  like: template
  inputs: {coating: epoxy, epoxy_spaced: true}
  expect: {l_d_req: 20.3647 in}
- name: Top bars with epoxy stop at 1.7
  like: template
  inputs: {coating: epoxy, top_bar: true}
  expect: {l_d_req: 28.85 in}
  statuses: {embedment: fail}
- name: Crowded bars are never well spaced
  like: template
  inputs: {coating: epoxy, epoxy_spaced: true, crowded: true}
  expect: {l_d_req: 38.1838 in}
  statuses: {embedment: fail}
- name: A yield strength over 60 ksi is reviewed and needs more length
  like: template
  inputs: {f_y: 65 ksi}
  expect: {phi_N_n: 46.8 kip, phi_V_s: 39 kip, l_d_req: 18.3848 in}
  statuses: {high_yield: review}
