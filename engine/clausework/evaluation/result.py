"""The result of one check, from which every report is made."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from clausework.evaluation.display import Value
from clausework.evaluation.reading import Origin
from clausework.evaluation.row import Row
from clausework.evaluation.statuses import Status, gravest
from clausework.evaluation.steps import Step, value_json
from clausework.evaluation.trail import reported
from clausework.packs.model import Input, Ruleset


@dataclass(frozen=True)
class InputValue:
    spec: Input = field(repr=False)
    value: Value
    shown: str
    origin: Origin
    source: str  # the link or the service loads that it came from, if it did
    is_used: bool


@dataclass(frozen=True)
class Note:
    """A caution, a reading or the like. Without an id, it is about the whole type."""

    text: str
    id: str = ""
    clause: str = ""

    def __str__(self) -> str:
        return f"{self.clause}: {self.text}" if self.clause else self.text


@dataclass(frozen=True)
class Combination:
    """One load combination. With a `reason`, its verdict is not simply that of its row."""

    name: str
    clause: str
    formula: str
    verdict: Status
    row: Row = field(repr=False)
    reason: str = ""

    @property
    def utilization(self) -> float | None:
        return reported(self.row.ratio)

    def to_json(self) -> dict[str, Any]:
        found = {"name": self.name, "clause": self.clause, "formula": self.formula}
        found |= {"reason": self.reason} if self.reason else {}
        return found | {"verdict": self.verdict.value, "utilization": self.utilization}


@dataclass(frozen=True, repr=False)
class Result:
    """`row` is the design itself or, under load combinations, the one that works it hardest.

    `extra` holds steps that are not the type's own, such as a link that could not be followed.
    """

    row: Row
    mark: str = ""
    assembly: str = ""
    combinations: tuple[Combination, ...] = ()
    extra: tuple[Step, ...] = ()

    def __repr__(self) -> str:
        return f"<Result {self.code} {self.type}: {self.verdict}, utilization {self.utilization}>"

    @property
    def ruleset(self) -> Ruleset:
        return self.row.ruleset

    @property
    def code(self) -> str:
        return self.ruleset.code

    @property
    def type(self) -> str:
        return self.ruleset.type

    @cached_property
    def verdict(self) -> Status:
        verdicts = [combination.verdict for combination in self.combinations] or [self.row.verdict]
        return gravest(
            [*verdicts, *(step.status for step in self.extra if step.status.rank > Status.PASS.rank)]
        )

    @property
    def utilization(self) -> float | None:
        """That of strength alone. None if there is none, or if a demand meets no capacity."""
        return reported(self.row.ratio)

    @cached_property
    def governing(self) -> str | None:
        """The id of the worst provision not met, or else of the strength requirement worked hardest."""
        rows = [combination.row for combination in self._evaluated if combination.verdict.is_unmet]
        worst = max(rows, key=lambda row: _gravity(row, row.governing or ""), default=self.row)
        for step in self.extra:
            if step.status.is_unmet and step.status == self.verdict:
                return step.id
        return worst.governing and self.ruleset.id_of(worst.governing)

    @cached_property
    def trail(self) -> tuple[Step, ...]:
        """Every provision, in the order of evaluation. A requirement is shown for its worst combination."""
        return *self.extra, *(self._worst(name) for name in self.ruleset.provisions)

    @cached_property
    def _evaluated(self) -> list[Combination]:
        return [combination for combination in self.combinations if not combination.reason]

    def _worst(self, name: str) -> Step:
        if not self._evaluated:
            return self.row.steps[name]
        hardest_first = sorted(self._evaluated, key=lambda combination: combination.row is not self.row)
        worst = max(hardest_first, key=lambda combination: _gravity(combination.row, name))
        if self.ruleset.provisions[name].is_value and worst.row.status_of(name).rank <= Status.PASS.rank:
            worst = hardest_first[0]
        return replace(worst.row.steps[name], combination=worst.name)

    def step(self, name: str) -> Step:
        """By its id, or by its name within the type."""
        for step in self.trail:
            if name in (step.id, step.name):
                return step
        raise KeyError(name)

    @cached_property
    def values(self) -> dict[str, Any]:
        """What was worked out: a Quantity, a word, a truth, or a tuple of these."""
        computed = (name for name in self.ruleset.provisions if self.row.status_of(name) == Status.COMPUTED)
        return {name: self.row.display.value(name) for name in computed}

    @cached_property
    def inputs(self) -> dict[str, InputValue]:
        """Those given, and the defaults that were used."""
        used = {name.partition(".")[0] for step in self.trail for name in step.uses}
        display = self.row.display
        return {
            name: InputValue(
                self.ruleset.inputs[name],
                display.value(name),
                display.text(name),
                given.origin,
                given.text if given.origin in ("linked", "combined") else "",
                name in used,
            )
            for name, given in self.row.givens.items()
            if given.origin != "default" or name in used
        }

    @property
    def missing(self) -> list[str]:
        lacking = (step for step in self.trail if step.status == Status.INCOMPLETE)
        return list(dict.fromkeys(name for step in lacking for name in step.missing))

    @property
    def assumptions(self) -> list[str]:
        return [
            f"{name} = {item.shown} ({item.spec.label}). {item.spec.assumption}".rstrip()
            for name, item in self.inputs.items()
            if item.origin == "default"
        ]

    @property
    def warnings(self) -> list[str]:
        nothing_applied = self.verdict == Status.INCOMPLETE and all(
            s.status != self.verdict for s in self.trail
        )
        idle = [
            f"{name} is given, but no rule that applies here takes it. It is not checked."
            for name, item in self.inputs.items()
            if item.spec.load and self.row.givens[name].value and not (item.is_used or item.spec.unread)
        ]
        unchecked = ["No requirement applies to these inputs, so nothing was checked."] * nothing_applied
        return [*self.row.warnings, *([] if self.missing else idle), *unchecked]

    @property
    def cautions(self) -> list[Note]:
        general = ["This is a research method, not a design code."] * self.ruleset.pack.research
        return [*map(Note, [*general, *self.ruleset.cautions]), *self._notes("cautions")]

    @property
    def readings(self) -> list[Note]:
        return self._notes("readings")

    def _notes(self, kind: str) -> list[Note]:
        steps = (step for step in reversed(self.trail) if step.applies)
        notes = {text: Note(text, step.id, step.clause) for step in steps for text in getattr(step, kind)}
        return list(notes.values())[::-1]

    @property
    def unconfirmed(self) -> list[Step]:
        """The provisions that the result rests on, but that were not confirmed in any source."""
        rules = (step for step in self.trail if step.applies and not step.provision.is_parameter)
        return [step for step in rules if step.standing == "unconfirmed"]

    @property
    def leaves_out(self) -> tuple[str, ...]:
        return self.ruleset.leaves_out

    def to_json(self) -> dict[str, Any]:
        inputs = {
            name: value_json(item.value)
            | {"origin": item.origin}
            | ({"from": item.source} if item.source else {})
            for name, item in self.inputs.items()
        }
        return {
            "mark": self.mark,
            "code": self.code,
            "type": self.type,
            **({"assembly": self.assembly} if self.assembly else {}),
            "verdict": self.verdict.value,
            "utilization": self.utilization,
            "governing": self.governing,
            "inputs": inputs,
            "values": {name: value_json(value) for name, value in self.values.items()},
            **({"combinations": [item.to_json() for item in self.combinations]} if self.combinations else {}),
            "missing": self.missing,
            "assumptions": self.assumptions,
            "warnings": self.warnings,
            "cautions": list(map(str, self.cautions)),
            "readings": list(map(str, self.readings)),
            "unconfirmed": [step.id for step in self.unconfirmed],
            "leaves_out": list(self.leaves_out),
            "provisions_digest": self.ruleset.digest,
            "trail": [step.to_json() for step in self.trail],
        }


def _gravity(row: Row, name: str) -> tuple[int, float]:
    return row.outcome.statuses.get(name, 0), float(row.outcome.ratios.get(name, -1))
