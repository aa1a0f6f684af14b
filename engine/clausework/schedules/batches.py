"""What `check_many` gives: verdicts and utilizations at once, and all else when it is asked for."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from clausework.base.errors import InputError, Problem, suggestion
from clausework.evaluation.result import Result
from clausework.packs.library import Library
from clausework.quantities.systems import System
from clausework.schedules.books import Book
from clausework.schedules.checking import PartRun, check_book
from clausework.schedules.results import STATUSES, Array, Schedule
from clausework.schedules.singles import Singles
from clausework.schedules.sweeps import Tally


@dataclass(frozen=True, eq=False)
class Batch:
    """`utilization` is infinite for a demand on no capacity and for an error, and NaN where there is none."""

    verdict: Array
    utilization: Array
    _singles: Singles = field(repr=False)

    def __len__(self) -> int:
        return len(self.verdict)

    def __getitem__(self, row: int) -> Result:
        """The full result. Raises InputError for a row with an input outside its range."""
        return self._singles.result(range(len(self))[row])

    def __iter__(self) -> Iterator[Result]:
        return map(self.__getitem__, range(len(self)))

    @cached_property
    def schedule(self) -> Schedule:
        """Every value, status and remark of every row. The rows are evaluated again for it."""
        return check_book(self._singles.book, self._singles.library, self._singles.units)

    @cached_property
    def governing(self) -> Array:
        return np.array([id or None for id in self.schedule.governing], object)

    @property
    def errors(self) -> dict[int, tuple[Problem, ...]]:
        return self.schedule.errors

    @property
    def warnings(self) -> dict[int, list[str]]:
        return self.schedule.warnings

    def value(self, name: str, unit: str | None = None) -> Array:
        """A worked-out value for each row: numbers, NaN where there is none; or words, None where none."""
        group = self.schedule.groups[0]
        if name not in group.values:
            message = f"{name} is not a single value of {group.ruleset.type}.{suggestion(name, group.values)}"
            raise InputError(Problem("unknown-name", message))
        return group.shown(name, group.unit_of(name, self._singles.units) if unit is None else unit)


def check_arrays(book: Book, library: Library, units: System | None) -> Batch:
    """Raises InputError for a fault that is not that of a row."""
    singles, part = Singles(book, library, units), book.parts[0]
    tally = Tally(part.ruleset, len(part.rows))
    alone = PartRun(part, singles, tally).sweep()
    if tally.refused.any():
        tally.add_errors(tally.refused != 0)
    for row in np.flatnonzero(alone).tolist():
        try:
            tally.add_result(row, singles.result(row))
        except InputError as error:
            if any(problem.kind != "out-of-range" for problem in error.problems):
                raise
            tally.add_errors(row)
    return Batch(STATUSES.take(tally.ranks), tally.utilizations(), singles)
