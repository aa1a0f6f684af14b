"""Looks among sample designs for one that shows a gap or overlap in cases, or an unguarded root."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from clausework.base.errors import Problem
from clausework.evaluation.columns import NO_ROOT, Column, Frame, has, is_void, truth, watching_floats
from clausework.evaluation.display import Display
from clausework.evaluation.evaluator import evaluate
from clausework.evaluation.givens import Givens, frame_of
from clausework.evaluation.outcome import Outcome, run
from clausework.evaluation.values import applicability
from clausework.language.printer import show
from clausework.language.tree import ORDERINGS, Binary, Cases, Name, Node, names, walk
from clausework.packs.model import Provision, Ruleset


class Witnesses:
    def __init__(self, ruleset: Ruleset, rows: list[Givens]) -> None:
        self.ruleset = ruleset
        self.frame = run(ruleset, frame_of(ruleset, rows)).frame
        self.possible = self.within_ranges(self.frame)

    def within_ranges(self, frame: Frame) -> Any:
        rows = np.ones(frame.size, bool)
        for _, broken in Outcome(self.ruleset, frame).broken_restrictions():
            rows &= ~broken
        return rows

    def problems(self) -> list[Problem]:
        found: list[Problem] = []
        with watching_floats():
            for rule in self.ruleset.provisions.values():
                found += self.unguarded(rule)
                if isinstance(rule.body.tree, Cases) and not rule.kind.over:
                    for frame, possible in self.frames(rule.body.tree):
                        found += self.cases(
                            rule, rule.body.tree, frame, possible & (applicability(rule, frame) == 0)
                        )
        return list({(problem.kind, problem.place): problem for problem in reversed(found)}.values())

    def frames(self, node: Cases) -> Iterator[tuple[Frame, Any]]:
        """The samples as they are, and then with each compared name set exactly on its limit."""
        yield self.frame, self.possible
        conditions = [
            case.when for part in walk(node) if isinstance(part, Cases) for case in part.cases if case.when
        ]
        for part in dict.fromkeys(part for condition in conditions for part in walk(condition)):
            if isinstance(part, Binary) and part.op in ORDERINGS and isinstance(part.left, Name):
                limit = evaluate(part.right, self.frame)
                if not limit.axis and not self.frame.columns[part.left.id].axis:
                    frame = replace(self.frame, columns=self.frame.columns | {part.left.id: limit})
                    yield frame, self.possible & self.within_ranges(frame)

    def cases(self, rule: Provision, node: Cases, frame: Frame, rows: Any) -> Iterator[Problem]:
        conditions = [case.when for case in node.cases if case.when]
        taken, decided = np.zeros(frame.size, bool), rows
        for case in node.cases:
            column = evaluate(case.when, frame) if case.when else Column(~taken)
            holds, decided = truth(column) & (column.state == 0), decided & (column.state == 0)
            if case.when and (both := rows & holds & taken).any():
                example = self.example(conditions, frame, both)
                message = f"in {rule.name}, {show(case.when)} overlaps an earlier case, as with {example}."
                yield Problem("case-overlap", message, case.place)
            if isinstance(case.value, Cases):
                yield from self.cases(rule, case.value, frame, decided & holds & ~taken)
            taken = taken | holds
        kinds = [self.ruleset.kinds[name].base for condition in conditions for name in names(condition)]
        is_open_table = node.is_table and "number" in kinds
        if not is_open_table and (none := decided & ~taken).any():
            message = f"in {rule.name}, no case applies with {self.example(conditions, frame, none)}."
            yield Problem("case-gap", message, node.cases[0].place)

    def unguarded(self, rule: Provision) -> Iterator[Problem]:
        if rule.no_solution or rule.role in ("review", "solve"):
            return
        column, rows = (
            evaluate(rule.body.tree, self.frame),
            self.possible & (applicability(rule, self.frame) == 0),
        )
        faulty = has(column.state, NO_ROOT)
        if column.axis:
            faulty = (
                np.bincount(
                    column.axis.owner, np.broadcast_to(faulty, column.axis.owner.shape), self.frame.size
                )
                > 0
            )
        if (rows := rows & faulty).any():
            example = self.example([rule.body.tree], self.frame, rows)
            message = f"{rule.name} has no solution with {example}. Give it no_solution and a guard."
            yield Problem("unguarded", message, rule.place)

    def example(self, formulas: list[Node], frame: Frame, rows: Any) -> str:
        index, columns = int(np.argmax(rows)), {}
        for name in dict.fromkeys(name for formula in formulas for name in names(formula)):
            if not (column := frame.columns[name]).axis:
                values, states = (np.broadcast_to(part, frame.size) for part in (column.values, column.state))
                columns[name] = Column(values[index], int(states[index]))
        display = Display(self.ruleset, Frame(1, frame.bars, columns), {}, self.ruleset.pack.units)
        return ", ".join(
            f"{name} = {display.text(name)}" for name, column in columns.items() if not is_void(column)
        )
