vary:
  c: 0.25 in..4 in by 0.25 in
  l_haunch: 3 in..18 in by 1 in
cures: [c, l_haunch]
