"""One set of concurrent load effects, and how those of linked checks are put together."""

from dataclasses import dataclass, field

from clausework.evaluation.givens import Givens
from clausework.evaluation.row import Row


@dataclass(frozen=True)
class Scenario:
    """Without a name it is no load combination, but simply the inputs as given."""

    givens: Givens = field(default_factory=dict)
    name: str = ""
    clause: str = ""
    formula: str = ""
    factors: dict[str, float] = field(default_factory=dict)  # by kind of load
    lacks: str = ""  # why it cannot be worked out
    is_partial: bool = False  # some variable loads are left out; it is listed only if that is worse
    rows: dict[str, Row] = field(default_factory=dict)  # of the checks that are linked to, by mark

    @property
    def is_no_load(self) -> bool:
        """Every service load is absent. It matters only beside a load that is already factored."""
        return bool(self.factors) and not any(self.factors.values())

    def agrees_with(self, other: "Scenario") -> bool:
        return all(other.factors.get(kind, factor) == factor for kind, factor in self.factors.items())

    def joined(self, other: "Scenario") -> "Scenario":
        lead = self if len(self.factors) >= len(other.factors) and self.name else other
        name = lead.name if self.agrees_with(other) else f"{self.name} with {other.name}"
        return Scenario(
            self.givens | other.givens,
            name,
            lead.clause,
            lead.formula,
            self.factors | other.factors,
            self.lacks or other.lacks,
            self.is_partial or other.is_partial,
            self.rows | other.rows,
        )


def concurrent(first: list[Scenario], second: list[Scenario]) -> list[Scenario]:
    """Pairs that factor their common loads alike. One with no such partner is paired with all."""
    pairs = {(i, j) for i, a in enumerate(first) for j, b in enumerate(second) if a.agrees_with(b)}
    lone_first = set(range(len(first))) - {i for i, _ in pairs}
    lone_second = set(range(len(second))) - {j for _, j in pairs}
    pairs |= {(i, j) for i in lone_first for j in range(len(second))}
    pairs |= {(i, j) for j in lone_second for i in range(len(first))}
    return [first[i].joined(second[j]) for i, j in sorted(pairs)]
