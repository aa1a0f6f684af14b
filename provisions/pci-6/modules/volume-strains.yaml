title: Creep, shrinkage and temperature strains of one member
inputs:
  concrete: {label: Concrete weight, choices: [normalweight, sand_lightweight, all_lightweight]}
  heated: {label: The building is heated, kind: boolean}
  delta_T: {label: Design temperature change, unit: degF, at_least: 0}
  RH: {label: Relative humidity in percent, at_least: 0, at_most: 100}
  prestressed: {label: The member is prestressed, kind: boolean}
  A_g: {label: Gross area of the section, unit: in^2, above: 0, usual: [20 in^2, 5000 in^2]}
  perimeter: {label: Exposed perimeter of the section, unit: in, above: 0, usual: [10 in, 1000 in]}
  A_ps: {label: Area of prestressing strand, help: 0 if there is none., unit: in^2, at_least: 0, usual: [0 in^2, 20 in^2], optional: true}
  f_pi: {label: Jacking stress, unit: ksi, at_least: 0, usual: [100 ksi, 250 ksi]}
  initial_loss: {label: Fraction of the jacking stress lost by release, at_least: 0, below: 1, usual: [0, 0.2]}
  f_ci: {label: Concrete strength at release, unit: psi, above: 0, usual: [2000 psi, 10000 psi]}
  curing: {label: Curing, choices: [accelerated, moist]}
  t_erection: {label: Age at erection, help: A year of the tables is 365 days., unit: day, at_least: 0, usual: [1 day, 1825 day]}
provisions:
  - id: P_o
    clause: Example 3.4.1.1
    says: Prestress force at release.
    unit: kip
    cases:
      - {when: (prestressed or given(A_ps)) and A_ps > 0, value: A_ps * f_pi * (1 - initial_loss)}
      - {says: A member without strand has no prestress., value: 0 kip}
  - id: strand
    clause: Figure 3.10.14
    says: The prestress is right, though A_ps is left out or disagrees with the input prestressed. Give A_ps as 0 for no strand.
    when: if(prestressed, A_ps == 0, not given(A_ps) or A_ps > 0)
    review: [prestressed, P_o]
  - {id: f_pc, clause: Figure 3.10.14, says: Average prestress., value: P_o / A_g, unit: psi}
  - {id: V_S, clause: Figure 3.10.16, says: Ratio of volume to surface., value: A_g / perimeter, unit: in}

  # Each table is read only within its range; outside it, the limit is not met and the strain is not given.
  - {id: age_listed, clause: Figure 3.10.13, says: The age is from 1 day to 5 years., value: 1 day <= t_erection and t_erection <= 1825 day}
  - {id: age_range, clause: Figure 3.10.13, says: The tables cover the age at erection., scope: age_listed}
  - {id: humidity_listed, clause: Figure 3.10.15, says: The humidity is 40 percent or more., value: RH >= 40}
  - {id: humidity_range, clause: Figure 3.10.15, says: The table covers the humidity., scope: humidity_listed}
  - {id: size_listed, clause: Figure 3.10.16, says: Volume over surface is from 1 to 6 in., value: 1 in <= V_S and V_S <= 6 in}
  - {id: size_range, clause: Figure 3.10.16, says: The table covers the size of the section., scope: size_listed}
  - {id: zone_listed, clause: Figure 3.10.17, says: The temperature change is from 10 to 100 degF., value: 10 degF <= delta_T and delta_T <= 100 degF}
  - {id: zone_range, clause: Figure 3.10.17, says: The table covers the temperature change., scope: zone_listed}
  - id: f_pc_max
    clause: Figure 3.10.14
    says: Greatest prestress tabulated for this release strength.
    when: f_pc > 0
    unit: psi
    cases:
      - {when: f_ci < 3000 psi, value: 1400 psi}
      - {when: f_ci >= 3000 psi and f_ci < 3500 psi, value: 1800 psi}
      - {when: f_ci >= 3500 psi and f_ci < 4000 psi, value: 2000 psi}
      - {when: f_ci >= 4000 psi and f_ci < 4500 psi, value: 2400 psi}
      - {when: f_ci >= 4500 psi and f_ci < 5000 psi, value: 2600 psi}
      - {value: 3000 psi}
  - id: prestress_listed
    clause: Figure 3.10.14
    says: There is no prestress, or it is tabulated for a release strength from 2500 to 6000 psi.
    value: if(f_pc > 0, 2500 psi <= f_ci and f_ci <= 6000 psi and f_pc <= f_pc_max, true)
  - {id: prestress_range, clause: Figure 3.10.14, says: The table covers the prestress and the release strength., scope: prestress_listed}

  - when: age_listed
    provisions:
      - id: eps_c_base
        clause: Figure 3.10.13
        says: Creep strain at erection under the standard conditions.
        by: concrete
        table:
          normalweight:
            interpolate: t_erection
            times: 1e-6
            rows:
              {1 day: 29, 3 day: 51, 5 day: 65, 7 day: 76, 9 day: 86, 10 day: 90, 20 day: 118,
               30 day: 137, 40 day: 150, 50 day: 161, 60 day: 169, 70 day: 177, 80 day: 183, 90 day: 188,
               100 day: 193, 200 day: 222, 365 day: 244, 1095 day: 273, 1825 day: 283}
          sand_lightweight, all_lightweight:
            interpolate: t_erection
            times: 1e-6
            rows:
              {1 day: 43, 3 day: 76, 5 day: 97, 7 day: 114, 9 day: 127, 10 day: 133, 20 day: 176,
               30 day: 204, 40 day: 224, 50 day: 239, 60 day: 252, 70 day: 263, 80 day: 272, 90 day: 280,
               100 day: 287, 200 day: 331, 365 day: 363, 1095 day: 407, 1825 day: 422}
      - id: eps_s_base
        clause: Figure 3.10.13
        says: Shrinkage strain at erection under the standard conditions.
        by: curing
        table:
          moist:
            interpolate: t_erection
            times: 1e-6
            rows:
              {1 day: 16, 3 day: 44, 5 day: 70, 7 day: 93, 9 day: 115, 10 day: 124, 20 day: 204,
               30 day: 258, 40 day: 299, 50 day: 329, 60 day: 354, 70 day: 373, 80 day: 390, 90 day: 403,
               100 day: 415, 200 day: 477, 365 day: 511, 1095 day: 543, 1825 day: 549}
          accelerated:
            interpolate: t_erection
            times: 1e-6
            rows:
              {1 day: 9, 3 day: 26, 5 day: 43, 7 day: 58, 9 day: 72, 10 day: 78, 20 day: 136,
               30 day: 180, 40 day: 215, 50 day: 243, 60 day: 266, 70 day: 286, 80 day: 302, 90 day: 317,
               100 day: 329, 200 day: 400, 365 day: 443, 1095 day: 486, 1825 day: 495}
  - id: eps_c_base_final
    clause: Figure 3.10.13
    says: Final creep strain under the standard conditions.
    by: concrete
    table: {normalweight: 315e-6, "sand_lightweight, all_lightweight": 468e-6}
  - id: eps_s_base_final
    clause: Figure 3.10.13
    says: Final shrinkage strain under the standard conditions.
    by: curing
    table: {moist: 560e-6, accelerated: 510e-6}

  - id: k_prestress
    clause: Figure 3.10.14
    says: Creep factor for the prestress and the release strength.
    when: prestress_listed
    cases:
      - when: f_pc > 0
        reading: >-
          For 2000 psi of prestress and a release strength of 3500 psi, 3.33 is used where the table reads 3.12. All the
          other entries follow (P/A) / 600 times the root of 3500 / f_ci, which gives 3.33.
        interpolate: [f_pc, f_ci]
        columns: [2500 psi, 3000 psi, 3500 psi, 4000 psi, 4500 psi, 5000 psi, 6000 psi]
        rows:
          0 psi: [0.00, 0.00, 0.00, 0.00, 0.00, 0.00, 0.00]
          200 psi: [0.39, 0.36, 0.33, 0.31, 0.29, 0.28, 0.25]
          400 psi: [0.79, 0.72, 0.67, 0.62, 0.59, 0.56, 0.51]
          600 psi: [1.18, 1.08, 1.00, 0.94, 0.88, 0.84, 0.76]
          800 psi: [1.58, 1.44, 1.33, 1.25, 1.18, 1.12, 1.02]
          1000 psi: [1.97, 1.80, 1.67, 1.56, 1.47, 1.39, 1.27]
          1200 psi: [2.37, 2.16, 2.00, 1.87, 1.76, 1.67, 1.53]
          1400 psi: [2.76, 2.52, 2.33, 2.18, 2.06, 1.95, 1.78]
          1600 psi: [blank, 2.88, 2.67, 2.49, 2.35, 2.23, 2.04]
          1800 psi: [blank, 3.24, 3.00, 2.81, 2.65, 2.51, 2.29]
          2000 psi: [blank, blank, 3.33, 3.12, 2.94, 2.79, 2.55]
          2200 psi: [blank, blank, blank, 3.43, 3.23, 3.07, 2.80]
          2400 psi: [blank, blank, blank, 3.74, 3.53, 3.35, 3.06]
          2600 psi: [blank, blank, blank, blank, 3.82, 3.63, 3.31]
          2800 psi: [blank, blank, blank, blank, blank, 3.90, 3.56]
          3000 psi: [blank, blank, blank, blank, blank, 4.18, 3.82]
      - {says: Without prestress there is no axial creep., value: 0}

  - when: humidity_listed
    provisions:
      - id: k_c_RH
        clause: Figure 3.10.15
        says: Creep factor for humidity.
        interpolate: RH
        rows: {40: 1.25, 50: 1.17, 60: 1.08, 70: 1.00, 80: 0.92, 90: 0.83, 100: 0.75}
      - id: k_s_RH
        clause: Figure 3.10.15
        says: Shrinkage factor for humidity.
        interpolate: RH
        rows: {40: 1.43, 50: 1.29, 60: 1.14, 70: 1.00, 80: 0.86, 90: 0.43, 100: 0.00}

  - when: size_listed and age_listed
    provisions:
      - id: k_c_size
        clause: Figure 3.10.16
        says: Creep factor for the size of the section, at erection.
        interpolate: [t_erection, V_S]
        columns: [1 in, 2 in, 3 in, 4 in, 5 in, 6 in]
        rows:
          1 day: [1.30, 0.78, 0.49, 0.32, 0.21, 0.15]
          3 day: [1.29, 0.78, 0.50, 0.33, 0.22, 0.15]
          5 day: [1.28, 0.79, 0.51, 0.33, 0.23, 0.16]
          7 day: [1.28, 0.79, 0.51, 0.34, 0.23, 0.16]
          9 day: [1.27, 0.80, 0.52, 0.35, 0.24, 0.17]
          10 day: [1.26, 0.80, 0.52, 0.35, 0.24, 0.17]
          20 day: [1.23, 0.82, 0.56, 0.39, 0.27, 0.19]
          30 day: [1.21, 0.83, 0.58, 0.41, 0.30, 0.21]
          40 day: [1.20, 0.84, 0.60, 0.44, 0.32, 0.23]
          50 day: [1.19, 0.85, 0.62, 0.46, 0.34, 0.25]
          60 day: [1.18, 0.86, 0.64, 0.48, 0.36, 0.26]
          70 day: [1.17, 0.86, 0.65, 0.49, 0.37, 0.28]
          80 day: [1.16, 0.87, 0.66, 0.51, 0.39, 0.29]
          90 day: [1.16, 0.87, 0.67, 0.52, 0.40, 0.31]
          100 day: [1.15, 0.87, 0.68, 0.53, 0.42, 0.32]
          200 day: [1.13, 0.90, 0.74, 0.61, 0.51, 0.42]
          365 day: [1.10, 0.91, 0.77, 0.67, 0.58, 0.50]
          1095 day: [1.10, 0.92, 0.81, 0.73, 0.67, 0.62]
          1825 day: [1.10, 0.92, 0.82, 0.75, 0.70, 0.66]
      - id: k_s_size
        clause: Figure 3.10.16
        says: Shrinkage factor for the size of the section, at erection.
        interpolate: [t_erection, V_S]
        columns: [1 in, 2 in, 3 in, 4 in, 5 in, 6 in]
        rows:
          1 day: [1.25, 0.80, 0.50, 0.31, 0.19, 0.11]
          3 day: [1.24, 0.80, 0.51, 0.31, 0.19, 0.11]
          5 day: [1.23, 0.81, 0.52, 0.32, 0.20, 0.12]
          7 day: [1.23, 0.81, 0.52, 0.33, 0.20, 0.12]
          9 day: [1.22, 0.82, 0.53, 0.34, 0.21, 0.12]
          10 day: [1.21, 0.82, 0.53, 0.34, 0.21, 0.13]
          20 day: [1.19, 0.84, 0.57, 0.37, 0.23, 0.14]
          30 day: [1.17, 0.85, 0.59, 0.40, 0.26, 0.16]
          40 day: [1.15, 0.86, 0.62, 0.42, 0.28, 0.17]
          50 day: [1.14, 0.87, 0.63, 0.44, 0.29, 0.19]
          60 day: [1.13, 0.88, 0.65, 0.46, 0.31, 0.20]
          70 day: [1.12, 0.88, 0.66, 0.48, 0.32, 0.21]
          80 day: [1.12, 0.89, 0.67, 0.49, 0.34, 0.22]
          90 day: [1.11, 0.89, 0.68, 0.50, 0.35, 0.23]
          100 day: [1.11, 0.89, 0.69, 0.51, 0.36, 0.24]
          200 day: [1.08, 0.92, 0.75, 0.59, 0.44, 0.31]
          365 day: [1.07, 0.93, 0.79, 0.64, 0.50, 0.38]
          1095 day: [1.06, 0.94, 0.82, 0.71, 0.59, 0.47]
          1825 day: [1.06, 0.94, 0.83, 0.72, 0.61, 0.49]
  - when: size_listed
    provisions:
      - id: k_c_size_final
        clause: Figure 3.10.16
        says: Final creep factor for the size of the section.
        interpolate: V_S
        rows: {1 in: 1.09, 2 in: 0.93, 3 in: 0.83, 4 in: 0.77, 5 in: 0.74, 6 in: 0.72}
      - id: k_s_size_final
        clause: Figure 3.10.16
        says: Final shrinkage factor for the size of the section.
        interpolate: V_S
        rows: {1 in: 1.05, 2 in: 0.95, 3 in: 0.85, 4 in: 0.75, 5 in: 0.64, 6 in: 0.54}

  - {id: eps_c_erection, clause: "3.4.1", says: Creep strain by erection., value: eps_c_base * k_prestress * k_c_RH * k_c_size}
  - {id: eps_s_erection, clause: "3.4.1", says: Shrinkage strain by erection., value: eps_s_base * k_s_RH * k_s_size}
  - {id: eps_c_final, clause: "3.4.1", says: Final creep strain., value: eps_c_base_final * k_prestress * k_c_RH * k_c_size_final}
  - {id: eps_s_final, clause: "3.4.1", says: Final shrinkage strain., value: eps_s_base_final * k_s_RH * k_s_size_final}

  - when: zone_listed
    provisions:
      - id: eps_t
        clause: Figure 3.10.17
        says: Design temperature strain.
        cases:
          - when: concrete == normalweight and heated
            interpolate: delta_T
            times: 1e-6
            rows:
              {10 degF: 30, 20 degF: 60, 30 degF: 90, 40 degF: 120, 50 degF: 150, 60 degF: 180, 70 degF: 210,
               80 degF: 240, 90 degF: 270, 100 degF: 300}
          - when: concrete == normalweight and not heated
            interpolate: delta_T
            times: 1e-6
            rows:
              {10 degF: 45, 20 degF: 90, 30 degF: 135, 40 degF: 180, 50 degF: 225, 60 degF: 270, 70 degF: 315,
               80 degF: 360, 90 degF: 405, 100 degF: 450}
          - when: concrete != normalweight and heated
            interpolate: delta_T
            times: 1e-6
            rows:
              {10 degF: 25, 20 degF: 50, 30 degF: 75, 40 degF: 100, 50 degF: 125, 60 degF: 150, 70 degF: 175,
               80 degF: 200, 90 degF: 225, 100 degF: 250}
          - when: concrete != normalweight and not heated
            interpolate: delta_T
            times: 1e-6
            rows:
              {10 degF: 38, 20 degF: 75, 30 degF: 113, 40 degF: 150, 50 degF: 188, 60 degF: 225, 70 degF: 263,
               80 degF: 300, 90 degF: 338, 100 degF: 375}
