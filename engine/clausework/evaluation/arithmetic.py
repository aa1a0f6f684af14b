"""The operators and functions that work number by number."""

import operator
from collections.abc import Callable, Sequence
from functools import reduce

import numpy as np

from clausework.evaluation.columns import (
    ERROR,
    FILLER,
    NONE,
    Column,
    Values,
    aligned,
    apply,
    as_condition,
    has,
    is_clean,
    pick,
    pick_code,
    truth,
)
from clausework.quantities.bars import BarTable
from clausework.quantities.rounding import CANCELLATION, TOLERANCE


def subtract(a: Values, b: Values) -> Values:
    difference = a - b
    noise = abs(a)
    noise *= CANCELLATION
    cancelled = abs(difference) < noise
    if isinstance(cancelled, np.ndarray):
        if cancelled.any():
            difference[cancelled] = 0
        return difference
    return difference * 0 if cancelled else difference


def at_most(a: Values, b: Values) -> Values:
    limit = abs(b)
    limit *= TOLERANCE  # in place, since a new array costs more than the arithmetic
    limit += b
    return a <= limit


def equal(a: Values, b: Values) -> Values:
    if a.dtype == bool or b.dtype == bool:
        return (a != 0) == (b != 0)
    return abs(a - b) <= TOLERANCE * abs(b)


def _ceil(x: Values) -> Values:
    return np.ceil(x - TOLERANCE * abs(x)) + 0.0


def _of_unit_range(function: Callable[[Values], Values]) -> Callable[[Values], Values]:
    return lambda x: function(pick(equal(abs(x), FILLER), np.sign(x), x))


def _exact_at_right_angles(function: Callable[[Values], Values]) -> Callable[[Values], Values]:
    def exact(angle: Values) -> Values:
        value = function(angle)
        return value * (abs(value) > CANCELLATION * np.minimum(abs(angle), 10))

    return exact


_sin, _cos = _exact_at_right_angles(np.sin), _exact_at_right_angles(np.cos)

ARITHMETIC: dict[str, Callable[..., Values]] = {
    "+": operator.add,
    "-": subtract,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
}
COMPARISONS: dict[str, Callable[..., Values]] = {
    "<=": at_most,
    ">=": lambda a, b: at_most(b, a),
    "<": lambda a, b: ~at_most(b, a),
    ">": lambda a, b: ~at_most(a, b),
    "==": equal,
    "!=": lambda a, b: ~equal(a, b),
}
FUNCTIONS: dict[str, Callable[..., Values]] = {
    "abs": abs,
    "sqrt": np.sqrt,
    "hypot": lambda *sides: reduce(np.hypot, sides),
    "ceil": _ceil,
    "floor": lambda x: 0.0 - _ceil(-x),
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "sin": _sin,
    "cos": _cos,
    "tan": lambda x: _sin(x) / _cos(x),
    "asin": _of_unit_range(np.arcsin),
    "acos": _of_unit_range(np.arccos),
    "atan": np.arctan,
    "atan2": np.arctan2,
}
HAS_NO_ROOT: dict[str, Callable[..., Values]] = {
    "sqrt": lambda x: x < 0,
    "^": lambda x, _: x < 0,
    "asin": lambda x: abs(x) > 1,
    "acos": lambda x: abs(x) > 1,
}


def compare(op: str, left: Column, right: Column) -> Column:
    return as_condition(apply(COMPARISONS[op], (left, right)))


def connect(op: str, left: Column, right: Column) -> Column:
    """`and` or `or`. A side that settles the matter does so whatever the state of the other."""
    (left, right), axis, whole = aligned((as_condition(left), as_condition(right)))
    a, b = truth(left), truth(right)
    if is_clean(left.state) and is_clean(right.state):
        return Column(a & b if op == "and" else a | b, 0, axis, whole)
    if op == "and":
        a, b = ~a, ~b
    settled = (a & (left.state == 0)) | (b & (right.state == 0))
    state = pick_code(settled, 0, left.state | right.state)
    return Column(~settled if op == "and" else settled, state, axis, whole)


def choose(condition: Column, yes: Column, no: Column) -> Column:
    taken = truth(condition)
    by_row = None if condition.axis else pick_code(taken, yes.whole, no.whole) | condition.state
    (condition, yes, no), axis, whole = aligned((condition, yes, no))
    taken = truth(condition)
    state = pick_code(condition.state != 0, condition.state, pick_code(taken, yes.state, no.state))
    whole = whole if by_row is None or axis is None else by_row
    return Column(pick(taken, yes.values, no.values), state, axis, whole)


def extreme(function: str, terms: Sequence[Column]) -> Column:
    """`min` or `max`, passing over the terms that are `none`."""
    better, worst = (np.minimum, np.inf) if function == "min" else (np.maximum, -np.inf)
    terms, axis, whole = aligned(terms)
    if all(is_clean(term.state) for term in terms):
        return Column(reduce(better, [term.values for term in terms]), 0, axis, whole)
    values, state, all_none = np.float64(worst), 0, True
    for term in terms:
        absent = has(term.state, NONE)
        values = better(values, pick(absent, worst, term.values))
        state = state | pick_code(absent, 0, term.state)
        all_none = all_none & absent
    return Column(pick(all_none, FILLER, values), pick_code(all_none, NONE, state), axis, whole)


def interpolate(subject: Column, points: Sequence[Column], entries: Sequence[Column]) -> Column:
    """Only the entries on either side of the subject are needed, and only one if it stands on a point."""
    result = Column(FILLER, ERROR)
    for low, high, start, end in zip(points, points[1:], entries, entries[1:], strict=False):
        inside = apply(lambda x, a, b: (x > a) != (x > b), (subject, low, high))
        if _holds_somewhere(inside):
            result = choose(inside, apply(_between, (subject, low, high, start, end)), result)
    for point, entry in zip(points, entries, strict=True):
        if _holds_somewhere(on_point := apply(equal, (subject, point))):
            result = choose(on_point, entry, result)
    return result


def _holds_somewhere(condition: Column) -> bool:
    return not is_clean(condition.state) or bool(condition.values.any())


def _between(x: Values, low: Values, high: Values, start: Values, end: Values) -> Values:
    return start + (x - low) / (high - low) * (end - start)


def bar_area(bar: Column, bars: BarTable) -> Column:
    def area(diameter: Values) -> Values:
        return np.interp(diameter, *bars.areas_by_diameter)

    return apply(area, (bar,))
