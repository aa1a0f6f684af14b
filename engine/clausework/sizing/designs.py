"""The lightest choice of some inputs for which nothing fails."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any

import numpy as np

from clausework.base.errors import InputError
from clausework.base.version import __version__
from clausework.evaluation.result import Result
from clausework.evaluation.statuses import Status
from clausework.evaluation.steps import value_json
from clausework.packs.library import Library
from clausework.packs.sizing import SIZED_FORMS
from clausework.projects.casefile import Case, read_case
from clausework.projects.project import RESULT_FORMAT, Project, check_case
from clausework.quantities.quantity import Quantity
from clausework.quantities.systems import System, in_system
from clausework.sizing.axes import axis_of
from clausework.sizing.bench import FAIL, INCOMPLETE, PASS, Array, Bench, Findings
from clausework.sizing.clauses import Blockers, Clause, open_clauses
from clausework.sizing.grids import Grid
from clausework.sizing.rewriting import rewritten
from clausework.sizing.subjects import (
    Changes,
    Subject,
    marks_taking,
    refusal,
    stale_attestations,
    with_inputs,
    without_attestations,
)

RUNNERS_UP = 4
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


@dataclass(frozen=True)
class Selection:
    """What was found for one check. `given` is the check before it was sized."""

    given: Result = field(repr=False)
    tried: dict[str, tuple[str, ...]]
    candidates: int
    measure: str
    best: Choice | None = None
    runners_up: tuple[Choice, ...] = ()
    blocking: tuple[Clause, ...] = ()
    notes: tuple[str, ...] = ()

    @property
    def mark(self) -> str:
        return self.given.mark

    def to_json(self) -> dict[str, Any]:
        return {
            "mark": self.mark,
            "code": self.given.code,
            "type": self.given.type,
            "status": "found" if self.best else "none",
            "design": self.best and self.best.to_json(),
            "runners_up": [choice.to_json() for choice in self.runners_up],
            "blocking": [clause.to_json() for clause in self.blocking],
            "measure": self.measure,
            "candidates": self.candidates,
            "tried": {name: list(texts) for name, texts in self.tried.items()},
            "notes": list(self.notes),
            "leaves_out": list(self.given.leaves_out),
        }


@dataclass(frozen=True)
class Designs:
    """`text` is the new case file and `project` its result. Both are None unless every check was sized."""

    checks: tuple[Selection, ...]
    text: str | None = None
    project: Project | None = field(default=None, repr=False)
    dropped: dict[str, list[str]] = field(default_factory=dict)  # attestations, by mark
    notes: tuple[str, ...] = ()

    def to_json(self) -> dict[str, Any]:
        return {
            "format": RESULT_FORMAT,
            "version": __version__,
            "verdict": self.project and self.project.verdict.value,
            "checks": [check.to_json() for check in self.checks],
            "dropped_attestations": self.dropped,
            "notes": list(self.notes),
            "case_file": self.text,
        }


def design(
    case: Case,
    library: Library,
    vary: Sequence[str],
    *,
    only: Mapping[str, str] | None = None,
    mark: str = "",
    units: System | None = None,
) -> Designs:
    """Sizes each check that has the inputs, down the load path. `only` narrows the values to try, by input.

    Raises InputError.
    """
    vary, only = list(dict.fromkeys(vary)), only or {}
    if not vary:
        raise refusal("name the inputs to vary, such as A_sc,A_h,h.")
    project = before = check_case(case, library, units)
    marks = marks_taking(project, vary, mark)
    for name in (name for name in only if name not in vary):
        raise refusal(
            f"values are listed for {name}, which is not varied. Vary it too, or leave them out.", name
        )
    waiting, sized, selections = [other for other in project.load_path if other in marks], case, {}
    while waiting:
        subject = Subject.of(sized, project, library, waiting.pop(0), units, left_out=waiting)
        selection = selections[subject.mark] = _select(subject, vary, only)
        if selection.best:
            sized = with_inputs(sized, subject.mark, selection.best.inputs)
    checks = tuple(selections[other] for other in marks)
    if not all(check.best for check in checks):
        return Designs(checks)
    dropped = stale_attestations(before, check_case(sized, library, units))
    text, is_edited = rewritten(case, without_attestations(sized, dropped))
    project = check_case(read_case(text.encode(), case.name), library, units)
    if unmet := [other for other in marks if project.check(other).verdict.is_unmet]:
        raise refusal(
            f"the design of {unmet[0]} could not be confirmed. Size one check at a time.", mark=unmet[0]
        )
    notes = ["The case file was written afresh, without its comments and layout."] * (
        bool(case.data) > is_edited
    )
    if others := [check.mark for check in project.checks if check.verdict.is_unmet]:
        notes.append(f"Other checks in the file do not pass: {', '.join(others)}.")
    return Designs(checks, text, project, dropped, tuple(notes))


def _select(subject: Subject, vary: Sequence[str], only: Mapping[str, str]) -> Selection:
    leaders, notes = _leaders(subject, [name for name in vary if name in subject.ruleset.inputs], only)
    grid = Grid(subject, [axis_of(subject, name, only.get(name, ""), leaders) for name in leaders])
    bench = Bench(subject, grid.moved, subject.sizing.keep)
    search = _Search(grid, bench)
    choices = list(islice(search.choices(), 1 + RUNNERS_UP))
    selection = Selection(
        subject.result,
        {axis.name: axis.texts for axis in grid.axes},
        len(grid.order),
        _measure_label(grid),
        notes=tuple(notes),
    )
    if not choices:
        return replace(selection, blocking=search.blockers.clauses())
    best = choices[0]
    lapsed = [
        f"{step.clause} {step.name} was not met, and no longer applies."
        for step in subject.result.trail
        if step.status.is_unmet
        and step.name in subject.ruleset.provisions
        and not best.result.step(step.id).applies
    ]
    givens = subject.design.givens
    changed = (name for name, text in best.inputs.items() if name not in givens or givens[name].text != text)
    notes += _unheld(grid, best.result) + subject.sizing.notes(changed) + lapsed
    return replace(selection, best=best, runners_up=tuple(choices[1:]), notes=tuple(notes))


def _unheld(grid: Grid, result: Result) -> list[str]:
    """Where nothing that was checked depends on an input, its value is no design."""
    held = {
        name
        for step in result.trail
        if step.status == Status.PASS and step.name in result.ruleset.provisions
        for name in result.ruleset.inputs_behind(step.name)
    }
    return [
        f"No clause that was checked depends on {axis.name}, so its value is just the lightest tried."
        for axis in grid.axes
        if held.isdisjoint({axis.name, *axis.followers.columns})
    ]


def _measure_label(grid: Grid) -> str:
    if grid.measures is not None:
        return grid.subject.sizing.label
    inputs, sizing = grid.subject.ruleset.inputs, grid.subject.sizing
    steel = [axis.name for axis in grid.axes if inputs[axis.name].form == "bars"]
    others = [axis.name for axis in grid.axes if axis.name not in steel]
    factors = [f"({' + '.join(steel)})" if others and len(steel) > 1 else " + ".join(steel)] * bool(steel)
    for name in others:
        is_inverse = sizing.variable(name).prefers_greatest
        factors.append(f"1/{name}" if is_inverse else f"{name}^2" if inputs[name].form == "bar" else name)
    return " x ".join(factors)


def _leaders(subject: Subject, names: list[str], only: Mapping[str, str]) -> tuple[list[str], list[str]]:
    """The inputs that get values of their own, and notes on those that only follow."""
    inputs, givens, mark = subject.ruleset.inputs, subject.design.givens, subject.mark
    for name in names:
        if inputs[name].is_list or inputs[name].form not in SIZED_FORMS:
            raise refusal(f"{name} is not one number or bar, so it cannot be sized.", name, mark)
        if inputs[name].load:
            raise refusal(f"{name} is a load, not a size. For its greatest value, use capacity.", name, mark)
        for part in (part for part in (name, subject.size_of(name)) if subject.worked_out(part)):
            message = (
                f"in {mark}, {part} is {subject.worked_out(part)}. Vary its source, or give it as a value."
            )
            raise refusal(message, name, mark)
        fillers = [other for other in inputs if subject.size_of(other) == name]
        written = [n for n in fillers if n in givens and subject.ruleset.bars.groups(givens[n].text)]
        if written and not set(fillers) & set(names):
            raise refusal(
                f"in {mark}, {name} is set by the bars of {written[0]}. Vary that instead.", name, mark
            )
    follows = {subject.size_of(name): name for name in names if subject.size_of(name) in names}
    for name, variable in subject.sizing.variables.items():
        if name not in names or name in follows:
            continue
        for other in variable.together:
            if name not in givens and (other in givens or other in names):
                message = (
                    f"in {mark}, {other} moves with {name}. Give both a first value, to set their difference."
                )
                raise refusal(message, name, mark)
            if other in names and other in givens:
                follows[other] = name
    for name in (name for name in follows if name in only):
        raise refusal(f"{name} follows {follows[name]}. List the values to try for that instead.", name, mark)
    return [n for n in names if n not in follows], [
        f"{name} follows {leader}." for name, leader in follows.items()
    ]


class _Search:
    """Goes through the candidates from the lightest, many at a time."""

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
