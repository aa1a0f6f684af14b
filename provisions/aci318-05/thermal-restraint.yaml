title: Force from a restrained change of temperature
about: >-
  The free change of length of an uncracked rectangular member, and the axial force if both ends are held.
  It is elastic mechanics from PDHonline course S250, not a clause of ACI 318.
standing: source
leaves_out:
  - The strength of the member and of its connections.
  - Shrinkage, and a temperature that varies through the depth.
cautions:
  - The force is unfactored, and is for rigid supports. Cracking, creep and any give in the supports lower it.
use:
  steel: {module: course-moduli, only: [E_s], export: [E_s]}
  concrete: {module: course-moduli, only: [E_c], export: [{E_c: E_c_estimate}], when: not given(E_c)}
inputs:
  b: {label: Width, unit: in, above: 0, usual: [2 in, 180 in]}
  h: {label: Overall depth, unit: in, above: 0, usual: [2 in, 180 in]}
  A_s: {label: All longitudinal steel, kind: bars, unit: in^2, at_least: 0, below: b * h, usual: [0 in^2, 100 in^2]}
  l: {label: Length, unit: ft, above: 0, usual: [2 ft, 600 ft]}
  delta_T: {label: Size of the temperature change, help: A difference and not a reading., unit: degF, at_least: 0, usual: [5 degF, 200 degF]}
  alpha:
    label: Coefficient of expansion
    help: One figure for both materials. Per degF, the course gives 5.5e-6 to 7.5e-6 for concrete and 6.5e-6 for steel.
    unit: 1/degF
    above: 0
    usual: [0.000003 1/degF, 0.00001 1/degF]
  E_c:
    label: Modulus of the concrete
    help: If it is left out, it is estimated from f_c for normalweight concrete.
    unit: ksi
    above: 0
    optional: true
    usual: [1000 ksi, 9000 ksi]
provisions:
  - {id: E_c_used, clause: S250 2.2, says: Modulus taken for the concrete., value: "if(given(E_c), E_c, E_c_estimate)", unit: ksi}
  - {id: epsilon_T, clause: S250 2.2, says: Free thermal strain., value: alpha * delta_T}
  - {id: delta_l, clause: S250 2.2, says: Change of length if nothing holds the member., value: epsilon_T * l, unit: in}
  - {id: F_s, clause: S250 2.2, says: Force in the steel., value: E_s * A_s * epsilon_T, unit: kip}
  - {id: F_c, clause: S250 2.2, says: Force in the concrete., value: E_c_used * (b * h - A_s) * epsilon_T, unit: kip}
  - {id: F, clause: S250 2.2, says: Force on the supports., value: F_s + F_c, unit: kip}
template:
  b: 12 in
  h: 28 in
  A_s: "4-#9"
  l: 40 ft
  delta_T: 50 degF
  alpha: 0.0000055 1/degF
  f_c: 6000 psi
