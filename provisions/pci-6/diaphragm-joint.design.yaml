vary:
  A_s: "1..12, #4..#9"
  n_conn: 1..60
cures: [A_s, n_conn]
