vary:
  A_s: "1..6, #3..#11"
  n: 1..8
cures: [A_s, n]
