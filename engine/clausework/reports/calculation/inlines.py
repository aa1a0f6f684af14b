"""Statuses, utilizations and symbols, as the pieces of a line."""

import re
from collections.abc import Mapping

from clausework.evaluation.result import Result
from clausework.evaluation.statuses import Status
from clausework.evaluation.steps import Step
from clausework.language.tree import Node
from clausework.quantities.rounding import utilization_text
from clausework.reports.calculation.document import Badge, Gauge, Inline, Line, Maths, Styled, Tone, tone_of
from clausework.reports.maths.boxes import Box
from clausework.reports.maths.layout import layout, unit_text
from clausework.reports.maths.symbols import Symbols
from clausework.reports.phrases import status_label, step_utilization

LINE_WIDTH = 40.0  # ems


def badge(status: Status) -> Badge:
    return Badge(status_label(status), tone_of(status))


def result_of(step: Step) -> Styled:
    """With a true minus sign, as in the formula before it."""
    return Styled(re.sub(r"(?<![\w#])-(?=\d)", "−", unit_text(step.shown)), "result")


def gauge(utilization: float | None, status: Status) -> Line:
    """Green only where it is met, so that a low ratio never looks like a pass."""
    if utilization is None:
        return []
    tone: Tone = "bad" if utilization > 1 else "good" if tone_of(status) == "good" else "plain"
    return [Gauge(utilization_text(utilization), min(utilization, 1), tone)]


def step_gauge(step: Step) -> Line:
    if step.applies and step.utilization is None and step_utilization(step) != "-":
        return [step_utilization(step)]
    return gauge(step.utilization, step.status) if step.applies else []


class Typesetter:
    """Sets the formulas of one check. `anchors` says where in the document each name is defined."""

    def __init__(self, result: Result, anchors: Mapping[str, str]) -> None:
        self.ruleset, self.anchors = result.ruleset, anchors
        self.symbols = Symbols(result.ruleset)

    def box(self, tree: Node) -> Box:
        return layout(tree, self.symbols, width=LINE_WIDTH - 3)

    def maths(self, box: Box) -> Maths:
        return Maths(box, self.anchors)

    def formula(self, tree: Node) -> Maths:
        return self.maths(self.box(tree))

    def symbol(self, name: str) -> Maths:
        return self.maths(self.symbols.box(name))

    def prose(self, text: str) -> list[Inline]:
        """A pack's sentence, with symbols in place of the names that have a subscript."""
        line: list[Inline] = []
        for index, part in enumerate(re.split(r"\b([A-Za-z]+_\w+)", text)):
            is_symbol = index % 2 and part in self.ruleset.kinds and self.symbols.symbol(part).letters
            line.append(self.symbol(part) if is_symbol else part)
        return line
