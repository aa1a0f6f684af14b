vary:
  a: 0.1875 in..0.75 in by 0.0625 in
cures: [a, t_base]
