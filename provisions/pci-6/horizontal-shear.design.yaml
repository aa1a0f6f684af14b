vary:
  A_cs: {try: "2..80 by 2, #3..#5", note: "The size tie_bar and the spacing s are as typed. Make them agree with A_cs."}
  s: {try: 3 in..24 in by 1 in, prefer: greatest}
cures: [A_cs, s, b_v, l_hook]
