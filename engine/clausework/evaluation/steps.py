"""One entry of the trail."""

from dataclasses import dataclass, field
from typing import Any

from clausework.evaluation.attestations import Attestation
from clausework.evaluation.display import Value
from clausework.evaluation.statuses import Status
from clausework.language.printer import show
from clausework.language.tree import Node
from clausework.packs.model import Provision
from clausework.quantities.quantity import Quantity


@dataclass(frozen=True)
class Working:
    """A formula, and the same with numbers in place of its names."""

    tree: Node
    with_numbers: Node

    def __str__(self) -> str:
        formula, numbers = show(self.tree), show(self.with_numbers)
        return formula if formula == numbers else f"{formula}  [{numbers}]"


@dataclass(frozen=True)
class Side:
    """The demand or the capacity of a requirement; `shown` is rounded so as to agree with its status."""

    quantity: Quantity
    shown: str


@dataclass(frozen=True)
class Step:
    id: str
    provision: Provision = field(repr=False)
    status: Status
    clause: str
    says: str
    standing: str
    working: Working | None = None  # of the case taken
    conditions: tuple[Working, ...] = ()  # its `when`
    branches: tuple[Working, ...] = ()  # the condition of each case taken
    governed: tuple[tuple[str, Node], ...] = ()  # min, max or if, and the term that governed; outermost last
    value: Value = None
    shown: str = ""  # the value, rounded
    residual: Quantity | None = None
    demand: Side | None = None
    capacity: Side | None = None
    utilization: float | None = None
    uses: tuple[str, ...] = ()
    compares: tuple[str, ...] = ()
    missing: tuple[str, ...] = ()
    reason: str = ""
    readings: tuple[str, ...] = ()
    cautions: tuple[str, ...] = ()
    attestation: Attestation | None = None
    seen: str = ""  # of a review item: the digest that an attestation may carry
    office: str = ""  # the title of the user's pack that wrote it, if one did
    combination: str = ""  # the load combination that it is shown for
    turns: frozenset[tuple[int, int]] = field(default=frozenset(), repr=False, compare=False)

    @property
    def name(self) -> str:
        return self.provision.name

    @property
    def role(self) -> str:
        return self.provision.role

    @property
    def formula(self) -> str:
        return show(self.working.tree) if self.working else ""

    @property
    def substituted(self) -> str:
        return show(self.working.with_numbers) if self.working else ""

    @property
    def applies(self) -> bool:
        return self.status != Status.NOT_APPLICABLE

    def to_json(self) -> dict[str, Any]:
        always = {
            "id": self.id,
            "role": self.role,
            "clause": self.clause,
            "says": self.says,
            "standing": self.standing,
            "status": self.status.value,
            "formula": self.formula,
            "substituted": self.substituted,
            "utilization": self.utilization,
            "uses": list(self.uses),
            "compares": list(self.compares),
        }
        sometimes = {
            "of": self.provision.of,
            "failure": self.provision.failure,
            "condition": " and ".join(map(_bracketed, self.conditions)),
            "branch": " and ".join(map(_bracketed, self.branches)),
            "governed": [{"by": by, "term": show(term)} for by, term in self.governed],
            "result": value_json(self.value) if self.status == Status.COMPUTED else None,
            "residual": self.residual and value_json(self.residual),
            "demand": self.demand and value_json(self.demand.quantity),
            "capacity": self.capacity and value_json(self.capacity.quantity),
            "missing": list(self.missing),
            "reason": self.reason,
            "readings": list(self.readings),
            "cautions": list(self.cautions),
            "attestation": self.attestation and self.attestation.to_json(),
            "seen": self.seen,
            "office": self.office,
            "combination": self.combination,
        }
        return always | {key: value for key, value in sometimes.items() if value}


def _bracketed(condition: Working) -> str:
    return f"({show(condition.tree)})" if getattr(condition.tree, "op", "") == "or" else show(condition.tree)


def value_json(value: Value) -> dict[str, Any]:
    if isinstance(value, Quantity):
        return {"value": value.value, "unit": value.unit}
    if not isinstance(value, tuple):
        return {"value": value, "unit": ""}
    if value and isinstance(value[0], dict):
        return {
            "value": [{key: value_json(part) for key, part in item.items()} for item in value],
            "unit": "",
        }
    items = list(map(value_json, value))
    return {
        "value": [item["value"] for item in items],
        "unit": max((item["unit"] for item in items), default=""),
    }
