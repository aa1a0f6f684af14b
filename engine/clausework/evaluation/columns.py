"""A column: a number for each row, and a state for each row that has none.

A single number or state serves every row, so one check costs little more than plain arithmetic, and
an input that no row gives costs nothing. A list has its elements of all rows laid end to end.
"""

import itertools
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import numpy as np
from numpy import ndarray

from clausework.quantities.bars import BarTable

Values = Any  # a NumPy scalar or array
States = Any  # an int or an array of uint8; 0 where there is a number

MISSING, UNSOLVED, ERROR, NONE = 1, 2, 4, 8
NO_ROOT = 16  # arises within a formula; its provision makes it UNSOLVED or ERROR
FILLER = np.float64(1)  # stands where there is no number

_LONG = 4096  # rows
_WORD_NUMBERS: dict[str, int] = {}
_COUNTER = itertools.count(2)


@cache
def word_code(word: str) -> np.float64:
    """The number that stands for a word in a column. Two words differ by far more than the tolerance."""
    return np.float64(_WORD_NUMBERS.setdefault(str(word), next(_COUNTER)))


@dataclass(eq=False, slots=True)
class Axis:
    """The elements of one list: the row of each, and the element of `parent` that it was cut from."""

    owner: ndarray[Any, Any]
    state: States = 0
    parent: "Axis | None" = None
    parent_index: Values = None

    @property
    def depth(self) -> int:
        return self.parent.depth + 1 if self.parent else 1


@dataclass(eq=False, slots=True)
class Column:
    values: Values
    state: States = 0
    axis: Axis | None = None
    whole: States = 0  # of a list: the state, row by row, of the list as a whole


@dataclass(slots=True)
class Frame:
    """The columns worked out so far, by name."""

    size: int
    bars: BarTable
    columns: dict[str, Column] = field(default_factory=dict)
    axes: dict[str, Axis] = field(default_factory=dict)


def is_clean(state: States) -> bool:
    return not isinstance(state, ndarray) and not state


def is_void(column: Column) -> bool:
    """Whether no row has a number."""
    return column.axis is None and not isinstance(column.state, ndarray) and column.state != 0


def pick(condition: Values, a: Values, b: Values) -> Values:
    if not isinstance(condition, ndarray):
        return a if condition else b
    if condition.size < _LONG or condition.dtype != bool or not (_is_float(a) and _is_float(b)):
        return np.where(condition, a, b)
    # np.where branches on each row, which is slow where rows differ at random. This picks the same bits.
    bits = b.view(np.int64)
    chosen = (a.view(np.int64) ^ bits) * condition
    chosen ^= bits
    return chosen.view(np.float64)


def _is_float(values: Values) -> bool:
    return isinstance(values, ndarray | np.float64) and values.dtype == np.float64


def pick_code(condition: Values, a: States, b: States) -> States:
    """`pick` for states and statuses, which are kept as one int for as long as can be."""
    if not isinstance(condition, ndarray):
        return a if condition else b
    if not (isinstance(a, ndarray) or isinstance(b, ndarray)) and a == b:
        return a
    if not (count := np.count_nonzero(condition)):
        return b
    if count == condition.size:
        return a
    # Arithmetic on bytes is many times as fast as np.where.
    chosen = condition.view(np.uint8)
    return chosen * (np.uint8(a) ^ np.uint8(b)) ^ np.uint8(b)


def has(state: States, bits: int) -> Values:
    return (state & bits) != 0


def truth(column: Column) -> Values:
    values = column.values
    return values if values.dtype == bool else values != 0


def as_condition(column: Column) -> Column:
    """A condition that comes to `none` is an error: no rule is skipped by accident."""
    if is_clean(column.state) and is_clean(column.whole):
        return column
    state, whole = (pick_code(has(s, NONE), ERROR, s) for s in (column.state, column.whole))
    return Column(column.values, state, column.axis, whole)


def _take(values: Values, index: Values) -> Values:
    return values[index] if isinstance(values, ndarray) else values


def lift(column: Column, axis: Axis) -> Column:
    """The column with an entry for each element of a list."""
    if column.axis is axis:
        return column
    if column.axis is None or axis.parent is None:
        index = axis.owner
    else:
        column, index = lift(column, axis.parent), axis.parent_index
    return Column(_take(column.values, index), _take(column.state, index), axis, column.whole)


def aligned(columns: Sequence[Column]) -> tuple[Sequence[Column], Axis | None, States]:
    """The columns over one list, if any of them is a list; that list; and its state as a whole."""
    axes = [column.axis for column in columns if column.axis]
    if not axes:
        return columns, None, 0
    axis, whole = max(axes, key=lambda candidate: candidate.depth), 0
    for column in columns:
        whole = whole | column.whole
    return [lift(column, axis) for column in columns], axis, whole


def apply(
    function: Callable[..., Values],
    columns: Sequence[Column],
    has_no_root: Callable[..., Values] | None = None,
) -> Column:
    """A function of the columns' numbers. Rows where it is not finite get a state in place of a number."""
    state, axis, whole = 0, None, 0
    if columns[0].axis or columns[-1].axis or len(columns) > 2:
        columns, axis, whole = aligned(columns)
    for column in columns:
        state = state | column.state
    if axis is None and not isinstance(state, ndarray) and state:
        return Column(FILLER, state)
    operands = [column.values for column in columns]
    try:
        return Column(function(*operands), state, axis, whole)
    except FloatingPointError:
        with np.errstate(all="ignore"):
            values = function(*operands)
            finite = np.isfinite(values)
            cause = pick_code(has_no_root(*operands), NO_ROOT, ERROR) if has_no_root else ERROR
        state = pick_code(~finite & (state == 0), cause, state)
        return Column(pick(finite, values, FILLER), state, axis, whole)


def watching_floats() -> Any:
    """The evaluator runs in this context, which is how `apply` learns of a fault at no cost."""
    return np.errstate(divide="raise", invalid="raise", over="raise", under="ignore")
