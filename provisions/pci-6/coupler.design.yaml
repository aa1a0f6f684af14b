vary:
  n: 1..16
cures: [n]
