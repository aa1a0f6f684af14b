vary:
  A_s: "2..24, T10, T13, T16, T20"
cures: [A_s, h, d]
