vary:
  t_a: 0.25 in..1.125 in by 0.0625 in
  t_pl: 0.25 in..1.5 in by 0.125 in
  l_w: 2 in..12 in by 0.5 in
cures: [l_w, t_a, t_pl, l_a, edge, l_brg]
