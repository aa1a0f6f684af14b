"""Alters each constant and comparison of a type in turn, to see whether an example notices."""

import itertools
from collections.abc import Collection, Iterator
from dataclasses import replace

import numpy as np

from clausework.base.errors import Problem
from clausework.evaluation.columns import watching_floats
from clausework.evaluation.givens import frame_of, single_column, with_defaults
from clausework.evaluation.outcome import Outcome, advance, run
from clausework.evaluation.statuses import Status
from clausework.language.printer import show
from clausework.language.tree import Binary, Cases, Node, Number, rebuilt, walk
from clausework.packs.model import Formula, Provision, Ruleset
from clausework.quality.examples import Example
from clausework.quantities.rounding import denoised

AGREEMENT = 5e-4
_GROWTH = 1.1
_REVERSED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def mutants_caught(
    ruleset: Ruleset, examples: list[Example], known: Collection[tuple[object, ...]]
) -> Iterator[tuple[tuple[object, ...], Problem, bool]]:
    """For each mutant not yet `known` to be caught: its key, its description, and whether it is caught."""
    judge = _Judge(ruleset, examples)
    for rule in ruleset.provisions.values():
        for formula in (*rule.when, rule.body):
            for index, old, new in _changes(formula.tree):
                if (key := (formula.place, index)) not in known:
                    mutated = Formula(_replaced(formula.tree, index, new), formula.place)
                    mutant = rule.mapped(lambda f, was=formula, now=mutated: now if f is was else f)  # type: ignore[misc]
                    message = f"in {rule.name}, no example notices {show(old)} becoming {show(new)}."
                    yield key, Problem("surviving-mutant", message, formula.place), judge.notices(mutant)


def _changes(tree: Node) -> Iterator[tuple[int, Node, Node]]:
    # A table's keys are shown by taking each entry. Zero and bar sizes have no tenth to add.
    tables = (node for node in walk(tree) if isinstance(node, Cases) and node.is_table)
    keys = {id(part) for table in tables for case in table.cases if case.when for part in walk(case.when)}
    for index, node in enumerate(walk(tree)):
        if isinstance(node, Number) and node.value and not node.text and id(node) not in keys:
            yield index, node, Number(denoised(node.value * _GROWTH), node.unit)
        elif isinstance(node, Binary) and node.op in _REVERSED and id(node) not in keys:
            yield index, node, replace(node, op=_REVERSED[node.op])


def _replaced(tree: Node, index: int, new: Node) -> Node:
    positions = itertools.count()

    def visit(node: Node) -> Node:
        position = next(positions)
        return new if position == index else rebuilt(node, visit) if position < index else node

    return visit(tree)


class _Judge:
    """Runs all the examples as one column, and for a mutant only what depends on it."""

    def __init__(self, ruleset: Ruleset, examples: list[Example]) -> None:
        self.ruleset, self.examples = ruleset, examples
        rows = [with_defaults(ruleset, example.givens) for example in examples]
        self.original = run(ruleset, frame_of(ruleset, rows or [{}]))

    def notices(self, mutant: Provision) -> bool:
        rules = self.ruleset.provisions | {mutant.name: mutant}
        affected = {mutant.name, *self.ruleset.dependents(mutant.name)}
        old = self.original
        columns = {name: column for name, column in old.frame.columns.items() if name not in affected}
        frame = replace(old.frame, columns=columns, axes=dict(old.frame.axes))
        outcome = Outcome(
            replace(self.ruleset, provisions=rules), frame, dict(old.statuses), {}, dict(old.states)
        )
        with watching_floats():
            for name in (name for name in rules if name in affected):
                advance(outcome, rules[name])
                if self.contradicts(outcome, name):
                    return True
        verdicts = np.broadcast_to(outcome.verdict(), frame.size)
        was_error = np.broadcast_to(old.verdict() == Status.ERROR.rank, frame.size)
        return any(
            verdicts[i] != Status(e.verdict).rank
            if e.verdict
            else verdicts[i] == Status.ERROR.rank and not was_error[i]
            for i, e in enumerate(self.examples)
        )

    def contradicts(self, outcome: Outcome, name: str) -> bool:
        statuses = np.broadcast_to(outcome.statuses[name], outcome.frame.size)
        for index, example in enumerate(self.examples):
            if name in example.statuses and statuses[index] != example.statuses[name].rank:
                return True
            if name in example.expect:
                expected = float(single_column(example.expect[name].value).values)
                found = float(np.broadcast_to(outcome.frame.columns[name].values, outcome.frame.size)[index])
                is_exact = not isinstance(example.expect[name].value, float)
                allowed = 0 if is_exact else AGREEMENT * max(abs(expected), abs(found)) if expected else 1e-9
                if statuses[index] != Status.COMPUTED.rank or abs(found - expected) > allowed:
                    return True
        return False
