vary:
  cover: 0.5 in..4 in by 0.25 in
  cover_tie: 0.375 in..4 in by 0.125 in
  s: {try: 2 in..18 in by 0.5 in, prefer: greatest}
cures: [cover, cover_tie, s]
