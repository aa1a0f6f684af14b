change:
  mu:
    table: {monolithic: 1.4 * lambda, roughened: 1.0 * lambda, not_roughened: 0.6 * lambda, steel: 0.7 * lambda}
