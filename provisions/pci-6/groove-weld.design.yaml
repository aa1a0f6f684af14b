vary:
  l_w: 1 in..36 in by 0.5 in
  t_w: 0.125 in..1 in by 0.0625 in
cures: [l_w, t_w]
