"""What stands beside the verdicts of many rows, from the trails of a few.

A trail is slow to build. Rows get the same signature when they take the same turns at every fork that can
change a remark, so one row of each signature speaks for the rest.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from clausework.evaluation.columns import (
    ERROR,
    MISSING,
    UNSOLVED,
    Frame,
    Values,
    pick_code,
    truth,
    watching_floats,
)
from clausework.evaluation.evaluator import evaluate
from clausework.evaluation.lists import gathered_state
from clausework.evaluation.outcome import Outcome
from clausework.evaluation.result import Result
from clausework.evaluation.statuses import Status
from clausework.language.tree import Binary, Call, Cases, Name, Node, children, walk
from clausework.packs.model import Provision, Ruleset
from clausework.schedules.results import Array, Remarks

NOTHING_APPLIES = "No requirement applies to these inputs, so nothing was checked."


def warnings_of(result: Result) -> list[str]:
    return [text for text in result.warnings if text != NOTHING_APPLIES]


def path_warnings(result: Result) -> list[str]:
    """Those that hold for every row of the same signature."""
    return [text for text in warnings_of(result) if text not in result.row.warnings]


def remarks_of(result: Result) -> Remarks:
    trail = result.trail
    # The reason for a load out of range quotes the numbers of this row alone.
    explained = [s for s in trail if s.status.rank > Status.PASS.rank and s.status != Status.OUT_OF_SCOPE]
    reasons = [step.reason for step in explained if step.reason]
    reasons += [NOTHING_APPLIES] * (NOTHING_APPLIES in result.warnings)
    return Remarks(
        missing=tuple(result.missing),
        review=tuple(step.id for step in trail if step.status == Status.REVIEW),
        attested=tuple(
            f"{step.id} by {step.attestation.by} on {step.attestation.date}"
            for step in trail
            if step.attestation and step.status == Status.ATTESTED
        ),
        assumptions=tuple(result.assumptions),
        cautions=tuple(map(str, result.cautions)),
        unconfirmed=tuple(step.id for step in result.unconfirmed),
        reasons=tuple(dict.fromkeys(reasons)),
        leaves_out=result.leaves_out,
        clauses={step.id: step.clause for step in trail},
        says={step.id: step.says for step in trail},
    )


@dataclass(frozen=True)
class _Forks:
    rule: Provision
    conditions: list[Node]
    parts: Sequence[Node]
    is_noted: bool  # whether it applies, or which way it goes, can change a remark
    has_clauses: bool


@lru_cache(maxsize=64)
def _forks(ruleset: Ruleset) -> list[_Forks]:
    found = []
    # A default is remarked on if it is used, and a load if it is not.
    watched = {name for name, spec in ruleset.inputs.items() if spec.default is not None or spec.load}
    for rule in ruleset.provisions.values():
        nodes = [node for formula in rule.formulas for node in walk(formula.tree)]
        cases = [case for node in nodes if isinstance(node, Cases) for case in node.cases]
        conditions = [formula.tree for formula in rule.when] + [case.when for case in cases if case.when]
        for node in nodes:
            if isinstance(node, Call) and node.function == "if":
                conditions.append(node.arguments[0])
            elif isinstance(node, Binary) and node.op in ("and", "or"):
                conditions += children(node)
        notes = [rule.notes, *(case.notes for case in cases)]
        is_noted = any(note.caution or note.standing == "unconfirmed" for note in notes)
        is_noted = is_noted or not rule.notes.standing or bool(watched & set(rule.uses))
        parts = [node for node in nodes if isinstance(node, Name | Binary | Call)]
        found.append(_Forks(rule, conditions, parts, is_noted, bool(cases) and not rule.is_value))
    return found


def turns(outcome: Outcome) -> Iterator[tuple[tuple[int, ...], Values]]:
    """Small numbers for each row, each under a key of its own."""
    frame = outcome.frame
    for number, forks in enumerate(_forks(outcome.ruleset)):
        status, state = outcome.statuses[forks.rule.name], outcome.states.get(forks.rule.name, 0)
        is_faulty = (status == Status.ERROR.rank) | (state == ERROR)
        is_troubled = is_faulty | (status == Status.INCOMPLETE.rank) | (state == MISSING)
        yield (number, 0), is_troubled
        yield (number, 1), is_faulty | (state == UNSOLVED)
        if forks.rule.role == "review":
            yield (number, 2), status
        elif forks.is_noted:
            yield (number, 2), status == Status.NOT_APPLICABLE.rank
        where = forks.is_noted or forks.has_clauses or is_troubled
        with watching_floats():
            ways = [_way(node, frame) * where for node in forks.conditions] if np.any(where) else []
            parts = [n for n in forks.parts if isinstance(n, Name) or np.any(is_faulty)]
            states = [_state(node, frame) * is_troubled for node in parts] if np.any(is_troubled) else []
        yield from (((number, 3, index), way) for index, way in enumerate(ways))
        yield from (((number, 4, id(node)), each) for node, each in zip(parts, states, strict=False))


def _way(condition: Node, frame: Frame) -> Values:
    column = evaluate(condition, frame)
    way = pick_code(column.state != 0, 4, pick_code(truth(column), 1, 2))
    return gathered_state(way, column.axis, frame.size) if column.axis else way


def _state(node: Node, frame: Frame) -> Values:
    column = evaluate(node, frame)
    return column.whole if column.axis else column.state


def sign(signatures: Array, key: tuple[int, ...], values: Values) -> None:
    """Zero adds nothing, so a block gives the same signatures whatever the other rows in it."""
    if np.any(values):
        signatures += np.asarray(values).astype(np.uint64) * np.array([hash(key) % 2**64 | 1], np.uint64)
