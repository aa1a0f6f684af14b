"""A case as one edition reads it. What only that edition cannot take is noted, and the rest is checked."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from clausework.base.errors import InputError, Problem
from clausework.evaluation.result import Result
from clausework.evaluation.statuses import Status
from clausework.packs.library import Library
from clausework.projects.casefile import Case, Entry
from clausework.projects.checking import Checked, check_design
from clausework.projects.designs import Design, names_taken
from clausework.projects.project import load_path, read_designs
from clausework.quantities.systems import System

# A check is made without these. Any other input that cannot be read stops it: no default may stand in.
_SPARE = ("unknown-input", "unknown-provision", "not-attestable")


@dataclass(frozen=True)
class Side:
    """One check under one edition. Without `checked`, `reason` says why it could not be made."""

    code: str
    verdict: Status
    design: Design | None = field(default=None, repr=False)
    checked: Checked | None = field(default=None, repr=False)
    reason: str = ""
    left_out: tuple[Problem, ...] = ()  # inputs and attestations that this edition does not know
    refusals: tuple[Problem, ...] = ()  # inputs that are out of its range

    @property
    def result(self) -> Result | None:
        return self.checked.result if self.checked else None

    @property
    def utilization(self) -> float | None:
        """None while a load combination cannot be worked out, since the rest may understate it."""
        if not self.checked or any(trial.scenario.lacks for trial in self.checked.trials):
            return None
        return self.checked.result.utilization


class Reading:
    """The checks marked in `moving` are put under `code`; with no code, each stays under its own."""

    def __init__(
        self, case: Case, library: Library, code: str = "", moving: frozenset[str] = frozenset()
    ) -> None:
        self.case, self.library = case, library
        self.entries = [replace(e, code=code) if e.mark in moving else e for e in case.entries]
        types = library.types(code) if code else []
        self.lacking = {e.mark for e in self.entries if e.mark in moving and e.type and e.type not in types}
        kept = tuple(entry for entry in self.entries if entry.mark not in self.lacking)
        self.problems: list[Problem] = []
        self.designs = read_designs(replace(case, entries=kept), library, self.problems)
        self.order = load_path(self.designs, self.problems)

    @cached_property
    def _faults(self) -> set[Hashable]:
        return set(map(_subject, self.problems))

    def accepts(self, problem: Problem) -> bool:
        """Whether this reading takes what another has found fault with."""
        if problem.mark:
            return problem.mark in self.designs and _subject(problem) not in self._faults
        rulesets = {design.ruleset for design in self.designs.values()}
        return problem.kind == "unknown-input" and any(
            names_taken(self.library, ruleset, {problem.input: ""}) for ruleset in rulesets
        )

    def sides(self, units: System | None, faults: Sequence[Problem] = ()) -> dict[str, Side]:
        """By mark. `faults` are those of the rows themselves, whatever the edition."""
        by_mark: dict[str, list[Problem]] = {}
        for problem in (*self.problems, *faults):
            by_mark.setdefault(problem.mark, []).append(problem)
        stopped = {problem.mark for problem in faults}
        found = {
            e.mark: self._unread(e, by_mark.get(e.mark, []))
            for e in self.entries
            if e.mark not in self.designs
        }
        checked: dict[str, Checked] = {}
        for mark in self.order:
            design, own = self.designs[mark], by_mark.get(mark, [])
            left_out = tuple(p for p in own if p.kind in _SPARE and mark not in stopped)
            side = Side(design.ruleset.code, Status.ERROR, design, left_out=left_out)
            unlinked = [source for source in design.sources if source not in checked]
            if refused := [problem for problem in own if problem not in left_out]:
                is_broken_link = mark not in stopped and all(p.kind == "unknown-name" for p in refused)
                telling = [problem for problem in refused if problem in faults] or refused
                reason = " ".join(dict.fromkeys(map(str, telling)))
                side = replace(
                    side, verdict=Status.INCOMPLETE if is_broken_link else Status.ERROR, reason=reason
                )
            elif unlinked:
                reason = f"It takes values from {', '.join(unlinked)}, which could not be checked."
                side = replace(side, verdict=Status.INCOMPLETE, reason=reason)
            else:
                try:
                    checked[mark] = check_design(design, checked, units)
                    side = replace(side, verdict=checked[mark].result.verdict, checked=checked[mark])
                except InputError as error:
                    side = replace(
                        side, reason=" ".join(map(str, error.problems)), refusals=tuple(error.problems)
                    )
            found[mark] = side
        return found

    def _unread(self, entry: Entry, problems: list[Problem]) -> Side:
        if entry.mark in self.lacking and not problems:
            return Side(entry.code, Status.INCOMPLETE, reason=f"it has no type called {entry.type}.")
        return Side(entry.code, Status.ERROR, reason=" ".join(map(str, problems)) or "It could not be read.")


def _subject(problem: Problem) -> Hashable:
    """The same for two editions' faults with one thing, whatever each says of it."""
    return problem.mark, problem.place, problem.input or problem.message.split()[0]


def faults_of_the_case(case: Case, library: Library, readings: Sequence[Reading]) -> list[Problem]:
    """What is wrong under both editions and under the file's own too: a slip, and no change of edition."""
    problems = [
        p for reading in readings for p in reading.problems if not any(r.accepts(p) for r in readings)
    ]
    untyped = set.intersection(*(reading.lacking for reading in readings))
    if not (problems or untyped):
        return []
    own = Reading(case, library)
    faults = [problem for problem in problems if not own.accepts(problem)]
    for entry in (entry for entry in case.entries if entry.mark in untyped):
        try:
            library.ruleset(entry.code, entry.type)
        except InputError as error:
            faults += [
                replace(p, mark=entry.mark, place=p.place if p.place.file else entry.place)
                for p in error.problems
            ]
    # One message for each fault, and the most telling: a wrong value says more than an unknown name.
    telling = sorted(faults, key=lambda problem: problem.kind not in _SPARE)
    return list({_subject(problem): problem for problem in telling}.values())
