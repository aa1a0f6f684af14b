"""Runs a pack's examples, and finds the branches and outcomes that none of them shows."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from clausework.base.errors import Place, Problem
from clausework.evaluation.result import Result
from clausework.evaluation.row import Row
from clausework.evaluation.statuses import Status
from clausework.language.printer import show
from clausework.language.tree import Call, Cases, Keyword, walk
from clausework.packs.library import Library
from clausework.packs.model import Ruleset
from clausework.quality.examples import Example, read_examples
from clausework.quality.mutation import AGREEMENT, mutants_caught

LEAST_CAUGHT = 0.9
Key = tuple[object, ...]


@dataclass
class Tally:
    """Things that some example should show. One in a module counts as shown if any type shows it."""

    wanted: dict[Key, Problem] = field(default_factory=dict)
    shown: set[Key] = field(default_factory=set)

    def note(self, key: Key, problem: Problem, is_shown: bool) -> None:
        self.wanted.setdefault(key, problem)
        self.shown |= {key} if is_shown else set()

    @property
    def lacking(self) -> list[Problem]:
        return [problem for key, problem in self.wanted.items() if key not in self.shown]

    def keep(self, files: set[str]) -> list[Problem]:
        """Forgets what stands in other files, and gives what was lacking there."""
        others = [problem for problem in self.lacking if problem.place.file not in files]
        self.wanted = {key: problem for key, problem in self.wanted.items() if problem.place.file in files}
        self.shown &= set(self.wanted)
        return others


@dataclass
class Verification:
    code: str
    examples: int = 0
    failures: list[Problem] = field(default_factory=list)
    branches: Tally = field(default_factory=Tally)
    mutants: Tally = field(default_factory=Tally)
    in_modules: list[Problem] = field(default_factory=list)  # of one type alone: another may show them

    @property
    def caught(self) -> float:
        return len(self.mutants.shown) / len(self.mutants.wanted) if self.mutants.wanted else 1.0

    @property
    def is_clean(self) -> bool:
        return not self.failures and not self.branches.lacking and self.caught >= LEAST_CAUGHT

    def to_json(self) -> dict[str, object]:
        return {
            "code": self.code,
            "clean": self.is_clean,
            "examples": self.examples,
            "failures": [problem.to_json() for problem in self.failures],
            "branches": len(self.branches.wanted),
            "not_shown": [problem.to_json() for problem in self.branches.lacking],
            "mutants": len(self.mutants.wanted),
            "survivors": [problem.to_json() for problem in self.mutants.lacking],
        }


def verify(library: Library, code: str, *types: str, mutate: bool = False) -> Verification:
    """Of the types named, or else of the whole pack."""
    found = Verification(code)
    for name in types or library.rulesets(code):
        ruleset = library.ruleset(code, name)
        examples = read_examples(library, ruleset)
        rows = [Row(ruleset, example.givens) for example in examples]
        faults = [list(_disagreements(example, row)) for example, row in zip(examples, rows, strict=True)]
        found.examples += len(examples)
        found.failures += [
            Problem("example", f'{code}: "{example.name}": {message}', example.place)
            for example, messages in zip(examples, faults, strict=True)
            for message in messages
        ]
        ran = [(example, row) for example, row in zip(examples, rows, strict=True) if not example.refused]
        _note_branches(ruleset, [row for _, row in ran], found.branches)
        _note_outcomes(ruleset, [example for example, _ in ran], found.branches)
        sound = [
            example for example, wrong in zip(examples, faults, strict=True) if not (wrong or example.refused)
        ]
        for key, problem, is_caught in mutants_caught(ruleset, sound, found.mutants.shown) if mutate else ():
            found.mutants.note(key, problem, is_caught)
    if types:
        files = {
            library.shelf.label(f"{pack.code}/{type}.yaml") for pack in library.chain(code) for type in types
        }
        found.in_modules = found.branches.keep(files) + found.mutants.keep(files)
    elif library.pack(code).is_users:
        # What an office standard takes unchanged from a built-in pack is verified there.
        places = [p.place for tally in (found.branches, found.mutants) for p in tally.wanted.values()]
        own = {place.file for place in places if not library.shelf.is_built_in(place.file)}
        found.branches.keep(own)
        found.mutants.keep(own)
    return found


def _disagreements(example: Example, row: Row) -> Iterator[str]:
    refusals = example.problems or row.refusals
    if example.refused:
        if example.refused not in [problem.input for problem in refusals]:
            yield f"{example.refused} was not refused."
        return
    yield from (problem.message for problem in refusals)
    if not (example.expect or example.statuses or example.verdict):
        yield "it expects nothing."
    for name, figure in example.expect.items():
        step = row.steps[name]
        if step.status != Status.COMPUTED:
            yield f"{name} is {step.status.words}, not {figure.exact}. {step.reason}"
        elif not _agrees(getattr(step.value, "base", step.value), figure.value):
            yield f"{name} is {step.value}, not {figure.exact}."
    for name, status in example.statuses.items():
        if (step := row.steps[name]).status != status:
            yield f"{name} is {step.status}, not {status}. {step.reason or step.substituted}"
    if example.verdict and row.verdict != example.verdict:
        yield f"the verdict is {row.verdict}, not {example.verdict}. {', '.join(Result(row).missing)}"
    elif row.verdict == Status.ERROR and Status.ERROR not in (example.verdict, *example.statuses.values()):
        yield f"the verdict is error. {row.steps[row.governing or ''].reason}"


def _agrees(found: object, expected: object) -> bool:
    if isinstance(found, float) and isinstance(expected, float):
        return math.isclose(found, expected, rel_tol=AGREEMENT, abs_tol=0 if expected else 1e-9)
    return found == expected


def _note_branches(ruleset: Ruleset, rows: list[Row], tally: Tally) -> None:
    for name, rule in ruleset.provisions.items():
        turns = {turn for row in rows for turn in row.steps[name].turns}
        if rule.when and not rule.is_parameter:
            applies = any(
                row.status_of(name) not in (Status.NOT_APPLICABLE, Status.INCOMPLETE) for row in rows
            )
            tally.note((rule.place, "applies"), _untaken(rule.place, f"{name} applies"), applies)
        for formula in rule.formulas:
            for index, node in enumerate(walk(formula.tree)):
                ways = []
                if isinstance(node, Cases):
                    ways = [
                        (case.place, show(case.when) if case.when else "the last case") for case in node.cases
                    ]
                elif isinstance(node, Call) and node.function == "if":
                    ways = [
                        (formula.place, f"{show(node.arguments[0])} is {word}") for word in ("true", "false")
                    ]
                for way, (place, text) in enumerate(ways):
                    problem = _untaken(
                        place if place.file else rule.place, f"{name} takes the branch: {text}"
                    )
                    tally.note((formula.place, index, way), problem, (id(node), way) in turns)


def _note_outcomes(ruleset: Ruleset, examples: list[Example], tally: Tally) -> None:
    for name, rule in ruleset.provisions.items():
        if rule.role in ("require", "scope"):
            stated = [example.statuses[name] for example in examples if name in example.statuses]
            is_unmet = Status.FAIL in stated or Status.OUT_OF_SCOPE in stated
            tally.note((rule.place, "unmet"), _unstated(rule.place, name, "not met"), is_unmet)
            if rule.body.tree != Keyword("false"):
                tally.note((rule.place, "met"), _unstated(rule.place, name, "met"), Status.PASS in stated)


def _untaken(place: Place, what: str) -> Problem:
    return Problem("untaken-branch", f"in no example {what}.", place)


def _unstated(place: Place, name: str, what: str) -> Problem:
    return Problem("unseen-outcome", f"no example states {name} as {what}.", place)
