"""A load table as text, CSV and XLSX."""

import io
import itertools
import string
from collections.abc import Iterator

from clausework.reports.phrases import DISCLAIMER
from clausework.reports.plain import WIDTH, paragraph, table
from clausework.reports.schedule.delimited import csv_cell
from clausework.reports.sizing.text import clause_title, heading, open_sections, scope_sections, sections
from clausework.sizing import LoadTable
from clausework.sizing.tables import Cell

_NO_NUMBER = {"none": "none", "unlimited": "no limit", "refused": "refused"}


def title_of(load_table: LoadTable) -> str:
    return f"Greatest {load_table.name}" + (f", {load_table.unit}" if load_table.unit else "")


def reason(cell: Cell, load_table: LoadTable) -> str:
    """The clause that governs, or why the cell has no number."""
    return cell.refused or "; ".join(clause_title(clause, load_table.given.mark) for clause in cell.clauses)


def _number(cell: Cell) -> float | None:
    return cell.capacity.value.value if cell.capacity and cell.capacity.value else None


def _shown(cell: Cell) -> str:
    return _NO_NUMBER.get(cell.status) or f"{_number(cell):.15g}"


def _least(cell: Cell) -> float | None:
    """From here up to the capacity, every value passes."""
    spans = cell.capacity.spans if cell.capacity else ()
    return spans[-1].low.value if spans and spans[-1].low else None


def _followers(load_table: LoadTable) -> list[str]:
    """For each value of an input of the table, what moves with it."""
    found = [[f"{name} = {text}" for name, text in changes.items()] for changes in load_table.headings]
    return [f"{own} has {' and '.join(moved)}" for own, *moved in found if moved]


def notes_of(load_table: LoadTable) -> dict[str, list[str]]:
    """What the table rests on, by title."""
    cells, notes = load_table.every_cell, list(load_table.notes)
    if least := max((_least(cell) or 0.0 for cell in cells), default=0.0):
        notes.append(
            f"Too little {load_table.name} also fails: in some cells, less than {least:g} {load_table.unit}."
        )
    results = (cell.capacity.result for cell in cells if cell.capacity)
    scope: dict[str, list[str]] = {}
    for result in results:
        for title, items in scope_sections(result).items():
            scope[title] = list(dict.fromkeys([*scope.get(title, ()), *items]))
    return {
        "Notes": notes,
        "Inputs that follow": _followers(load_table),
        "Inputs of every cell": ["; ".join(f"{name} = {text}" for name, text in load_table.fixed.items())],
        **open_sections(load_table.open, load_table.given.mark),
        **scope,
    }


def _letters() -> Iterator[str]:
    for length in itertools.count(1):
        yield from map("".join, itertools.product(string.ascii_lowercase, repeat=length))


def table_text(load_table: LoadTable) -> str:
    down, *across = load_table.over
    lines = paragraph(f"{title_of(load_table)}  {heading(load_table.given)}")
    if not across:
        pairs = zip(load_table.over[down], load_table.every_cell, strict=True)
        rows = [(text, _shown(cell), reason(cell, load_table)) for text, cell in pairs]
        lines += ["", *table([(down, load_table.name, "Governing"), *rows], right=(0, 1))]
        return "\n".join(lines + sections(notes_of(load_table))) + "\n"
    reasons = dict.fromkeys(filter(None, (reason(cell, load_table) for cell in load_table.every_cell)))
    keys = dict(zip(reasons, _letters(), strict=False))
    grid = [[f"{down} \\ {across[0]}", *load_table.over[across[0]]]]
    for text, row in zip(load_table.over[down], load_table.cells, strict=True):
        grid.append([text, *(f"{_shown(c)} {keys.get(reason(c, load_table), '')}".strip() for c in row)])
    # Columns that do not fit go on in another block below.
    widest = max(len(cell) for row in grid for cell in row[1:]) + 2
    fitting = max((WIDTH - 2 - max(len(row[0]) for row in grid)) // widest, 1)
    for start in range(1, len(grid[0]), fitting):
        block = [[row[0], *row[start : start + fitting]] for row in grid]
        lines += ["", *table(block, right=range(fitting + 1))]
    lines += ["", "Governing, or blocking where no value passes"] * bool(keys)
    lines += [line for text, key in keys.items() for line in paragraph(text, f"  {key}  ")]
    return "\n".join(lines + sections(notes_of(load_table))) + "\n"


def _records(load_table: LoadTable) -> list[list[str | float | None]]:
    """A heading, and a row for each cell."""
    names, given = [*load_table.over, *load_table.moved], load_table.given
    symbol = f" [{load_table.unit}]" if load_table.unit else ""
    head = [
        *names,
        load_table.name + symbol,
        "status",
        "governing",
        "clause",
        f"passes from{symbol}",
        "open",
        "note",
    ]
    rows: list[list[str | float | None]] = [list(head)]
    for cell in load_table.every_cell:
        governing = cell.capacity and cell.capacity.governing
        rows.append(
            [
                *(cell.inputs.get(name) or given.row.givens[name].text for name in names),
                _number(cell),
                cell.status,
                governing.id if governing else "",
                governing.clause if governing else "",
                _least(cell),
                " ".join(clause.id for clause in cell.capacity.open) if cell.capacity else "",
                "" if governing and governing.mark == given.mark else reason(cell, load_table),
            ]
        )
    return rows


def table_csv(load_table: LoadTable) -> str:
    def cell(value: str | float | None) -> str:
        if not isinstance(value, str):
            return "" if value is None else f"{value:.15g}"
        return csv_cell(value, False)

    return "".join(",".join(map(cell, row)) + "\n" for row in _records(load_table))


def table_xlsx(load_table: LoadTable) -> bytes:
    """Three sheets: the table, with a clause under each number; a row for each cell; the notes."""
    import xlsxwriter  # type: ignore[import-untyped]

    buffer = io.BytesIO()
    book = xlsxwriter.Workbook(
        buffer, {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    )
    bold, wrapped = book.add_format({"bold": True}), book.add_format({"text_wrap": True, "valign": "top"})
    head = book.add_format(
        {"bold": True, "align": "center", "valign": "vcenter", "bg_color": "#E8ECF0", "border": 1}
    )
    sides = {"align": "center", "left": 1, "right": 1}
    number = book.add_format(sides | {"top": 1})
    small = book.add_format(sides | {"bottom": 1, "font_size": 8, "font_color": "#555555", "text_wrap": True})
    down, *across = load_table.over
    sheet = book.add_worksheet("Table")
    sheet.write(0, 0, f"{title_of(load_table)}. {heading(load_table.given)}", bold)
    sheet.write(
        1, 0, "Under each number is the clause that governs. The sheet Notes says what the table rests on."
    )
    sheet.write_row(
        3,
        0,
        [" \\ ".join(load_table.over), *(load_table.over[across[0]] if across else [load_table.name])],
        head,
    )
    for index, (text, row) in enumerate(zip(load_table.over[down], load_table.cells, strict=True)):
        sheet.merge_range(4 + 2 * index, 0, 5 + 2 * index, 0, text, head)
        sheet.write_row(4 + 2 * index, 1, [_NO_NUMBER.get(c.status) or _number(c) for c in row], number)
        sheet.write_row(5 + 2 * index, 1, [reason(cell, load_table) for cell in row], small)
    sheet.set_column(0, len(load_table.cells[0]), 19)
    sheet.freeze_panes(4, 1)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet = book.add_worksheet("Cells")
    for index, record in enumerate(_records(load_table)):
        sheet.write_row(index, 0, record, None if index else bold)
    sheet.autofit()
    sheet.freeze_panes(1, 0)
    sheet = book.add_worksheet("Notes")
    sheet.set_column(0, 0, 120)
    groups = [(title, items) for title, items in notes_of(load_table).items() if items]
    texts = [
        (text, wrapped if n else bold) for title, items in groups for n, text in enumerate([title, *items])
    ]
    for index, (text, style) in enumerate([*texts, (DISCLAIMER, wrapped)]):
        sheet.write_string(index, 0, text, style)
    book.close()
    return buffer.getvalue()
