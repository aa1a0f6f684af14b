vary:
  l_w: 1 in..12 in by 0.25 in
  n: 1..2
cures: [l_w, l_bend]
