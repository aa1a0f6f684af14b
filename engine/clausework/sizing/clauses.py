"""Clauses as they are named beside an answer: what stops it, what blocks it, and what is left open."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from clausework.evaluation.statuses import Status
from clausework.sizing.bench import Array, Bench, Key
from clausework.sizing.subjects import Subject


@dataclass(frozen=True)
class Clause:
    """`inputs` are those that it depends on; or, if it is incomplete, those that it lacks."""

    mark: str
    id: str
    name: str
    clause: str
    says: str
    inputs: tuple[str, ...] = ()
    status: str = ""
    always: bool | None = None  # of one that blocks: whether it does so at every value tried

    @property
    def title(self) -> str:
        return f"{self.clause} {self.name}".strip()

    def to_json(self) -> dict[str, Any]:
        found = {"mark": self.mark, "id": self.id, "clause": self.clause, "says": self.says}
        extra: dict[str, Any] = {"status": self.status} if self.status else {}
        return (
            found
            | {"inputs": list(self.inputs)}
            | extra
            | ({} if self.always is None else {"always": self.always})
        )


def clause_of(subject: Subject, key: Key, always: bool | None = None) -> Clause:
    if key.says:
        return Clause(key.mark, key.name, key.name, "", key.says, key.uses, always=always)
    result = subject.project.check(key.mark)
    step, ruleset = result.step(key.name), result.ruleset
    known = {*result.row.givens, *result.missing}
    inputs = tuple(name for name in ruleset.inputs_behind(key.name) if name in known)
    return Clause(key.mark, step.id, step.name, step.clause, step.says, inputs, always=always)


def open_clauses(bench: Bench, altered: Subject) -> tuple[Clause, ...]:
    """What is incomplete or for review. An incomplete value shows through the requirement that needs it."""
    found = []
    for mark, reach in bench.reach.items():
        result = altered.project.check(mark)
        steps = [
            step
            for step in result.trail
            if step.status in (Status.INCOMPLETE, Status.REVIEW)
            and (mark == altered.mark or step.name in reach)
        ]
        told = {name for step in steps if not step.provision.is_value for name in step.missing}
        for step in steps:
            if not (step.provision.is_value and told >= set(step.missing)):
                told |= set(step.missing)
                found.append(
                    Clause(mark, step.id, step.name, step.clause, step.says, step.missing, step.status.value)
                )
    return tuple(found)


class Blockers:
    """Where nothing passes: the clauses that stand in the way of the candidates that come nearest."""

    def __init__(self, bench: Bench) -> None:
        self.bench = bench
        self.fewest = np.inf
        self.nearest = np.zeros(len(bench.keys), bool)
        self.always = np.ones(len(bench.keys), bool)
        self.is_any_in_range = False

    def add(self, blocked: Array) -> None:
        in_range = ~blocked[self.bench.limits].any(axis=0)
        if in_range.any() and not self.is_any_in_range:
            self.is_any_in_range, self.fewest = True, np.inf
            self.always[:] = True
        blocked = blocked[:, in_range] if self.is_any_in_range else blocked & self.bench.limits[:, None]
        if blocked.size:
            counts = blocked.sum(axis=0)
            self.always &= blocked.all(axis=1)
            if counts.min() < self.fewest:
                self.fewest, self.nearest[:] = counts.min(), False
            self.nearest |= blocked[:, counts == self.fewest].any(axis=1)

    def clauses(self) -> tuple[Clause, ...]:
        """Those that no candidate meets are enough to tell; without any, it is a conflict of several."""
        positions = np.flatnonzero(self.always if (self.always & self.nearest).any() else self.nearest)
        return tuple(
            clause_of(self.bench.subject, self.bench.keys[i], bool(self.always[i])) for i in positions
        )
