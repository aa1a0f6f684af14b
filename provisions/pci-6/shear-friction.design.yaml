vary:
  A_s: "2..24, #3..#9"
cures: [A_s, A_cr, f_c]
