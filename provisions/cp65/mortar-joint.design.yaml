vary:
  t: 100 mm..400 mm by 25 mm
cures: [t, l, v]
