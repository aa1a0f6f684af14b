"""Lays a tree out. What is too wide for a line is set in a form that can wrap."""

import re
from collections.abc import Iterable, Sequence

from clausework.language.printer import as_ifs, needs_brackets
from clausework.language.tree import (
    Binary,
    Call,
    Case,
    Cases,
    Items,
    Keyword,
    Name,
    Node,
    Number,
    Unary,
    children,
)
from clausework.quantities.rounding import number_text
from clausework.reports.maths.boxes import (
    Box,
    Choice,
    Fenced,
    Fraction,
    Letter,
    Marked,
    Root,
    Run,
    Scripts,
    Sign,
    Upright,
    run,
    width_of,
)
from clausework.reports.maths.symbols import Symbols

_RELATIONS = {"==": "=", "!=": "≠", "<=": "≤", ">=": "≥", "<": "<", ">": ">", "in": "∈"}
_SIGNS = {
    **{op: Sign(text, 0.28, 0.28, True) for op, text in _RELATIONS.items()},
    **{op: Sign(text, 0.22, 0.22, True) for op, text in {"+": "+", "-": "−", "*": "×"}.items()},
    **{op: Sign(op, 0.5, 0.5, True) for op in ("and", "or")},
    "/": Sign("/", 0.17, 0.17, True),
}
EQUALS = _SIGNS["=="]
_DOT, _GAP, _COMMA = Sign("⋅", 0.17, 0.17, True), Sign("", 0, 0.17), Sign(",", 0, 0.35, True)
_BESIDE = Sign("", 0, 0.17, True)
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_MOST_CHOICES = 12  # a brace cannot run over the foot of a page


def layout(
    node: Node, symbols: Symbols | None = None, *, marked: Iterable[Node] = (), width: float = 40
) -> Box:
    return _Layout(symbols or Symbols(), {id(part) for part in marked}, width).box(node)


def unit_text(text: str) -> str:
    """A unit, or a text that ends in one, as it is printed: kip·in, in², °F."""
    text = re.sub(r"\^(-?\d+)(?![\d.])", lambda found: found[1].translate(_SUPERSCRIPTS), text)
    return re.sub(r"\bdeg([FC])\b", r"°\1", text).replace("*", "·")


class _Layout:
    def __init__(self, symbols: Symbols, marked: set[int], width: float) -> None:
        self.symbols, self.marked, self.width = symbols, marked, width

    def box(self, node: Node) -> Box:
        box = self.unmarked(node)
        if id(node) not in self.marked:
            return box
        return Marked(box) if self.fits(box) else Run(tuple(map(Marked, run(box).parts)))

    def fits(self, box: Box) -> bool:
        return width_of(box) <= self.width

    def unmarked(self, node: Node) -> Box:
        match node:
            case Number():
                return _number(node)
            case Name():
                return self.symbols.box(node.id)
            case Keyword("pi"):
                return Letter("π")
            case Unary():
                sign = Sign("not", 0, 0.35) if node.op == "not" else Sign("−")
                return run(sign, self.operand(node, node.operand, on_right=True))
            case Binary():
                return self.binary(node)
            case Call():
                return self.call(node)
            case Items():
                return self.fenced(self.listed(node.items), "[]")
            case Cases():
                return self.choice(node.cases) or self.box(as_ifs(node))
        return Upright(node.text)

    def fenced(self, body: Box, pair: str = "()") -> Box:
        whole = Fenced(body, pair)
        return whole if width_of(whole) <= self.width - 3 else run(Sign(pair[0]), body, Sign(pair[1]))

    def operand(self, parent: Unary | Binary, child: Node, *, on_right: bool) -> Box:
        return self.bracketed(parent, child, self.box(child), on_right=on_right)

    def bracketed(self, parent: Unary | Binary, child: Node, box: Box, *, on_right: bool) -> Box:
        is_open = isinstance(box, Choice)  # nothing else would show where its last condition ends
        is_mixed = parent.op == "or" and isinstance(child, Binary) and child.op == "and"
        return (
            self.fenced(box)
            if is_open or is_mixed or needs_brackets(parent, child, on_right=on_right)
            else box
        )

    def binary(self, node: Binary) -> Box:
        first, second = self.box(node.left), self.box(node.right)
        if node.op == "^" and isinstance(second, Fraction) and _is_ratio(node.right):
            second = run(second.above, Sign("/"), second.below)
        if node.op == "/":
            # In a stack of bars, only their lengths would tell which division comes first.
            fraction = Fraction(*(Fenced(b) if isinstance(b, Fraction) else b for b in (first, second)))
            if self.fits(fraction):
                return fraction
            if isinstance(node.right, Number) and self.is_compound(node.right):
                second = self.fenced(second)
        left = self.bracketed(node, node.left, first, on_right=False)
        if node.op == "^":
            return self.power(
                self.fenced(left) if left is first and self.is_compound(node.left) else left, second
            )
        right = self.bracketed(node, node.right, second, on_right=True)
        return run(left, self.times(node, left, right) if node.op == "*" else _SIGNS[node.op], right)

    def is_compound(self, node: Node) -> bool:
        """Whether a power would seem to belong to only the end of it."""
        if isinstance(node, Name):
            symbol = self.symbols.symbol(node.id)
            return len(symbol.letters) > 1 or bool(symbol.above)
        if isinstance(node, Number):
            return "e" in number_text(node.value)
        return isinstance(node, Call) and node.function in ("sqrt", "hypot")

    def power(self, base: Box, power: Box) -> Box:
        if self.fits(base) and not (isinstance(base, Run) and isinstance(base.parts[-1], Sign)):
            return Scripts(base, above=power)
        *start, last = run(base).parts
        return run(*start, Scripts(last, above=power))

    def times(self, node: Binary, left: Box, right: Box) -> Sign:
        """Letters stand side by side. A number needs a cross before it, and a word or a unit needs a dot."""
        before, after = _edge(node.left, "right"), _edge(node.right, "left")
        starts, ends = run(right).parts[0], run(left).parts[-1]
        if isinstance(after, Number | Unary) and not isinstance(starts, Fenced):
            return _SIGNS["*"]
        if isinstance(before, Number) and isinstance(node.right, Unary):
            return _SIGNS["*"]  # 2 (−3) is too like 2 − 3
        if isinstance(before, Number) and before.unit and not isinstance(ends, Fraction | Fenced):
            return _SIGNS["*"]
        is_word = any(isinstance(n, Name) and self.symbols.symbol(n.id).word for n in (before, after))
        is_linear = isinstance(node.left, Binary) and node.left.op == "/" and not isinstance(ends, Fraction)
        return _DOT if is_word or is_linear or isinstance(before, Call) else _BESIDE

    def listed(self, nodes: Sequence[Node]) -> Box:
        return run(*[box for node in nodes for box in (_COMMA, self.box(node))][1:])

    def call(self, node: Call) -> Box:
        name = node.function
        if is_if(node) and (choice := self.choice(self.cases_of(node))):
            return choice
        body = self.listed(node.arguments)
        if name == "sqrt":
            return Root(body) if self.fits(Root(body)) else run(Sign("√"), self.fenced(body))
        if name == "hypot":
            squares = [self.binary(Binary("^", part, Number(2))) for part in node.arguments]
            if self.fits(root := Root(run(*[box for term in squares for box in (_SIGNS["+"], term)][1:]))):
                return root
        if name in _FENCES:
            return self.fenced(body, _FENCES[name])
        return run(Upright("Σ" if name == "sum" else name), self.fenced(body))

    def cases_of(self, node: Call) -> list[Case]:
        """An `if` in the last place continues the same brace, unless it is to be marked."""
        condition, yes, no = node.arguments
        continues = is_if(no) and id(no) not in self.marked
        rest = self.cases_of(no) if continues and isinstance(no, Call) else [Case(None, no)]
        return [Case(condition, yes), *rest]

    def choice(self, cases: Sequence[Case]) -> Box | None:
        if len(cases) > _MOST_CHOICES:
            return None
        conditions = (
            run(Sign("if", 0, 0.35), self.box(case.when)) if case.when else Upright("otherwise")
            for case in cases
        )
        choice = Choice(tuple(zip((self.box(case.value) for case in cases), conditions, strict=True)))
        return choice if self.fits(choice) else None


def _is_ratio(node: Node) -> bool:
    return all(isinstance(part, Number) and not part.unit for part in children(node))


def is_if(node: Node) -> bool:
    return isinstance(node, Call) and node.function == "if" and len(node.arguments) == 3


def _edge(node: Node, side: str) -> Node:
    while isinstance(node, Binary) and (node.op != "^" or side == "left"):
        node = getattr(node, side)
    return _edge(node.operand, side) if isinstance(node, Unary) and side == "right" else node


def _number(node: Number) -> Box:
    if node.text:
        return Upright(node.text)
    digits, _, power = number_text(node.value).partition("e")
    number: Box = Upright(digits)
    if power:
        exponent = Upright(str(int(power)).replace("-", "−"))
        number = run(number, Sign("×", 0.1, 0.1), Scripts(Upright("10"), above=exponent))
    if node.unit == "deg":
        return run(number, Upright("°"))
    if node.unit.startswith("1/"):
        return run(number, _GAP, Upright(unit_text(node.unit[1:])))
    return run(number, _GAP, Upright(unit_text(node.unit))) if node.unit else number
