"""Searches along one input, among the numbers that can be printed, so that no answer needs rounding."""

from collections.abc import Callable
from functools import cache

import numpy as np

from clausework.base.errors import Refusal
from clausework.evaluation.reading import read_value
from clausework.language.tree import Number
from clausework.quantities.quantity import Quantity
from clausework.quantities.units import unit
from clausework.sizing.bench import Array, Bench, Columns, Findings
from clausework.sizing.subjects import Subject

# How many values a first pass takes, and into how many parts each later pass cuts a gap.
_QUICK, _SLOW = (1500, 128), (48, 6)
_MOST_GAPS = 24


def typical(subject: Subject, name: str) -> float:
    """A size, in base units, round which to search. Zero if nothing gives one."""
    ruleset, spec = subject.ruleset, subject.ruleset.inputs[name]
    given = subject.result.row.givens.get(name)
    if given and given.value:
        return abs(float(given.value))
    try:
        value = read_value(spec, ruleset.template.get(name, ""), ruleset.bars)
    except Refusal:
        value = None
    return abs(value or (spec.usual[1] / 10 if spec.usual else 0.0))


def printable_numbers(subject: Subject, name: str, figures: int, decades: int) -> Array:
    """In the unit shown: zero, and each number of so many figures within so many decades of the typical."""
    spec = subject.ruleset.inputs[name]
    size = typical(subject, name) / unit(subject.unit_of(name)).size or 1.0
    middle = int(np.floor(np.log10(size)))
    numbers = _lattice(figures, middle - decades, middle + decades)
    if spec.form == "count":
        numbers = np.union1d(numbers[numbers % 1 == 0], np.arange(1.0, 100))
    is_positive = any(op[0] == ">" and isinstance(bound.tree, Number) for op, bound in spec.bounds)
    return np.concatenate([[] if is_positive else -numbers[::-1], [0.0], numbers])


@cache
def _lattice(figures: int, lowest: int, highest: int) -> Array:
    digits = np.arange(10 ** (figures - 1), 10**figures, dtype=float)
    powers = range(lowest - figures + 1, highest - figures + 2)
    # Dividing by a whole power of ten gives just the number that its decimals read back as.
    return np.concatenate([digits * 10.0**power if power >= 0 else digits / 10.0**-power for power in powers])


def text_of(number: float, symbol: str) -> str:
    return str(Quantity(float(number) + 0.0, symbol))


def scan(
    bench: Bench,
    numbers: Array,
    columns: Callable[[Array], Columns],
    is_open: Callable[[Array, Findings], Array],
    also: float = 0.0,
) -> tuple[Array, Findings]:
    """The numbers that were tried, in order, and what was found at each.

    After a first pass, each gap that `is_open` marks is cut up, until its ends are neighbours.
    """
    first, parts = _SLOW if bench.is_slow else _QUICK
    marks = np.clip(np.searchsorted(numbers, [0.0, also]), 0, len(numbers) - 1)
    tried = np.union1d(np.linspace(0, len(numbers) - 1, first).astype(int), marks)
    findings = bench.run(columns(numbers[tried]))
    while len(gaps := np.flatnonzero(is_open(numbers[tried], findings) & (np.diff(tried) > 1))):
        cuts = [np.linspace(tried[gap], tried[gap + 1], parts + 1).astype(int) for gap in gaps[-_MOST_GAPS:]]
        fresh = np.setdiff1d(np.concatenate(cuts), tried)
        order = np.argsort(np.concatenate([tried, fresh]))
        findings = findings.joined(bench.run(columns(numbers[fresh])), order)
        tried = np.concatenate([tried, fresh])[order]
    return numbers[tried], findings


def may_hide_an_edge(blocked: Array) -> Array:
    """For each gap: one end is blocked, and no one clause blocks both ends."""
    lower, upper = blocked[:, :-1], blocked[:, 1:]
    return np.asarray((lower | upper).any(axis=0) & ~(lower & upper).any(axis=0))
