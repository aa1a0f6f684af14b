"""Reads `<type>.design.yaml`: what to try, what moves together, and what "lightest" means."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from clausework.base.errors import PackError, Problem, Refusal, suggestion
from clausework.base.shapes import Shapes
from clausework.language.checker import Checker
from clausework.language.kinds import TRUTH, Kind
from clausework.language.parser import parse
from clausework.language.tree import Node, names
from clausework.packs.candidates import Candidates, read_candidates
from clausework.packs.library import Library
from clausework.packs.model import Input, Ruleset
from clausework.quantities.units import unit

SIZED_FORMS = ("number", "count", "bar", "bars")


@dataclass(frozen=True)
class Variable:
    """How one input is varied."""

    candidates: Candidates | None = None
    together: tuple[str, ...] = ()  # each keeps its difference from this one
    then: dict[str, Node] = field(default_factory=dict)  # set afterwards, in order
    prefers_greatest: bool = False
    size: str = ""  # of bars: an input of kind bar that is kept in line with them
    note: str = ""  # printed when it changes: what the check cannot know has changed with it


@dataclass(frozen=True)
class Sizing:
    """Empty for a type that has no design file."""

    variables: dict[str, Variable] = field(default_factory=dict)
    keep: tuple[Node, ...] = ()
    label: str = ""
    unit: str = ""
    terms: tuple[Node, ...] = ()
    cures: tuple[str, ...] | None = None
    fixed: dict[str, str] = field(default_factory=dict)  # inputs that are never varied, each with the reason
    problems: tuple[Problem, ...] = ()

    def variable(self, name: str) -> Variable:
        return self.variables.get(name, Variable())

    def notes(self, changed: Iterable[str]) -> list[str]:
        return list(dict.fromkeys(filter(None, (self.variable(name).note for name in changed))))


def read_sizing(library: Library, ruleset: Ruleset) -> Sizing:
    """The file of the pack, or of its nearest base. Faults are kept in `problems`."""
    key = library.nearest(ruleset.code, f"{ruleset.type}.design.yaml")
    if key is None:
        return Sizing()
    try:
        document = library.shelf.document(key)
    except PackError as error:
        return Sizing(problems=tuple(error.problems))
    return _Reader(ruleset, is_inherited=not key.startswith(f"{ruleset.code}/")).sizing(document)


class _Reader:
    """What an inherited file says of inputs that the overlay removed is passed over."""

    def __init__(self, ruleset: Ruleset, is_inherited: bool) -> None:
        self.ruleset, self.is_inherited, self.shapes = ruleset, is_inherited, Shapes()

    def sizing(self, document: Any) -> Sizing:
        shapes = self.shapes
        head = shapes.mapping(document, "a design file", ("vary", "fixed", "keep", "lightest", "cures"))
        entries = shapes.mapping(head.get("vary"), "vary")
        variables = {str(n): self.variable(spec, entries[n]) for n in entries if (spec := self.input(n))}
        keep = [self.formula(text, TRUTH) for text in shapes.texts(head, "keep")]
        lightest = shapes.mapping(head.get("lightest"), "lightest", ("label", "unit", "sum"))
        label, symbol = shapes.text(lightest, "label", required=bool(lightest)), shapes.text(lightest, "unit")
        if lightest and not lightest.get("sum"):
            shapes.fault("missing-sum", "lightest needs `sum`, the formulas that add up to it.", lightest)
        terms = []
        try:
            kind = Kind("number", unit(symbol).dimension)
            terms = [self.formula(text, kind) for text in shapes.texts(lightest, "sum")]
        except Refusal as refusal:
            shapes.fault(refusal.kind, str(refusal), symbol)
        cures = tuple(str(name) for name in shapes.texts(head, "cures") if self.input(name))
        fixed = shapes.mapping(head.get("fixed"), "fixed")
        return Sizing(
            variables,
            tuple(filter(None, keep)),
            str(label),
            str(symbol),
            tuple(filter(None, terms)),
            cures if "cures" in head else None,
            {str(name): " ".join(shapes.text(fixed, name).split()) for name in fixed if self.input(name)},
            tuple(shapes.problems),
        )

    def input(self, name: str) -> Input | None:
        spec = self.ruleset.inputs.get(name)
        if spec is None and not self.is_inherited:
            message = f"{name} is not an input of {self.ruleset.type}.{suggestion(name, self.ruleset.inputs)}"
            self.shapes.fault("unknown-name", message, name)
        elif spec and (spec.is_list or spec.form not in SIZED_FORMS):
            self.shapes.fault("wrong-kind", f"{name} cannot be sized: it is not one number or bar.", name)
            return None
        return spec

    def variable(self, spec: Input, node: Any) -> Variable:
        shapes, candidates = self.shapes, None
        fields = {"try": node} if isinstance(node, str) else node
        fields = shapes.mapping(
            fields, f"the entry of {spec.name}", ("try", "with", "then", "prefer", "size", "note")
        )
        if text := shapes.text(fields, "try"):
            try:
                if getattr(text, "cut_short", False):
                    raise Refusal("a # starts a comment. Put the text in quotes.", "cut-short")
                candidates = read_candidates(spec, text, self.ruleset.bars)
            except Refusal as refusal:
                shapes.fault(refusal.kind, f"in the values to try for {spec.name}, {refusal}", text)
        together = []
        for name in shapes.texts(fields, "with"):
            if other := self.input(name):
                if other is spec or {other.form, spec.form} != {"number"} or other.kind != spec.kind:
                    message = (
                        f"{name} cannot move with {spec.name}: they must be two numbers of one dimension."
                    )
                    shapes.fault("dimension-clash", message, name)
                together.append(str(name))
        formulas, then = shapes.mapping(fields.get("then"), "then"), {}
        for name in formulas:
            other = self.input(name)
            if other and other.form not in ("number", "count"):
                shapes.fault("wrong-kind", f"{name} holds bars, so a formula cannot set it.", name)
            elif other and (tree := self.formula(shapes.text(formulas, name), other.kind)):
                then[str(name)] = tree
        size = shapes.text(fields, "size")
        if (sized := size and self.input(size)) and (spec.form, sized.form) != ("bars", "bar"):
            shapes.fault("wrong-kind", "size joins an input of kind bars to one of kind bar.", size)
        prefer = shapes.word(fields, "prefer", ("least", "greatest"))
        return Variable(
            candidates,
            tuple(together),
            then,
            prefer == "greatest",
            str(size if sized else ""),
            " ".join(shapes.text(fields, "note").split()),
        )

    def formula(self, text: str, wanted: Kind) -> Node | None:
        kinds = {name: spec.kind for name, spec in self.ruleset.inputs.items() if not spec.is_list}
        try:
            tree = parse(text)
            words = {word for kind in kinds.values() for word in kind.choices}
            if self.is_inherited and not set(names(tree)) <= set(kinds) | words:
                return None
            tree, kind = Checker(kinds, {}, self.ruleset.bars).check(tree)
            if not kind.suits(wanted):
                raise Refusal(f"{text} is {kind}, but must be {wanted}.", "dimension-clash")
        except Refusal as refusal:
            self.shapes.fault(refusal.kind, str(refusal), text)
            return None
        return tree
