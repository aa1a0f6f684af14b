"""A connection as a chain of parts, which is as good as its weakest."""

from dataclasses import dataclass
from typing import Any

from clausework.evaluation.result import Result
from clausework.evaluation.statuses import Status, gravest


def weakness(check: Result) -> tuple[int, float]:
    """Orders checks: those not met by how far they fall short, in detailing too; the rest by strength."""
    if not check.verdict.is_unmet:
        return 0, check.row.ratio
    shortfall = check.step(check.governing).utilization if check.governing else None
    return check.verdict.rank, max(check.row.ratio, shortfall or 1.0)


def failure_of(check: Result) -> str:
    """`ductile` or `brittle` for what governs a check; empty where the pack does not say."""
    return check.step(check.governing).provision.failure if check.governing else ""


@dataclass(frozen=True)
class Assembly:
    name: str
    parts: tuple[Result, ...]  # in the order of the load path

    @property
    def verdict(self) -> Status:
        return gravest(part.verdict for part in self.parts)

    @property
    def weakest(self) -> Result:
        return max(self.parts, key=weakness)

    @property
    def failure(self) -> str:
        return failure_of(self.weakest)

    def to_json(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "verdict": self.verdict.value,
            "parts": [part.mark for part in self.parts],
            "weakest": self.weakest.mark,
            "utilization": self.weakest.utilization,
            "governing": self.weakest.governing,
            "failure": self.failure or None,
        }
