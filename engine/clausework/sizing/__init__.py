"""From checking to designing: capacities, the lightest choice, load tables, and cures for what fails."""

from clausework.sizing.capacities import Capacities, Capacity, capacity
from clausework.sizing.designs import Designs, Selection, design
from clausework.sizing.remedies import Cure, Cures, cure_texts, cures
from clausework.sizing.search import Choice
from clausework.sizing.tables import LoadTable, table

__all__ = [
    "Capacities",
    "Capacity",
    "Choice",
    "Cure",
    "Cures",
    "Designs",
    "LoadTable",
    "Selection",
    "capacity",
    "cure_texts",
    "cures",
    "design",
    "table",
]
