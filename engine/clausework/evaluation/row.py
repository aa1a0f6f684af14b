"""One set of inputs, evaluated as a column of one. Its trail is built when it is asked for."""

from collections.abc import Collection, Mapping
from functools import cached_property

from clausework.base.errors import NOWHERE, Problem
from clausework.evaluation.attestations import Attestation, seen_digest
from clausework.evaluation.columns import Values, watching_floats
from clausework.evaluation.display import Display
from clausework.evaluation.evaluator import evaluate
from clausework.evaluation.givens import Givens, frame_of, with_defaults
from clausework.evaluation.outcome import run
from clausework.evaluation.statuses import BY_RANK, Status
from clausework.evaluation.steps import Step
from clausework.evaluation.trail import TrailBuilder
from clausework.language.printer import show
from clausework.language.tree import Binary, names
from clausework.packs.model import Restriction, Ruleset
from clausework.quantities.quantity import Quantity
from clausework.quantities.rounding import TOLERANCE
from clausework.quantities.systems import System

_BOUND_WORDS = {">": "more than", ">=": "at least", "<": "less than", "<=": "at most"}


class Row:
    """`seen` holds the inputs as an attestation knows them, where that is not `givens` itself.

    `unknown` names the inputs that a link or service loads were to give, but could not.
    """

    def __init__(
        self,
        ruleset: Ruleset,
        givens: Givens,
        attestations: Mapping[str, Attestation] | None = None,
        units: System | None = None,
        seen: Givens | None = None,
        unknown: Collection[str] = (),
    ) -> None:
        self.unknown = unknown
        self.ruleset, self.attestations = ruleset, attestations or {}
        self.givens = with_defaults(ruleset, givens)
        self.seen = self.givens if seen is None else with_defaults(ruleset, seen)
        frame = frame_of(ruleset, [self.givens])
        self.outcome = run(ruleset, frame, judgements(ruleset, self.attestations, self.seen))
        self.display = Display(ruleset, frame, self.givens, units or ruleset.pack.units)

    @cached_property
    def verdict(self) -> Status:
        return BY_RANK[int(self.outcome.verdict())]

    @cached_property
    def ratio(self) -> float:
        """The utilization: infinite with no capacity, and negative if there is none."""
        return float(self.outcome.utilization())

    @cached_property
    def governing(self) -> str | None:
        position = int(self.outcome.governing())
        return None if position < 0 else list(self.ruleset.provisions)[position]

    def rests_on_unknown(self, name: str) -> bool:
        """A default may have stood in for such an input, so a number here proves nothing."""
        unknown = {*self.unknown, *filter(None, (self.ruleset.inputs[n].opposite for n in self.unknown))}
        return any(name == other or name in self.ruleset.dependents(other) for other in unknown)

    def status_of(self, name: str) -> Status:
        return BY_RANK[self.outcome.statuses[name]]

    @cached_property
    def steps(self) -> dict[str, Step]:
        return TrailBuilder(self.outcome, self.display, self.attestations, self.seen).build()

    @cached_property
    def refusals(self) -> list[Problem]:
        """The inputs that are outside their range. A row with any must not be reported as checked."""
        found = {item.input: self._refusal(item) for item, _ in reversed(self.outcome.broken_restrictions())}
        return list(found.values())[::-1]

    def _refusal(self, item: Restriction) -> Problem:
        given, tree = self.givens.get(item.input), item.holds.tree
        place = given.place if given and given.origin != "default" else NOWHERE
        message = f"{item.input} cannot be as given. {item.because}"
        if not item.because and isinstance(tree, Binary):
            bound = f"{_BOUND_WORDS[tree.op]} {show(tree.right)}"
            with watching_floats():
                is_list = evaluate(tree, self.outcome.frame).axis is not None
            if names(tree.right) and not is_list:
                bound += f" ({show(self.display.substituted(tree.right))})"
            message = f"each {show(tree.left)} must be {bound}."
            if given and not is_list:
                typed = given.text if given.origin == "given" else self.display.text(item.input)
                message = f"{item.input} is {typed}, but must be {bound}. Check the number and its unit."
        return Problem("out-of-range", message, place, item.input)

    @cached_property
    def warnings(self) -> list[str]:
        """Inputs that are possible, but so far from the usual that a slip is likely."""
        found = []
        for name, spec in self.ruleset.inputs.items():
            for column, part in spec.columns() if name in self.givens else ():
                value = self.display.value(column) if part.usual else None
                for item in value if isinstance(value, tuple) else (value,):
                    if isinstance(item, Quantity) and part.usual and is_unusual(item.base, part.usual):
                        found.append(unusual_warning(column, item, part.usual))
        return list(dict.fromkeys(found))


def unusual_warning(name: str, value: Quantity, usual: tuple[float, float]) -> str:
    low, high = (show(Display.rounded(Quantity.from_base(end, value.unit))) for end in usual)
    return f"{name} is {show(Display.rounded(value))}; {low} to {high} is usual. Check its unit."


def is_unusual(base: Values, usual: tuple[float, float]) -> Values:
    """Zero is the same in any unit, so it is no slip."""
    low, high = usual
    return (base != 0) & ((base < low - TOLERANCE * abs(low)) | (base > high + TOLERANCE * abs(high)))


def judgements(ruleset: Ruleset, attestations: Mapping[str, Attestation], seen: Givens) -> dict[str, int]:
    return {
        name: attestation.judgement(seen_digest(ruleset, name, seen) if attestation.seen else "").rank
        for name, attestation in attestations.items()
    }
