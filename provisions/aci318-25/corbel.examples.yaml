# Expected values are model-checked arithmetic from the equations, done apart from the product.
- name: Shear friction governs a short corbel on a pad
  inputs:
    {V_u: 104 kip, N_uc: 6.4 kip, a_v: 4.5 in, b_w: 14 in, h: 15.375 in, d: 14 in, h_edge: 8 in, f_c: 4000 psi,
     f_y: 60 ksi, concrete: normalweight, interface: monolithic, A_sc: "6-#5", A_h: "6-#3", l_brg: 5 in, w_brg: 14 in}
  expect:
    {N_uc_design: 6.4 kip, M_u: 476.8 kip*in, mu: 1.4, V_n_max: 156.8 kip, A_vf: 1.65079 in^2, A_n: 0.142222 in^2,
     A_f: 0.784534 in^2, A_sc_min: 0.522667 in^2, A_sc_req: 1.24275 in^2, A_h_req: 0.550265 in^2, phi_B_n: 154.7 kip}
  statuses:
    {primary_steel: pass, stirrups: pass, shear_span: pass, restraint: pass, edge_depth: pass, section_size: pass,
     bearing: pass}
- name: A lightweight corbel on a smooth joint, with Grade 80 bars
  inputs:
    {V_u: 60 kip, N_uc: 10 kip, a_v: 7 in, b_w: 14 in, h: 16 in, d: 14 in, h_edge: 7 in, f_c: 5000 psi, f_y: 80 ksi,
     concrete: sand_lightweight, interface: not_roughened, A_sc: "4-#6", A_h: "4-#4", l_brg: 4 in, w_brg: 10 in}
  expect:
    {N_uc_design: 10 kip, M_u: 440 kip*in, mu: 0.6, V_n_max: 129.36 kip, A_vf: 2.22222 in^2, A_n: 0.166667 in^2,
     A_f: 0.537693 in^2, A_sc_min: 0.49 in^2, A_sc_req: 1.64815 in^2, A_h_req: 0.740741 in^2, phi_B_n: 110.5 kip}
  statuses:
    {primary_steel: pass, stirrups: pass, shear_span: pass, restraint: pass, edge_depth: pass, section_size: pass,
     bearing: pass}
- name: The template meets every rule that can be calculated
  like: template
  expect:
    {N_uc_min: 6.4 kip, phi_V_n_max: 117.6 kip, l_reach: 7 in, c_c_min: 0.625 in, c_tie_min: 0.375 in, s_min: 1.625 in,
     l_e_req: 8.30098 in}
  statuses:
    {restraint_force: pass, zero_restraint: not_applicable, bar_yield: not_applicable, bearing_fit: not_applicable,
     bearing_reach: pass, cover: pass, stirrup_cover: pass, site_cover: not_applicable, bar_spacing: pass,
     development: pass, stirrup_zone: pass}
- name: A corbel on a pad may not take its restraint force as zero
  like: template
  inputs: {N_uc: 0 kip}
  expect: {N_uc_design: 0 kip, A_n: 0 in^2}
  statuses: {restraint_force: fail}
- name: Without a pad the restraint force is a live load
  like: template
  inputs: {bearing_pad: false, T: 25 kip, N_uc: 40 kip}
  expect: {N_uc_min: 40 kip, A_sc_req: 1.98942 in^2}
  statuses: {restraint_force: pass, primary_steel: fail}
- name: The load path limits the restraint force
  like: template
  inputs: {bearing_pad: false, T: 25 kip, T_limit: 4 kip}
  expect: {N_uc_min: 6.4 kip}
  statuses: {restraint_force: pass}
- name: A tested bearing lowers the restraint force
  like: template
  inputs: {mu_bearing: 0.05}
  expect: {N_uc_min: 1.6 kip}
- name: A restraint force of zero must be justified
  like: template
  inputs: {bearing_pad: false, T: 0 kip, N_uc: 0 kip}
  statuses: {restraint_force: pass, zero_restraint: review}
- name: A shear span equal to the depth, and tension equal to the load, are in scope
  like: template
  inputs: {V_u: 40 kip, N_uc: 40 kip, a_v: 14 in, h_edge: 7 in}
  expect: {A_f: 1.02333 in^2, A_sc_req: 1.91222 in^2}
  statuses: {shear_span: pass, restraint: pass, edge_depth: pass}
- name: A longer span and a greater tension are not
  like: template
  inputs: {V_u: 40 kip, N_uc: 42 kip, a_v: 14.5 in, h_edge: 6.9 in}
  statuses: {shear_span: out_of_scope, restraint: out_of_scope, edge_depth: fail}
- name: Weak concrete limits the section and the bearing
  like: template
  inputs: {f_c: 2500 psi}
  expect: {v_max: 500 psi, v_friction_max: 500 psi, phi_B_n: 96.6875 kip}
  statuses: {section_size: fail, bearing: fail}
- name: Very strong concrete reaches the top limit, and the least steel governs
  like: template
  inputs: {f_c: 15000 psi}
  expect: {v_max: 1600 psi, v_friction_max: 1600 psi, A_sc_req: 1.96 in^2}
  statuses: {primary_steel: fail}
- name: A smooth joint has the lower limit of shear friction
  like: template
  inputs: {f_c: 6000 psi, interface: not_roughened, V_u: 120 kip}
  expect: {v_max: 960 psi, mu: 0.6, V_n_max: 156.8 kip}
  statuses: {section_size: fail, stirrups: fail}
- name: Weak lightweight concrete on steel
  like: template
  inputs: {f_c: 3000 psi, concrete: all_lightweight, interface: steel}
  expect: {mu: 0.525, v_max: 532.5 psi, v_friction_max: 600 psi}
  statuses: {section_size: fail}
- name: A roughened joint with bars above Grade 100
  like: template
  inputs: {interface: roughened, f_y: 120 ksi}
  expect: {mu: 1, A_vf: 2.31111 in^2, A_n: 0.0853333 in^2, A_f: 0.47072 in^2, A_sc_min: 0.3136 in^2}
- name: A moment that no steel can carry fails the primary steel
  like: template
  inputs: {V_u: 300 kip, a_v: 12 in}
  statuses: {primary_steel: fail, stirrups: not_computed}
- name: A deep stress block calls for a check of the bar strain
  like: template
  inputs: {V_u: 101 kip, N_uc: 21 kip, a_v: 21.4 in}
  expect: {A_f: 4.31472 in^2}
  statuses: {bar_yield: review}
- name: A slightly shallower block does not
  like: template
  inputs: {V_u: 101 kip, N_uc: 21 kip, a_v: 21 in}
  expect: {A_f: 4.21065 in^2}
  statuses: {bar_yield: not_applicable}
- name: With no load the least steel is still required
  like: template
  inputs: {V_u: 0 kip, N_uc: 0 kip}
  expect: {A_sc_req: 0.522667 in^2, A_h_req: 0.261333 in^2}
  statuses: {section_size: pass}
- name: A plate wider than the corbel needs review
  like: template
  inputs: {w_brg: 16 in}
  statuses: {bearing_fit: review}
- name: A plate that reaches into the support needs review
  like: template
  inputs: {a_v: 2.4 in}
  statuses: {bearing_fit: review}
- name: The bearing may not pass the anchor bar
  like: template
  inputs: {l_anchor: 6.9 in}
  statuses: {bearing_reach: fail}
- name: With no anchor bar the straight length sets the reach
  like: template
  inputs: {l_anchor: none, l_straight: 7 in}
  statuses: {bearing_reach: pass}
- name: Stirrups just beyond two thirds of d do not count
  like: template
  inputs: {d_h: 9.5 in}
  statuses: {stirrup_zone: fail}
- name: Exposed small bars need more cover
  like: template
  inputs: {exposed: true}
  expect: {c_c_min: 1.25 in, c_tie_min: 1.25 in}
  statuses: {cover: fail, stirrup_cover: fail}
- name: Exposed No. 11 bars
  like: template
  inputs: {exposed: true, A_sc: "2-#11", A_h: "2-#11"}
  expect: {c_c_min: 1.5 in, c_tie_min: 1.5 in, s_min: 2.82 in}
  statuses: {bar_spacing: fail}
- name: Exposed No. 14 bars
  like: template
  inputs: {exposed: true, A_sc: "2-#14", A_h: "2-#14"}
  expect: {c_c_min: 2 in, c_tie_min: 2 in}
- name: Exposed No. 6 bars with No. 5 stirrups
  like: template
  inputs: {exposed: true, A_sc: "5-#6", A_h: "4-#5", d_agg: 1.5 in}
  expect: {c_c_min: 1.5 in, c_tie_min: 1.25 in, s_min: 2.75 in}
- name: Sheltered cover stops at its upper bound
  like: template
  inputs: {A_sc: "2-#14"}
  expect: {c_c_min: 1.5 in}
- name: Sheltered cover stops at its lower bound
  like: template
  inputs: {A_sc: "10-#4", d_agg: 0.375 in}
  expect: {c_c_min: 0.625 in, s_min: 1.5 in}
- name: Bars that just fill the width lie in one layer
  like: template
  inputs: {s: 2.275 in}
  statuses: {bar_layers: not_applicable}
- name: Bars that overfill it need review
  like: template
  inputs: {s: 2.3 in}
  statuses: {bar_layers: review}
- name: Cover for site concrete is left to review
  like: template
  inputs: {plant_cast: false}
  statuses: {cover: not_applicable, site_cover: review}
- name: A depth beyond the section is refused
  like: template
  inputs: {d: 16 in}
  refused: d
- name: A straight bar with ample cover reaches the cap on confinement
  like: template
  inputs: {anchorage: straight, A_sc: "2-#8", c_c: 3 in, s: 8 in, top_bar: false, l_e: 26 in}
  expect: {l_e_req: 28.4605 in}
  statuses: {development: fail}
- name: A top bar needs more length
  like: template
  inputs: {anchorage: straight, A_sc: "2-#6", c_c: 1 in, s: 6 in, top_bar: true, l_e: 20 in}
  expect: {l_e_req: 30.2716 in}
  statuses: {development: fail}
- name: An epoxy bar with cover and spacing at their limits takes the lesser factor
  like: template
  inputs: {anchorage: straight, A_sc: "2-#8", coating: epoxy, c_c: 3 in, s: 7 in, top_bar: false}
  expect: {l_e_req: 34.1526 in}
- name: A close epoxy bar takes the greater factor
  like: template
  inputs: {anchorage: straight, A_sc: "2-#7", coating: epoxy, c_c: 3 in, s: 4 in, top_bar: false}
  expect: {l_e_req: 40.8564 in}
- name: Position and coating together are capped
  like: template
  inputs:
    {anchorage: straight, A_sc: "2-#8", coating: epoxy, c_c: 2 in, s: 8 in, top_bar: true, concrete: all_lightweight}
  expect: {l_e_req: 64.5105 in}
- name: A small straight bar takes the least length
  like: template
  inputs: {anchorage: straight, A_sc: "2-#3", c_c: 2 in, s: 6 in, top_bar: false}
  expect: {l_e_req: 12 in}
- name: Transverse steel shortens a Grade 80 bar
  like: template
  inputs:
    {anchorage: straight, A_sc: "6-#8", f_y: 80 ksi, c_c: 1 in, s: 4 in, top_bar: false, A_tr: 0.3 in^2, s_tr: 4 in}
  expect: {l_e_req: 54.5493 in}
  statuses: {bond.high_grade_confinement: not_applicable}
- name: Close bars above Grade 60 with no ties need review
  like: template
  inputs: {anchorage: straight, A_sc: "2-#8", f_y: 65 ksi, c_c: 2 in, s: 5.5 in, top_bar: false}
  expect: {l_e_req: 35.457 in}
  statuses: {bond.high_grade_confinement: review}
- name: Bars above Grade 80 take the top grade factor, and the root of f_c is capped
  like: template
  inputs: {anchorage: straight, A_sc: "2-#8", f_y: 85 ksi, f_c: 12000 psi, c_c: 2 in, s: 6 in, top_bar: false}
  expect: {l_e_req: 33.15 in}
  statuses: {bond.high_grade_confinement: not_applicable}
- name: A No. 9 hook with cover at its limits earns the reduction
  like: template
  inputs: {anchorage: hooked, A_sc: "2-#9", hook: 90 deg, c_side: 2.5 in, c_tail: 2 in, s: 5 in}
  expect: {l_e_req: 14.9816 in}
  statuses: {bond.hook_ties: not_applicable, bond.head_equation: not_applicable}
- name: A thin tail cover loses the reduction
  like: template
  inputs:
    {anchorage: hooked, A_sc: "2-#8", hook: 90 deg, c_side: 6 in, c_tail: 1.5 in, s: 6 in, coating: epoxy,
     f_c: 7000 psi}
  expect: {l_e_req: 17.2113 in}
- name: A 180 degree No. 11 hook in lightweight concrete, inside ties
  like: template
  inputs:
    {anchorage: hooked, A_sc: "2-#11", hook: 180 deg, c_side: 3 in, c_tail: 1 in, s: 5 in, s_tr: 4.23 in,
     concrete: sand_lightweight}
  expect: {l_e_req: 28.7147 in}
- name: A No. 14 hook earns no reduction
  like: template
  inputs: {anchorage: hooked, A_sc: "2-#14", hook: 90 deg, c_side: 12 in, c_tail: 3 in, s: 12 in, s_tr: 4 in}
  expect: {l_e_req: 41.7591 in}
- name: A No. 18 hook is the longest for its size
  like: template
  inputs: {anchorage: hooked, A_sc: "2-#18", hook: 90 deg, c_side: 3 in, c_tail: 3 in, s: 8 in}
  expect: {l_e_req: 64.2353 in}
- name: A small hook takes the least length
  like: template
  inputs: {anchorage: hooked, A_sc: "2-#3", f_y: 40 ksi, hook: 90 deg, c_side: 3 in, c_tail: 2 in, s: 6 in}
  expect: {l_e_req: 6 in}
- name: A hook is never shorter than eight diameters
  like: template
  inputs:
    {anchorage: hooked, A_sc: "2-#8", f_y: 40 ksi, f_c: 10000 psi, hook: 90 deg, c_side: 6 in, c_tail: 2 in, s: 6 in}
  expect: {l_e_req: 8 in}
- name: Ties that a free end needs earn no reduction
  like: template
  inputs:
    {anchorage: hooked, A_sc: "2-#8", hook: 90 deg, c_side: 2 in, c_tail: 2 in, s: 4 in, free_end: true, s_tr: 3 in}
  expect: {l_e_req: 18.9737 in}
  statuses: {bond.hook_ties: pass}
- name: A thinly covered hook at a free end fails with wide ties
  like: template
  inputs:
    {anchorage: hooked, A_sc: "2-#8", hook: 90 deg, c_side: 2 in, c_tail: 2 in, s: 4 in, free_end: true, s_tr: 3.25 in}
  expect: {l_e_req: 18.9737 in}
  statuses: {bond.hook_ties: fail}
- name: Ties at a free end with enough side cover count
  like: template
  inputs:
    {anchorage: hooked, A_sc: "2-#8", hook: 90 deg, c_side: 2.5 in, c_tail: 1 in, s: 4 in, free_end: true, s_tr: 3 in}
  expect: {l_e_req: 18.9737 in}
  statuses: {bond.hook_ties: not_applicable}
- name: A headed bar has a length only where the edition's equation is known
  like: template
  inputs: {anchorage: headed, A_sc: "2-#8", c_c: 2 in, c_side: 2 in, s: 5 in}
  statuses: {bond.head_equation: out_of_scope, development: not_applicable}
- name: A hook of another angle is refused
  like: template
  inputs: {anchorage: hooked, hook: 135 deg}
  refused: hook
- name: A restraint force beyond what the pad passes on needs review
  like: template
  inputs: {T: 4.2 kip}
  statuses: {support.slip: review}
- name: A restraint force that the pad's own covers does not
  like: template
  inputs: {T: 4 kip}
  statuses: {support.slip: not_applicable}
- name: Bars whose cover just allows the effective depth
  like: template
  inputs: {c_c: 1.0625 in}
  statuses: {depth_fit: not_applicable}
- name: An effective depth that the cover does not allow needs review
  like: template
  inputs: {c_c: 1.08 in}
  statuses: {depth_fit: review}
