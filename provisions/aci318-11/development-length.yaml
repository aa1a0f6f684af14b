change:
  l_dc: {caution: "For sand-lightweight concrete the factor of 0.75 is unconfirmed here. A textbook takes 0.85."}
renumber:
  single_bar: {clause: Chapter 12, standing: unconfirmed}
