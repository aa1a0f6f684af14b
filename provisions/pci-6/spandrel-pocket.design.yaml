vary:
  bar: "#3..#8"
  n_legs: 2..8 by 2
  l_d: 12 in..72 in by 2 in
  A_wv: "2..10, #3..#7"
cures: [n_legs, l_d, A_wv]
