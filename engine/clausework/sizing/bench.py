"""Tries many values of a check's inputs at once, under every load combination and down every link."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from clausework.evaluation.columns import (
    MISSING,
    Column,
    Frame,
    Values,
    pick_code,
    truth,
    watching_floats,
)
from clausework.evaluation.evaluator import evaluate
from clausework.evaluation.givens import frame_of, with_defaults
from clausework.evaluation.outcome import Outcome, run
from clausework.evaluation.statuses import Status
from clausework.language.printer import show
from clausework.language.tree import Name, Node, names
from clausework.projects.checking import Trial
from clausework.projects.designs import Design
from clausework.projects.links import Link
from clausework.projects.reversals import reverse_columns
from clausework.sizing.subjects import Subject

Array = np.ndarray[Any, Any]
Columns = Mapping[str, Array]  # by input, in base units; `V_u.L` is one of its service loads

FAIL, PASS, INCOMPLETE = Status.FAIL.rank, Status.PASS.rank, Status.INCOMPLETE.rank
NOTHING_APPLIES = "inputs.nothing_applies"
_WITHIN_RANGE = "inputs.within_range"


class Key(NamedTuple):
    """A provision; or, if it has `says`, a limit on the inputs, of which `name` is one."""

    mark: str
    name: str
    says: str = ""
    uses: tuple[str, ...] = ()


@dataclass(frozen=True)
class Findings:
    """For each key (down) and each candidate (across), under its worst combination."""

    ranks: Array
    measured: Array  # it is unmet, and by a ratio of two numbers

    @property
    def unmet(self) -> Array:
        return self.ranks >= FAIL

    def joined(self, other: "Findings", order: Array) -> "Findings":
        pairs = (self.ranks, other.ranks), (self.measured, other.measured)
        return Findings(*(np.hstack(pair)[:, order] for pair in pairs))


class Bench:
    """Of a check further down the load path, only what the moved inputs can reach has a say."""

    def __init__(self, subject: Subject, moved: Collection[str], keep: Sequence[Node] = ()) -> None:
        self.subject, designs = subject, subject.project.designs
        self.keep = [tree for tree in keep if set(names(tree)) & set(moved)]
        self.reach: dict[str, set[str]] = {}
        self.links: dict[str, list[Link]] = {}
        for mark in subject.project.load_path:
            design = designs[mark]
            links = [
                k for k in design.links.values() if any(self._is_reached(*s) for s in k.sources.values())
            ]
            inputs = set(moved) if mark == subject.mark else {link.spec.name for link in links}
            inputs |= {design.ruleset.inputs[name].opposite for name in inputs} - {""}
            if inputs:
                self.reach[mark] = inputs.union(*map(design.ruleset.dependents, inputs))
                self.links[mark] = links
        self.keys = list(dict.fromkeys(key for mark in self.reach for key in self._keys(designs[mark])))
        self.index = {key: position for position, key in enumerate(self.keys)}
        self.limits = np.array([bool(key.says) for key in self.keys])
        self.is_slow = any(designs[m].ruleset.loops or designs[m].ruleset.lists for m in self.reach)

    def _is_reached(self, mark: str, name: str) -> bool:
        return name in self.reach.get(mark, ())

    def _keys(self, design: Design) -> Iterator[Key]:
        mark, is_subject = design.entry.mark, design.entry.mark == self.subject.mark
        yield from (Key(mark, n) for n in design.ruleset.provisions if is_subject or n in self.reach[mark])
        # A load that some combination takes out of its range blocks every value of the other inputs.
        outcomes = (trial.row.outcome for trial in self.subject.checked[mark].trials if trial.beyond)
        broken = [item for outcome in outcomes for item, _ in outcome.broken_restrictions()]
        for item in design.ruleset.restrictions:
            if self.reach[mark] & set(names(item.holds.tree)) or (is_subject and item in broken):
                yield _range_key(mark, item.input, item.holds.tree, item.because)
        if is_subject:
            yield from (_range_key(mark, names(tree)[0], tree, _kept(tree)) for tree in self.keep)
            yield from self._fixed_failures()
            yield Key(mark, NOTHING_APPLIES, "No requirement applies, so nothing would be checked.")

    def _fixed_failures(self) -> list[Key]:
        """What the load combinations themselves break, whatever the inputs are."""
        steps = (s for s in self.subject.result.extra if s.status.is_unmet and s.id != _WITHIN_RANGE)
        return [Key(self.subject.mark, step.id, step.says) for step in steps]

    def run(self, columns: Columns) -> Findings:
        size = max(map(len, columns.values()), default=1)
        findings = Findings(
            np.zeros((len(self.keys), size), np.uint8), np.zeros((len(self.keys), size), bool)
        )
        frames: dict[int, Frame] = {}  # by the row that each stands in for
        for mark in self.reach:
            design = self.subject.project.designs[mark]
            for trial in self.subject.checked[mark].trials:
                frame = frames[id(trial.row)] = self._frame(design, trial, size, columns, frames)
                adverse = {n: FAIL for n in design.attestations if trial.row.status_of(n) == Status.FAIL}
                self._record(mark, run(design.ruleset, frame, adverse), findings)
        for key in self._fixed_failures():
            findings.ranks[self.index[key]] = FAIL
        rules = self.subject.ruleset.provisions
        required = [self.index[Key(self.subject.mark, n)] for n in rules if rules[n].role == "require"]
        if required:
            position = next(i for i, key in enumerate(self.keys) if key.name == NOTHING_APPLIES)
            findings.ranks[position] = (findings.ranks[required].max(axis=0) < PASS) * FAIL
        return findings

    def _frame(
        self, design: Design, trial: Trial, size: int, columns: Columns, frames: dict[int, Frame]
    ) -> Frame:
        ruleset, scenario, mark = design.ruleset, trial.scenario, design.entry.mark
        linked = {name: given for name, link in design.links.items() if (given := link.given(scenario.rows))}
        givens = with_defaults(ruleset, design.givens | scenario.givens | linked)
        frame = frame_of(ruleset, [givens] * (size if any(s.is_list for s in ruleset.inputs.values()) else 1))
        frame.size = size
        for path, values in columns.items() if mark == self.subject.mark else ():
            name, _, kind = path.partition(".")
            if not kind:
                frame.columns[name] = Column(values)
            elif name in scenario.givens:
                effects = design.service[name].value | {kind: values}
                total = sum(scenario.factors.get(each, 0.0) * effect for each, effect in effects.items())
                frame.columns[name] = Column(total)
        for link in self.links[mark]:
            sources = {other: frames.get(id(row), row.outcome.frame) for other, row in scenario.rows.items()}
            frame.columns[link.spec.name] = _linked(link, sources, frame)
        reverse_columns(ruleset, frame.columns, (*scenario.givens, *design.links))
        return frame

    def _record(self, mark: str, outcome: Outcome, findings: Findings) -> None:
        def raise_to(key: Key, rank: Values) -> None:
            if (position := self.index.get(key)) is not None:
                findings.ranks[position] = np.maximum(findings.ranks[position], rank)

        for name, status in outcome.statuses.items():
            raise_to(key := Key(mark, name), status)
            if name in outcome.ratios and key in self.index and np.any(unmet := status >= FAIL):
                ratio = outcome.ratios[name]
                findings.measured[self.index[key]] |= unmet & (ratio >= 0) & np.isfinite(ratio)
        for item, rows in outcome.broken_restrictions():
            raise_to(_range_key(mark, item.input, item.holds.tree, item.because), rows * FAIL)
        for tree in self.keep if mark == self.subject.mark else ():
            with watching_floats():
                holds = evaluate(tree, outcome.frame)
            broken = ~truth(holds) & (holds.state == 0)
            raise_to(_range_key(mark, names(tree)[0], tree, _kept(tree)), broken * FAIL)

    def ranks_in(self, altered: Subject) -> Array:
        """The rank of each key as `check` found it, which is how an answer is confirmed."""
        ranks = np.zeros(len(self.keys), np.uint8)
        for position, key in enumerate(self.keys):
            result = altered.project.check(key.mark)
            if not key.says:
                rows = [item.row for item in result.combinations] or [result.row]
                ranks[position] = max(row.status_of(key.name).rank for row in rows)
            elif any(step.id == _WITHIN_RANGE for step in result.extra):
                ranks[position] = FAIL
        return ranks


def _kept(tree: Node) -> str:
    return f"The design file keeps {show(tree)}."


def _range_key(mark: str, name: str, tree: Node, because: str) -> Key:
    return Key(mark, f"inputs.{name}", because or f"The inputs must have {show(tree)}.", tuple(names(tree)))


def _linked(link: Link, sources: Mapping[str, Frame], frame: Frame) -> Column:
    taken = {key: sources[mark].columns[name] for key, (mark, name) in link.sources.items()}
    with watching_floats():
        column = evaluate(link.tree, Frame(frame.size, frame.bars, taken))
    if isinstance(link.tree, Name) and link.spec.may_be_none:
        return column
    lacking = column.state != 0
    for source in taken.values():
        lacking = lacking | (source.state != 0)
    return Column(column.values, pick_code(lacking, MISSING, 0))
