"""A document as one HTML file, with no script and nothing to fetch."""

import re
from collections.abc import Iterable
from functools import cache
from html import escape
from importlib.resources import files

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
from clausework.reports.maths.mathml import MATH_CSS, to_mathml
from clausework.reports.plain import printable


@cache
def stylesheet() -> str:
    """It touches only what is inside an element of class `calc` or `formula`."""
    return files(__package__).joinpath("calculation.css").read_text("utf-8") + MATH_CSS


def to_html(document: Document) -> str:
    sheets = "".join(f'<section class="sheet">\n{blocks_html(p.blocks)}</section>\n' for p in document.parts)
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{_text(document.title)}</title>
<style>
body {{ margin: 0; }}
@media screen {{ body {{ background: #e9ebee; }} }}
{_page_rule(document)}
{stylesheet()}</style>
</head>
<body>
<main class="calc">
{sheets}</main>
</body>
</html>
"""


def _page_rule(document: Document) -> str:
    def margin(place: str, text: str) -> str:
        safe = re.sub(r"[^\w .·-]", lambda found: f"\\{ord(found[0]):06x} ", printable(text))
        return f'@{place} {{ content: "{safe}"; }}'

    head = margin("top-left", document.title[:80]) + margin("top-right", document.details["date"][:30])
    foot = margin("bottom-left", document.footnote)
    foot += '@bottom-right { content: "Sheet " counter(page) " of " counter(pages); }'
    return f"@page {{ size: {document.paper}; margin: 18mm 15mm; font: 7.5pt sans-serif; {head}{foot} }}"


def blocks_html(blocks: Iterable[Block]) -> str:
    return "".join(f"{_block(block)}\n" for block in blocks)


def _text(text: str) -> str:
    return escape(printable(text))


def _id(anchor: str) -> str:
    return f' id="{escape(anchor)}"' if anchor else ""


def _line(line: Line) -> str:
    return "".join(map(_inline, line))


def _inline(item: Inline) -> str:
    match item:
        case Styled():
            tag = {"strong": "strong", "result": "strong", "code": "code", "assumed": "em"}.get(
                item.style, "span"
            )
            return f'<{tag} class="{item.style}">{_text(item.text)}</{tag}>'
        case Maths(box, anchors):
            return to_mathml(box, lambda name: f"#{anchors[name]}" if name in anchors else "")
        case Link():
            return f'<a href="#{escape(item.anchor)}">{_text(item.text)}</a>'
        case Badge():
            return f'<span class="badge {item.tone}">{_text(item.text)}</span>'
        case Gauge():
            bar = f'<span class="gauge {item.tone}"><i style="width:{item.share:.0%}"></i></span>'
            return f'<span class="used">{bar} {_text(item.text)}</span>'
    return _text(item)


def _block(block: Block) -> str:
    match block:
        case Heading():
            return f"<h{block.level + 1}{_id(block.anchor)}>{_text(block.text)}</h{block.level + 1}>"
        case Paragraph():
            return f"<p>{_line(block.line)}</p>"
        case Verdict():
            lines = "".join(f"<p>{_line(line)}</p>" for line in block.lines)
            return f'<div class="verdict {block.tone}"><b>{_text(block.word)}</b><div>{lines}</div></div>'
        case Notice():
            items = "".join(f"<li>{_line(item)}</li>" for item in block.items)
            return f'<div class="notice {block.tone}"><b>{_text(block.title)}</b><ul>{items}</ul></div>'
        case Picture():
            return f"<figure>{block.svg}</figure>"
        case Contents():
            return (
                f'<ol class="contents">{"".join(f"<li>{_inline(link)}</li>" for link in block.entries)}</ol>'
            )
        case Table():
            return _table(block)
        case Working():
            return _working(block)
        case TitleBlock():
            return _title_block(block)


def _table(table: Table) -> str:
    total = sum(column.share for column in table.columns)
    classes = [' class="number"' if column.is_number else "" for column in table.columns]
    head = "".join(
        f'<th{kind} style="width:{column.share / total:.1%}">{_text(column.title)}</th>'
        for column, kind in zip(table.columns, classes, strict=True)
    )

    def row_html(row: Row) -> str:
        if len(row.cells) == 1 < len(classes):
            return f'<tr class="group"><th colspan="{len(classes)}">{_line(row.cells[0])}</th></tr>\n'
        gap = len(classes) - len(row.cells)
        kinds = [classes[0], f' colspan="{gap + 1}"', *classes[gap + 2 :]] if gap else classes
        cells = "".join(f"<td{kind}>{_line(cell)}</td>" for cell, kind in zip(row.cells, kinds, strict=True))
        return f'<tr class="{row.tone}"{_id(row.anchor)}>{cells}</tr>\n'

    body = "".join(map(row_html, table.rows))
    return f'<div class="wide"><table><thead><tr>{head}</tr></thead><tbody>\n{body}</tbody></table></div>'


def _working(step: Working) -> str:
    outcome = f'<span class="outcome">{_line(step.outcome)}</span>' if step.outcome else ""
    lines = [f"<p>{outcome}{_line(step.says)}</p>"]
    lines += [f'<p class="equation{" continues" * e.continues}">{_line(e.line)}</p>' for e in step.equations]
    lines += [f'<p class="remark">{_line(remark)}</p>' for remark in step.remarks]
    clause = f'<div class="clause">{_text(step.clause)}</div>'
    return f'<div class="step {step.tone}"{_id(step.anchor)}>{clause}<div>{"".join(lines)}</div></div>'


def _title_block(block: TitleBlock) -> str:
    def cells(pairs: Iterable[tuple[str, str]]) -> str:
        return "".join(f"<div><dt>{_text(label)}</dt><dd>{_text(text)}</dd></div>" for label, text in pairs)

    signing = cells(pair for signer in block.signers for pair in (signer, ("Signature and date", "")))
    facts = f'<dl>{cells(block.facts)}</dl><dl class="signing">{signing}</dl>'
    return f"<header><h1>{_text(block.title)}</h1>{facts}</header>"
