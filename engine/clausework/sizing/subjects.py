"""The check that is being sized, with those linked to it, and how it is altered and checked again."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from clausework.base.errors import NOWHERE, InputError, PackError, Problem, suggestion
from clausework.evaluation.attestations import seen_digest
from clausework.evaluation.givens import unknown_input
from clausework.evaluation.result import Result
from clausework.packs.library import Library
from clausework.packs.model import Ruleset
from clausework.packs.sizing import Sizing, read_sizing
from clausework.projects.casefile import Case
from clausework.projects.checking import Checked, check_design
from clausework.projects.designs import Design, names_taken
from clausework.projects.project import Project, check_case
from clausework.quantities.systems import System

Changes = dict[str, Any]  # inputs, as they are written in a case file


def refusal(message: str, name: str = "", mark: str = "") -> InputError:
    return InputError(Problem("cannot-size", message, NOWHERE, name, mark))


def marks_taking(project: Project, wanted: Sequence[str], mark: str = "") -> list[str]:
    """The checks that have all of the inputs; or, if none has, those that have any."""
    checks = [project.check(mark)] if mark else project.checks
    rulesets = list(dict.fromkeys(check.ruleset for check in checks))
    known = dict.fromkeys(name for ruleset in rulesets for name in ruleset.inputs)
    for name in (name for name in wanted if name not in known):
        if len(rulesets) == 1:
            raise InputError(unknown_input(rulesets[0], name, NOWHERE))
        raise InputError(
            Problem("unknown-input", f"no check takes {name}.{suggestion(name, known)}", input=name)
        )
    whole = [check.mark for check in checks if set(wanted) <= set(check.ruleset.inputs)]
    return whole or [check.mark for check in checks if set(wanted) & set(check.ruleset.inputs)]


def with_inputs(case: Case, mark: str, changes: Changes) -> Case:
    entries = (replace(e, inputs=e.inputs | changes) if e.mark == mark else e for e in case.entries)
    return replace(case, entries=tuple(entries))


def stale_attestations(before: Project, after: Project) -> dict[str, list[str]]:
    """By mark, the keys under `attest` whose inputs differ between the two, linked inputs included."""
    stale = {}
    for check in after.checks:
        design, ruleset = after.designs[check.mark], check.ruleset
        rows = before.check(check.mark).row, check.row
        keys = [
            str(key)
            for key in design.entry.attest
            if (name := str(key).removeprefix(f"{ruleset.type}.")) in design.attestations
            and len({seen_digest(ruleset, name, row.seen) for row in rows}) > 1
        ]
        if keys:
            stale[check.mark] = keys
    return stale


def without_attestations(case: Case, stale: Mapping[str, Collection[str]]) -> Case:
    entries = (
        replace(e, attest={k: v for k, v in e.attest.items() if k not in stale[e.mark]})
        if e.mark in stale
        else e
        for e in case.entries
    )
    return replace(case, entries=tuple(entries))


@dataclass(frozen=True)
class Subject:
    """`case` holds the check, those that take values from it, and all that these take values from."""

    case: Case
    project: Project
    library: Library
    mark: str
    units: System | None

    @classmethod
    def of(
        cls,
        case: Case,
        project: Project,
        library: Library,
        mark: str,
        units: System | None,
        left_out: Collection[str] = (),
    ) -> "Subject":
        """The checks in `left_out`, and those that draw on them, have no say."""
        designs, marks, silent = project.designs, {mark}, set(left_out)
        for other in project.load_path:
            if sources := designs[other].sources:
                if other in silent or silent.intersection(sources):
                    silent.add(other)
                elif marks.intersection(sources):
                    marks.add(other)
        for other in reversed(project.load_path):
            marks.update(designs[other].sources if other in marks else ())
        taken = {n for other in marks for n in names_taken(library, designs[other].ruleset, case.shared)}
        part = replace(
            case,
            entries=tuple(entry for entry in case.entries if entry.mark in marks),
            shared={name: value for name, value in case.shared.items() if name in taken},
        )
        return cls(part, check_case(part, library, units), library, mark, units)

    @property
    def design(self) -> Design:
        return self.project.designs[self.mark]

    @property
    def result(self) -> Result:
        return self.project.check(self.mark)

    @property
    def ruleset(self) -> Ruleset:
        return self.design.ruleset

    @cached_property
    def checked(self) -> dict[str, Checked]:
        """By mark, with every combination, even those that a result does not list."""
        checked: dict[str, Checked] = {}
        for mark in self.project.load_path:
            checked[mark] = check_design(self.project.designs[mark], checked, self.units)
        return checked

    @cached_property
    def sizing(self) -> Sizing:
        sizing = read_sizing(self.library, self.ruleset)
        if sizing.problems:
            raise PackError(*sizing.problems)
        return sizing

    def unit_of(self, name: str) -> str:
        return self.result.row.display.unit_of(name)

    def size_of(self, name: str) -> str:
        """The input of kind bar that goes with these bars, if one does."""
        declared = self.sizing.variable(name).size
        return self.ruleset.inputs[name].size or (declared if declared in self.design.givens else "")

    def worked_out(self, name: str) -> str:
        """How the input is given, if that is not as one value."""
        design = self.design
        if name in design.links:
            return f"a link ({design.links[name].text})"
        given = design.service.get(name) or design.givens.get(name)
        return f"service loads ({given.text})" if given and given.origin == "combined" else ""

    def keeping_bars(self, changes: Changes) -> Changes:
        """An area in place of bars keeps their size; other bars bring a stated size into line."""
        changes, bars = dict(changes), self.ruleset.bars
        for name, text in list(changes.items()):
            size = self.size_of(name)
            if not size or size in changes or not (given := self.design.givens.get(size)):
                continue
            if groups := bars.groups(text):
                largest = max((bar for _, bar in groups), key=lambda bar: bar.diameter)
                if given.origin == "given" and given.value != largest.diameter:
                    changes[size] = largest.name
            elif given.origin == "derived":
                changes[size] = given.text
        return changes

    def rechecked(self, changes: Changes) -> "Subject":
        """With the changes, and its attestations as they were. Raises InputError."""
        case = with_inputs(self.case, self.mark, self.keeping_bars(changes))
        return replace(self, case=case, project=check_case(case, self.library, self.units))

    def altered(self, changes: Changes) -> "Subject":
        """Checked afresh, without the attestations that the changes outdate. Raises InputError."""
        changed = self.rechecked(changes)
        project = changed.project
        # A finding that a clause is not met stands until a person lifts it.
        stale = {
            mark: [key for key in keys if project.designs[mark].attestations[_name(key, project, mark)].met]
            for mark, keys in stale_attestations(self.project, project).items()
        }
        if not any(stale.values()):
            return changed
        case = without_attestations(changed.case, stale)
        return replace(self, case=case, project=check_case(case, self.library, self.units))


def _name(key: str, project: Project, mark: str) -> str:
    return key.removeprefix(f"{project.check(mark).type}.")
