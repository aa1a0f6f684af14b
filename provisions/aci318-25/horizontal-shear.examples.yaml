# Expected values are model-checked arithmetic from the equations, done apart from the product.
- name: A smooth surface with ties has 80 psi only up to 318-19
  inputs:
    {method: sectional, V_u: 28 kip, d: 22 in, b_v: 24 in, b_w: 12 in, h_f: 3 in, f_c: 4000 psi,
     concrete: normalweight, interface: not_roughened, A_vf: "2-#4", s: 12 in, f_yt: 60 ksi}
  expect: {A_vf_min: 0.24 in^2, s_max: 12 in, V_nh: 26.4 kip, phi_V_nh: 19.8 kip}
  statuses: {strength: fail, minimum_ties: pass, tie_spacing: pass}
- name: A light texture bonds a topping only in 318-25
  inputs:
    {method: sectional, V_u: 20 kip, d: 8 in, h: 10.5 in, prestressed: true, b_v: 48 in, f_c: 4000 psi,
     concrete: normalweight, interface: lightly_textured, A_vf: 0 in^2}
  expect: {V_nh: 32.256 kip, phi_V_nh: 24.192 kip}
  statuses: {strength: pass}
- name: The strands set the force on a segment
  inputs:
    {method: segment, l_vh: 180 in, A_g: 180 in^2, A_st: 1.2 in^2, f_y: 60 ksi, A_ps: 2.142 in^2, f_ps: 255 ksi,
     b_v: 12 in, b_w: 12 in, h_f: 3 in, f_c: 4000 psi, concrete: normalweight, interface: roughened, A_vf: "2-#4",
     s: 12 in, f_yt: 60 ksi, A_s: 0 in^2}
  expect: {V_uh: 546.21 kip, A_vf_min: 0.12 in^2, s_max: 12 in, V_nh: 777.6 kip, phi_V_nh: 583.2 kip}
  statuses: {strength: pass, minimum_ties: pass, tie_spacing: pass}
- name: A roughened surface with ties
  like: template
  expect: {A_vf_min: 0.12 in^2, s_max: 12 in, V_nh: 95.04 kip}
  statuses:
    {strength: pass, minimum_ties: pass, tie_spacing: pass, tension_ties: not_applicable, every_section: review,
     tie_distribution: not_applicable}
- name: Ties below the minimum do not count
  like: template
  inputs: {A_vf: 0.1 in^2, f_c: 6000 psi, f_yt: 80 ksi}
  expect: {A_vf_min: 0.12 in^2, V_nh: 21.12 kip}
  statuses: {strength: fail, minimum_ties: fail}
- name: Ties that bond makes unnecessary are not judged
  like: template
  inputs: {V_u: 15.84 kip, A_vf: 0.1 in^2, s: 30 in}
  expect: {V_nh: 21.12 kip}
  statuses: {strength: pass, minimum_ties: not_applicable, tie_spacing: not_applicable}
- name: Ties too far apart fail
  like: template
  inputs: {s: 26 in, h_f: 8 in, concrete: sand_lightweight}
  expect: {s_max: 24 in, V_nh: 68.7009 kip}
  statuses: {tie_spacing: fail}
- name: Heavy ties reach the cap of the roughened surface
  like: template
  inputs: {s: 4.5 in, V_u: 99 kip}
  expect: {V_nh: 132 kip}
  statuses: {strength: pass}
- name: Just above that shear only shear friction serves
  like: template
  inputs: {s: 3 in, V_u: 101 kip}
  expect: {V_nh: 176 kip}
  statuses: {strength: pass}
- name: Shear friction stops at its limit in weak concrete
  like: template
  inputs: {s: 2 in, V_u: 110 kip, f_c: 3000 psi}
  expect: {V_nh: 158.4 kip}
- name: Shear friction stops at its limit in strong concrete
  like: template
  inputs: {s: 2 in, V_u: 110 kip, f_c: 6000 psi}
  expect: {V_nh: 253.44 kip}
- name: Shear friction stops at its limit in very strong concrete
  like: template
  inputs: {s: 2 in, A_vf: "4-#4", V_u: 110 kip, f_c: 15000 psi}
  expect: {V_nh: 422.4 kip}
- name: Shear friction on a smooth surface in lightweight concrete
  like: template
  inputs: {s: 2 in, V_u: 110 kip, interface: lightly_textured, concrete: all_lightweight}
  expect: {V_nh: 158.4 kip}
- name: A smooth surface has the lower limit
  like: template
  inputs: {s: 2 in, A_vf: "4-#4", V_u: 110 kip, f_c: 6000 psi, interface: not_roughened}
  expect: {V_nh: 211.2 kip}
- name: A smooth surface in weak concrete has a lower limit still
  like: template
  inputs: {s: 2 in, A_vf: "4-#4", V_u: 110 kip, f_c: 3000 psi, interface: not_roughened}
  expect: {V_nh: 158.4 kip}
- name: A prestressed member takes four fifths of its depth
  like: template
  inputs: {prestressed: true, h: 30 in}
  expect: {V_nh: 103.68 kip}
- name: High shear with no ties fails
  like: template
  inputs: {A_vf: 0 in^2, V_u: 110 kip}
  expect: {V_nh: 21.12 kip}
  statuses: {strength: fail}
- name: Tension across the surface rules out bond alone
  like: template
  inputs: {A_vf: 0 in^2, V_u: 10 kip, interface_tension: true}
  expect: {V_nh: 0 kip}
  statuses: {strength: fail, tension_ties: fail}
- name: Tension across the surface is allowed with ties
  like: template
  inputs: {interface_tension: true}
  statuses: {tension_ties: pass}
- name: The flange sets the force on a segment
  like: template
  inputs: {method: segment, l_vh: 120 in, A_g: 100 in^2, A_st: 1 in^2, A_s: 8 in^2, A_ps: 0 in^2, f_y: 60 ksi}
  expect: {V_uh: 396.6 kip, V_nh: 518.4 kip}
  statuses: {strength: fail, every_section: not_applicable, tie_distribution: review}
- name: Bars set the force on a segment with no ties
  like: template
  inputs:
    {method: segment, l_vh: 240 in, A_g: 200 in^2, A_st: 0 in^2, A_s: 2 in^2, A_ps: 0 in^2, f_y: 60 ksi, A_vf: 0 in^2}
  expect: {V_uh: 120 kip, V_nh: 0 kip}
  statuses: {strength: fail}
- name: A segment with no tension steel is refused
  like: template
  inputs: {method: segment, A_s: 0 in^2, A_ps: 0 in^2}
  refused: A_s
