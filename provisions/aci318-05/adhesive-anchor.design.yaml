vary:
  s: 2 in..24 in by 1 in
  c: 2 in..24 in by 1 in
fixed:
  d: &tabled The allowable loads were typed for this anchor. For another, take them from the maker's table again.
  h_ef: *tabled
cures: [s, c]
