- name: Headed bolts carry the integrity tie
  cite: "PCI Design Handbook, 6th ed., Example 6.12.2.1, headed bolts"
  inputs: {basis: integrity, b_c: 20 in, h_c: 20 in, T_u: 0 kip, C_u: 0 kip, f_bu: 1250 psi, t: 1 in, F_y: 36 ksi,
    B: 13.7886 in, n_b: 1, x_t: 3.71231 in, x_c: 3.71231 in, x_o: 0 in, A_s: "8-#4", f_y: 60 ksi, anchor: headed, n_x: 2,
    n_y: 2, X: 15.5 in, Y: 15.5 in, d_o: 1 in, F_u: 58 ksi, h_ef: 11 in, e_h: 0 in, d_e1: 10.25 in, d_e2: 10.25 in,
    d_e3: 10.25 in, d_e4: 10.25 in, f_c: 4000 psi, concrete: normalweight, cracked: true, confinement: true}
  expect: {T_req: {exact: 80 kip, printed: 80 kip}, t_req_tension: {exact: 0.773492 in, printed: 0.77 in},
    t_req: {exact: 0.773492 in, printed: 0.77 in}, A_s_req: {exact: 1.33333 in^2, printed: 1.33 in^2},
    phi_N_s: {exact: 102.494 kip, printed: 102.4 kip}, h_ef_prime: {exact: 6.83333 in, printed: 6.83 in},
    C_bs: {exact: 80.5671 psi, printed: 80.6 psi}, A_N: {exact: 1296 in^2, printed: 1296 in^2},
    psi_ed_N: {exact: 1, printed: 1.00}, C_crb: {exact: 0.8, printed: 0.8}, phi_N_cb: {exact: 83.532 kip, printed: 83.6 kip}}
  statuses: {plate_thickness: pass, plate_anchors: pass, bolt_tension: pass, concrete_breakout: pass}
  note: The book rounds the strength of a bolt and C_bs before it multiplies.
- name: A 4 in hook is enough in uncracked concrete
  cite: "PCI Design Handbook, 6th ed., Example 6.12.2.1, hooked bolts"
  inputs: {basis: integrity, b_c: 20 in, h_c: 20 in, T_u: 0 kip, C_u: 0 kip, f_bu: 1250 psi, t: 1 in, F_y: 36 ksi,
    B: 13.7886 in, n_b: 1, x_t: 3.71231 in, x_c: 3.71231 in, x_o: 0 in, A_s: "8-#4", f_y: 60 ksi, anchor: hooked, n_x: 2,
    n_y: 2, X: 15.5 in, Y: 15.5 in, d_o: 1 in, F_u: 58 ksi, h_ef: 11 in, e_h: 4 in, d_e1: 10.25 in, d_e2: 10.25 in,
    d_e3: 10.25 in, d_e4: 10.25 in, f_c: 4000 psi, concrete: normalweight, cracked: false, confinement: true}
  expect: {T_req: {exact: 80 kip, printed: 80 kip}, e_h_req: {exact: 3.96825 in, printed: 3.97 in}, e_h_min: 3 in,
    phi_N_p: 80.64 kip}
  statuses: {plate_thickness: pass, plate_anchors: pass, bolt_tension: pass, concrete_breakout: pass, hook_pullout: pass,
    hook_length: pass}
  note: The book takes this pedestal as uncracked for the hook and cracked for breakout.
- name: The same hook is short in cracked concrete
  cite: "PCI Design Handbook, 6th ed., Example 6.12.2.1, hooked bolts in cracked concrete"
  inputs: {basis: integrity, b_c: 20 in, h_c: 20 in, T_u: 0 kip, C_u: 0 kip, f_bu: 1250 psi, t: 1 in, F_y: 36 ksi,
    B: 13.7886 in, n_b: 1, x_t: 3.71231 in, x_c: 3.71231 in, x_o: 0 in, A_s: "8-#4", f_y: 60 ksi, anchor: hooked, n_x: 2,
    n_y: 2, X: 15.5 in, Y: 15.5 in, d_o: 1 in, F_u: 58 ksi, h_ef: 11 in, e_h: 4 in, d_e1: 10.25 in, d_e2: 10.25 in,
    d_e3: 10.25 in, d_e4: 10.25 in, f_c: 4000 psi, concrete: normalweight, cracked: true, confinement: true}
  expect: {e_h_req: 5.66893 in, phi_N_p: 56.448 kip}
  statuses: {plate_thickness: pass, plate_anchors: pass, bolt_tension: pass, concrete_breakout: pass, hook_pullout: fail,
    hook_length: pass}
  note: The book does not work this case.
- name: The template meets every requirement
  like: template
  expect: {T_req: 80 kip, phi_N_s: 102.494 kip, phi_N_cb: 83.532 kip, t_req_tension: 0.771889 in,
    t_req_compression: 0.406821 in, t_req_bearing: 0 in, t_req: 0.771889 in, h_ef_prime: 6.83333 in, A_s_req: 1.33333 in^2,
    A_N: 1296 in^2, C_bs: 80.5671 psi, C_crb: 0.8, psi_ed_N: 1, phi_N_pn: 145.51 kip}
  statuses: {plate_thickness: pass, plate_anchors: pass, bolt_tension: pass, concrete_breakout: pass,
    integrity_tie: not_applicable, factored_tension: review, bolt_compression: review, confining_steel: not_applicable,
    pullout: pass, blowout: not_applicable}
- name: Factored tension takes the ordinary factors
  like: template
  inputs: {basis: factored, T_u: 50 kip}
  expect: {T_req: 50 kip, phi_N_cb: 62.649 kip, t_req_tension: 0.643241 in, t_req: 0.643241 in, A_s_req: 0.925926 in^2,
    phi_N_pn: 101.857 kip}
  statuses: {integrity_tie: review, factored_tension: not_applicable, confining_steel: review}
- name: The overload factor raises every factored load
  like: template
  inputs: {basis: factored, T_u: 50 kip, overload: 1.3, x_o: 2 in, confinement: false}
  expect: {T_req: 65 kip, phi_N_cb: 58.4724 kip, t_req_tension: 0.733408 in, t_req_compression: 0.463848 in,
    t_req_bearing: 0.633431 in, t_req: 0.733408 in, A_s_req: 1.2037 in^2, phi_N_pn: 101.857 kip}
  statuses: {concrete_breakout: fail, integrity_tie: review, factored_tension: not_applicable}
- name: The overload factor leaves the tie alone
  like: template
  inputs: {overload: 1.3}
  expect: {t_req_compression: 0.463848 in, T_req: 80 kip}
- name: A large tension fails every part
  like: template
  inputs: {basis: factored, T_u: 160 kip}
  expect: {T_req: 160 kip, phi_N_cb: 62.649 kip, t_req_tension: 1.15066 in, t_req: 1.15066 in, A_s_req: 2.96296 in^2,
    phi_N_pn: 101.857 kip}
  statuses: {plate_thickness: fail, plate_anchors: fail, bolt_tension: fail, concrete_breakout: fail, integrity_tie: review,
    factored_tension: not_applicable, confining_steel: review, pullout: fail}
- name: Bearing on a projection can set the thickness
  like: template
  inputs: {x_o: 4 in}
  expect: {t_req_bearing: 1.11111 in, t_req: 1.11111 in}
  statuses: {plate_thickness: fail}
- name: With no tension the heads need no check
  like: template
  inputs: {basis: factored, C_u: 0 kip, A_brg: not_given}
  expect: {T_req: 0 kip, phi_N_cb: 62.649 kip, t_req_tension: 0 in, t_req_compression: 0 in, t_req: 0 in, A_s_req: 0 in^2}
  statuses: {integrity_tie: review, factored_tension: not_applicable, bolt_compression: not_applicable, confining_steel: review,
    pullout: not_applicable}
- name: Deep headed bolts take the greater coefficient
  like: template
  inputs: {d_e1: none, d_e2: none, d_e3: none, d_e4: none, h_ef: 12 in, concrete: sand_lightweight}
  expect: {phi_N_cb: 110.606 kip, h_ef_prime: 12 in, A_N: 2652.25 in^2, C_bs: 52.1285 psi}
- name: That coefficient ends at 25 in
  like: template
  inputs: {d_e1: none, d_e2: none, d_e3: none, d_e4: none, h_ef: 25 in, concrete: all_lightweight, cracked: false}
  expect: {phi_N_cb: 258.739 kip, h_ef_prime: 25 in, A_N: 8190.25 in^2, C_bs: 31.5912 psi, C_crb: 1, phi_N_pn: 207.872 kip}
- name: Hooked bolts never take it
  like: template
  inputs: {d_e1: none, d_e2: none, d_e3: none, d_e4: none, h_ef: 20 in, anchor: hooked, e_h: 2.9 in, basis: factored,
    T_u: 50 kip}
  expect: {T_req: 50 kip, phi_N_cb: 161.066 kip, t_req_tension: 0.643241 in, t_req: 0.643241 in, h_ef_prime: 20 in,
    A_s_req: 0.925926 in^2, A_N: 5700.25 in^2, C_bs: 47.0933 psi, phi_N_p: 28.6474 kip, e_h_req: 5.06155 in, e_h_min: 3 in}
  statuses: {integrity_tie: review, factored_tension: not_applicable, confining_steel: review, hook_pullout: fail,
    hook_length: fail, long_hook: not_applicable}
- name: A design that needs a long hook is reviewed
  like: template
  inputs: {anchor: hooked, e_h: 5 in, f_c: 4800 psi}
  expect: {phi_N_cb: 91.5047 kip, C_bs: 88.2569 psi, phi_N_p: 84.672 kip, e_h_req: 4.72411 in, e_h_min: 3 in}
  statuses: {hook_pullout: pass, hook_length: pass, long_hook: review}
- name: A wide spacing counts as three embedments
  like: template
  inputs: {X: 30 in, Y: 28 in}
  expect: {phi_N_cb: 108.347 kip, A_N: 1681 in^2}
- name: A far fourth edge is passed over
  like: template
  inputs: {d_e4: 17 in}
  expect: {h_ef_prime: 6.83333 in}
- name: Bolts along a side edge blow out
  like: template
  inputs: {d_e1: 2 in, h_ef: 20 in}
  expect: {phi_N_cb: 48.8416 kip, A_N: 999 in^2, psi_ed_N: 0.758537, phi_N_sb: 43.5952 kip}
  statuses: {concrete_breakout: fail, blowout: fail}
- name: Bolts along the back edge hold a light tension
  like: template
  inputs: {d_e4: 4.2 in, basis: factored, T_u: 20 kip}
  expect: {T_req: 20 kip, phi_N_cb: 42.8914 kip, t_req_tension: 0.406821 in, t_req: 0.406821 in, A_s_req: 0.37037 in^2,
    A_N: 1078.2 in^2, psi_ed_N: 0.822927, phi_N_pn: 101.857 kip, phi_N_sb: 55.4477 kip}
  statuses: {integrity_tie: review, factored_tension: not_applicable, confining_steel: review, blowout: pass}
- name: Bolts along two edges blow out at the weaker
  like: template
  inputs: {d_e2: 3 in, d_e3: 4 in}
  expect: {phi_N_cb: 43.4302 kip, A_N: 855.312 in^2, psi_ed_N: 0.787805, phi_N_sb: 60.8517 kip}
  statuses: {concrete_breakout: fail, blowout: fail}
- name: The spacing counts up to six edge distances
  like: template
  inputs: {d_e3: 2 in}
  expect: {phi_N_cb: 48.8416 kip, A_N: 999 in^2, psi_ed_N: 0.758537, phi_N_sb: 43.5952 kip}
  statuses: {concrete_breakout: fail, blowout: fail}
- name: An edge just beyond 0.4 h_ef does not blow out
  like: template
  inputs: {d_e1: 4.5 in}
  expect: {phi_N_cb: 58.3776 kip, A_N: 1089 in^2, psi_ed_N: 0.831707}
  statuses: {concrete_breakout: fail, blowout: not_applicable}
- name: One bolt in a corner blows out sooner
  like: template
  inputs: {n_x: 1, X: 0 in, n_y: 1, Y: 0 in, d_e1: 2 in, d_e3: 3 in}
  expect: {phi_N_s: 25.6236 kip, phi_N_cb: 7.93554 kip, t_req_tension: 1.54378 in, t_req_compression: 0.813643 in,
    t_req: 1.54378 in, A_N: 162.312 in^2, psi_ed_N: 0.758537, phi_N_pn: 36.3776 kip, phi_N_sb: 13.6235 kip}
  statuses: {plate_thickness: fail, bolt_tension: fail, concrete_breakout: fail, pullout: fail, blowout: fail}
- name: One bolt nearer the front than the side
  like: template
  inputs: {n_x: 1, X: 0 in, n_y: 1, Y: 0 in, d_e1: 3 in, d_e3: 2 in}
  expect: {phi_N_s: 25.6236 kip, phi_N_cb: 7.93554 kip, t_req_tension: 1.54378 in, t_req_compression: 0.813643 in,
    t_req: 1.54378 in, A_N: 162.312 in^2, psi_ed_N: 0.758537, phi_N_pn: 36.3776 kip, phi_N_sb: 13.6235 kip}
  statuses: {plate_thickness: fail, bolt_tension: fail, concrete_breakout: fail, pullout: fail, blowout: fail}
- name: One bolt at a side edge
  like: template
  inputs: {n_x: 1, X: 0 in, n_y: 1, Y: 0 in, d_e1: 2 in}
  expect: {phi_N_s: 25.6236 kip, phi_N_cb: 12.2776 kip, t_req_tension: 1.54378 in, t_req_compression: 0.813643 in,
    t_req: 1.54378 in, A_N: 251.125 in^2, psi_ed_N: 0.758537, phi_N_pn: 36.3776 kip, phi_N_sb: 21.7976 kip}
  statuses: {plate_thickness: fail, bolt_tension: fail, concrete_breakout: fail, pullout: fail, blowout: fail}
- name: One bolt at a front edge
  like: template
  inputs: {n_x: 1, X: 0 in, n_y: 1, Y: 0 in, d_e3: 2 in}
  expect: {phi_N_s: 25.6236 kip, phi_N_cb: 12.2776 kip, t_req_tension: 1.54378 in, t_req_compression: 0.813643 in,
    t_req: 1.54378 in, A_N: 251.125 in^2, psi_ed_N: 0.758537, phi_N_pn: 36.3776 kip, phi_N_sb: 21.7976 kip}
  statuses: {plate_thickness: fail, bolt_tension: fail, concrete_breakout: fail, pullout: fail, blowout: fail}
- name: More bolts cannot load a line than there are
  like: template
  inputs: {n_b: 5}
  refused: n_b
- name: A factored tension that the tie does not cover is out of scope
  like: template
  inputs: {T_u: 45 kip, overload: 1.25}
  statuses: {unchecked_tension: out_of_scope}
  verdict: out_of_scope
- name: The tie covers a tension of 0.70 of itself
  like: template
  inputs: {T_u: 56 kip}
  statuses: {unchecked_tension: not_applicable}
- name: Bolts at the limits of Appendix D need no review
  like: template
  inputs: {f_c: 10000 psi, d_o: 2 in, h_ef: 25 in}
  statuses: {breakout.tested_range: not_applicable}
- name: Stronger concrete does
  like: template
  inputs: {f_c: 10500 psi}
  statuses: {breakout.tested_range: review}
- name: So does a thicker bolt
  like: template
  inputs: {d_o: 2.125 in}
  statuses: {breakout.tested_range: review}
- name: So does a deeper bolt
  like: template
  inputs: {h_ef: 26 in}
  statuses: {breakout.tested_range: review}
