inputs:
  f_yt: remove
  A_brg: {label: Net bearing area of a head, unit: in^2, above: 0, unread: No length is given for a headed bar.}
change:
  l_dc:
    value: max(psi_r_compression * max(0.02 * f_y / sqrt_f_c, 0.0003 * f_y / 1 psi) * bar, 8 in)
    caution: remove
