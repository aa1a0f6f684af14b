"""Checks the names and dimensions of a formula, in every branch."""

import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from clausework.base.errors import Refusal, suggestion
from clausework.language.kinds import ANY, NUMBER, TRUTH, Kind
from clausework.language.printer import show
from clausework.language.tree import (
    ORDERINGS,
    Binary,
    Call,
    Cases,
    Items,
    Keyword,
    Name,
    Node,
    Number,
    Unary,
    Word,
    rebuilt,
)
from clausework.quantities.bars import BarTable
from clausework.quantities.dimensions import ANGLE, AREA, LENGTH, PLAIN, product
from clausework.quantities.units import unit

Term = tuple[Node, Kind]

_ANGLE = Kind("number", ANGLE)
_FIXED = {
    **dict.fromkeys(("ceil", "floor", "exp", "ln", "log10"), (NUMBER, NUMBER)),
    **dict.fromkeys(("sin", "cos", "tan"), (_ANGLE, NUMBER)),
    **dict.fromkeys(("asin", "acos", "atan"), (NUMBER, _ANGLE)),
    **dict.fromkeys(("any", "all"), (TRUTH, TRUTH)),
}
_ARGUMENTS = {
    **dict.fromkeys((*_FIXED, "abs", "sqrt", "area", "given", "sum", "count"), (1, 1)),
    **dict.fromkeys(("min", "max"), (1, 99)),
    **dict.fromkeys(("atan2", "at_max", "at_min"), (2, 2)),
    **dict.fromkeys(("if", "interpolate"), (3, 3)),
    "hypot": (2, 99),
    "cut": (1, 2),
}
_REDUCERS = ("sum", "count", "any", "all", "at_max", "at_min")
_FOLDS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
}


@dataclass
class Checker:
    """`kinds` holds what each name is; `lists`, the list that each list was cut from, or ""."""

    kinds: Mapping[str, Kind]
    lists: Mapping[str, str]
    bars: BarTable

    def check(self, node: Node) -> Term:
        """The tree, ready to evaluate, and its kind. Raises Refusal at the first fault."""
        match node:
            case Number() if node.text:
                return Number(self.bars.bar(node.text).diameter, "m", node.text), _BAR
            case Number():
                is_zero = node.value == 0 and not node.unit
                return node, Kind("zero") if is_zero else Kind("number", unit(node.unit).dimension)
            case Name():
                return node, self.lookup(node.id)
            case Word():
                return node, Kind("word", choices=(node.text,))
            case Keyword():
                return node, {"true": TRUTH, "false": TRUTH, "pi": NUMBER}.get(node.text, ANY)
        terms: list[Term] = []

        def visit(child: Node) -> Node:
            if isinstance(child, Items) and not _takes_items(node):
                raise Refusal(f"{show(child)} can stand only after `in` or in interpolate().", "wrong-kind")
            terms.append(self.check(child))
            return terms[-1][0]

        node = rebuilt(node, visit)
        over = self.innermost(terms)
        if isinstance(node, Call):
            return self.call(node, terms, over)
        return node, replace(self.combined(node, terms), over=over)

    def lookup(self, name: str) -> Kind:
        if name in self.kinds:
            return self.kinds[name]
        words = [word for kind in self.kinds.values() for word in kind.choices if word != name]
        hint = suggestion(name, dict.fromkeys([*self.kinds, *words]))
        raise Refusal(f"{name} is not an input or a value here.{hint}", "unknown-name")

    def innermost(self, terms: Sequence[Term]) -> str:
        """The list that the terms share: one may be cut from another, but they may not be strangers."""
        over = ""
        for node, kind in terms:
            if self.descends(kind.over, over):
                over = kind.over
            elif not self.descends(over, kind.over):
                message = f"{show(node)} is a list over {kind.over}, and cannot be paired with {over}."
                raise Refusal(message, "wrong-kind")
        return over

    def descends(self, inner: str, outer: str) -> bool:
        while inner and inner != outer:
            inner = self.lists[inner]
        return inner == outer

    def combined(self, node: Node, terms: list[Term]) -> Kind:
        match node:
            case Unary("not") | Binary("and" | "or"):
                return expect(TRUTH, *terms)
            case Unary() | Binary("+" | "-"):
                return replace(_numbers(terms), is_bar=False)
            case Binary("*" | "/"):
                left, right = (_numbers([term]) for term in terms)
                dimension = product(left.dimension, right.dimension, 1 if node.op == "*" else -1)
                return ANY if "any" in (left.base, right.base) else Kind("number", dimension)
            case Binary("^"):
                expect(NUMBER, terms[1])
                return _power(_numbers(terms[:1]), _constant(node.right), node)
            case Binary():
                (_numbers if node.op in ORDERINGS else _alike)(terms)
                return TRUTH
            case Cases():
                parts = iter(terms)
                results = []
                for case in node.cases:
                    if case.when is not None:
                        expect(TRUTH, next(parts))
                    results.append(next(parts))
                return _alike(results)
        return _alike(terms)

    def call(self, node: Call, terms: list[Term], over: str) -> Term:
        name = node.function
        if name not in _ARGUMENTS:
            raise Refusal(f"{name} is not a function.{suggestion(name, _ARGUMENTS)}", "unknown-name")
        least, most = _ARGUMENTS[name]
        if not least <= len(terms) <= most:
            count = f"{least}" if least == most else f"{least} or more" if most > 2 else f"{least} or {most}"
            raise Refusal(f"{name}() takes {count} arguments, and has {len(terms)}.", "wrong-kind")
        kind = _result(node, terms)
        if name == "given":
            return node, kind
        if name in _REDUCERS or (name in ("min", "max") and len(terms) == 1):
            if not over and all(term[1].base != "any" for term in terms):
                raise Refusal(f"{show(node)} needs a list, and is given one number.", "wrong-kind")
            return replace(node, over=over), replace(kind, over="")
        return replace(node, over=over if name == "cut" else ""), replace(kind, over=over)


_BAR = Kind("number", LENGTH, is_bar=True)


def _takes_items(node: Node) -> bool:
    return (isinstance(node, Binary) and node.op == "in") or (
        isinstance(node, Call) and node.function == "interpolate"
    )


def _result(node: Call, terms: list[Term]) -> Kind:
    match node.function:
        case name if name in _FIXED:
            expect(_FIXED[name][0], *terms)
            return _FIXED[name][1]
        case "given":
            return TRUTH
        case "count":
            return NUMBER
        case "cut":
            return expect(NUMBER, terms[-1])
        case "sqrt":
            return _power(_numbers(terms), 0.5, node)
        case "atan2":
            _numbers(terms)
            return _ANGLE
        case "area":
            if not terms[0][1].is_bar and terms[0][1].base != "any":
                raise Refusal(f"area() needs a bar size, and {show(terms[0][0])} is not one.", "wrong-kind")
            return Kind("number", AREA)
        case "if":
            expect(TRUTH, terms[0])
            return _alike(terms[1:])
        case "at_max" | "at_min":
            _numbers(terms[1:])
            return terms[0][1]
        case "interpolate":
            _check_points(node)
            _numbers(terms[:2])
            return _numbers(terms[2:])
        case "min" | "max":
            return _numbers(terms)
    return replace(_numbers(terms), is_bar=False)


def _check_points(node: Call) -> None:
    subject, points, entries = node.arguments
    if isinstance(subject, Items) or not (isinstance(points, Items) and isinstance(entries, Items)):
        raise Refusal("write interpolate(x, [x1, x2, ...], [y1, y2, ...]).", "wrong-kind")
    if not 2 <= len(points.items) == len(entries.items):
        raise Refusal("interpolation needs two points or more, and one entry for each.", "wrong-kind")
    fixed = [value for value in map(_constant, points.items) if value is not None]
    if len(set(fixed)) < len(fixed) or fixed not in (sorted(fixed), sorted(fixed, reverse=True)):
        raise Refusal(f"the points {show(points)} must all rise or all fall.", "bad-value")


def expect(wanted: Kind, *terms: Term) -> Kind:
    for node, kind in terms:
        if not kind.suits(wanted):
            raise Refusal(f"{show(node)} is {kind}, where {wanted} is needed.", _clash(kind, wanted))
    return wanted


def _alike(terms: Sequence[Term]) -> Kind:
    known = sorted((term for term in terms if term[1].base != "any"), key=lambda term: term[1].base == "zero")
    if not known:
        return ANY
    first, kind = known[0]
    for node, other in known[1:]:
        if not other.suits(kind):
            raise Refusal(f"{show(first)} is {kind}, but {show(node)} is {other}.", _clash(kind, other))
    choices = tuple(dict.fromkeys(word for _, other in known for word in other.choices))
    return Kind(kind.base, kind.dimension, "", choices, all(other.is_bar for _, other in known))


def _numbers(terms: Sequence[Term]) -> Kind:
    kind = _alike(terms)
    if kind.base in ("truth", "word"):
        raise Refusal(f"{show(terms[0][0])} is {kind}, where a number is needed.", "wrong-kind")
    return kind


def _clash(a: Kind, b: Kind) -> str:
    return "dimension-clash" if a.base == b.base == "number" else "wrong-kind"


def _power(base: Kind, power: float | None, node: Node) -> Kind:
    if base.base == "any":
        return ANY
    if base.dimension == PLAIN:
        return NUMBER
    if power is None or not abs(power) < 100:
        message = f"in {show(node)} the power of {base} must be a small constant. Divide the unit out first."
        raise Refusal(message, "dimension-clash")
    return Kind("number", product(PLAIN, base.dimension, power))


def _constant(node: Node) -> float | None:
    match node:
        case Number():
            return node.base
        case Unary("-", operand):
            value = _constant(operand)
            return None if value is None else -value
        case Binary(op, left, right) if op in _FOLDS:
            a, b = _constant(left), _constant(right)
            return None if a is None or b is None or (op == "/" and b == 0) else _FOLDS[op](a, b)
    return None
