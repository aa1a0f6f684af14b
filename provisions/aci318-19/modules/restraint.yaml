# The commentary of 318-25 dates these clauses to this edition.
standing: source
