inputs:
  hook: remove
  c_tail: remove
  in_column_core: {label: The bar ends inside a column core, kind: boolean, unread: This edition gives no credit for it.}
  A_th: {label: Ties that confine the hooks, kind: bars, unit: in^2, at_least: 0, unread: This edition credits ties by s_tr.}
  A_tt: {label: Ties parallel to the headed bars, kind: bars, unit: in^2, at_least: 0, unread: This edition gives no credit for them.}
