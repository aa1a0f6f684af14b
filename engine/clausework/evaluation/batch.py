"""The inputs of many rows as columns, cut into blocks so that the memory in use stays small."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np
from numpy import ndarray

from clausework.evaluation.columns import FILLER, MISSING, Column, Frame, Values, pick, pick_code
from clausework.evaluation.givens import frame_of, single_column, with_defaults
from clausework.evaluation.reading import Given
from clausework.packs.model import Ruleset

Rows = Values  # a slice, or an array of positions
ABSENT = Column(FILLER, MISSING)
_BLOCK = 125_000
_BLOCK_WITH_LISTS = 128


def at(values: Values, rows: Rows) -> Values:
    return values[rows] if isinstance(values, ndarray) else values


def part_of(column: Column, rows: Rows) -> Column:
    state = at(column.state, rows)
    if isinstance(state, ndarray) and state.min() == state.max():
        state = int(state[0])
    return Column(at(column.values, rows), state)


def filled(column: Column, other: Column) -> Column:
    """With `other` in the rows that give nothing."""
    blank = column.state == MISSING
    return Column(pick(blank, other.values, column.values), pick_code(blank, other.state, column.state))


def blocks(ruleset: Ruleset, rows: Rows, weight: int = 1) -> Iterator[Rows]:
    """`weight` is the memory that a row takes, against that of one brief run."""
    size = max((_BLOCK_WITH_LISTS if ruleset.lists else _BLOCK) // weight, 16)
    if isinstance(rows, slice):
        return (slice(start, min(start + size, rows.stop)) for start in range(rows.start, rows.stop, size))
    return (rows[start : start + size] for start in range(0, len(rows), size))


def count(rows: Rows) -> int:
    return int(rows.stop - rows.start) if isinstance(rows, slice) else len(rows)


@dataclass(frozen=True)
class Inputs:
    """`lists` holds a Given, or None, for each row; or one Given that serves all."""

    ruleset: Ruleset
    columns: dict[str, Column]
    lists: dict[str, Values] = field(default_factory=dict)

    def part(self, rows: Rows) -> "Inputs":
        columns = {name: part_of(column, rows) for name, column in self.columns.items()}
        return Inputs(self.ruleset, columns, {name: at(cells, rows) for name, cells in self.lists.items()})

    def frame(self, size: int) -> Frame:
        """With the defaults filled in."""
        ruleset, defaults = self.ruleset, with_defaults(self.ruleset, {})
        lists = {name: spec for name, spec in ruleset.inputs.items() if spec.is_list}
        frame = Frame(size, ruleset.bars)
        if lists:
            rows: list[dict[str, Given]] = [dict(defaults) for _ in range(size)]
            for name, cells in self.lists.items():
                for row, given in zip(rows, np.broadcast_to(np.asarray(cells), size), strict=True):
                    row.update({name: given} if given else {})
            frame = frame_of(replace(ruleset, inputs=lists), rows)
        for name in ruleset.inputs.keys() - lists.keys():
            column = self.columns.get(name, ABSENT)
            frame.columns[name] = (
                filled(column, single_column(defaults[name].value)) if name in defaults else column
            )
        return frame
