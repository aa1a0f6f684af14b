"""Runs a whole ruleset on columns: a status for each provision, and a verdict, for each row."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache, partial

import numpy as np

from clausework.evaluation.arithmetic import compare
from clausework.evaluation.columns import (
    ERROR,
    MISSING,
    NONE,
    UNSOLVED,
    Column,
    Frame,
    States,
    Values,
    as_condition,
    is_clean,
    is_void,
    pick,
    pick_code,
    truth,
    watching_floats,
)
from clausework.evaluation.evaluator import evaluate, select
from clausework.evaluation.lists import gathered_state
from clausework.evaluation.statuses import Status
from clausework.evaluation.values import applicability, final_state, solve, work_out
from clausework.language.tree import Binary, Cases, Node, names, sides
from clausework.packs.model import Provision, Restriction, Ruleset

NO_RATIO = np.float64(-1)  # the utilization of what has none; a demand on no capacity is infinite

_NOT_APPLICABLE, _COMPUTED, _PASS = Status.NOT_APPLICABLE.rank, Status.COMPUTED.rank, Status.PASS.rank
_REVIEW, _INCOMPLETE, _FAIL = Status.REVIEW.rank, Status.INCOMPLETE.rank, Status.FAIL.rank
_STATUS_OF_STATE = {
    MISSING: _INCOMPLETE,
    UNSOLVED: Status.NOT_COMPUTED.rank,
    ERROR: Status.ERROR.rank,
    NONE: _NOT_APPLICABLE,
}


@dataclass
class Outcome:
    """Statuses are ranks. Any entry may be one number that serves every row."""

    ruleset: Ruleset
    frame: Frame
    statuses: dict[str, States] = field(default_factory=dict)
    ratios: dict[str, Values] = field(default_factory=dict)
    states: dict[str, States] = field(default_factory=dict)  # of values, row by row even for lists
    is_brief: bool = False  # keeps only what the verdict and the utilization need

    def verdict(self) -> States:
        rules = self.ruleset.provisions
        worst = _greatest([_COMPUTED, *self.statuses.values()])
        required = [status for name, status in self.statuses.items() if rules[name].role == "require"]
        if not required:
            return pick_code(worst <= _PASS, _COMPUTED, worst)
        nothing_met = _greatest(required) < _PASS
        return pick_code(nothing_met & (worst < _INCOMPLETE), _INCOMPLETE, worst)

    def utilization(self) -> Values:
        rules = self.ruleset.provisions
        return _greatest([NO_RATIO, *(r for name, r in self.ratios.items() if rules[name].of == "strength")])

    def governing(self) -> Values:
        """For each row, the position among the provisions of the one that governs; -1 if none does."""
        position, rank, ratio = np.int64(-1), 0, NO_RATIO
        for index, (name, rule) in enumerate(self.ruleset.provisions.items()):
            status, own = self.statuses[name], self.ratios.get(name, NO_RATIO)
            is_unmet = status >= _FAIL
            if rule.of != "strength" and not np.any(is_unmet):
                continue
            own = pick(is_unmet, np.maximum(own, 1.0), own if rule.of == "strength" else NO_RATIO)
            own_rank = pick_code(is_unmet, status, 0)
            wins = (own_rank > rank) | ((own_rank == rank) & (own > ratio * (1 + 1e-12)) & (own >= 0))
            position, ratio = pick(wins, np.int64(index), position), pick(wins, own, ratio)
            rank = pick_code(wins, own_rank, rank)
        return position

    def broken_restrictions(self) -> list[tuple[Restriction, Values]]:
        """Each range or refusal that some row breaks, and the rows that do."""
        broken = []
        with watching_floats():
            for restriction in self.ruleset.restrictions:
                holds = evaluate(restriction.holds.tree, self.frame)
                if is_void(holds):
                    continue
                rows = ~truth(holds) if is_clean(holds.state) else ~truth(holds) & (holds.state == 0)
                if holds.axis:
                    rows = np.not_equal(gathered_state(pick_code(rows, 1, 0), holds.axis, self.frame.size), 0)
                if rows.any():
                    broken.append((restriction, rows))
        return broken


def _greatest(columns: list[Values]) -> Values:
    arrays = [column for column in columns if isinstance(column, np.ndarray)]
    single = max((column for column in columns if not isinstance(column, np.ndarray)), default=0)
    if not arrays:
        return single
    greatest = np.full(arrays[0].shape, single, np.result_type(*arrays))
    for array in arrays:
        np.maximum(greatest, array, out=greatest)
    return greatest


def run(
    ruleset: Ruleset, frame: Frame, judgements: Mapping[str, States] | None = None, *, is_brief: bool = False
) -> Outcome:
    """`frame` holds the inputs, and gains the values. `judgements` are the ranks of attested items."""
    outcome = Outcome(ruleset, frame, is_brief=is_brief)
    spent = _spent_after(ruleset) if is_brief else {}
    with watching_floats():
        for name, rule in ruleset.provisions.items():
            advance(outcome, rule, judgements.get(name, _REVIEW) if judgements else _REVIEW)
            for value in spent.get(name, ()):
                del frame.columns[value]
    return outcome


@lru_cache(maxsize=64)
def _spent_after(ruleset: Ruleset) -> dict[str, list[str]]:
    """By provision, the values that nothing later reads. Their memory is reused while it is in the cache."""
    rules, spent = ruleset.provisions, defaultdict(list)
    kept = {name for item in ruleset.restrictions for name in names(item.holds.tree)}
    for value, last in {used: name for name, rule in rules.items() for used in rule.uses}.items():
        if value in rules and rules[value].is_value and value not in kept and not ruleset.loops:
            spent[last].append(value)
    return spent


def advance(outcome: Outcome, rule: Provision, judged: States = _REVIEW) -> None:
    """Evaluates one provision, whose dependencies must be in the outcome."""
    if rule.is_value:
        outcome.statuses[rule.name] = _value(rule, outcome)
    elif rule.role == "review":
        status = _status(applicability(rule, outcome.frame), judged)
        outcome.statuses[rule.name] = pick_code(judged == _FAIL, _FAIL, status)
    else:
        outcome.statuses[rule.name], outcome.ratios[rule.name] = _requirement(rule, outcome)


def _status(state: States, otherwise: States) -> States:
    if not isinstance(state, np.ndarray):
        return _STATUS_OF_STATE[state] if state else otherwise
    for meaning, status in _STATUS_OF_STATE.items():
        otherwise = pick_code(state == meaning, status, otherwise)
    return otherwise


def _value(rule: Provision, outcome: Outcome) -> States:
    frame = outcome.frame
    if rule.role == "solve" and rule.name not in frame.columns:
        solve(outcome.ruleset.loops[rule.name], outcome.ruleset, frame)
    state = frame.columns[rule.name].state if rule.role == "solve" else work_out(rule, frame)
    outcome.states[rule.name] = state
    if rule.is_parameter:
        # It may be handed to a module that does not need it here. A step that does need it tells.
        return pick_code(state == 0, _COMPUTED, _NOT_APPLICABLE)
    return _status(state, _COMPUTED)


def _requirement(rule: Provision, outcome: Outcome) -> tuple[States, Values]:
    unmet = _FAIL if rule.role == "require" else Status.OUT_OF_SCOPE.rank
    gate = applicability(rule, outcome.frame) if rule.when else 0
    if isinstance(gate, np.ndarray) or not gate:
        if outcome.is_brief and rule.of != "strength":
            met, ratio = as_condition(evaluate(rule.body.tree, outcome.frame)), NO_RATIO
        else:
            met, ratio = _judge(rule.body.tree, outcome.frame)
        state = pick_code(gate != 0, gate, final_state(met.state, ""))
        status = _status(state, pick_code(truth(met), _PASS, unmet))
        ratio = pick(state == 0, ratio, NO_RATIO)
    else:
        status, ratio = _STATUS_OF_STATE[gate], NO_RATIO
    for name in rule.guards:
        if np.any(unsolved := outcome.states[name] == UNSOLVED):
            status, ratio = pick_code(unsolved, unmet, status), pick(unsolved, np.float64(np.inf), ratio)
    return status, ratio


def _judge(node: Node, frame: Frame) -> tuple[Column, Values]:
    if isinstance(node, Cases):
        judged = {id(case.value): cache(partial(_judge, case.value, frame)) for case in node.cases}
        ratios = select(node.cases, frame, lambda case, _: Column(judged[id(case)]()[1]))
        return as_condition(select(node.cases, frame, lambda case, _: judged[id(case)]()[0])), ratios.values
    if not isinstance(node, Binary) or not (pair := sides(node)):
        return as_condition(evaluate(node, frame)), NO_RATIO
    demand, capacity = (evaluate(side, frame) for side in pair)
    met = compare(node.op.replace(">", "<"), demand, capacity)
    return met, NO_RATIO if is_void(met) else _ratio(demand.values, capacity.values, met.values)


def _ratio(demand: Values, capacity: Values, met: Values) -> Values:
    """Demand over capacity: never above 1 where the requirement is met, nor below 1 where it is not."""
    with np.errstate(all="ignore"):
        ratio = demand / capacity
        if isinstance(ratio, np.ndarray) and demand.min() >= 0 and capacity.min() > 0:
            if (is_just_over := met & (ratio > 1)).any():
                ratio[is_just_over] = 1
            return ratio
        ratio = pick(capacity > 0, np.maximum(ratio, 0.0), np.float64(np.inf))
        return pick(met, pick(demand > 0, np.minimum(ratio, 1.0), np.float64(0)), np.maximum(ratio, 1.0))
