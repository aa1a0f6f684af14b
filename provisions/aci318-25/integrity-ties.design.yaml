vary:
  A_s: "1..6, #3..#11"
  n_ties: 1..8
  s: {try: 2 ft..12 ft by 1 ft, prefer: greatest}
cures: [A_s, n_ties, s, s_wall, offset]
