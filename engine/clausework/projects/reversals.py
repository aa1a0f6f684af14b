"""Loads that reverse, for many rows at once. `with_reversals` does the same for one design."""

from collections.abc import Iterable

import numpy as np

from clausework.evaluation.batch import ABSENT
from clausework.evaluation.columns import Column, Values, pick, pick_code
from clausework.packs.model import Ruleset


def reverse_columns(ruleset: Ruleset, columns: dict[str, Column], worked: Iterable[str]) -> dict[str, Values]:
    """Moves what is negative in the `worked` loads to their opposites. Gives the rows where these gained."""
    gained: dict[str, Values] = {}
    for name, load in {name: columns[name] for name in worked if ruleset.inputs[name].opposite}.items():
        if np.any(rows := (load.values < 0) & (load.state == 0)):
            other = ruleset.inputs[name].opposite
            taken, had = np.where(rows, load.values, 0.0), columns.get(other, ABSENT)
            columns[name] = Column(columns[name].values - taken, columns[name].state)
            total = pick(rows, pick(had.state == 0, had.values, 0.0) - taken, had.values)
            columns[other] = Column(total, pick_code(rows, 0, had.state))
            gained[other] = gained.get(other, False) | rows
    return gained
