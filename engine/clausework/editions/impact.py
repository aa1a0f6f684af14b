"""Checks a case under two editions: `impact(case, library, "aci318-14", "aci318-19")`."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal

from clausework.base.errors import InputError, Place, Problem
from clausework.editions.causes import Cause, Inquiry, Move
from clausework.editions.changes import cautions_of
from clausework.editions.needs import newly_needed
from clausework.editions.sides import Reading, Side, faults_of_the_case
from clausework.evaluation.statuses import Status, gravest
from clausework.packs.library import Library
from clausework.packs.model import Pack
from clausework.projects.casefile import Case, Entry
from clausework.quantities.systems import System

IMPACT_FORMAT = 1
Trend = Literal["worse", "undecided", "better", "same"]
TRENDS: tuple[Trend, ...] = ("worse", "undecided", "better", "same")


@dataclass(frozen=True)
class Effect:
    """What a change of edition does to one check."""

    mark: str
    type: str
    assembly: str
    before: Side
    after: Side
    moves: tuple[Move, ...] = ()
    newly_needed: tuple[str, ...] = ()
    no_longer_taken: tuple[str, ...] = ()
    newly_taken: tuple[str, ...] = ()  # given in the file, and unknown to the first edition
    notes: tuple[str, ...] = ()

    @cached_property
    def causes(self) -> list[Cause]:
        """Those behind the gravest move come first."""
        return list(dict.fromkeys(cause for move in self.moves for cause in move.causes))

    @cached_property
    def trend(self) -> Trend:
        """Of the verdict. One that eases because less could be checked is `undecided`, never `better`."""
        before, after = self.before.verdict, self.after.verdict
        if not (self.before.checked and self.after.checked):
            return "undecided"
        if before == after:
            return "same"
        if after.rank > before.rank:
            return "worse"
        unknown = (m for m in self.moves if m.after and m.after.status == Status.INCOMPLETE)
        is_hidden = any(m.before and m.before.status.is_unmet for m in unknown)
        lacks = any(trial.scenario.lacks for trial in self.after.checked.trials)
        return "undecided" if is_hidden or lacks else "better"

    def to_json(self) -> dict[str, Any]:
        found: dict[str, Any] = {"mark": self.mark, "type": self.type}
        found |= {"assembly": self.assembly} if self.assembly else {}
        for key, side in (("before", self.before), ("after", self.after)):
            found |= {
                key: side.verdict.value,
                f"code_{key}": side.code,
                f"utilization_{key}": side.utilization,
                f"governing_{key}": side.result and side.result.governing,
            }
        return found | {
            "trend": self.trend,
            "causes": list(dict.fromkeys(cause.id for cause in self.causes)),
            "cause_details": [cause.to_json() for cause in self.causes],
            "moves": [move.to_json() for move in self.moves],
            **{
                k: list(getattr(self, k)) for k in ("newly_needed", "no_longer_taken", "newly_taken", "notes")
            },
        }


@dataclass(frozen=True)
class Impact:
    """`checks` are worst first."""

    old: Pack
    new: Pack
    checks: tuple[Effect, ...]
    name: str = ""
    details: dict[str, str] = field(default_factory=dict)
    file_notes: tuple[str, ...] = ()  # on the parts of a schedule that were not read

    @property
    def verdicts(self) -> tuple[Status, Status]:
        return _verdicts(list(self.checks))

    @property
    def assemblies(self) -> dict[str, tuple[Status, Status]]:
        parts: dict[str, list[Effect]] = {}
        for check in self.checks:
            parts.setdefault(check.assembly, []).append(check)
        return {name: _verdicts(checks) for name, checks in parts.items() if name}

    @property
    def cautions(self) -> list[str]:
        designs = (side.design for check in self.checks for side in (check.before, check.after))
        return [*self.file_notes, *cautions_of(design.ruleset for design in designs if design)]

    @property
    def counts(self) -> dict[str, int]:
        return {trend: sum(check.trend == trend for check in self.checks) for trend in TRENDS}

    def to_json(self) -> dict[str, Any]:
        def both(verdicts: tuple[Status, Status]) -> dict[str, str]:
            return {"before": verdicts[0].value, "after": verdicts[1].value}

        return {
            "format": IMPACT_FORMAT,
            "from": self.old.code,
            "to": self.new.code,
            **both(self.verdicts),
            "counts": self.counts,
            "assemblies": [{"name": name} | both(verdicts) for name, verdicts in self.assemblies.items()],
            "cautions": self.cautions,
            "checks": [check.to_json() for check in self.checks],
        }


def impact(
    case: Case, library: Library, old: str, new: str, units: System | None = None, *, keep_going: bool = False
) -> Impact:
    """A check moves if its code shares a base with `old` or `new`, or if it names none; the others stay.

    Raises InputError for what is wrong whatever the edition. With `keep_going`, as for a schedule, a fault
    in one check makes it an `error`, and the others are still compared.
    """
    packs, units = (library.pack(old), library.pack(new)), units or library.pack(new).units
    case = replace(
        case,
        entries=tuple(entry if entry.code else replace(entry, code=old) for entry in case.entries),
        problems=tuple(problem for problem in case.problems if problem.kind != "missing-code"),
    )
    kin = {code for code in {entry.code for entry in case.entries} if is_kin(library, code, old, new)}
    moving = frozenset(entry.mark for entry in case.entries if entry.code in kin)
    readings = [Reading(case, library, code, moving) for code in (old, new)]
    faults = [*case.problems, *faults_of_the_case(case, library, readings)]
    marks = {entry.mark for entry in case.entries}
    if any(not (keep_going and problem.mark) for problem in faults):
        raise InputError(*faults)
    if not (moving or faults):
        message = f"no check is under an edition of {old} or {new}, so there is nothing to compare."
        raise InputError(Problem("nothing-to-compare", message, Place(case.name)))
    before, after = (reading.sides(units, faults) for reading in readings)
    refused = [problem for mark in marks if before[mark].refusals for problem in after[mark].refusals]
    if refused and not keep_going:
        raise InputError(*refused)
    inquiry = Inquiry(before, after)
    effects = [_effect(e, before[e.mark], after[e.mark], inquiry, e.mark in moving) for e in case.entries]
    effects = sorted([*_unread_rows(faults, marks), *effects], key=_gravity, reverse=True)
    return Impact(*packs, tuple(effects), case.name, case.project)


def is_kin(library: Library, code: str, old: str, new: str) -> bool:
    """Whether a code is an edition of the same document as either of the two, or is built on one."""
    roots = {library.chain(each)[-1].code for each in (old, new)}
    return code in library.codes() and library.chain(code)[-1].code in roots


def _unread_rows(faults: list[Problem], marks: set[str]) -> list[Effect]:
    """The rows of a schedule that could not be made into checks."""
    reasons: dict[str, list[str]] = {}
    for problem in (problem for problem in faults if problem.mark not in marks):
        reasons.setdefault(problem.mark, []).append(f"Not checked: {problem}")
    side = Side("", Status.ERROR)
    return [Effect(mark, "", "", side, side, notes=tuple(notes)) for mark, notes in reasons.items()]


def _effect(entry: Entry, before: Side, after: Side, inquiry: Inquiry, is_moved: bool) -> Effect:
    moves = sorted(inquiry.moves(entry.mark), key=_weight, reverse=True)
    taken = [_taken(side) for side in (before, after)]
    has_both = bool(before.design and after.design)
    notes = [f"It stays under {entry.code}."] * (not is_moved)
    if before.reason == after.reason:
        notes += [f"Not checked: {after.reason}"] * bool(after.reason)
    else:
        notes += [f"Not checked under {side.code}: {side.reason}" for side in (before, after) if side.reason]
    for side in (before, after):
        unknown = (problem for problem in side.left_out if problem.kind != "unknown-input")
        notes += [
            f"{side.code} has no review item for the attestation of {p.message.split()[0]}." for p in unknown
        ]
        extra = side.result.extra if side.result else ()
        notes += [step.reason for step in extra if step.reason and step.status.rank > Status.PASS.rank]
    notes += [
        f"The attestation of {move.id} no longer matches the inputs that it concerns. Judge it again."
        for move in moves
        if move.before and move.after and move.after.status == Status.REVIEW
        if move.before.status in (Status.ATTESTED, Status.FAIL)
    ]
    ignored = [p.input for side in (before, after) for p in side.left_out if p.kind == "unknown-input"]
    if neither := [name for name in dict.fromkeys(ignored) if ignored.count(name) == 2]:
        notes.append(f"Neither edition takes {', '.join(neither)}.")
    return Effect(
        *(entry.mark, entry.type, entry.assembly, before, after, tuple(moves)),
        newly_needed=tuple(newly_needed(before.checked, after.checked))
        if before.checked and after.checked
        else (),
        no_longer_taken=tuple(name for name in taken[0] if name not in taken[1] and has_both),
        newly_taken=tuple(name for name in taken[1] if name not in taken[0] and has_both),
        notes=tuple(dict.fromkeys(notes)),
    )


def _taken(side: Side) -> list[str]:
    """The inputs in the file that the edition reads."""
    if not (design := side.design):
        return []
    given = [name for name, item in design.givens.items() if item.origin != "derived"]
    return [
        name for name in (*given, *design.service, *design.links) if not design.ruleset.inputs[name].unread
    ]


def _weight(move: Move) -> tuple[int, bool, float]:
    states = [state for state in (move.before, move.after) if state]
    is_turned = len({state.status for state in states}) > 1 or len(states) == 1
    return max(s.status.rank for s in states), is_turned, max(s.utilization or 0 for s in states)


def _gravity(effect: Effect) -> tuple[int, int, float]:
    ratio = effect.after.result.row.ratio if effect.after.result else -1
    return effect.after.verdict.rank, -TRENDS.index(effect.trend), ratio


def _verdicts(checks: list[Effect]) -> tuple[Status, Status]:
    return gravest(c.before.verdict for c in checks), gravest(c.after.verdict for c in checks)
