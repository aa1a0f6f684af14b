"""Formulas in mathematical type. One layout is made from the tree, and written as MathML, Typst or TeX."""

from collections.abc import Callable, Iterable

from clausework.language.tree import Node
from clausework.reports.maths.layout import layout
from clausework.reports.maths.mathml import MATH_CSS, to_mathml
from clausework.reports.maths.symbols import Symbols

__all__ = ["MATH_CSS", "Symbols", "mathml"]


def mathml(
    node: Node,
    symbols: Symbols | None = None,
    *,
    marked: Iterable[Node] = (),
    link: Callable[[str], str] | None = None,
    width: float = 40,
) -> str:
    """HTML that wraps, and needs MATH_CSS.

    `marked` holds the very nodes of the tree to highlight; an equal node elsewhere is left alone.
    `link` gives the address for a name, or "". `width` is the room in ems.
    """
    return to_mathml(layout(node, symbols, marked=marked, width=width), link)
