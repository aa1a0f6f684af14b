"""A test that long columns of cells are put to often."""

from collections.abc import Sequence
from typing import Any


def all_same(cells: Sequence[Any]) -> bool:
    """There must be at least one. The ends are compared first, which settles most columns that vary."""
    return bool(cells[0] == cells[-1]) and cells.count(cells[0]) == len(cells)
