"""Reducing a list to one number a row, and cutting its elements into pieces."""

import numpy as np

from clausework.base import limits
from clausework.evaluation.arithmetic import equal
from clausework.evaluation.columns import (
    ERROR,
    FILLER,
    NONE,
    Axis,
    Column,
    States,
    Values,
    as_condition,
    has,
    is_clean,
    lift,
    pick_code,
    truth,
)
from clausework.quantities.rounding import CANCELLATION


def _each(values: Values, axis: Axis) -> Values:
    return np.broadcast_to(values, axis.owner.shape)


def _per_row(values: Values) -> Values:
    return values[0] if len(values) == 1 else values


def _total(values: Values, axis: Axis, size: int) -> Values:
    return np.bincount(axis.owner, _each(values, axis), size).astype(float)


def gathered_state(state: States, axis: Axis, size: int) -> States:
    """For each row, all the states among its elements."""
    if is_clean(state):
        return 0
    rows = np.zeros(size, np.uint8)
    np.bitwise_or.at(rows, axis.owner, _each(np.uint8(state), axis))
    return int(rows[0]) if size == 1 else rows


def state_of_present(column: Column, axis: Axis, size: int) -> States:
    """The state of a list for each row, passing over elements that are `none`."""
    present = pick_code(has(column.state, NONE), 0, column.state)
    return gathered_state(present, axis, size) | column.whole | axis.state


def reduced(function: str, arguments: list[Column], axis: Axis, size: int) -> Column:
    column = lift(arguments[0], axis)
    if function == "count":
        return Column(_per_row(_total(1.0, axis, size)), column.whole | axis.state)
    if function in ("any", "all"):
        column = as_condition(column)
        hits = _total(truth(column) == (function == "any"), axis, size)
        values = hits > 0 if function == "any" else hits == 0
    elif function == "sum":
        values = _total(column.values, axis, size)
        values[abs(values) < CANCELLATION * _total(abs(column.values), axis, size)] = 0
    else:
        return _at_extreme(column, lift(arguments[-1], axis), function.endswith("max"), axis, size)
    return Column(_per_row(values), gathered_state(column.state, axis, size) | column.whole | axis.state)


def _at_extreme(column: Column, key: Column, is_greatest: bool, axis: Axis, size: int) -> Column:
    state = state_of_present(key, axis, size) | column.whole
    if not len(axis.owner):
        return Column(FILLER, pick_code(state == 0, NONE, state))
    present = _each(np.logical_not(has(key.state, NONE)), axis)
    scores = np.where(present, key.values if is_greatest else -key.values, -np.inf)
    best = np.full(size, -np.inf)
    np.maximum.at(best, axis.owner, scores)
    # Between keys that differ only by noise the first wins, so that the units typed do not decide.
    with np.errstate(invalid="ignore"):
        tied = scores == best[axis.owner] if key is column else equal(scores, best[axis.owner])
    index = np.full(size, len(scores))
    np.minimum.at(index, axis.owner[tied & present], np.flatnonzero(tied & present))
    found = _per_row(index < len(scores))
    index = _per_row(np.minimum(index, len(scores) - 1))
    own = _each(np.uint8(column.state), axis)[index]
    own = pick_code(found, own if size > 1 else int(own), NONE)
    return Column(_each(column.values, axis)[index], pick_code(state != 0, state, own))


def cut(counts: Column, parent: Axis | None, size: int) -> Column:
    """A new list, numbered from 1 within each element of `parent`, or within each row."""
    base = parent or Axis(np.arange(size))
    counts = lift(counts, base)
    wanted = _each(counts.values, base)
    whole = np.rint(wanted)
    faulty = (whole < 0) | ~equal(wanted, whole)
    faulty |= (_total(whole, base, size) > limits.LIST_ELEMENTS)[base.owner]
    faults = pick_code(faulty & (counts.state == 0), ERROR, counts.state)
    state = gathered_state(faults, base, size) | counts.whole | base.state
    repeats = np.where(np.broadcast_to(state, size)[base.owner] == 0, whole, 0).astype(int)
    index = np.repeat(np.arange(len(repeats)), repeats)
    numbers = np.arange(len(index)) - (np.cumsum(repeats) - repeats)[index] + 1.0
    return Column(numbers, 0, Axis(base.owner[index], state, parent, index), state)
