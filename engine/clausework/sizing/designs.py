"""The lightest choice of some inputs for which nothing fails."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any

from clausework.base.version import __version__
from clausework.evaluation.result import Result
from clausework.evaluation.statuses import Status
from clausework.packs.library import Library
from clausework.projects.casefile import Case, read_case
from clausework.projects.project import RESULT_FORMAT, Project, check_case
from clausework.quantities.systems import System
from clausework.sizing.axes import axis_of
from clausework.sizing.bench import Bench
from clausework.sizing.clauses import Clause
from clausework.sizing.grids import Grid
from clausework.sizing.leaders import leaders_of
from clausework.sizing.rewriting import rewritten
from clausework.sizing.search import Choice, Search
from clausework.sizing.subjects import (
    Subject,
    marks_taking,
    refusal,
    stale_attestations,
    with_inputs,
    without_attestations,
)

RUNNERS_UP = 4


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
    leaders, notes = leaders_of(subject, [name for name in vary if name in subject.ruleset.inputs], only)
    grid = Grid(subject, [axis_of(subject, name, only.get(name, ""), leaders) for name in leaders])
    bench = Bench(subject, grid.moved, subject.sizing.keep)
    search = Search(grid, bench)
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
