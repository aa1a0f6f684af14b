vary:
  h_ef: {try: 2 in..24 in by 0.25 in, note: "Strengths that were typed from the maker's table must suit the new embedment."}
  s: 2 in..24 in by 1 in
  c: 2 in..24 in by 1 in
cures: [s, c]
