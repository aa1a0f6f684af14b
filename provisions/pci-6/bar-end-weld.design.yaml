vary:
  a: 0.1875 in..1 in by 0.0625 in
  t_pl: 0.25 in..1.5 in by 0.0625 in
cures: [a, t_pl, l_bend]
