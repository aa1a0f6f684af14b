"""The table as XLSX: all rows, the failures worst first, and the notes."""

import io
import math
import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import xlsxwriter  # type: ignore[import-untyped]

from clausework.base.version import __version__
from clausework.evaluation.statuses import Status
from clausework.reports.phrases import DISCLAIMER
from clausework.reports.schedule.columns import Column
from clausework.reports.schedule.notes import notes, tally
from clausework.schedules.results import Schedule

NEAR_LIMIT = 0.9
_NUMBER = re.compile(r"-?(?:0|[1-9]\d{0,8})(?:\.\d{1,6})?", re.ASCII)
_RED, _AMBER, _GREEN = (
    {"bg_color": fill, "font_color": ink}
    for fill, ink in (("#F8D0CC", "#8A1C12"), ("#FCE9B8", "#6B4A00"), ("#D5EBD3", "#1C5423"))
)


def to_xlsx(schedule: Schedule, columns: Sequence[Column], run: str = "") -> bytes:
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        worst_first = schedule.worst_first
        failures = worst_first[schedule.ranks[worst_first] >= Status.FAIL.rank]
        _table(book, "Results", schedule, columns, range(len(schedule)))
        _table(book, "Failures", schedule, columns, failures.tolist())
        _notes(book, schedule, run)
    return file.getvalue()


def _table(book: Any, name: str, schedule: Schedule, columns: Sequence[Column], rows: Sequence[int]) -> None:
    sheet = book.add_worksheet(name)
    head = book.add_format({"bold": True, "bg_color": "#E7EAEE", "bottom": 1})
    # Close above 1, more decimals keep a failure from showing as 1.000.
    ratio, close = (book.add_format({"num_format": "0." + "0" * n, "align": "center"}) for n in (3, 9))
    red, amber, green = (book.add_format(colours | {"bold": True}) for colours in (_RED, _AMBER, _GREEN))
    for number, column in enumerate(columns):
        write_text(sheet, 0, number, column.heading, head)
        cells: list[Any] = [column.cells[row] for row in rows]
        lengths = (len(cell) if isinstance(cell, str) else 9 for cell in cells[:200])
        sheet.set_column(number, number, min(max([len(column.heading) + 2, *lengths]) + 2, 40))
        for line, (row, cell) in enumerate(zip(rows, cells, strict=True), 1):
            verdict = schedule.verdicts[row]
            if number == 3:
                is_open = verdict.rank > Status.PASS.rank
                sheet.write_string(
                    line, number, cell, red if verdict.is_unmet else amber if is_open else green
                )
            elif isinstance(cell, str):
                write_cell(sheet, line, number, cell, column.is_given)
            elif math.isfinite(cell):
                style = None if column.heading != "utilization" else close if 1 < cell < 1.0005 else ratio
                sheet.write_number(line, number, cell, style)
            elif np.isinf(cell) and verdict != Status.ERROR:
                sheet.write_string(line, number, "no capacity", red)
    last, number = max(len(rows), 1), [column.heading for column in columns].index("utilization")
    first = xlsxwriter.utility.xl_rowcol_to_cell(1, number)
    # Green only beside a pass: a row may fail in its detailing, or lack the input that would govern.
    for test, colours in ((">1", _RED), (f">{NEAR_LIMIT}", _AMBER), ('>=0,$D2="pass"', _GREEN)):
        rule = {"type": "formula", "criteria": f"=AND(ISNUMBER({first}),{first}{test})", "stop_if_true": True}
        sheet.conditional_format(1, number, last, number, rule | {"format": book.add_format(colours)})
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, last, len(columns) - 1)
    sheet.set_landscape()
    sheet.repeat_rows(0)
    sheet.repeat_columns(0)


def write_cell(sheet: Any, row: int, column: int, text: str, may_be_number: bool) -> None:
    if may_be_number and _NUMBER.fullmatch(text):
        sheet.write_number(row, column, float(text))
    elif text:
        write_text(sheet, row, column, text)


def write_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
    # The writer takes text in these tags for its own markup, and copies it into the file unescaped.
    text = f"{text} " if text.endswith("</r>") else text
    sheet.write_string(row, column, text.encode(errors="replace").decode(), style)


def _notes(book: Any, schedule: Schedule, run: str) -> None:
    sheet = book.add_worksheet("Notes")
    bold, wrapped = book.add_format({"bold": True}), book.add_format({"text_wrap": True, "valign": "top"})
    sheet.set_column(0, 0, 130)
    sheet.fit_to_pages(1, 0)
    digests = [f"{each.code} {each.type}, digest {each.digest}" for each in schedule.rulesets]
    sections = {
        schedule.verdict.words.upper(): [tally(schedule)],
        "Project": [f"{key}: {text}" for key, text in schedule.details.items() if text],
        **notes(schedule, 1000),
        "Record": [f"clausework {__version__}", *digests, *filter(None, [run]), DISCLAIMER],
    }
    row = 0
    for title, items in ((title, items) for title, items in sections.items() if items):
        for offset, text in enumerate([title, *items]):
            write_text(sheet, row + offset, 0, text, wrapped if offset else bold)
        row += len(items) + 2
