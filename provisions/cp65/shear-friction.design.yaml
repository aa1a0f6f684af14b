vary:
  A_s: "2..24, T10, T13, T16, T20, T25"
cures: [A_s, b, d, f_cu]
