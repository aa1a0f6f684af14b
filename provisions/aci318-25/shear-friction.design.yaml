vary:
  A_vf: "2..24, #3..#9"
  f_c: 3000 psi..10000 psi by 1000 psi
cures: [A_vf, A_c, f_c]
