vary:
  l_w: 1 in..12 in by 0.25 in
  t_pl: 0.25 in..1.5 in by 0.0625 in
cures: [l_w, t_pl, l_bend]
