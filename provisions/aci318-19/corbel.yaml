use: {edition: {module: unread-edition}}
inputs:
  hook: {label: Bend of the hook, unit: deg, above: 0, unread: This edition gives both bends one length.}
  c_tail: {label: Clear cover on the tail of a hook, unit: in, above: 0, unread: This edition gives no credit for it.}
renumber:
  N_uc_design: {clause: "16.5.3.2", standing: source}
  "16.2.2.3": {clause: "16.2.2.3", standing: source}
template: {hook: remove, c_tail: remove, in_column_core: true, l_e: 15 in}
