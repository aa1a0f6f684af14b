vary:
  t_f: 0.25 in..1.5 in by 0.0625 in
  t_w: 0.25 in..1.5 in by 0.0625 in
  b_f: 2 in..16 in by 0.5 in
  h: 0.5 in..16 in by 0.5 in
lightest: {label: area of the section, unit: in^2, sum: [n_f * b_f * t_f, n_w * h * t_w]}
cures: [t_f, t_w, b_f, h]
