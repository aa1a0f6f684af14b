"""What a formula means, apart from how it is written."""

import math
from collections.abc import Hashable, Iterable, Iterator

from clausework.language.tree import (
    Binary,
    Call,
    Case,
    Cases,
    Keyword,
    Name,
    Node,
    Number,
    Unary,
    Word,
    children,
)

Meaning = tuple[Hashable, ...]
_FAMILIES = {"+": "sum", "-": "sum", "*": "product", "/": "product", "and": "and", "or": "or"}


def meaning(node: Node) -> Meaning:
    """Equal for formulas that differ only in brackets, units, or the order of terms that commute."""
    if (number := _constant(node)) is not None:
        return _number(number)
    if family := family_of(node):
        parts = list(terms(node, family))
        if family in ("sum", "product"):
            return _arithmetic(family, parts)
        return _unordered(family, (meaning(part) for part, _ in parts))
    if cases := cases_of(node):
        return _choice(cases)
    match node:
        case Name():
            return "name", node.id
        case Word() | Keyword():
            return type(node).__name__, node.text
        case Unary("-"):
            return _arithmetic("sum", list(terms(node, "sum")))
        case Binary(">" | ">="):
            return node.op.replace(">", "<"), meaning(node.right), meaning(node.left)
        case Binary("==" | "!="):
            return node.op, *_sorted(map(meaning, children(node)))
        case Binary("in"):
            return _unordered("or", (meaning(Binary("==", node.left, i)) for i in children(node.right)))
        case Call("hypot"):
            return "hypot", *_sorted(map(meaning, node.arguments))
    return head_of(node), *map(meaning, children(node))


def head_of(node: Node) -> str:
    """The operator or function at the top of a formula."""
    if isinstance(node, Unary | Binary):
        return node.op
    return node.function if isinstance(node, Call) else type(node).__name__


def family_of(node: Node) -> str:
    """The kind of a formula whose terms may stand in any order; otherwise empty."""
    if isinstance(node, Call) and node.function in ("min", "max") and len(node.arguments) > 1:
        return node.function
    return _FAMILIES.get(node.op, "") if isinstance(node, Binary) else ""


def terms(node: Node, family: str, sign: int = 1) -> Iterator[tuple[Node, int]]:
    """The terms with their brackets undone. One that is subtracted, or divides, has the sign -1."""
    if family == "sum" and isinstance(node, Unary) and node.op == "-":
        yield from terms(node.operand, family, -sign)
    elif family_of(node) == family:
        for index, child in enumerate(children(node)):
            yield from terms(child, family, -sign if index and head_of(node) in ("-", "/") else sign)
    else:
        yield node, sign


def cases_of(node: Node) -> tuple[Case, ...]:
    """A table, cases or an `if`, as cases; a choice in the last place carries on the list."""
    if isinstance(node, Call) and node.function == "if":
        condition, yes, no = node.arguments
        node = Cases((Case(condition, yes), Case(None, no)))
    if not isinstance(node, Cases):
        return ()
    *first, last = node.cases
    return (*first, *((last.when is None and cases_of(last.value)) or (last,)))


def _constant(node: Node) -> float | None:
    if isinstance(node, Number):
        return node.base
    if isinstance(node, Unary) and node.op == "-" and (inner := _constant(node.operand)) is not None:
        return -inner
    if (family := family_of(node)) not in ("sum", "product"):
        return None
    known, rest = _folded(family, terms(node, family))
    return None if rest else known


def _folded(family: str, parts: Iterable[tuple[Node, int]]) -> tuple[float, list[tuple[Node, int]]]:
    """The numbers among the terms as one, and the other terms."""
    known, rest = float(family == "product"), []
    for part, sign in parts:
        number = _constant(part)
        if number is None or (family == "product" and sign < 0 and not number):
            rest.append((part, sign))
        elif family == "sum":
            known += sign * number
        else:
            known = known * number if sign > 0 else known / number
    return known, rest


def _arithmetic(family: str, parts: list[tuple[Node, int]]) -> Meaning:
    known, rest = _folded(family, parts)
    if _number(known) == _number(family == "product") and len(rest) == 1 and rest[0][1] > 0:
        return meaning(rest[0][0])
    return family, _number(known), *_sorted((sign, meaning(part)) for part, sign in rest)


def _number(value: float) -> Meaning:
    return "number", float(f"{value:.11g}") + 0.0 if math.isfinite(value) else str(value)


def _sorted(parts: Iterable[Meaning]) -> list[Meaning]:
    return sorted(parts, key=repr)


def _unordered(family: str, parts: Iterable[Meaning]) -> Meaning:
    found: set[Meaning] = set()
    for part in parts:
        is_nested = family in ("and", "or") and part[0] == family
        found.update(part[1:] if is_nested else [part])  # type: ignore[arg-type]
    return found.pop() if len(found) == 1 else (family, *_sorted(found))


def _choice(cases: tuple[Case, ...]) -> Meaning:
    """The first case that applies is taken, so order counts unless no two can apply together."""
    rest = [meaning(case.value) for case in cases if case.when is None]
    listed = [(when, case.value) for case in cases if case.when is not None for when in _options(case.when)]
    rows: list[Meaning] = [(meaning(when), meaning(value)) for when, value in listed]
    if not rows:
        return rest[0]
    return "cases", *(_sorted(rows) if _exclusive([when for when, _ in listed]) else rows), *rest


def _options(when: Node) -> list[Node]:
    """A condition as alternatives, any one of which meets it."""
    found: list[Node] = []
    for part, _ in terms(when, "or"):
        is_listed = isinstance(part, Binary) and part.op == "in"
        subject, *rest = children(part) if is_listed else (part,)
        found += [Binary("==", subject, item) for item in children(rest[0])] if is_listed else [part]
    return sorted(found, key=lambda option: repr(meaning(option)))


def _exclusive(conditions: list[Node]) -> bool:
    if len(conditions) == 2 and any(_opposite(a) == meaning(b) for a, b in (conditions, conditions[::-1])):
        return True
    tests = [c for c in conditions if isinstance(c, Binary) and c.op == "=="]
    keys = {meaning(test.right) for test in tests if isinstance(test.right, Word | Number)}
    return len(keys) == len(conditions) and len({meaning(test.left) for test in tests}) == 1


def _opposite(condition: Node) -> Meaning:
    opposites = {"==": "!=", "<": ">=", ">": "<="}
    if isinstance(condition, Binary) and condition.op in opposites:
        return meaning(Binary(opposites[condition.op], condition.left, condition.right))
    return meaning(Unary("not", condition))
