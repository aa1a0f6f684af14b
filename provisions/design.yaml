# What `design` tries where a type's own design file is silent. These are habits of practice, not rules of a code.

# Bars are of the family that the check already uses, or else of the pack's system.
numbered: "#3..#11"
round: [8, 10, 12, 16, 20, 25, 32, 40]
letter: T
bar_counts: 1..12
counts: 1..24

# A length is tried from a quarter of its present value to four times it,
# in the greatest of these steps that is no more than an eighth of that value.
reach: 4
steps_in_value: 8
steps:
  us: [0.0625 in, 0.125 in, 0.25 in, 0.5 in, 1 in, 2 in, 6 in, 1 ft]
  si: [1 mm, 2 mm, 5 mm, 10 mm, 25 mm, 50 mm, 100 mm, 250 mm]
