renumber:
  single_bar: {clause: Chapter 12, standing: unconfirmed}
