vary:
  s: 4 mm..20 mm by 1 mm
  l_w: 40 mm..2000 mm by 10 mm
lightest: {label: volume of weld metal, unit: mm^3, sum: s^2 / 2 * l_w}
cures: [s, l_w]
