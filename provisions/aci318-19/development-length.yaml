use: {edition: {module: unread-edition}}
inputs:
  in_column_core: remove
  A_th: remove
  A_tt: remove
  A_brg: remove
  hook: {label: Bend of the hook, unit: deg, above: 0, unread: This edition gives both bends one length.}
  c_tail: {label: Clear cover on the tail of a hook, unit: in, above: 0, unread: This edition gives no credit for it.}
renumber:
  l_dc: {clause: "25.4.9", standing: confirmed}
