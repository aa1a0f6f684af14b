"""What moved in one check, and the provisions behind it, through load combinations and links too."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from clausework.editions.changes import Change, changes_between
from clausework.editions.sides import Side
from clausework.editions.tracing import Tracer, same_result
from clausework.evaluation.columns import watching_floats
from clausework.evaluation.outcome import NO_RATIO
from clausework.evaluation.reading import Given
from clausework.evaluation.row import Row
from clausework.evaluation.statuses import Status
from clausework.evaluation.trail import reported
from clausework.evaluation.values import applicability
from clausework.packs.model import COMBINATIONS
from clausework.projects.checking import Checked, Trial
from clausework.projects.combinations import LoadRules, load_kinds
from clausework.projects.designs import Design
from clausework.quantities.dimensions import FORCE

Pair = tuple[Row, Row]


@dataclass(frozen=True)
class Cause:
    """`mark` is the check in which it acts; `shown` is its result there, before and after."""

    id: str
    mark: str
    change: Change = field(compare=False, repr=False)
    shown: tuple[str, str] = field(default=("", ""), compare=False)

    def to_json(self) -> dict[str, Any]:
        versions = zip(("before", "after"), (self.change.before, self.change.after), self.shown, strict=True)
        return {"id": self.id, "mark": self.mark, "kind": self.change.kind, "says": self.change.says} | {
            key: version and {"clause": version.clause, "standing": version.standing, "result": shown}
            for key, version, shown in versions
        }


@dataclass(frozen=True)
class State:
    """A provision under its worst load combination."""

    status: Status
    utilization: float | None = None
    combination: str = ""


@dataclass(frozen=True)
class Move:
    """A provision whose status or utilization differs. A state is None where the edition lacks it."""

    id: str
    before: State | None
    after: State | None
    causes: tuple[Cause, ...]

    def to_json(self) -> dict[str, Any]:
        found: dict[str, Any] = {"id": self.id}
        for key, state in (("before", self.before), ("after", self.after)):
            found |= {key: state and state.status.value, f"utilization_{key}": state and state.utilization}
            found |= {f"combination_{key}": state.combination} if state and state.combination else {}
        return found | {"causes": list(dict.fromkeys(cause.id for cause in self.causes))}


class Inquiry:
    """Asks why, over all the checks of a case under two editions."""

    def __init__(self, before: Mapping[str, Side], after: Mapping[str, Side]) -> None:
        self.sides = before, after
        self._tracers: dict[Pair, Tracer] = {}
        self._behind: dict[tuple[str, int, int, str], list[Cause]] = {}

    def moves(self, mark: str) -> list[Move]:
        old, new = (side[mark].checked for side in self.sides)
        if not (old and new):
            return []
        rules = old.result.ruleset.provisions | new.result.ruleset.provisions
        judged = [name for name, rule in rules.items() if not rule.is_value]
        found = [*self._extra_moves(mark, old, new), *self._moves(mark, old, new, judged)]
        # Values count where they are the result, or where one that cannot be worked out decides the verdict.
        values = [name for name, rule in rules.items() if rule.is_value and not rule.is_parameter]
        if not any(rule.role == "require" for rule in rules.values()):
            found += self._moves(mark, old, new, values)
        elif old.result.verdict != new.result.verdict:
            shown = {state.status for move in found for state in (move.before, move.after) if state}
            unshown = {old.result.verdict, new.result.verdict} & {Status.INCOMPLETE, Status.ERROR} - shown
            for move in self._moves(mark, old, new, values if unshown else []):
                statuses = [state and state.status for state in (move.before, move.after)]
                found += [move] * (statuses[0] != statuses[1] and bool(unshown & set(statuses)))
        return found

    def _moves(self, mark: str, old: Checked, new: Checked, names: list[str]) -> Iterator[Move]:
        for name in names:
            a, b = _worst(old, name), _worst(new, name)
            before, after = _state(a, name), _state(b, name)
            if before and after and same_result(a.row.outcome, b.row.outcome, name):
                continue
            if (before and after) or (_counts(name, a, b) if before else _counts(name, b, a)):
                yield Move(
                    new.result.ruleset.id_of(name), before, after, tuple(self.behind(mark, a, b, name))
                )

    def _extra_moves(self, mark: str, old: Checked, new: Checked) -> Iterator[Move]:
        """Steps that are not the type's own: a basis of load, a link, or a load out of range."""
        states = [
            {s.id: State(s.status) for s in side.result.extra if s.status.rank > Status.COMPUTED.rank}
            for side in (old, new)
        ]
        for id in states[0] | states[1]:
            if (before := states[0].get(id)) != (after := states[1].get(id)):
                yield Move(id, before, after, tuple(dict.fromkeys(self._behind_extra(mark, old, new, id))))

    def _behind_extra(self, mark: str, old: Checked, new: Checked, id: str) -> Iterator[Cause]:
        group, _, name = id.partition(".")
        if group == COMBINATIONS:
            loads = self._loads(mark)
            if loads and name.removesuffix("_basis") in load_kinds(loads[0].rules) | load_kinds(
                loads[1].rules
            ):
                yield from _causes(mark, [name.removesuffix("_basis")], _load_rows(loads, {}))
            elif loads:
                acting = {k: 1.0 for d in self._designs(mark) for g in d.service.values() for k in g.value}
                rows = _load_rows(loads, acting)
                yield from _causes(mark, Tracer(*rows).behind(name), rows)
            return
        a, b = (max(side.trials, key=lambda trial: not trial.is_sound) for side in (old, new))
        refused = [problem.input for trial in (a, b) for problem in trial.row.refusals]
        for each in [name] if group == "link" else refused:
            yield from self.behind(mark, a, b, each)
        yield from _causes(mark, refused, (a.row, b.row))

    def behind(self, mark: str, old: Trial, new: Trial, name: str) -> list[Cause]:
        """The causes of the difference in one name between two trials of a check."""
        key = mark, id(old), id(new), name
        if key not in self._behind:
            rows = old.row, new.row
            found: list[Cause] = []
            if rows not in self._tracers:
                self._tracers[rows] = Tracer(*rows)
            for each in self._tracers[rows].behind(name):
                found += self._passed_on(mark, old, new, each)
                # A load that was worked out elsewhere differs for reasons that lie there.
                origins = [row.givens[each].origin for row in rows if each in row.givens]
                is_worked = bool({"linked", "combined"} & set(origins))
                is_shared = all(each in row.ruleset.inputs for row in rows)
                found += [] if is_worked and is_shared else _causes(mark, [each], rows)
            self._behind[key] = list(dict.fromkeys(found))
        return self._behind[key]

    def _designs(self, mark: str) -> list[Design]:
        return [design for side in self.sides if (design := side[mark].design)]

    def _loads(self, mark: str) -> tuple[LoadRules, LoadRules] | None:
        old, new = (design.loads for design in self._designs(mark))
        return (old, new) if old and new else None

    def _passed_on(self, mark: str, old: Trial, new: Trial, name: str) -> Iterator[Cause]:
        """The causes behind an input that is linked or combined, or that took a reversed load."""
        for design in self._designs(mark):
            spec = design.ruleset.inputs.get(name)
            for each in (name, spec.opposite) if spec else ():
                for source, value in design.links[each].sources.values() if each in design.links else ():
                    a, b = (
                        self._source(side[source], t.scenario.rows.get(source))
                        for side, t in zip(self.sides, (old, new), strict=True)
                    )
                    yield from self.behind(source, a, b, value) if a and b else ()
                if each in design.service and (loads := self._loads(mark)):
                    for side, trial in enumerate((old, new)):
                        yield from _behind_load(mark, loads, side, trial, design.service[each])

    @staticmethod
    def _source(side: Side, row: Row | None) -> Trial | None:
        trials = side.checked.trials if side.checked else []
        return next((trial for trial in trials if trial.row is row), None)


def _worst(checked: Checked, name: str) -> Trial:
    if len(checked.trials) == 1:
        return checked.trials[0]

    def gravity(trial: Trial) -> tuple[bool, int, float, bool]:
        outcome, rule = trial.row.outcome, trial.row.ruleset.provisions.get(name)
        status, ratio = outcome.statuses.get(name, 0), float(outcome.ratios.get(name, NO_RATIO))
        if rule and rule.is_value and status <= Status.PASS.rank:
            status = 0
        return not trial.beyond, status, round(ratio, 12), trial.row is checked.result.row

    return max(checked.trials, key=gravity)


def _counts(name: str, own: Trial, other: Trial) -> bool:
    """Of a provision that only one edition has. One that only may apply is no news to an incomplete check."""
    row = own.row
    if row.status_of(name) != Status.INCOMPLETE:
        return row.status_of(name) != Status.NOT_APPLICABLE
    with watching_floats():
        applies = applicability(row.ruleset.provisions[name], row.outcome.frame) == 0
    return bool(applies) or Status.INCOMPLETE.rank not in other.row.outcome.statuses.values()


def _state(trial: Trial, name: str) -> State | None:
    row = trial.row
    if name not in row.ruleset.provisions:
        return None
    return State(
        row.status_of(name), reported(float(row.outcome.ratios.get(name, NO_RATIO))), trial.scenario.name
    )


def _behind_load(
    mark: str, loads: tuple[LoadRules, LoadRules], side: int, trial: Trial, given: Given
) -> list[Cause]:
    """Works the combination that governs in one edition, on the same effects, through both."""
    factors, kinds = trial.scenario.factors, load_kinds(loads[side].rules)
    effects = {
        kind: abs(effect) for kind, effect in given.value.items() if factors.get(kind) and kind in kinds
    }
    rows = _load_rows(loads, effects)
    total, columns = (
        sum(abs(factors[kind]) * effect for kind, effect in effects.items()),
        rows[side].outcome.frame.columns,
    )
    rules = loads[side].rules.provisions
    for name in (name for name, rule in rules.items() if rule.is_value and rule.kind.dimension == FORCE):
        if not columns[name].state and math.isclose(columns[name].values, total):
            return _causes(mark, Tracer(*rows).behind(name), rows)
    return []


def _load_rows(loads: tuple[LoadRules, LoadRules], effects: Mapping[str, float]) -> Pair:
    old, new = (
        Row(
            each.rules,
            each.options | {kind: Given(effects.get(kind, 0.0)) for kind in load_kinds(each.rules)},
        )
        for each in loads
    )
    return old, new


def _causes(mark: str, names: list[str], rows: Pair) -> list[Cause]:
    """The names that the editions differ in. A combination is tried on stand-in loads, so shows no result."""
    found = []
    for change in changes_between(rows[0].ruleset, rows[1].ruleset):
        if change.kind != "renumbered" and (name := change.name) in names:
            kinds = (row.ruleset.kinds[name] for row in rows if name in row.ruleset.kinds)
            is_load = change.type == COMBINATIONS and any(kind.dimension == FORCE for kind in kinds)
            shown = ("", "") if is_load else (_shown(rows[0], name), _shown(rows[1], name))
            found.append(Cause(change.id, mark, change, shown))
    return found


def _shown(row: Row, name: str) -> str:
    if name in row.ruleset.provisions:
        status = row.status_of(name)
        return row.display.text(name) if status == Status.COMPUTED else status.words
    return row.display.text(name) if name in row.givens else "not given" * (name in row.ruleset.inputs)
