title: Forces in a regular frame that restrains volume change
cautions:
  - The frame coefficients are for equal bays, equal stories and like members, with the centre of stiffness at mid-length.
inputs:
  delta_e: {label: Equivalent shortening of one bay, unit: in, signed: true}
  l: {label: Bay length, unit: ft, above: 0}
  n: {label: Number of equal bays, kind: count, at_least: 1}
  stories: {label: Number of stories, kind: count, at_least: 1}
  h_s: {label: Story height, unit: ft, above: 0}
  joints: {label: Beam-to-column joints, choices: [pinned, rigid]}
  fixity: {label: Fixity of the column bases, help: "From 0, pinned, to 1, fixed: F_b of a base-fixity check.", at_least: 0, at_most: 1}
  E_c: {label: Modulus of the columns, unit: ksi, above: 0, usual: [1500 ksi, 8000 ksi]}
  I_c: {label: Moment of inertia of a column, unit: in^4, above: 0, usual: [300 in^4, 500000 in^4]}
  E_b: {label: Modulus of the beams, unit: ksi, above: 0, usual: [1500 ksi, 8000 ksi]}
  I_b: {label: Moment of inertia of a beam, unit: in^4, above: 0, usual: [1000 in^4, 1000000 in^4]}
provisions:
  - id: K_r
    clause: Figure 3.10.24
    says: Stiffness of a beam relative to a column.
    cases:
      - {when: joints == pinned, says: Pinned beams do not restrain the columns from turning., value: 0}
      - value: (E_b * I_b / l) / (E_c * I_c / h_s)
        reading: The figure's heading shows sums of stiffnesses. One beam and one column are used, as in Example 3.4.3.2.
  - {id: K_r_table, clause: Figure 3.10.24, says: The last row serves all stiffer beams., value: "min(K_r, 4)"}
  - id: k_f
    clause: Figure 3.10.24
    says: Coefficient for the beam tension at the first level above the base.
    by: stories
    table:
      1:
        interpolate: [K_r_table, fixity]
        columns: [0, 1]
        rows: {0: [0.0, 3.0], 0.5: [1.2, 6.0], 1: [1.7, 7.5], 2: [2.2, 9.0], 4: [2.5, 10.1]}
      2:
        interpolate: [K_r_table, fixity]
        columns: [0, 1]
        rows: {0: [3.0, 9.4], 0.5: [3.4, 10.7], 1: [3.4, 11.2], 2: [3.4, 11.6], 4: [3.4, 11.9]}
      otherwise:
        interpolate: [K_r_table, fixity]
        columns: [0, 1]
        rows: {0: [3.6, 10.6], 0.5: [3.6, 11.1], 1: [3.5, 11.4], 2: [3.5, 11.7], 4: [3.4, 11.9]}
  - id: k_m_1
    clause: Figure 3.10.24
    says: Coefficient for the column moment at the base.
    by: stories
    table:
      1:
        interpolate: [K_r_table, fixity]
        columns: [0, 1]
        rows: {0: [0.0, 3.0], 0.5: [0.0, 4.0], 1: [0.0, 4.5], 2: [0.0, 5.0], 4: [0.0, 5.4]}
      2:
        interpolate: [K_r_table, fixity]
        columns: [0, 1]
        rows: {0: [0.0, 4.3], 0.5: [0.0, 4.7], 1: [0.0, 4.9], 2: [0.0, 5.2], 4: [0.0, 5.5]}
      otherwise:
        interpolate: [K_r_table, fixity]
        columns: [0, 1]
        rows: {0: [0.0, 4.4], 0.5: [0.0, 4.7], 1: [0.0, 5.0], 2: [0.0, 5.2], 4: [0.0, 5.5]}
  - id: k_m_2L
    clause: Figure 3.10.24
    says: Coefficient for the column moment just below the first level.
    by: stories
    table:
      1:
        interpolate: [K_r_table, fixity]
        columns: [0, 1]
        rows: {0: [0.0, 0.0], 0.5: [1.2, 2.0], 1: [1.7, 3.0], 2: [2.2, 4.0], 4: [2.5, 4.7]}
      2:
        interpolate: [K_r_table, fixity]
        columns: [0, 1]
        rows: {0: [1.5, 2.6], 0.5: [1.9, 3.4], 1: [2.1, 3.9], 2: [2.4, 4.5], 4: [2.6, 5.0]}
      otherwise:
        interpolate: [K_r_table, fixity]
        columns: [0, 1]
        rows: {0: [1.6, 2.8], 0.5: [1.9, 3.5], 1: [2.2, 3.9], 2: [2.4, 4.7], 4: [2.6, 5.0]}
  - {id: i, clause: Figure 3.10.21, says: "The middle bay, counted from the end.", value: ceil(n / 2)}
  - id: k_b
    clause: Figure 3.10.21
    says: Build-up of beam tension from the end to the middle bay.
    value: i * (n + 1 - i) / (n + 2 - 2 * i)
    reading: >-
      The figure's table was not available. This formula adds column shears that grow with distance from the centre, and
      gives the 3.00 of Example 3.4.3.2.
  - {id: Delta_1, clause: "3.4.3.2", says: Movement of the end column., value: delta_e * n / 2, unit: in}
  - {id: Delta_i, clause: "3.4.3.2", says: Movement of the outer column of the middle bay., value: delta_e * (n + 2 - 2 * i) / 2, unit: in}
  - id: F_2
    clause: "3.4.3.2"
    says: Greatest beam tension at the first level above the base.
    value: k_f * k_b * Delta_i * E_c * I_c / h_s^3
    unit: kip
  - {id: M_1, clause: "3.4.3.2", says: Moment at the base of the end column., value: k_m_1 * Delta_1 * E_c * I_c / h_s^2, unit: kip*in}
  - id: M_2L
    clause: "3.4.3.2"
    says: Moment in the end column just below the first level.
    value: k_m_2L * Delta_1 * E_c * I_c / h_s^2
    unit: kip*in
