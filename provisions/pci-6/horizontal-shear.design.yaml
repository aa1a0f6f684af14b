vary:
  A_cs: {try: "2..80 by 2, #3..#5", note: "See that the count of ties agrees with their spacing s."}
  s: {try: 3 in..24 in by 1 in, prefer: greatest}
cures: [A_cs, s, b_v, l_hook]
