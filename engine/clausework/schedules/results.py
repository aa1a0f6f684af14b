"""The results of a schedule, held as columns. The full result of a row is built when it is asked for."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clausework.base.errors import InputError, Problem, suggestion
from clausework.evaluation.columns import Frame, word_code
from clausework.evaluation.display import Display
from clausework.evaluation.result import Result
from clausework.evaluation.statuses import BY_RANK, Status
from clausework.packs.model import Ruleset
from clausework.quantities.quantity import Quantity
from clausework.quantities.systems import System
from clausework.quantities.units import spelled, unit

Array = NDArray[Any]
STATUSES = np.array(BY_RANK, object)


@dataclass(frozen=True, eq=False)
class Group:
    """The rows of one code and type. Each array has an entry for each of `rows`.

    `values` are in base units, and NaN where there is none; a word is its `word_code`, and lists are left
    out. `statuses` are ranks, by the name of the provision; those of a row with bad input are 0.
    """

    ruleset: Ruleset
    rows: Array
    values: dict[str, Array]
    statuses: dict[str, Array]

    def unit_of(self, name: str, units: System | None) -> str:
        ruleset = self.ruleset
        return Display(ruleset, Frame(0, ruleset.bars), {}, units or ruleset.pack.units).unit_of(name)

    def shown(self, name: str, symbol: str) -> Array:
        """A value as floats in a unit; or as words or truths, with None where there is none."""
        kind, values = self.ruleset.kinds[name], self.values[name]
        if kind.base not in ("word", "truth"):
            Quantity(1, self.unit_of(name, None)).to(symbol)  # refuses a unit of another kind
            return values / unit(spelled(symbol)).size
        shown = np.full(len(values), None)
        words: dict[Any, float] = {word: float(word_code(word)) for word in kind.choices}
        for meaning, code in (words or {False: 0, True: 1}).items():
            shown[values == code] = meaning
        return shown


@dataclass(frozen=True, eq=False)
class Remarks:
    """What stands beside a verdict. Rows that take the same path through the provisions share one."""

    missing: tuple[str, ...] = ()
    review: tuple[str, ...] = ()
    attested: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    cautions: tuple[str, ...] = ()
    unconfirmed: tuple[str, ...] = ()
    reasons: tuple[str, ...] = ()
    leaves_out: tuple[str, ...] = ()
    clauses: dict[str, str] = field(default_factory=dict)  # by id
    says: dict[str, str] = field(default_factory=dict)  # by id


@dataclass(frozen=True, eq=False)
class Schedule:
    """Every sequence has an entry for each row, in the order of the file."""

    name: str
    marks: Sequence[str]
    codes: Sequence[str]
    types: Sequence[str]
    ranks: Array  # of the verdicts
    utilizations: Array  # infinite for a demand on no capacity and for an error; NaN where there is none
    governing: Sequence[str]  # ids; empty where nothing governs
    combinations: Sequence[str]  # the load combination that works each row hardest, if it has any
    remarks: Sequence[Remarks]
    errors: dict[int, tuple[Problem, ...]]  # the rows with bad input, which were not checked
    warnings: dict[int, list[str]]
    groups: tuple[Group, ...]
    result_of: Callable[[int], Result] = field(repr=False)
    assemblies: dict[str, list[int]] = field(default_factory=dict)
    cells: dict[str, Sequence[str]] = field(default_factory=dict, repr=False)  # as written, by heading
    unused: tuple[str, ...] = ()  # the headings of the columns that no check reads
    notices: tuple[str, ...] = ()  # about the file as a whole
    details: dict[str, str] = field(default_factory=dict)
    units: System | None = None

    def __repr__(self) -> str:
        return f"<Schedule of {len(self)} checks: {self.verdict}>"

    def __len__(self) -> int:
        return len(self.marks)

    def __getitem__(self, row: int) -> Result:
        """Raises InputError for a row with bad input."""
        row = range(len(self))[row]
        if row in self.errors:
            raise InputError(*self.errors[row])
        return self.result_of(row)

    def check(self, mark: str) -> Result:
        if mark not in self.marks:
            message = f"there is no check marked {mark}.{suggestion(mark, self.marks[:1000])}"
            raise InputError(Problem("unknown-mark", message))
        return self[self.marks.index(mark)]

    @property
    def verdict(self) -> Status:
        return BY_RANK[int(self.ranks.max())]

    @cached_property
    def verdicts(self) -> Array:
        verdicts: Array = STATUSES[self.ranks]
        return verdicts

    @property
    def rulesets(self) -> list[Ruleset]:
        """Those of the types. The load combinations of their codes are in the library that was used."""
        return [group.ruleset for group in self.groups]

    @cached_property
    def counts(self) -> dict[Status, int]:
        """The gravest verdict first."""
        counts = np.bincount(self.ranks)
        return {BY_RANK[rank]: int(counts[rank]) for rank in np.flatnonzero(counts)[::-1]}

    @cached_property
    def worst_first(self) -> Array:
        """The rows by verdict, then by utilization, then as in the file."""
        return np.lexsort((-np.nan_to_num(self.utilizations, nan=-1), -self.ranks.astype(int)))

    @cached_property
    def worst_of_each_type(self) -> list[int]:
        """Of the rows that were checked."""
        worst: dict[tuple[str, str], int] = {}
        for row in self.worst_first.tolist():
            if row not in self.errors:
                worst.setdefault((self.codes[row], self.types[row]), row)
        return list(worst.values())
