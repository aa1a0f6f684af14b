"""Formulas in mathematical type. One layout is made from the tree, and written as MathML, Typst or TeX."""

from collections.abc import Callable, Iterable

from clausework.language.tree import Node
from clausework.reports.maths.layout import layout
from clausework.reports.maths.mathml import MATH_CSS, to_mathml
from clausework.reports.maths.symbols import Symbols
from clausework.reports.maths.tex import to_tex
from clausework.reports.maths.typst_maths import to_typst

__all__ = ["MATH_CSS", "Symbols", "mathml", "tex", "typst"]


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


def typst(
    node: Node, symbols: Symbols | None = None, *, marked: Iterable[Node] = (), width: float = 40
) -> str:
    """Typst markup that wraps."""
    return to_typst(layout(node, symbols, marked=marked, width=width))


def tex(node: Node, symbols: Symbols | None = None, *, marked: Iterable[Node] = ()) -> str:
    """For Markdown, without the dollar signs."""
    return to_tex(layout(node, symbols, marked=marked))
