"""Builds the trail of one row. Its formulas are printed from the trees that were evaluated."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from clausework.evaluation.attestations import Attestation, seen_digest
from clausework.evaluation.columns import ERROR, MISSING, UNSOLVED, watching_floats
from clausework.evaluation.display import MOST_FIGURES, Display
from clausework.evaluation.evaluator import evaluate
from clausework.evaluation.givens import Givens
from clausework.evaluation.outcome import NO_RATIO, Outcome
from clausework.evaluation.paths import Path
from clausework.evaluation.statuses import BY_RANK, Status
from clausework.evaluation.steps import Side, Step, Working
from clausework.evaluation.values import applicability, residual_of
from clausework.language.checker import Checker
from clausework.language.printer import as_ifs, show
from clausework.language.tree import (
    COMPARISONS,
    Binary,
    Call,
    Cases,
    Keyword,
    Name,
    Node,
    Number,
    Unary,
    children,
    outcomes,
    rebuilt,
    sides,
)
from clausework.packs.model import STANDINGS, Provision
from clausework.quantities.quantity import Quantity
from clausework.quantities.rounding import FIGURES, Direction, denoised


def reported(ratio: float) -> float | None:
    """A utilization as results give it: None where there is none, or no capacity."""
    return denoised(ratio) if 0 <= ratio < math.inf else None


class TrailBuilder:
    def __init__(
        self, outcome: Outcome, display: Display, attestations: Mapping[str, Attestation], seen: Givens
    ) -> None:
        self.outcome, self.display, self.attestations, self.seen = outcome, display, attestations, seen
        self.ruleset, self.frame = outcome.ruleset, outcome.frame
        self.checker = Checker(self.ruleset.kinds, self.ruleset.lists, self.ruleset.bars)
        self.steps: dict[str, Step] = {}

    def build(self) -> dict[str, Step]:
        with watching_floats():
            for name, rule in self.ruleset.provisions.items():
                self.steps[name] = self.step(rule)
        return self.steps

    def working(self, tree: Node, figures: int = FIGURES) -> Working:
        return Working(tree, self.display.substituted(tree, figures))

    def condition(self, tree: Node) -> Working:
        """With enough figures that a comparison reads as it came out."""
        return self.working(tree, self.figures_for(tree))

    def step(self, rule: Provision) -> Step:
        status, path = BY_RANK[self.outcome.statuses[rule.name]], Path(self.frame)
        closed = [when for when in rule.when if path.answer(when.tree) is False]
        for when in closed[:1] or rule.when:
            path.follow(when.tree)
            path.note_none(when.tree)
        path.governed.clear()
        is_open = applicability(rule, self.frame) == 0
        tree = rule.body.tree
        tree = path.follow(tree) if is_open and rule.role != "review" else tree
        if not rule.is_value:
            # Its sides are evaluated again for display, so no table in them may be cut down.
            tree = path.cases[-1].value if path.cases else rule.body.tree
        for _, formula in rule.search if is_open else ():
            path.follow(formula.tree)
        notes = [rule.notes, *(case.notes for case in path.cases)]
        owner = self.ruleset.packs.get(rule.pack)
        step = Step(
            id=self.ruleset.id_of(rule.name),
            provision=rule,
            status=status,
            clause=[note.clause for note in notes if note.clause or note is rule.notes][-1],
            says=" ".join(note.says for note in notes if note.says),
            standing=_standing([note.standing for note in notes if note.standing]),
            conditions=tuple(self.condition(when.tree) for when in closed[:1] or rule.when),
            branches=tuple(map(self.condition, path.branches)),
            governed=tuple(path.governed),
            uses=tuple(path.used),
            missing=self.missing(path) if self.lacks_input(rule, status) else (),
            reason=self.reason(rule, status, path),
            readings=tuple(note.reading for note in notes if note.reading),
            cautions=tuple(note.caution for note in notes if note.caution),
            office=owner.title if owner and owner.is_users else "",
            turns=frozenset(path.turns),
        )
        if rule.role == "review":
            return self.with_attestation(step)
        shown = _without_tables(tree)
        step = replace(step, working=self.working(shown) if is_open else Working(shown, shown))
        return self.with_value(step) if rule.is_value else self.with_comparison(step, tree)

    def lacks_input(self, rule: Provision, status: Status) -> bool:
        return status == Status.INCOMPLETE or self.outcome.states.get(rule.name) == MISSING

    def missing(self, path: Path) -> tuple[str, ...]:
        found: list[str] = []
        for name in path.needed:
            if name in self.steps:
                found += self.steps[name].missing
            elif name not in self.ruleset.provisions:
                column = self.frame.columns[name]
                if (column.whole if column.axis else column.state) == MISSING:
                    found.append(name.partition(".")[0])
        return tuple(dict.fromkeys(found))

    def reason(self, rule: Provision, status: Status, path: Path) -> str:
        states = self.outcome.states
        before = [self.steps[name] for name in (*rule.guards, *path.needed) if name in self.steps]
        unsolved = [step.reason for step in before if states.get(step.name) == UNSOLVED]
        if status == Status.NOT_COMPUTED:
            return unsolved[0] if unsolved else f"{rule.name} has no solution. {rule.no_solution}"
        if status == Status.ERROR or states.get(rule.name) == ERROR:
            faulty = [step.reason for step in before if states.get(step.name) == ERROR]
            own = f"In {rule.name}: {path.fault or 'What it needs does not apply to this design.'}"
            return faulty[0] if faulty and not path.fault else own
        if states.get(rule.name) == UNSOLVED or any(states[name] == UNSOLVED for name in rule.guards):
            return unsolved[0] if unsolved else ""
        return ""

    def with_attestation(self, step: Step) -> Step:
        seen, attestation = seen_digest(self.ruleset, step.name, self.seen), self.attestations.get(step.name)
        reason = ""
        if attestation and step.status == Status.REVIEW:
            reason = f"The inputs have changed since {attestation.by} judged this on {attestation.date}."
        elif attestation and step.status == Status.FAIL:
            reason = f"Rejected by {attestation.by} on {attestation.date}. {attestation.note}".rstrip()
        return replace(step, seen=seen, attestation=attestation, reason=reason or step.reason)

    def with_value(self, step: Step) -> Step:
        if step.status != Status.COMPUTED:
            return step
        step = replace(step, value=self.display.value(step.name), shown=self.display.text(step.name))
        if step.role != "solve":
            return step
        left, right = children(step.provision.body.tree)
        residual = float(residual_of(step.provision, self.frame).values)
        return replace(step, residual=Quantity.from_base(residual, self.quantity(left, right).unit))

    def quantity(self, node: Node, *beside: Node) -> Quantity:
        """In the unit of a like quantity near it."""
        kinds = [self.checker.check(part)[1] for part in (node, *beside)]
        dimension = next((kind.dimension for kind in kinds if kind.base == "number"), kinds[0].dimension)
        named = sorted((node, *beside), key=lambda part: not isinstance(part, Name))
        value = evaluate(node, self.frame).values
        return Quantity.from_base(float(value), self.display.unit_for(dimension, *named))

    def with_comparison(self, step: Step, tree: Node) -> Step:
        compared = [name for end in outcomes(tree) for name in _compared(end)]
        ratio = float(self.outcome.ratios.get(step.name, NO_RATIO))
        step = replace(step, compares=tuple(dict.fromkeys(compared)), utilization=reported(ratio))
        if tree == Keyword("false") and step.status.is_unmet and not step.reason:
            # Such a limit is all in its condition.
            causes = " and ".join(map(str, (*step.conditions, *step.branches)))
            return replace(
                step, working=None, reason=f"Here {causes}." if causes else "It holds for no design."
            )
        pair = sides(tree)
        if not pair or not step.applies or any(evaluate(side, self.frame).state for side in pair):
            return step
        figures = self.figures_for(tree)
        demand, capacity = (self.side(pair, index, figures) for index in (0, 1))
        working = self.working(_without_tables(tree), figures)
        if isinstance(numbers := working.with_numbers, Binary):
            left, right = (
                self.named_side(pair, pair.index(node), figures) if isinstance(node, Name) else shown
                for node, shown in zip(children(tree), children(numbers), strict=True)
            )
            working = replace(working, with_numbers=Binary(numbers.op, left, right))
        return replace(step, demand=demand, capacity=capacity, working=working)

    def named_side(self, pair: tuple[Node, Node], index: int, figures: int) -> Node:
        """What faces an input may be typed back into it, so here it is rounded to the safe side."""
        node, other = pair[index], pair[1 - index]
        assert isinstance(node, Name)
        if isinstance(other, Name) and other.id in self.ruleset.inputs:
            return self.display.literal(node.id, figures, "down" if index else "up")
        return self.display.literal(node.id, figures)

    def side(self, pair: tuple[Node, Node], index: int, figures: int) -> Side:
        node, other = pair[index], pair[1 - index]
        quantity = self.quantity(node, other)
        if isinstance(node, Name) and self.display.unit_of(node.id) == quantity.unit:
            literal = self.named_side(pair, index, figures)
        else:
            direction: Direction = "down" if index else "up"
            literal = self.display.rounded(quantity, figures, direction)
        return Side(quantity, show(literal))

    def figures_for(self, tree: Node) -> int:
        """The fewest figures at which the printed inequality comes out as the true one did."""
        pair = sides(tree)
        if not pair or not isinstance(tree, Binary) or (answer := Path(self.frame).answer(tree)) is None:
            return FIGURES
        op = tree.op.replace(">", "<")
        for figures in range(FIGURES, MOST_FIGURES):
            printed: list[Any] = [self.side(pair, index, figures).shown.partition(" ")[0] for index in (0, 1)]
            as_sides = Binary(op, *(Number(float(text)) for text in printed))
            in_full = self.display.substituted(tree, figures)
            if Path(self.frame).answer(as_sides) is answer and self.reads_as(in_full) in (answer, None):
                return figures
        return MOST_FIGURES

    def reads_as(self, tree: Node) -> bool | None:
        return Path(self.frame).answer(self.checker.check(tree)[0]) if "area(" not in show(tree) else None


def _without_tables(node: Node) -> Node:
    """As one formula. A table that was not cut down to the entries used is named, not printed."""
    if isinstance(node, Call) and node.function == "interpolate" and len(children(node.arguments[1])) > 2:
        return Call("interpolate", (node.arguments[0], Name("table")))
    return rebuilt(as_ifs(node) if isinstance(node, Cases) else node, _without_tables)


def _standing(standings: list[str]) -> str:
    """A case's own standing replaces its provision's."""
    return standings[-1] if standings else STANDINGS[-1]


def _compared(node: Node) -> list[str]:
    """The names that stand alone on one side of a comparison."""
    if isinstance(node, Binary) and node.op in (*COMPARISONS, "in"):
        return [side.id for side in children(node) if isinstance(side, Name)]
    if isinstance(node, Binary | Unary) and node.op in ("and", "or", "not"):
        return [name for part in children(node) for name in _compared(part)]
    return []
