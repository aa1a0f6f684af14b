vary:
  l_e: 12 in..96 in by 2 in
  D_conduit: 1.5 in..6 in by 0.5 in
fixed:
  bar: The embedment l_e_table was read for this bar. For another, read it again.
cures: [l_e, D_conduit, t_conduit, cover]
