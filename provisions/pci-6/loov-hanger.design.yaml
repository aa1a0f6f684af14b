vary:
  A_sh: "2..4 by 2, #4..#9"
  A_n: "1..2, #3..#7"
  b: 2 in..10 in by 0.5 in
  h_pl: 2 in..10 in by 0.5 in
cures: [A_sh, A_n, b, h_pl]
