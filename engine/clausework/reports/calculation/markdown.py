"""A document as GitHub-flavoured Markdown, with its formulas in TeX."""

import base64
import re
from collections.abc import Iterable, Sequence

from clausework.reports.calculation.document import (
    Badge,
    Block,
    Contents,
    Document,
    Gauge,
    Heading,
    Inline,
    Line,
    Link,
    Maths,
    Notice,
    Paragraph,
    Picture,
    Row,
    Styled,
    Table,
    TitleBlock,
    Verdict,
    Working,
)
from clausework.reports.maths.tex import to_tex
from clausework.reports.plain import printable

# An underscore within a word starts nothing. The last two would make a bare address a link.
_ACTIVE = re.compile(r"[\\`*\[\]|$~#{}@]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.")
_STARTS_BLOCK = re.compile(r"^(\d*)([-+=]|(?<=\d)[.)](?= |$))")
_BAR = 8


def to_markdown(document: Document) -> str:
    blocks = (_block(block) for part in document.parts for block in part.blocks)
    return "\n\n".join(blocks) + "\n"


def _text(text: str) -> str:
    escaped = _ACTIVE.sub(r"\\\g<0>", printable(text))
    return escaped.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def _wrapped(text: str, marker: str) -> str:
    """Emphasis must hug its text."""
    inner = text.strip()
    return text.replace(inner, f"{marker}{inner}{marker}", 1) if inner else text


def _inline(item: Inline) -> str:
    match item:
        case Styled(text, "code") if re.fullmatch(r"[\w., -]*", text):
            return _wrapped(text, "`")
        case Styled():
            marker = {"strong": "**", "result": "**", "assumed": "*", "flag": "***"}.get(item.style, "")
            return _wrapped(_text(item.text), marker)
        case Maths():
            return f"${to_tex(item.box).strip()}$"
        case Link():  # only headings have anchors here, and a step's anchor holds the dot of its id
            return f"[{_text(item.text)}](#{item.anchor})" if "." not in item.anchor else _text(item.text)
        case Badge():
            return _wrapped(item.text, "**" if item.tone in ("open", "bad") else "")
        case Gauge():
            filled = round(item.share * _BAR)
            return f"{'█' * filled}{'░' * (_BAR - filled)} {item.text}"
    return _text(item)


def _line(line: Line) -> str:
    parts = [_inline(item) + " " * isinstance(item, Maths) for item in line]
    joined = re.sub(r"\$ ([ .,;)”])", r"$\1", "".join(parts)).strip()
    return _STARTS_BLOCK.sub(r"\1\\\2", joined)


def _block(block: Block) -> str:
    match block:
        case Heading():
            target = f'<a id="{block.anchor}"></a>\n\n' if block.anchor else ""
            return f"{target}{'#' * (block.level + 1)} {_text(block.text)}"
        case Paragraph():
            return _line(block.line)
        case Verdict():
            return "\n>\n".join(f"> {text}" for text in (f"**{block.word}**", *map(_line, block.lines)))
        case Notice():
            return f"**{_text(block.title)}**\n\n" + "\n".join(f"- {_line(item)}" for item in block.items)
        case Picture():
            return f"![Sketch](data:image/svg+xml;base64,{base64.b64encode(block.svg.encode()).decode()})"
        case Contents():
            return "\n".join(f"1. {_inline(link)}" for link in block.entries)
        case Table():
            rows = (_cells(row, len(block.columns)) for row in block.rows)
            return _table([c.title for c in block.columns], rows, [c.is_number for c in block.columns])
        case Working():
            return _working(block)
        case TitleBlock():
            rows = ([label, _text(text), ""] for label, text in (*block.facts, *block.signers))
            return f"# {_text(block.title)}\n\n" + _table(["", "", "Signature and date"], rows, [False] * 3)


def _cells(row: Row, count: int) -> list[str]:
    cells, gap = list(map(_line, row.cells)), [""] * (count - len(row.cells))
    return [f"**{cells[0]}**", *gap] if gap and len(cells) == 1 else [*cells[:2], *gap, *cells[2:]]


def _table(head: Sequence[str], rows: Iterable[list[str]], numbers: Sequence[bool]) -> str:
    lines = [list(map(_text, head)), ["---:" if is_number else "---" for is_number in numbers], *rows]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


def _working(step: Working) -> str:
    head = _line([Styled(f"{step.clause} ", "strong"), *step.says])
    lines = [*(equation.line for equation in step.equations), *step.remarks, step.outcome]
    return f"{head}\n\n" + "\n>\n".join(f"> {_line(line)}" for line in lines if line)
