"""A document as PDF, through Typst. All text goes in as string literals, so none of it is read as markup."""

import re
from collections.abc import Iterable, Sequence
from importlib.resources import files

from clausework.reports.calculation.document import (
    Badge,
    Block,
    Column,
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
from clausework.reports.maths.boxes import width_of
from clausework.reports.maths.typst_maths import string, to_typst
from clausework.reports.plain import printable
from clausework.reports.plain import table as text_table

# Latin, Greek, Cyrillic, punctuation and mathematical signs are in the fonts that come with Typst.
_NOT_BUNDLED = re.compile("[^\x00-\u052f\u1e00-\u23ff]")
_LONG_WORD = re.compile(r"(\S{13,})")
_HEAD_LENGTHS = {
    "name": 78,
    "mark": 78,
    "number": 26,
    "engineer": 22,
    "checker": 22,
    "revision": 12,
    "date": 22,
}
_RULED_ROWS, _ROWS_A_SHEET = 1000, 64
_TALL_STEP = 500  # ems of formula, past which a step may not fit on one sheet


def to_pdf(document: Document) -> bytes:
    import typst

    source = typst_source(document)
    # Finding the system's fonts is slow, and so is tagging.
    bundled_only = not _NOT_BUNDLED.search(source)
    made: bytes = typst.compile(
        source.encode(errors="replace"), ignore_system_fonts=bundled_only, pdf_tags=False
    )
    return made


def typst_source(document: Document) -> str:
    paper = "a4" if document.paper == "a4" else "us-letter"
    lines = [
        files(__package__).joinpath("calculation.typ").read_text("utf-8"),
        f"#set document(title: {_string(document.title)}, date: none)",
        f'#set page(paper: "{paper}")',
    ]
    for part in document.parts:
        details = {**document.details, "mark": part.mark}
        head = ", ".join(
            f"{key}: {_clipped(details.get(key, ''), most)}" for key, most in _HEAD_LENGTHS.items()
        )
        foot = f"{_string(document.footnote)}, {_string(part.footnote)}"
        lines.append(f"#page(header: sheet-head(({head})), footer: sheet-foot({foot}))[")
        lines += [*map(_block, part.blocks), "]"]
    return "\n".join(lines)


def _string(text: str) -> str:
    return string(printable(text))


def _clipped(text: str, most: int) -> str:
    """The running head has a fixed height. Marks often differ only at the end, so the middle gives way."""
    return _string(text if len(text) <= most else f"{text[: most * 2 // 3]}…{text[-(most // 3) :]}")


def _text(text: str) -> str:
    """A long word may break, at an underscore if it has one, so that it stays in its column."""
    if not _LONG_WORD.search(text):
        return f"#{_string(text)};" if text else ""
    parts = _LONG_WORD.split(text)
    return "".join(
        "#h(0.01pt);".join(f"#{_string(bit)};" for bit in re.findall(r"[^_/-]{1,18}[_/-]?|.", part))
        if index % 2
        else _text(part)
        for index, part in enumerate(parts)
    )


def _line(line: Line) -> str:
    return f"[{''.join(map(_inline, line))}]"


def _lines(lines: Iterable[Line]) -> str:
    return f"({''.join(f'{_line(line)},' for line in lines)})"


def _inline(item: Inline) -> str:
    match item:
        case Styled(text, "code") if re.fullmatch("[0-9a-f]{,64}", text):
            return f"#code(box({_string(text)}));"  # a digest stays whole, to be copied
        case Styled():
            return f"#{item.style}[{_text(item.text)}];"
        case Maths():
            return to_typst(item.box)
        case Link():
            return f"#link(label({string(item.anchor)}))[{_text(item.text)}];"
        case Badge():
            return f'#badge("{item.tone}", {_string(item.text)});'
        case Gauge():
            return f'#gauge("{item.tone}", {item.share:.0%}, {_string(item.text)});'
    return _text(item)


def _labelled(markup: str, anchor: str) -> str:
    return f"{markup}#label({string(anchor)})" if anchor else markup


def _block(block: Block) -> str:
    match block:
        case Heading():
            return _labelled(f"#heading(level: {block.level})[{_text(block.text)}]", block.anchor)
        case Paragraph():
            return f"#block(spacing: 5pt, {_line(block.line)})"
        case Verdict():
            return f'#verdict("{block.tone}", {_string(block.word)}, {_lines(block.lines)})'
        case Notice():
            return f'#notice("{block.tone}", {_string(block.title)}, {_lines(block.items)})'
        case Picture():
            return f"#sketch({string(block.svg)})"
        case Contents():
            return "\n".join(f"#entry(label({string(e.anchor)}))[{_text(e.text)}]" for e in block.entries)
        case Table(columns, rows) if len(rows) > _RULED_ROWS and _is_plain(block):
            return _table(Table(columns, rows[:_RULED_ROWS])) + _plain_table(columns, rows[_RULED_ROWS:])
        case Table():
            return _table(block)
        case Working():
            return _working(block)
        case TitleBlock():
            facts, signers = (
                "".join(f"({_string(label)}, [{_text(text)}])," for label, text in pairs)
                for pairs in (block.facts, block.signers)
            )
            return f"#title-block([{_text(block.title)}], ({facts}), ({signers}))"


def _table(table: Table) -> str:
    def cells(row: Row) -> str:
        gap = len(table.columns) - len(row.cells)
        if gap and len(row.cells) == 1:
            return f"group({len(table.columns)}, {_line(row.cells[0])}),"
        if row.tone == "plain" and not gap:
            return "".join(f"{_line(cell)}," for cell in row.cells)
        return f'..row("{row.tone}", {gap}, {_lines(row.cells)}),'

    widths = "".join(f"{column.share}fr," for column in table.columns)
    aligns = "".join("right," if column.is_number else "left," for column in table.columns)
    head = _lines([column.title] for column in table.columns)
    body = "\n".join(map(cells, table.rows))
    return f"#listing(({widths}), ({aligns}), {head}, (\n{body}))"


def _is_plain(table: Table) -> bool:
    return all(
        len(row.cells) == len(table.columns) and not any(isinstance(i, Maths) for c in row.cells for i in c)
        for row in table.rows
    )


def _plain_table(columns: Sequence[Column], rows: Sequence[Row]) -> str:
    """The rest of a very long summary, as typed lines: ruled cells take far more time and memory."""

    def words(line: Line) -> str:
        return "".join(
            item if isinstance(item, str) else item.text for item in line if not isinstance(item, Maths)
        )

    head = [column.title for column in columns]
    sheets = (rows[start : start + _ROWS_A_SHEET] for start in range(0, len(rows), _ROWS_A_SHEET))
    tables = (text_table([head, *(list(map(words, r.cells)) for r in sheet)], indent="") for sheet in sheets)
    return "".join(f"\n#typed({string(lines[0])}, {string(chr(10).join(lines[1:]))})" for lines in tables)


def _working(step: Working) -> str:
    equations = "".join(f"({2.5 if e.continues else 1}em, {_line(e.line)})," for e in step.equations)
    length = sum(width_of(item.box) for e in step.equations for item in e.line if isinstance(item, Maths))
    length += sum(len(item) for line in step.remarks for item in line if isinstance(item, str)) / 2
    parts = (
        *(f'"{step.tone}"', f"[{_text(step.clause)}]", _line(step.says), _line(step.outcome)),
        *(f"({equations})", _lines(step.remarks), str(length > _TALL_STEP).lower()),
    )
    return _labelled(f"#step({', '.join(parts)})", step.anchor)
