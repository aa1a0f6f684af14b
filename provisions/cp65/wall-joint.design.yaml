vary:
  t_w: 50 mm..300 mm by 10 mm
cures: [t_w, l]
