"""How the numbers of one row are shown: in which unit, and rounded which way."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from clausework.evaluation.columns import NONE, Column, Frame, word_code
from clausework.evaluation.givens import Givens
from clausework.language.printer import show
from clausework.language.tree import (
    Binary,
    Call,
    Cases,
    Keyword,
    Name,
    Node,
    Number,
    Word,
    names,
    outcomes,
    rebuilt,
    sides,
    signed_number,
    walk,
)
from clausework.packs.model import Ruleset
from clausework.quantities.dimensions import LENGTH, Dimension
from clausework.quantities.quantity import Quantity
from clausework.quantities.rounding import FIGURES, Direction, rounded
from clausework.quantities.systems import System, in_system
from clausework.quantities.units import unit

Value = Quantity | str | bool | tuple[Any, ...] | dict[str, Any] | None
INPUT_FIGURES = 6
MOST_FIGURES = 12
_LIST_PREVIEW = 8


@lru_cache(maxsize=256)
def rounding_directions(ruleset: Ruleset) -> dict[str, Direction]:
    """A required amount is rounded up and a capacity down, so that either passes if it is typed back."""
    directions: dict[str, Direction] = {}
    for rule in ruleset.provisions.values():
        for pair in filter(None, map(sides, outcomes(rule.body.tree) if not rule.is_value else [])):
            for side, direction in zip(pair, ("up", "down"), strict=True):
                # Where a value is both, what the user supplies against it decides.
                faces_input = any(isinstance(s, Name) and s.id in ruleset.inputs for s in pair)
                if isinstance(side, Name) and (faces_input or side.id not in directions):
                    directions[side.id] = "up" if direction == "up" else "down"
                # So does a strength that is only scaled, as by an overload factor.
                if isinstance(side, Binary) and side.op == "/" and isinstance(side.left, Name):
                    directions.setdefault(side.left.id, "up" if direction == "up" else "down")
    # A value that merely picks among others is shown as the one it picks, so they round alike.
    for name, rule in reversed(ruleset.provisions.items()):
        if name in directions and rule.role == "value":
            directions = dict.fromkeys(_picked_from(rule.body.tree), directions[name]) | directions
    for name, rule in ruleset.provisions.items():
        picked = {directions[other] for other in _picked_from(rule.body.tree) if other in directions}
        if len(picked) == 1 and rule.role == "value":
            directions.setdefault(name, picked.pop())
    return directions


def _picked_from(node: Node) -> list[str]:
    if isinstance(node, Cases):
        return [name for end in outcomes(node) for name in _picked_from(end)]
    if isinstance(node, Call) and node.function in ("min", "max", "if"):
        return [name for argument in node.arguments for name in _picked_from(argument)]
    return [node.id] if isinstance(node, Name) else []


@dataclass(frozen=True)
class Display:
    ruleset: Ruleset
    frame: Frame
    givens: Givens
    system: System

    def unit_of(self, name: str) -> str:
        declared = self.ruleset.declared[name].unit
        if self.ruleset.kinds[name].is_bar and not declared:
            return "mm" if self.system == "si" else "in"
        # A pack's own units are kept, unless the other system is asked for.
        return declared if self.system == self.ruleset.pack.units else in_system(declared, self.system)

    def unit_for(self, dimension: Dimension, *formulas: Node) -> str:
        """For a formula with no name: the unit of a like quantity in it, or else in the type."""
        nearby = [self.unit_of(name) for formula in formulas for name in names(formula)]
        written = [
            part.unit for f in formulas for part in walk(f) if isinstance(part, Number) and not part.text
        ]
        others = (self.unit_of(name) for name in self.ruleset.kinds)
        for symbol in (*nearby, *(in_system(symbol, self.system) for symbol in written), *others):
            if unit(symbol).dimension == dimension:
                return symbol
        bases = zip(("in", "kip", "day", "degF", "deg"), dimension, strict=True)
        symbol = "*".join(base if power == 1 else f"{base}^{round(power)}" for base, power in bases if power)
        return in_system(symbol, self.system)

    def value(self, name: str) -> Value:
        """Unrounded. The name must have a value, or be `none`."""
        column = self.frame.columns[name]
        if column.axis is None:
            return self._element(name, column.values, column.state)
        spec, shape = self.ruleset.inputs.get(name), column.axis.owner.shape
        if spec and spec.fields:
            parts = {part.name: self.value(f"{name}.{part.name}") for part in spec.fields}
            return tuple(dict(zip(parts, cells, strict=True)) for cells in zip(*parts.values(), strict=True))
        pairs = zip(np.broadcast_to(column.values, shape), np.broadcast_to(column.state, shape), strict=True)
        return tuple(self._element(name, value, state) for value, state in pairs)

    def _element(self, name: str, value: Any, state: int) -> Value:
        kind = self.ruleset.kinds[name]
        if state:
            return None
        if kind.base == "truth":
            return bool(value)
        if kind.base == "word":
            return next(word for word in kind.choices if word_code(word) == value)
        return Quantity.from_base(float(value), self.unit_of(name))

    def literal(self, name: str, figures: int = FIGURES, direction: Direction | None = None) -> Node:
        """The name as a number. A list, or what has no value, keeps its name."""
        column: Column = self.frame.columns[name]
        if column.axis or column.state:
            return Keyword("none") if not column.axis and column.state == NONE else Name(name)
        if name in self.ruleset.inputs and (name not in self.givens or self.givens[name].origin != "linked"):
            return self.rounded(self.value(name), max(figures, INPUT_FIGURES), direction or "nearest")
        direction = direction or rounding_directions(self.ruleset).get(name, "nearest")
        return self.rounded(self.value(name), figures, direction)

    @staticmethod
    def rounded(value: Value, figures: int = FIGURES, direction: Direction = "nearest") -> Node:
        if isinstance(value, Quantity):
            return signed_number(rounded(value.value, figures, direction), value.unit)
        return Word(value) if isinstance(value, str) else Keyword(str(value).lower())

    def substituted(self, node: Node, figures: int = FIGURES) -> Node:
        if isinstance(node, Name):
            return self.literal(node.id, figures) if node.id in self.frame.columns else node
        if isinstance(node, Call) and node.function == "given":
            return node
        if isinstance(node, Call) and node.function == "area" and (size := self.bar_size(node.arguments[0])):
            return Call("area", (Number(0, text=size),))
        # Beside a bar size, a bar is shown as its size and not as its diameter.
        is_sized = isinstance(node, Binary) and isinstance(node.right, Number) and node.right.text
        if isinstance(node, Binary) and is_sized and (size := self.bar_size(node.left)):
            return Binary(node.op, Number(0, text=size), node.right)
        return rebuilt(node, lambda child: self.substituted(child, figures))

    def bar_size(self, node: Node) -> str:
        given = self.givens.get(node.id) if isinstance(node, Name) else None
        return given.text if given and given.text in self.ruleset.bars.sizes else ""

    def text(self, name: str) -> str:
        """Rounded, with its unit."""
        value = self.value(name)
        if isinstance(value, tuple):
            return self._list_text(value)
        shown, given = show(self.literal(name)), self.givens.get(name)
        if given and isinstance(value, Quantity) and given.origin != "linked":
            if self.ruleset.kinds[name].is_bar:
                return given.text
            if unit(value.unit).dimension != LENGTH and self.ruleset.bars.groups(given.text):
                return f"{given.text} = {shown}"
        return shown

    def _list_text(self, values: tuple[Any, ...]) -> str:
        def one(value: Value) -> str:
            if isinstance(value, dict):
                return "{" + ", ".join(f"{key}: {one(part)}" for key, part in value.items()) + "}"
            return show(self.rounded(value))

        if len(values) <= _LIST_PREVIEW or isinstance(values[0], dict):
            return f"[{', '.join(map(one, values))}]"
        return f"[{', '.join(map(one, values[:3]))}, ... {one(values[-1])}] ({len(values)} elements)"
