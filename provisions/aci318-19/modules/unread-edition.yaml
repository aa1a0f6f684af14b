# A module and not a caution of the pack, so that types from other documents do not print it.
title: An edition known only from other documents
cautions:
  - >-
    The text of this edition was not read. A provision is unconfirmed unless another document gives both its rule
    and its clause number. An unconfirmed number is recalled, or is that of the section which holds the rule.
provisions: []
