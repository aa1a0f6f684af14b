vary:
  A_s: {try: "2..8, #4..#9", note: "The development length l_d_s is as typed. Work it out again for the new bars."}
  A_h: "2..8 by 2, #3..#5"
  A_v: "2..8 by 2, #3..#5"
  A_sh: "2..16 by 2, #3..#5"
  A_sh_prime: {try: "2..8, #4..#9", note: "The development length l_d_sh is as typed. Work it out again for the new bars."}
  h: {try: 8 in..48 in by 1 in, with: [d]}
  d: {try: 6 in..46 in by 1 in, with: [h]}
  l_s: 12 in..96 in by 2 in
  l_sh: 12 in..96 in by 2 in
lightest:
  label: weight of concrete and steel in the extended end's section
  unit: lb/ft
  sum: [150 pcf * b * h, 490 pcf * A_s, 490 pcf * A_h, 490 pcf * A_v, 490 pcf * A_sh, 490 pcf * A_sh_prime]
cures: [A_s, A_h, A_v, A_sh, A_sh_prime, l_s, l_sh, d, b, f_c]
