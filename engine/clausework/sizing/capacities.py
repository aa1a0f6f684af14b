"""The greatest value of one input for which nothing fails."""

from dataclasses import dataclass, field, replace
from typing import Any, Literal

import numpy as np

from clausework.base.errors import InputError, suggestion
from clausework.base.version import __version__
from clausework.evaluation.result import Result
from clausework.evaluation.steps import value_json
from clausework.packs.library import Library
from clausework.projects.casefile import Case
from clausework.projects.project import RESULT_FORMAT, check_case
from clausework.quantities.quantity import Quantity
from clausework.quantities.rounding import FIGURES
from clausework.quantities.systems import System
from clausework.quantities.units import unit
from clausework.sizing.bench import FAIL, INCOMPLETE, Array, Bench, Findings
from clausework.sizing.clauses import Blockers, Clause, clause_of, open_clauses
from clausework.sizing.scanning import may_hide_an_edge, printable_numbers, scan, text_of, typical
from clausework.sizing.subjects import Changes, Subject, marks_taking, refusal

_DECADES = 6


@dataclass(frozen=True)
class Span:
    """Values that all pass. An end is None where there is no limit."""

    low: Quantity | None
    high: Quantity | None
    below: Clause | None = None  # what is broken just under it

    def to_json(self) -> dict[str, Any]:
        ends = {"from": self.low and value_json(self.low), "to": self.high and value_json(self.high)}
        return ends | {"below": self.below and self.below.to_json()}


@dataclass(frozen=True)
class Capacity:
    """`result` is the check at the capacity; or, where there is none, as it was given."""

    result: Result = field(repr=False)
    name: str
    status: Literal["found", "unlimited", "none"]
    value: Quantity | None = None
    governing: Clause | None = None
    given: Quantity | None = None
    spans: tuple[Span, ...] = ()
    open: tuple[Clause, ...] = ()
    blocking: tuple[Clause, ...] = ()
    notes: tuple[str, ...] = ()

    @property
    def mark(self) -> str:
        return self.result.mark

    def to_json(self) -> dict[str, Any]:
        return {
            "mark": self.mark,
            "code": self.result.code,
            "type": self.result.type,
            "for": self.name,
            "status": self.status,
            "capacity": self.value and value_json(self.value),
            "governing": self.governing and self.governing.id,
            "stopped_by": self.governing and self.governing.to_json(),
            "given": self.given and value_json(self.given),
            "passing": [span.to_json() for span in self.spans],
            "open": [clause.to_json() for clause in self.open],
            "blocking": [clause.to_json() for clause in self.blocking],
            "notes": list(self.notes),
            "cautions": list(map(str, self.result.cautions)),
            "leaves_out": list(self.result.leaves_out),
        }


@dataclass(frozen=True)
class Capacities:
    checks: tuple[Capacity, ...]

    def to_json(self) -> dict[str, Any]:
        return {"format": RESULT_FORMAT, "version": __version__, "checks": [c.to_json() for c in self.checks]}


def capacity(
    case: Case, library: Library, name: str, *, mark: str = "", units: System | None = None
) -> Capacities:
    """For each check that has the input. `name` may be one service load, as `V_u.L`. Raises InputError."""
    project = check_case(case, library, units)
    marks = marks_taking(project, [name.partition(".")[0]], mark)
    return Capacities(tuple(capacity_of(Subject.of(case, project, library, m, units), name) for m in marks))


def capacity_of(subject: Subject, path: str) -> Capacity:
    name, _, kind = path.partition(".")
    _refuse_unsuitable(subject, name, kind)
    symbol, given, notes = subject.unit_of(name), _given(subject, name, kind), []
    start = subject
    if kind:
        # A kind of load with no effect is in no combination.
        start = subject.altered(_changes(subject, path, typical(subject, name) / unit(symbol).size or 1.0))
    elif how := subject.worked_out(name):
        notes.append(f"{name} is given as {how}. Here one value stands in its place, in every combination.")
        start = _with_plain_value(subject, name, given)
    bench = Bench(start, [name])
    numbers = np.union1d(printable_numbers(subject, name, FIGURES, _DECADES), [given.value] if given else [])
    tried, findings = scan(
        bench,
        numbers[numbers >= 0] if kind else numbers,
        lambda values: {path: values * unit(symbol).size},
        lambda _, found: may_hide_an_edge(_blocked(bench, found)),
        given.value if given else 0.0,
    )
    blocked = _blocked(bench, findings)
    spans = _spans(bench, tried, blocked, symbol)
    answer = Capacity(subject.result, path, "none", given=given, spans=spans, notes=tuple(notes))
    if not spans:
        blockers = Blockers(bench)
        blockers.add(blocked)
        return replace(answer, blocking=blockers.clauses(), open=open_clauses(bench, start))
    top = np.flatnonzero(~blocked.any(axis=0))[-1]
    altered = _confirmed(subject, bench, path, tried[top])
    answer = replace(answer, open=open_clauses(bench, altered))
    if spans[-1].high is None:
        return replace(answer, status="unlimited")
    governing = clause_of(altered, bench.keys[_foremost(bench, blocked[:, top + 1])])
    return replace(answer, result=altered.result, status="found", value=spans[-1].high, governing=governing)


def _refuse_unsuitable(subject: Subject, name: str, kind: str) -> None:
    spec, design = subject.ruleset.inputs[name], subject.design
    if spec.is_list or spec.form not in ("number", "count", "bars"):
        raise refusal(f"{name} is not one number, so it has no greatest value. Name a load or a size.", name)
    if not kind:
        return
    if name not in design.service or not design.loads:
        message = (
            f"in {subject.mark}, {name} is not given as service loads to be factored. Ask for {name} itself."
        )
        raise refusal(message, name, subject.mark)
    if kind not in design.loads.kinds:
        raise refusal(
            f"{kind} is not a kind of load.{suggestion(kind, design.loads.kinds)}", name, subject.mark
        )
    if design.links:
        message = (
            f"{subject.mark} has links, whose loads would not follow {name}.{kind}. Ask for {name} itself."
        )
        raise refusal(message, name, subject.mark)


def _given(subject: Subject, name: str, kind: str) -> Quantity | None:
    given = subject.result.row.givens.get(name)
    value = subject.design.service[name].value.get(kind) if kind else given.value if given else None
    return None if value is None else Quantity.from_base(value, subject.unit_of(name))


def _changes(subject: Subject, path: str, number: float) -> Changes:
    name, _, kind = path.partition(".")
    text = text_of(number, subject.unit_of(name))
    return {name: (subject.case.shared | subject.design.entry.inputs)[name] | {kind: text} if kind else text}


def _with_plain_value(subject: Subject, name: str, given: Quantity | None) -> Subject:
    try:
        return subject.altered({name: given and str(given)})
    except InputError:  # as it was worked out, it is outside its range
        return subject.altered({name: None})


def _blocked(bench: Bench, findings: Findings) -> Array:
    """A clause that has failed is not escaped by going on to values at which it lacks an input."""
    in_range = ~findings.unmet[bench.limits].any(axis=0)
    has_failed = np.logical_or.accumulate(findings.measured & in_range, axis=1)
    return np.asarray(findings.unmet | (has_failed & (findings.ranks == INCOMPLETE)))


def _foremost(bench: Bench, blocked: Array) -> int:
    """Of clauses that give way together: an input's range, else the first that is of strength."""

    def order(position: int) -> tuple[bool, bool]:
        key = bench.keys[position]
        rule = bench.subject.project.check(key.mark).ruleset.provisions.get(key.name)
        return not key.uses, not (rule and rule.of == "strength")

    return min(map(int, np.flatnonzero(blocked)), key=order)


def _spans(bench: Bench, tried: Array, blocked: Array, symbol: str) -> tuple[Span, ...]:
    edges = np.flatnonzero(np.diff(np.concatenate([[False], ~blocked.any(axis=0), [False]])))
    spans = []
    for first, after in zip(edges[::2], edges[1::2], strict=True):
        low = Quantity(float(tried[first]), symbol) if first or not tried[first] else None
        high = Quantity(float(tried[after - 1]), symbol) if after < len(tried) else None
        below = (
            clause_of(bench.subject, bench.keys[_foremost(bench, blocked[:, first - 1])]) if first else None
        )
        # The least number that is tried stands for any number above zero.
        is_from_zero = first and not tried[first - 1] and abs(tried[first]) < 1e-4 * abs(tried[after - 1])
        spans.append(Span(Quantity(0.0, symbol) if is_from_zero else low, high, below))
    return tuple(spans)


def _confirmed(subject: Subject, bench: Bench, path: str, number: float) -> Subject:
    """The check itself, on the very text that is printed."""
    altered = subject.altered(_changes(subject, path, number))
    if altered.result.verdict.is_unmet or (bench.ranks_in(altered) >= FAIL).any():
        message = (
            f"the greatest {path} of {subject.mark} could not be confirmed. Give its loads as plain values."
        )
        raise refusal(message, path, subject.mark)
    return altered
