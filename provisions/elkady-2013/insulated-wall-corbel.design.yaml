vary:
  A_s: "2..8 by 2, #3..#6"
  n_f: 1..8
  h: {try: 10 in..24 in by 1 in, with: [d], note: "The heights of the stirrups and ties are as typed. See that they suit the new depth."}
  d: {try: 8 in..22 in by 1 in, with: [h], note: "The heights of the stirrups and ties are as typed. See that they suit the new depth."}
  b: 8 in..24 in by 1 in
lightest:
  label: weight of concrete and steel in the section
  unit: lb/ft
  sum: [150 pcf * b * h, 490 pcf * A_s]
cures: [A_s, n_f, A_f, d, b, l_brg, w_brg]
