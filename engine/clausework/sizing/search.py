"""Goes through a grid of candidates, and has `check` confirm those that seem to pass."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from clausework.base.errors import InputError
from clausework.evaluation.result import Result
from clausework.evaluation.statuses import Status
from clausework.evaluation.steps import value_json
from clausework.quantities.quantity import Quantity
from clausework.quantities.systems import in_system
from clausework.sizing.bench import FAIL, INCOMPLETE, PASS, Array, Bench, Findings
from clausework.sizing.clauses import Blockers, Clause, open_clauses
from clausework.sizing.grids import Grid
from clausework.sizing.subjects import (
    Changes,
    Subject,
    refusal,
)

_QUICK_ROWS, _SLOW_ROWS = 20_000, 24
_MOST_UNCONFIRMED = 200


@dataclass(frozen=True)
class Choice:
    """Values that were confirmed to pass. `relative` is its measure over that of the lightest."""

    inputs: dict[str, str]
    result: Result = field(repr=False)
    measure: Quantity | None = None
    relative: float = 1.0
    open: tuple[Clause, ...] = ()

    def to_json(self) -> dict[str, Any]:
        return {
            "inputs": self.inputs,
            "measure": self.measure and value_json(self.measure),
            "relative": self.relative,
            "verdict": self.result.verdict.value,
            "utilization": self.result.utilization,
            "governing": self.result.governing,
            "open": [clause.to_json() for clause in self.open],
        }


class Search:
    """From the lightest, many at a time."""

    def __init__(self, grid: Grid, bench: Bench) -> None:
        self.grid, self.bench, self.blockers = grid, bench, Blockers(bench)
        self.rows = _SLOW_ROWS if bench.is_slow else _QUICK_ROWS
        given = bench.run({})
        self.given = given.ranks
        # A clause that can be worked out for some candidates is not escaped where it lacks an input.
        spread = np.unique(np.linspace(0, len(grid.order) - 1, min(self.rows, len(grid.order))).astype(int))
        probe = bench.run(grid.columns(grid.order[spread])) if len(spread) else given
        in_range = ~probe.unmet[bench.limits].any(axis=0)
        self.decidable = (
            given.measured | (given.ranks == PASS) | (probe.measured & in_range).any(axis=1, keepdims=True)
        )

    def blocked(self, findings: Findings) -> Array:
        ranks, open_ranks = findings.ranks, (Status.REVIEW.rank, INCOMPLETE)
        blocked: Array = findings.unmet | (self.decidable & (ranks == INCOMPLETE))
        # Nor is a failure escaped where it gives way to a clause that nobody has checked.
        failed = np.flatnonzero((self.given[:, 0] >= FAIL) & ~self.bench.limits)
        if (lapsed := ranks[failed] == Status.NOT_APPLICABLE.rank).any():
            fresh = np.isin(ranks[self.given[:, 0] == Status.NOT_APPLICABLE.rank], open_ranks).any(axis=0)
            blocked[failed] |= lapsed & fresh
        return blocked

    def choices(self) -> Iterator[Choice]:
        grid, subject, least, unconfirmed = self.grid, self.grid.subject, 0.0, 0
        for start in range(0, len(grid.order), self.rows):
            candidates = grid.order[start : start + self.rows]
            blocked = self.blocked(self.bench.run(grid.columns(candidates)))
            self.blockers.add(blocked)
            for candidate in candidates[~blocked.any(axis=0)]:
                changes = subject.keeping_bars(grid.changes(candidate))
                if altered := self._confirmed(changes):
                    least, measure = least or grid.weight(candidate), grid.measure(candidate)
                    if measure and subject.units:
                        measure = (
                            measure.to(in_system(measure.unit, subject.units)) if measure.unit else measure
                        )
                    relative = grid.weight(candidate) / least if least else 1.0
                    yield Choice(
                        changes, altered.result, measure, relative, open_clauses(self.bench, altered)
                    )
                elif (unconfirmed := unconfirmed + 1) > _MOST_UNCONFIRMED:
                    message = (
                        f"no design of {subject.mark} could be confirmed. Give the inputs a first value."
                    )
                    raise refusal(message, mark=subject.mark)

    def _confirmed(self, changes: Changes) -> Subject | None:
        try:
            altered = self.grid.subject.altered(changes)
        except InputError:
            return None
        is_unmet = altered.result.verdict.is_unmet or (self.bench.ranks_in(altered) >= FAIL).any()
        return None if is_unmet else altered
