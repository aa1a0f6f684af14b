"""Tree to text, with just the brackets that the grammar needs to read it back."""

from clausework.language.tree import (
    COMPARISONS,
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
)
from clausework.quantities.rounding import number_text

_NOT, _COMPARE, _NEGATE, _POWER, _ATOM = 3, 4, 7, 8, 9
_BINDING = {"or": 1, "and": 2, "+": 5, "-": 5, "*": 6, "/": 6, "^": _POWER}
_BINDING |= dict.fromkeys((*COMPARISONS, "in"), _COMPARE)


def binding(node: Node) -> int:
    if isinstance(node, Binary):
        return _BINDING[node.op]
    if isinstance(node, Unary):
        return _NOT if node.op == "not" else _NEGATE
    return _ATOM


def needs_brackets(parent: Unary | Binary, child: Node, *, on_right: bool) -> bool:
    """Whether an operand must be bracketed. Typeset formulas follow the same rule."""
    outer, inner = binding(parent), binding(child)
    if isinstance(parent, Unary):
        return inner <= outer or (parent.op == "not" and inner < _ATOM)
    if outer == _POWER:
        return inner < _ATOM or (isinstance(child, Number) and bool(child.unit))
    if on_right and outer > _COMPARE and _starts_with_minus(child):
        return True
    if parent.op == "in" and not on_right:
        return not isinstance(child, Name | Word | Call)  # after a number, `in` would be inches
    return inner < outer or (inner == outer and (on_right or outer == _COMPARE))


def _starts_with_minus(node: Node) -> bool:
    if isinstance(node, Binary) and node.op in ("*", "/"):
        return _starts_with_minus(node.left)
    return binding(node) == _NEGATE


def show(node: Node) -> str:
    match node:
        case Number():
            return node.text or f"{number_text(node.value)} {node.unit}".rstrip()
        case Name():
            return node.id
        case Word() | Keyword():
            return node.text
        case Unary():
            return ("not " if node.op == "not" else "-") + _operand(node, node.operand, on_right=True)
        case Binary():
            left = _operand(node, node.left, on_right=False)
            right = _operand(node, node.right, on_right=True)
            return f"{left}^{right}" if node.op == "^" else f"{left} {node.op} {right}"
        case Call():
            return f"{node.function}({', '.join(map(show, node.arguments))})"
        case Items():
            return f"[{', '.join(map(show, node.items))}]"
        case Cases():
            return show(as_ifs(node))


def _operand(parent: Unary | Binary, child: Node, *, on_right: bool) -> str:
    if needs_brackets(parent, child, on_right=on_right) or (on_right and _reads_as_fraction(parent)):
        return f"({show(child)})"
    return show(child)


def _reads_as_fraction(node: Node) -> bool:
    """A person would take 1 / 6 in for a sixth of an inch."""
    match node:
        case Binary("/", Number(unit=""), Number(unit=symbol)):
            return bool(symbol)
    return False


def as_ifs(node: Cases) -> Node:
    """The same choice as one formula."""
    rest: Node = Keyword("blank")
    for case in reversed(node.cases):
        rest = case.value if case.when is None else Call("if", (case.when, case.value, rest))
    return rest
