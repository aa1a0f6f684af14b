- name: The handbook's hanger has its dowel on the line of N_u
  cite: PCI Design Handbook, 6th ed., Example 6.10.2
  inputs: {V_u: 24 kip, N_u: 4 kip, alpha: 30 deg, b: 1 in, h: 6 in, d: 6 in, f_c: 5000 psi, f_y: 60 ksi, A_sh: "2-#5",
    A_n: "1-#3"}
  expect: {A_sh_req: {exact: 0.61584 in^2, printed: 0.62 in^2}, f_bu: {exact: 2.7625 ksi, printed: 2.76 ksi},
    C_u: {exact: 13.8564 kip, printed: 13.9 kip}, a: {exact: 5.01589 in, printed: 5.04 in},
    A_n_req: {exact: 0.0740741 in^2, printed: 0.07 in^2}}
  statuses: {hanger_steel: pass, restraint_force: incomplete, lever_arm: pass, end_plate: incomplete, dowel: pass}
  note: >-
    The book takes h - d as zero, so their size changes no value. Its a comes from rounded figures.
- name: The template meets every requirement that can be calculated
  like: template
  expect: {A_sh_req: 0.61584 in^2, f_bu: 2.7625 ksi, N_u_min: 3 kip, C_u: 14.2876 kip, a: 1.724 in,
    A_n_req: 0.0820596 in^2}
  statuses: {hanger_steel: pass, restraint_by_pads: not_applicable, restraint_force: pass, lever_arm: pass,
    end_plate: pass, dowel: pass}
  verdict: review
- name: Tension under a fifth of the dead load is too little
  like: template
  inputs: {N_u: 1 kip}
  statuses: {restraint_force: fail}
- name: A fifth of the whole reaction needs no dead load
  like: template
  inputs: {N_u: 4.8 kip, V_u_dead: not_given}
  expect: {N_u_min: 4.8 kip}
  statuses: {restraint_force: pass}
- name: Less than that needs the dead load
  like: template
  inputs: {N_u: 4.56 kip, V_u_dead: not_given}
  statuses: {restraint_force: incomplete}
- name: Pads may justify less restraint
  like: template
  inputs: {N_u: 1 kip, pads_limit_restraint: true}
  statuses: {restraint_force: not_applicable, restraint_by_pads: review}
- name: The overload factor acts on every part
  like: template
  inputs: {overload: 1.3, N_u: 5 kip, V_u: 30 kip, b: 2 in}
  expect: {A_sh_req: 1.00074 in^2, C_u: 23.4796 kip, a: 4.2497 in, A_n_req: 0.138202 in^2}
  statuses: {hanger_steel: fail, dowel: fail, end_plate: fail}
- name: A high dowel adds compression and tension
  like: template
  inputs: {d: 3 in, N_u: 6 kip}
  expect: {C_u: 26.9648 kip, a: 3.25368 in, A_n_req: 0.35386 in^2}
- name: Too much tension leaves no root
  like: template
  inputs: {d: 2 in, N_u: 20 kip}
  statuses: {lever_arm: fail}
  verdict: fail
- name: A small tension leaves a root close to twice d
  like: template
  inputs: {b: 0.48 in, N_u: 0.1 kip}
  expect: {a: 10.7084 in}
  statuses: {lever_arm: pass}
- name: A narrow plate leaves no lever arm
  like: template
  inputs: {b: 0.4 in}
  statuses: {lever_arm: fail}
- name: A bearing just short of twice d keeps a lever arm
  like: template
  inputs: {b: 0.47 in, h: 5.5 in}
  expect: {a: 10.6721 in}
  statuses: {lever_arm: pass}
- name: A bearing past twice d has none
  like: template
  inputs: {b: 0.44 in, h: 5.5 in}
  statuses: {lever_arm: fail}
- name: With no load there is no compression
  like: template
  inputs: {V_u: 0 kip, N_u: 0 kip, V_u_dead: 0 kip}
  expect: {a: 0 in, A_n_req: 0 in^2}
  statuses: {lever_arm: pass}
- name: Level hanger bars are refused
  like: template
  inputs: {alpha: 90 deg}
  refused: alpha
- name: A dowel below the bar is out of scope
  like: template
  inputs: {d: 6.25 in}
  statuses: {low_dowel: out_of_scope}
- name: A dowel at its underside is not
  like: template
  inputs: {d: 6 in}
  statuses: {low_dowel: not_applicable}
