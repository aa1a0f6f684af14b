vary:
  t_s: 0.25 in..1.5 in by 0.0625 in
cures: [t_s]
