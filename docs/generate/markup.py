"""Markdown for the generated pages."""

import html
import re
from collections.abc import Iterable, Sequence

from clausework.language.tree import Node
from clausework.reports.maths import Symbols, mathml


def plain(text: str) -> str:
    """A pack's text, with nothing in it taken for Markdown."""
    return re.sub(r"[*_|`\[\]#]", lambda found: f"&#{ord(found[0])};", html.escape(text, quote=False))


def formula(tree: Node, symbols: Symbols, width: float = 36) -> str:
    return f'<span class="formula">{mathml(tree, symbols, width=width)}</span>'.replace("|", "&#124;")


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Nothing, if there are no rows."""
    lines = [f"| {' | '.join(row)} |" for row in (head, ["---"] * len(head), *rows)]
    return "\n".join(lines) if lines[2:] else ""


def bullets(title: str, items: Iterable[str]) -> str:
    lines = [f"- {plain(item)}" for item in items]
    return "\n".join([title, "", *lines]) if lines else ""


def page(*blocks: str) -> str:
    return "\n\n".join(filter(None, blocks)) + "\n"
