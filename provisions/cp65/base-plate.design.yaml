vary:
  t: 10 mm..100 mm by 5 mm
  n: 2..8
lightest: {label: weight of the plate, unit: kN, sum: 77 kN/m^3 * b * d * t}
cures: [t, n, A_b, b]
