title: Long-term deflection of a beam
about: >-
  Midspan deflection, at first and after creep and shrinkage, of a simply supported rectangular beam of reinforced
  normalweight concrete under a uniform sustained load. From PDHonline course S250, which follows ACI 318-05.
standing: source
leaves_out:
  - Any limit on deflection, and the strength of the beam.
  - Lightweight concrete, prestress, and cracking from heavier loads that come and go.
cautions:
  - ACI 318-19 and later have another formula for the effective moment of inertia.
use:
  moduli: {module: course-moduli, export: all}
inputs:
  b: {label: Width, unit: in, above: 0, usual: [3 in, 120 in]}
  h: {label: Overall depth, unit: in, above: 0, usual: [4 in, 120 in]}
  d: {label: Depth to the tension steel, unit: in, above: 0, below: h, usual: [3 in, 120 in]}
  d_prime: {label: Depth to the compression steel, unit: in, at_least: 0, below: d, usual: [0 in, 12 in]}
  A_s: {label: Tension steel, kind: bars, unit: in^2, above: 0, usual: [0.1 in^2, 60 in^2]}
  A_s_prime: {label: Compression steel, kind: bars, unit: in^2, at_least: 0, usual: [0 in^2, 60 in^2]}
  l: {label: Span, unit: ft, above: 0, usual: [4 ft, 120 ft]}
  w:
    label: Sustained uniform load
    help: Unfactored, with the beam's own weight.
    unit: kip/ft
    at_least: 0
    load: sustained
    usual: [0.05 kip/ft, 30 kip/ft]
  duration: {label: Time under load, help: Take five_years for anything longer., choices: [three_months, six_months, one_year, five_years]}
provisions:
  - {id: n, clause: S250 2.2, says: Modular ratio., value: E_s / E_c}
  - {id: I_g, clause: S250 2.2, says: Gross moment of inertia., value: b * h^3 / 12, unit: in^4}
  - {id: f_r, clause: S250 2.2, says: Modulus of rupture., value: 7.5 * sqrt(f_c / 1 psi) * 1 psi, unit: psi}
  - {id: M_cr, clause: S250 2.2, says: Cracking moment., value: f_r * I_g / (h / 2), unit: kip*in}
  - {id: M_a, clause: S250 2.2, says: Service moment at midspan., value: w * l^2 / 8, unit: kip*in}
  - {id: A_tr, clause: S250 2.2, says: Transformed area of all the steel., value: n * (A_s + A_s_prime), unit: in^2}
  - {id: d_top, clause: S250 2.2, says: "Depth to the compression steel, if there is any.", value: "if(A_s_prime > 0, d_prime, 0 in)", unit: in}
  - id: y_cr
    clause: S250 2.2
    says: Depth of the cracked neutral axis.
    value: (sqrt(A_tr^2 + 2 * b * n * (A_s * d + A_s_prime * d_top)) - A_tr) / b
    unit: in
    reading: The printed formula for y_cr is garbled. It is taken as the root of the course's balance of first moments.
  - id: I_cr
    clause: S250 2.2
    says: Cracked moment of inertia.
    value: b * y_cr^3 / 3 + n * A_s_prime * (y_cr - d_top)^2 + n * A_s * (d - y_cr)^2
    unit: in^4
  - id: I_e
    clause: S250 2.2
    says: Effective moment of inertia.
    unit: in^4
    reading: The course sets no bound on I_e. The gross value is the most that is taken.
    cases:
      - {when: M_a <= M_cr, says: An uncracked beam has its gross moment of inertia., value: I_g}
      - value: min((M_cr / M_a)^3 * I_g + (1 - (M_cr / M_a)^3) * I_cr, I_g)
  - {id: delta_i, clause: S250 2.2, says: Immediate deflection., value: 5 * w * l^4 / (384 * E_c * I_e), unit: in}
  - id: xi
    clause: S250 2.2
    says: Factor for the time under load.
    by: duration
    table: {three_months: 1.0, six_months: 1.2, one_year: 1.4, five_years: 2.0}
  - {id: lambda_delta, clause: S250 2.2, says: Multiplier for creep and shrinkage., value: xi / (1 + 50 * A_s_prime / (b * d))}
  - {id: delta_long, clause: S250 2.2, says: Deflection added by creep and shrinkage., value: lambda_delta * delta_i, unit: in}
  - id: delta_total
    clause: S250 2.2
    says: Total deflection.
    value: delta_i + delta_long
    unit: in
    reading: The course calls the added part the final deflection. The immediate deflection has to be added to it.
template:
  b: 12 in
  h: 24 in
  d: 21.5 in
  d_prime: 2.5 in
  A_s: "4-#8"
  A_s_prime: "2-#6"
  f_c: 5000 psi
  l: 24 ft
  w: 1.4 kip/ft
  duration: five_years
