"""Traces a difference between two rows of one type back to the provisions that made it.

A changed provision is a cause if its two formulas, given the same operands, give different results. The
search starts at what moved, and enters only the terms that differ and lie on the path that either row took.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from clausework.editions.changes import changes_between
from clausework.editions.meaning import cases_of
from clausework.evaluation.arithmetic import equal
from clausework.evaluation.columns import Column, Frame, as_condition, watching_floats
from clausework.evaluation.evaluator import evaluate, settled
from clausework.evaluation.outcome import NO_RATIO, Outcome, advance
from clausework.evaluation.row import Row
from clausework.evaluation.values import applicability
from clausework.language.tree import Binary, Call, Cases, Items, Name, Node, children, names
from clausework.packs.model import Provision, Ruleset


def same(a: Column, b: Column) -> bool:
    if not (a.axis or b.axis):
        return bool(a.state == b.state and (a.state or a.values == b.values or equal(a.values, b.values)))
    if not (a.axis and b.axis) or len(a.axis.owner) != len(b.axis.owner) or np.any(a.whole != b.whole):
        return False
    return bool(np.all((a.state == b.state) & (np.not_equal(a.state, 0) | equal(a.values, b.values))))


def result_of(outcome: Outcome, name: str) -> Column:
    """An input's or a value's column; or, as one, the utilization and status of any other provision."""
    rule = outcome.ruleset.provisions.get(name)
    if rule is None or rule.is_value:
        return outcome.frame.columns[name]
    return Column(np.float64(min(outcome.ratios.get(name, NO_RATIO), 1e300)), 0, None, outcome.statuses[name])


def same_result(a: Outcome, b: Outcome, name: str) -> bool:
    first, second = result_of(a, name), result_of(b, name)
    return same(first, second) and bool(np.all(first.whole == second.whole))


class Tracer:
    """`behind(name)` gives the causes, and the inputs that differ, behind a name that both rows have."""

    def __init__(self, old: Row, new: Row) -> None:
        self.rows = old, new
        changes = changes_between(old.ruleset, new.ruleset)
        self.changed = {c.name for c in changes if c.kind == "changed" and c.subject == "provision"}
        self._steps: dict[str, tuple[bool, list[str]]] = {}

    def behind(self, name: str) -> list[str]:
        if not all(name in row.ruleset.declared for row in self.rows):
            return [name]
        if same_result(self.rows[0].outcome, self.rows[1].outcome, name):
            return []
        found, waiting, seen = [], [name], {name}
        with watching_floats():
            while waiting:
                if (current := waiting.pop()) not in self._steps:
                    self._steps[current] = self._step(current)
                is_cause, operands = self._steps[current]
                found += [current] * is_cause
                waiting += [operand for operand in dict.fromkeys(operands) if operand not in seen]
                seen.update(operands)
        return found

    @cached_property
    def unlike(self) -> set[str]:
        """Names whose kind differs between the editions, so that neither's value can stand in the other."""
        old, new = (row.ruleset.kinds for row in self.rows)
        found = {n for n in old if n in new and not (old[n].suits(new[n]) and old[n].over == new[n].over)}
        for ruleset, others in ((self.rows[0].ruleset, new), (self.rows[1].ruleset, old)):
            found |= {
                dependent
                for name in found & set(ruleset.graph)
                for dependent in ruleset.dependents(name)
                if dependent not in others
            }
        return found

    @cached_property
    def operands(self) -> tuple[Outcome, Outcome]:
        """Each row's values, with what only the other edition defines worked out from them."""
        old, new = self.rows
        return self._extended(old.outcome, new.outcome), self._extended(new.outcome, old.outcome)

    def _extended(self, own: Outcome, other: Outcome) -> Outcome:
        added = [
            r for r in other.ruleset.provisions.values() if r.is_value and r.name not in own.frame.columns
        ]
        workable = {rule.name: rule for rule in added if rule.name not in self.unlike}
        columns = {name: column for name, column in other.frame.columns.items() if name not in workable}
        frame = Frame(1, own.frame.bars, columns | own.frame.columns, other.frame.axes | own.frame.axes)
        outcome = Outcome(other.ruleset, frame, states=other.states | own.states)
        for rule in workable.values():
            advance(outcome, rule)
        return outcome

    def _step(self, name: str) -> tuple[bool, list[str]]:
        """Whether the name is itself a cause, and the operands through which the difference came."""
        rules = [row.ruleset.provisions.get(name) for row in self.rows]
        is_input = any(
            name in row.ruleset.declared and not rule for row, rule in zip(self.rows, rules, strict=True)
        )
        operands = [o for side, rule in enumerate(rules) if rule for o in self._operands_of(rule, side)]
        old, new = rules
        if is_input or name in self.unlike:
            return True, operands
        return bool(old and new and name in self.changed and self._tells(old, new)), operands

    def _tells(self, old: Provision, new: Provision) -> bool:
        if old.role != new.role or self.unlike & {*old.uses, *new.uses}:
            return True
        if old.role == "review" and not any(
            applicability(old, each.frame) or applicability(new, each.frame) for each in self.operands
        ):
            return True  # it applies either way, so an attestation has ceased to match what it concerns
        for operands in self.operands:
            before = _tried(old, self.rows[0].ruleset, operands)
            if not same_result(before, _tried(new, self.rows[1].ruleset, operands), old.name):
                return True
        return False

    def _operands_of(self, rule: Provision, side: int) -> Iterator[str]:
        ruleset = self.rows[side].ruleset
        real, other = self.operands[side].frame, self.operands[1 - side].frame
        if self.unlike & set(rule.uses):
            yield from (name for name in rule.uses if not same(real.columns[name], other.columns[name]))
        elif rule.role == "solve":
            # At the root the two sides agree in any edition, so the whole loop is suspect.
            loop = ruleset.loops[rule.name]
            members = [*loop.unknowns, *loop.steps]
            used = (name for member in members for name in ruleset.provisions[member].uses)
            yield from members
            yield from (name for name in used if not same(real.columns[name], other.columns[name]))
        else:
            gate = applicability(rule, real)
            for condition in rule.when if gate != applicability(rule, other) else ():
                yield from _differing(condition.tree, real, other)
            if not gate and rule.role != "review":
                yield from _differing(rule.body.tree, real, other, is_judged=not rule.is_value)
            yield from (n for n in rule.guards if np.any(real.columns[n].state != other.columns[n].state))


def _tried(rule: Provision, ruleset: Ruleset, operands: Outcome) -> Outcome:
    """The provision evaluated on the given operands, which are left as they were."""
    columns = {name: column for name, column in operands.frame.columns.items() if name != rule.name}
    frame = replace(operands.frame, columns=columns, axes=dict(operands.frame.axes))
    outcome = Outcome(ruleset, frame, states=dict(operands.states))
    advance(outcome, rule)
    return outcome


def _differing(node: Node, real: Frame, other: Frame, *, is_judged: bool = False) -> Iterator[str]:
    """The names through which a result differs. A requirement's sides count even if it is met in both."""
    if isinstance(node, Call) and node.function == "cut":
        yield from (name for name in names(node) if not same(real.columns[name], other.columns[name]))
        return
    is_open = is_judged and (isinstance(node, Cases) or getattr(node, "op", "") in ("<", "<=", ">", ">="))
    if not names(node) or (not is_open and _agrees(node, real, other)):
        return
    if isinstance(node, Name):
        yield node.id
    elif cases := cases_of(node):
        for case in cases:
            answer = case.when is None or settled(as_condition(evaluate(case.when, real)))
            yield from _differing(case.when, real, other) if case.when else ()
            is_by_element = case.when is not None and evaluate(case.when, real).axis
            if answer or is_by_element:
                yield from _differing(case.value, real, other, is_judged=is_judged)
            if answer is not False and not is_by_element:
                return
    else:
        for part in _deciding(node, real):
            yield from _differing(part, real, other)


def _agrees(node: Node, real: Frame, other: Frame) -> bool:
    """A table's row, or the like, has no value of its own."""
    return not isinstance(node, Items) and same(evaluate(node, real), evaluate(node, other))


def _deciding(node: Node, frame: Frame) -> list[Node]:
    parts = list(children(node))
    if isinstance(node, Call) and node.function in ("min", "max") and not node.over:
        result = evaluate(node, frame)
        return [part for part in parts if result.axis or same(evaluate(part, frame), result)] or parts
    if isinstance(node, Binary) and node.op in ("and", "or"):
        wanted = node.op == "or"
        return [part for part in parts if settled(as_condition(evaluate(part, frame))) is wanted] or parts
    return parts
