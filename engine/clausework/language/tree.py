"""The tree of a formula. It is what is checked, evaluated and printed."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

from clausework.base.errors import NOWHERE, Place
from clausework.quantities.units import unit

ORDERINGS = ("<", "<=", ">", ">=")
COMPARISONS = (*ORDERINGS, "==", "!=")
KEYWORDS = ("true", "false", "pi", "none", "not_given", "no_solution", "blank")


@dataclass(frozen=True, slots=True)
class Number:
    """A number as written, never negative. `text` is set where it is written as a bar size."""

    value: float
    unit: str = ""
    text: str = ""
    base: float = field(init=False, compare=False, repr=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "base", self.value * unit(self.unit).size)


@dataclass(frozen=True, slots=True)
class Name:
    id: str


@dataclass(frozen=True, slots=True)
class Word:
    """One of the choices of an input or value."""

    text: str


@dataclass(frozen=True, slots=True)
class Keyword:
    text: str


@dataclass(frozen=True, slots=True)
class Unary:
    op: str
    operand: "Node"


@dataclass(frozen=True, slots=True)
class Binary:
    op: str
    left: "Node"
    right: "Node"


@dataclass(frozen=True, slots=True)
class Call:
    """`over` is the list that the call reduces or cuts; the checker sets it."""

    function: str
    arguments: tuple["Node", ...]
    over: str = field(default="", compare=False)


@dataclass(frozen=True, slots=True)
class Items:
    items: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Notes:
    """What a provision, or one case of it, says about itself."""

    clause: str = ""
    says: str = ""
    standing: str = ""
    reading: str = ""
    caution: str = ""


@dataclass(frozen=True, slots=True)
class Case:
    when: "Node | None"
    value: "Node"
    notes: Notes = field(default=Notes(), compare=False)
    place: Place = field(default=NOWHERE, compare=False)


@dataclass(frozen=True, slots=True)
class Cases:
    """A pack's `cases`, or its `table`, whose entries need not cover every number."""

    cases: tuple[Case, ...]
    is_table: bool = field(default=False, compare=False)


Node = Number | Name | Word | Keyword | Unary | Binary | Call | Items | Cases


def signed_number(value: float, symbol: str = "") -> Node:
    return Unary("-", Number(-value, symbol)) if value < 0 else Number(value, symbol)


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Binary():
            return node.left, node.right
        case Call():
            return node.arguments
        case Unary():
            return (node.operand,)
        case Items():
            return node.items
        case Cases():
            return tuple(part for case in node.cases for part in (case.when, case.value) if part is not None)
    return ()


def rebuilt(node: Node, change: Callable[[Node], Node]) -> Node:
    """The node with `change` applied to each of its children, in order."""
    match node:
        case Binary():
            return Binary(node.op, change(node.left), change(node.right))
        case Call():
            return Call(node.function, tuple(map(change, node.arguments)), node.over)
        case Unary():
            return Unary(node.op, change(node.operand))
        case Items():
            return Items(tuple(map(change, node.items)))
        case Cases():
            cases = (replace(c, when=c.when and change(c.when), value=change(c.value)) for c in node.cases)
            return Cases(tuple(cases), node.is_table)
    return node


def walk(node: Node) -> Iterator[Node]:
    """The node and all below it, each before its children."""
    waiting = [node]
    while waiting:
        yield (node := waiting.pop())
        waiting += children(node)[::-1]


def names(node: Node) -> list[str]:
    """The names in a formula, once each, in the order written."""
    return list(dict.fromkeys(part.id for part in walk(node) if isinstance(part, Name)))


def with_names(node: Node, replacement: Callable[[Name], Node]) -> Node:
    if isinstance(node, Name):
        return replacement(node)
    return rebuilt(node, lambda child: with_names(child, replacement))


def outcomes(node: Node) -> list[Node]:
    """The formulas at the ends of nested cases."""
    return [end for case in node.cases for end in outcomes(case.value)] if isinstance(node, Cases) else [node]


def sides(node: Node) -> tuple[Node, Node] | None:
    """The demand and the capacity of a single inequality."""
    if not isinstance(node, Binary) or node.op not in ORDERINGS:
        return None
    return (node.left, node.right) if node.op.startswith("<") else (node.right, node.left)
