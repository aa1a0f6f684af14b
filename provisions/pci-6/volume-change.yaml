title: Volume change and its restraint
about: >-
  Shortening of a member from creep, shrinkage and a fall in temperature and, if a frame is described, the forces that the
  shortening causes in it. It gives values and judges no strength.
leaves_out:
  - The strength of members and connections under these forces, which are not factored.
  - Forces at the upper levels of the frame, and frames that are not regular.
  - Expansion, and the spacing and width of expansion joints.
inputs:
  method:
    label: Method
    help: detailed works from the member's own section and prestress; typical reads the tables for ordinary members.
    choices: [detailed, typical]
  l: {label: Member or bay length, unit: ft, above: 0, usual: [4 ft, 400 ft]}
  concrete: {label: Concrete weight, choices: [normalweight, sand_lightweight, all_lightweight]}
  prestressed: {label: The member is prestressed, kind: boolean}
  heated: {label: The building is heated, kind: boolean}
  RH:
    label: Average relative humidity in percent
    help: Read it from the map in Figure 3.10.12.
    at_least: 0
    at_most: 100
    usual: [20, 100]
  delta_T:
    label: Design temperature change
    help: Read the zone from the map in Figure 3.10.11.
    unit: degF
    at_least: 0
    usual: [0 degF, 120 degF]
  K_l:
    label: Divisor for creep and shrinkage
    clause: "3.4.3.1"
    help: From 4 for heavy reinforcement to 6 for light; 5 suits most structures.
    above: 0
    usual: [4, 6]
  K_t: {label: Divisor for temperature, clause: "3.4.3.1", help: The handbook recommends 1.5., above: 0, usual: [1, 1.5]}
  n: {label: Number of equal bays, help: Leave out the frame's inputs to find the shortening alone., kind: count, at_least: 1, optional: true}
  stories: {label: Number of stories, kind: count, at_least: 1, optional: true}
  h_s: {label: Story height, unit: ft, above: 0, usual: [6 ft, 60 ft], optional: true}
use:
  member:
    module: volume-strains
    when: method == detailed
    export: [P_o, f_pc, V_S, eps_c_erection, eps_s_erection, eps_c_final, eps_s_final, eps_t]
  tables: {module: volume-strains-typical, when: method == typical}
  frame:
    module: volume-restraint
    when: given(n) or given(stories) or given(h_s)
    export: [K_r, k_b, k_f, k_m_1, k_m_2L, Delta_1, Delta_i, F_2, M_1, M_2L]
provisions:
  - when: method == detailed
    provisions:
      - {id: delta_erection, clause: "3.4.1", says: Shortening by erection., value: (eps_c_erection + eps_s_erection) * l, unit: in}
      - id: eps_cs
        clause: "3.4.1"
        says: Creep and shrinkage strain after erection.
        value: eps_c_final - eps_c_erection + eps_s_final - eps_s_erection
      - {id: creep_divisor, clause: "3.4.3.1", says: No more relief is taken on creep and shrinkage than the handbook gives., scope: K_l <= 6}
      - {id: temperature_divisor, clause: "3.4.3.1", says: No more relief is taken on temperature than the handbook gives., scope: K_t <= 1.5}
  - id: eps
    clause: "3.4.1"
    says: Strain after erection.
    by: method
    table: {detailed: eps_cs + eps_t, typical: tables.eps_typical}
  - {id: delta, clause: "3.4.1", says: Shortening after erection., value: eps * l, unit: in}
  - id: eps_e
    clause: Eq. 3.4.3.4
    says: Equivalent strain, for an elastic analysis with the full modulus.
    by: method
    table: {detailed: eps_cs / K_l + eps_t / K_t, typical: tables.eps_e_typical}
  - {id: delta_e, clause: Eq. 3.4.3.4, says: Equivalent shortening., value: eps_e * l, unit: in}
template:
  method: detailed
  l: 24 ft
  concrete: normalweight
  prestressed: true
  heated: true
  RH: 55
  delta_T: 70 degF
  A_g: 336 in^2
  perimeter: 80 in
  A_ps: 1.224 in^2
  f_pi: 202.5 ksi
  initial_loss: 0.09
  f_ci: 4500 psi
  curing: accelerated
  t_erection: 60 day
  K_l: 5
  K_t: 1.5
  n: 4
  stories: 2
  h_s: 16 ft
  joints: rigid
  fixity: 0.2
  E_c: 4700 ksi
  I_c: 5461 in^4
  E_b: 4300 ksi
  I_b: 13824 in^4
