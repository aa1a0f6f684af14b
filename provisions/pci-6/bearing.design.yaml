vary:
  A_s: {try: "2..8, #3..#9", note: "The development length l_d is as typed. Work it out again for the new bars."}
  A_sh: "2..16 by 2, #3..#5"
  w: 2 in..12 in by 0.5 in
  b_p: 4 in..36 in by 1 in
keep: [b_p <= b]
cures: [A_s, A_sh, w, b_p, f_c]
