"""For each failure of a check, the nearest value of one input that cures it and breaks nothing else."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import Any, Literal

import numpy as np

from clausework.base.errors import ClauseworkError, InputError
from clausework.evaluation.statuses import Status
from clausework.evaluation.steps import value_json
from clausework.language.tree import Name, outcomes, sides
from clausework.packs.library import Library
from clausework.packs.model import Input
from clausework.projects.casefile import Case
from clausework.projects.project import Project
from clausework.quantities.dimensions import AREA, LENGTH
from clausework.quantities.quantity import Quantity
from clausework.quantities.rounding import TOLERANCE
from clausework.quantities.systems import System
from clausework.quantities.units import unit
from clausework.sizing.axes import Followers
from clausework.sizing.bench import FAIL, INCOMPLETE, PASS, Array, Bench, Findings, Key
from clausework.sizing.scanning import may_hide_an_edge, printable_numbers, scan
from clausework.sizing.subjects import Subject

MOST_CHECKS = 10
MOST_CURES = 3
_MOST_INPUTS = 8
_FIGURES, _DECADES = 3, 2


@dataclass(frozen=True)
class Cure:
    input: str
    bound: Literal["at least", "at most"]
    value: Quantity
    together: dict[str, str] = field(default_factory=dict)  # the inputs that move with it
    bars: str = ""  # the fewest bars of the present size that do

    def __str__(self) -> str:
        moved = " and ".join(f"{name} = {text}" for name, text in self.together.items())
        aside = f"such as {self.bars}" if self.bars else moved and f"with {moved}"
        return f"{self.input} of {self.bound} {self.value}" + (aside and f" ({aside})")

    def to_json(self) -> dict[str, Any]:
        found = {"input": self.input, "bound": self.bound, **value_json(self.value), "text": str(self)}
        return found | {key: part for key, part in (("with", self.together), ("bars", self.bars)) if part}


Cures = dict[str, dict[str, list[Cure]]]  # by mark, then by the id of a clause that is not met


def cures(
    case: Case, project: Project, library: Library, units: System | None = None, *, most: int = MOST_CHECKS
) -> Cures:
    """`project` is the result of `case`. Only the first `most` checks that do not pass are searched."""
    found = {}
    for check in islice((check for check in project.checks if check.verdict.is_unmet), most):
        try:
            own = _cures_of(Subject.of(case, project, library, check.mark, units))
        except ClauseworkError:  # a faulty design file is for `lint`; it must not stop a check
            continue
        if own:
            found[check.mark] = own
    return found


def cure_texts(found: Cures) -> dict[str, dict[str, list[str]]]:
    """As reports take them."""
    return {mark: {key: list(map(str, each)) for key, each in own.items()} for mark, own in found.items()}


def _cures_of(subject: Subject) -> dict[str, list[Cure]]:
    ruleset, result = subject.ruleset, subject.result
    rows = [item.row for item in result.combinations] or [result.row]
    failures = {
        name: _suspects(subject, name)
        for name, rule in ruleset.provisions.items()
        if rule.role in ("require", "scope")
        and any(row.status_of(name) in (Status.FAIL, Status.OUT_OF_SCOPE) for row in rows)
    }
    searches: dict[str, _Search] = {}

    def each(clause: str) -> Iterator[Cure]:
        for name in failures[clause]:
            if name not in searches:
                searches[name] = _Search(subject, name, [c for c in failures if name in failures[c]])
            if cure := searches[name].cure(clause):
                yield cure

    found = {ruleset.id_of(clause): list(islice(each(clause), MOST_CURES)) for clause in failures}
    return {key: own for key, own in found.items() if own}


def _suspects(subject: Subject, clause: str) -> list[str]:
    """The inputs that may be suggested: any that the clause itself compares comes first."""
    ruleset, givens, allowed = subject.ruleset, subject.design.givens, subject.sizing.cures
    pairs = filter(None, map(sides, outcomes(ruleset.provisions[clause].body.tree)))
    compared = [side.id for pair in pairs for side in pair if isinstance(side, Name)]
    behind = ruleset.inputs_behind(clause)
    names = [
        name
        for name in (behind if allowed is None else allowed)
        if name in behind and name in givens and isinstance(givens[name].value, float)
        if ruleset.inputs[name].form != "bar" and not subject.worked_out(name)
        if allowed is not None or _is_provided(ruleset.inputs[name], name in compared)
    ]
    return sorted(names, key=lambda name: name not in compared)[:_MOST_INPUTS]


def _is_provided(spec: Input, is_compared: bool) -> bool:
    """Without a design file: a size of the part, or what the clause itself compares, but never a load."""
    return not spec.load and (
        is_compared or spec.form == "count" or unit(spec.unit).dimension in (LENGTH, AREA)
    )


class _Search:
    """One pass along an input serves every failure that depends on it."""

    def __init__(self, subject: Subject, name: str, clauses: list[str]) -> None:
        self.subject, self.name, self.symbol = subject, name, subject.unit_of(name)
        self.size = unit(self.symbol).size
        self.present = subject.design.givens[name].value / self.size
        self.bench = Bench(subject, list(self._columns(np.array([self.present]))), subject.sizing.keep)
        self.given = self.bench.ranks_in(subject)[:, None]

        def is_open(_: Array, findings: Findings) -> Array:
            edges = [may_hide_an_edge(self._blocked(findings.ranks, clause)) for clause in clauses]
            return np.asarray(np.any(edges, axis=0))

        numbers = printable_numbers(subject, name, _FIGURES, _DECADES)
        if subject.ruleset.inputs[name].load:
            # A load is never cured by making it less than it is.
            numbers = numbers[numbers >= self.present]
        self.tried, self.findings = scan(self.bench, numbers, self._columns, is_open, self.present)

    def _columns(self, numbers: Array) -> dict[str, Array]:
        values = numbers * self.size
        return {self.name: values} | Followers.of(self.subject, self.name, values).columns

    def _blocked(self, ranks: Array, clause: str) -> Array:
        """The clause must be met outright, and nothing else may get worse."""
        blocked: Array = (ranks >= INCOMPLETE) & (ranks > self.given)
        blocked |= (ranks == INCOMPLETE) & (self.given >= FAIL)
        own = self.bench.index[Key(self.subject.mark, clause)]
        blocked[own] = ranks[own] != PASS
        return blocked

    def cure(self, clause: str) -> Cure | None:
        curing = self.tried[~self._blocked(self.findings.ranks, clause).any(axis=0)]
        # To do away with a part is no cure.
        curing = curing[curing != 0]
        if not len(curing):
            return None
        number = float(curing[np.argmin(np.abs(curing - self.present))])
        value = Quantity(number, self.symbol)
        together = Followers.of(self.subject, self.name, np.array([value.base])).changes(0)
        if not self._is_confirmed(clause, {self.name: str(value)} | together):
            return None
        if number < self.present:
            return Cure(self.name, "at most", value, together)
        bars = self._bars(value)
        return Cure(
            self.name, "at least", value, together, bars * self._is_confirmed(clause, {self.name: bars})
        )

    def _bars(self, area: Quantity) -> str:
        spec, text = self.subject.ruleset.inputs[self.name], self.subject.design.givens[self.name].text
        groups = self.subject.ruleset.bars.groups(text) if spec.form == "bars" else None
        if not groups or len(groups) > 1:
            return ""
        declared = self.subject.sizing.variable(self.name).candidates
        # Legs of closed stirrups come in twos.
        step, bar = declared.step.value if declared and declared.step else 1, groups[0][1]
        return f"{np.ceil(area.base / bar.area / step - TOLERANCE) * step:.0f}-{bar.name}"

    def _is_confirmed(self, clause: str, changes: dict[str, str]) -> bool:
        if not all(changes.values()):
            return False
        try:
            ranks = self.bench.ranks_in(self.subject.rechecked(changes))
        except InputError:
            return False
        return not self._blocked(ranks[:, None], clause).any()
