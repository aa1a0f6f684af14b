"""The path that one row took through a formula: what it used, what governed, and what went wrong."""

from dataclasses import dataclass, field

from clausework.evaluation.arithmetic import equal
from clausework.evaluation.columns import ERROR, NO_ROOT, NONE, Column, Frame, as_condition, truth
from clausework.evaluation.evaluator import evaluate, settled
from clausework.language.printer import as_ifs, show
from clausework.language.tree import (
    COMPARISONS,
    Binary,
    Call,
    Case,
    Cases,
    Items,
    Keyword,
    Name,
    Node,
    Unary,
    children,
    rebuilt,
)

_FAULTS = ERROR | NO_ROOT


@dataclass
class Path:
    """Follows formulas through a frame of one row. Use it inside `watching_floats()`."""

    frame: Frame
    used: dict[str, None] = field(default_factory=dict)
    needed: dict[str, None] = field(default_factory=dict)  # as `used`, less what was only asked about
    cases: list[Case] = field(default_factory=list)
    branches: list[Node] = field(default_factory=list)  # why those cases were taken
    governed: list[tuple[str, Node]] = field(default_factory=list)  # min, max or if, and the term that won
    turns: set[tuple[int, int]] = field(default_factory=set)  # the id() of each fork, and the way taken
    fault: str = ""

    def follow(self, node: Node) -> Node:
        """The formula as this row met it: cases chosen, and tables cut down to the entries used."""
        if isinstance(node, Name):
            self.used[node.id] = self.needed[node.id] = None
            return node
        if isinstance(node, Cases):
            return self.chosen(node)
        if isinstance(node, Call) and node.function == "given":
            self.used.update((name.id, None) for name in node.arguments if isinstance(name, Name))
            return node
        if isinstance(node, Call) and node.function == "if":
            return self.either(node)
        if isinstance(node, Call) and node.function == "interpolate":
            return self.bracketed(node)
        if isinstance(node, Binary) and node.op in ("and", "or"):
            return self.connected(node)
        followed = rebuilt(node, self.follow)
        if isinstance(node, Call) and node.function in ("min", "max") and not node.over:
            self.note_winner(node, children(followed))
        self.note_fault(node)
        return followed

    def answer(self, condition: Node) -> bool | None:
        return settled(as_condition(evaluate(condition, self.frame)))

    def note_turns(self, fork: Node, way: int, condition: Node | None) -> None:
        """A condition on a list takes a way if any element does."""
        column = Column(None) if condition is None else evaluate(condition, self.frame)
        if condition is None or (truth(column) & (column.state == 0)).any():
            self.turns.add((id(fork), way))

    def chosen(self, node: Cases) -> Node:
        for way, case in enumerate(node.cases):
            answer: bool | None = True
            if case.when is not None:
                self.follow(case.when)
                answer = self.answer(case.when)
            if answer:
                self.turns.add((id(node), way))
                self.cases.append(case)
                others = [Unary("not", other.when) for other in node.cases if other.when]
                self.branches += [case.when] if case.when else others
                return self.follow(case.value)
            if answer is None and case.when is not None:
                if evaluate(case.when, self.frame).axis:
                    for other, each in enumerate(node.cases):
                        self.note_turns(node, other, each.when)
                        self.follow(each.value)
                self.note_none(case.when)
                return as_ifs(node)
        subjects = ", ".join(self.used)
        self.fault = (
            f"The {'table has no entry' if node.is_table else 'rule has no case'} for this {subjects}."
        )
        return as_ifs(node)

    def either(self, node: Call) -> Node:
        condition, yes, no = node.arguments
        self.follow(condition)
        column, answer = evaluate(condition, self.frame), self.answer(condition)
        if answer is not None:
            self.turns.add((id(node), int(not answer)))
            self.governed.append(("if", yes if answer else no))
            self.follow(yes if answer else no)
        elif column.axis:
            for way, branch in enumerate((yes, no)):
                if ((truth(column) != way) & (column.state == 0)).any():
                    self.turns.add((id(node), way))
                    self.follow(branch)
        self.note_none(condition)
        return node

    def connected(self, node: Binary) -> Node:
        deciding = [side for side in children(node) if self.answer(side) is (node.op == "or")]
        for side in deciding[:1] or children(node):
            self.follow(side)
            self.note_none(side)
        return node

    def bracketed(self, node: Call) -> Node:
        subject, points, entries = node.arguments
        x, *marks = (evaluate(part, self.frame) for part in (subject, *children(points)))
        if any(column.axis or column.state for column in (x, *marks)):
            for part in (subject, points):
                self.follow(part)
            return node
        on = [i for i, mark in enumerate(marks) if equal(x.values, mark.values)]
        spans = [
            i
            for i in range(len(marks) - 1)
            if (x.values > marks[i].values) != (x.values > marks[i + 1].values)
        ]
        self.follow(subject)
        if not on and not spans:
            first, *_, last = map(show, children(points))
            self.fault = (
                self.fault or f"{show(subject)} is outside the table, which runs from {first} to {last}."
            )
            return node
        kept = on[:1] or [spans[0], spans[0] + 1]
        near = (Items(tuple(self.follow(children(part)[i]) for i in kept)) for part in (points, entries))
        return Call("interpolate", (subject, *near))

    def note_winner(self, node: Call, shown: tuple[Node, ...]) -> None:
        result = evaluate(node, self.frame)
        if result.axis or result.state:
            return
        for term, as_shown in zip(node.arguments, shown, strict=True):
            column = evaluate(term, self.frame)
            if not column.state and equal(column.values, result.values):
                self.governed.append((node.function, as_shown))
                return

    def _has(self, node: Node, bits: int) -> bool:
        column = evaluate(node, self.frame)
        found = (column.state | 0) & bits
        return bool(found.any() if hasattr(found, "any") else found) or bool(column.whole & bits)

    def note_none(self, condition: Node) -> None:
        if not self.fault and self._has(condition, NONE):
            self.fault = f"{show(condition)} is needed, but does not apply to this design."

    def note_fault(self, node: Node) -> None:
        """The first part to have a fault that none of its own parts has is the cause."""
        if self.fault or not self._has(node, _FAULTS) or any(self._has(c, _FAULTS) for c in children(node)):
            return
        if isinstance(node, Binary) and node.op in (*COMPARISONS, "in"):
            for side in children(node):
                self.note_none(side)
        elif isinstance(node, Keyword):
            self.fault = "The source gives no value here."
        elif isinstance(node, Binary) and node.op == "/":
            self.fault = f"The divisor {show(node.right)} is zero."
        elif isinstance(node, Call) and node.function == "cut":
            self.fault = "The number of pieces is not a whole number, or is past the limit for a list."
        else:
            self.fault = f"{show(node)} has no finite, real value."
