"""Plain text that fits 100 columns: wrapped paragraphs and tables."""

import re
import textwrap
from collections.abc import Collection, Sequence

WIDTH = 100
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def printable(text: str) -> str:
    """A user's text must not move the cursor or start a line of its own."""
    return _CONTROL.sub(" ", text)


def paragraph(text: str, first: str = "", rest: str | None = None) -> list[str]:
    indent = " " * len(first) if rest is None else rest
    return textwrap.wrap(
        printable(text), WIDTH, initial_indent=first, subsequent_indent=indent, break_on_hyphens=False
    )


def section(title: str, items: Sequence[object]) -> list[str]:
    """Nothing, if there are no items."""
    return ["", title, *(line for item in items for line in paragraph(str(item), "  - "))] if items else []


def table(rows: Sequence[Sequence[str]], right: Collection[int] = (), indent: str = "  ") -> list[str]:
    """The widest column gives way, and wraps, until the table fits."""
    rows = [[printable(cell) for cell in row] for row in rows]
    widths = [min(max(map(len, column)), WIDTH) for column in zip(*rows, strict=True)]
    while len(indent) + sum(widths) + 2 * (len(widths) - 1) > WIDTH and max(widths) > 1:
        widths[widths.index(max(widths))] -= 1
    lines = []
    for row in rows:
        cells = [[c] if len(c) <= w else textwrap.wrap(c, w) for c, w in zip(row, widths, strict=True)]
        for level in range(max(map(len, cells))):
            parts = (cell[level] if level < len(cell) else "" for cell in cells)
            padded = (
                p.rjust(w) if i in right else p.ljust(w)
                for i, (p, w) in enumerate(zip(parts, widths, strict=True))
            )
            lines.append((indent + "  ".join(padded)).rstrip())
    return lines
