vary:
  t: {try: 0.125 in..1.5 in by 0.0625 in, note: "For a tube, t is the design thickness, which may be less than the nominal."}
  h: 2 in..20 in by 1 in
  b: 2 in..20 in by 1 in
cures: [t, h, b]
