vary:
  D: 0.5 in..2 in by 0.125 in
cures: [D, l_u]
