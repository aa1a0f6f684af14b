vary:
  loops: 1..4
  l_e: 12 in..60 in by 2 in
cures: [loops, l_e, d_pin]
