vary:
  l_brg: 2 in..16 in by 0.5 in
  w_brg: 2 in..36 in by 0.5 in
  l_seat: 2 in..18 in by 0.5 in
lightest: {label: bearing area, unit: in^2, sum: l_brg * w_brg}
cures: [l_brg, w_brg, l_seat, setback, f_c_supported, f_c_support]
