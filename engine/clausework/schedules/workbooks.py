"""Reads the sheets of an XLSX workbook.

The reader gives an error, and a formula that was never calculated, as an empty cell. A load would then be
lost without a word, so the sheets are searched for these first. The same pass bounds the reader's memory.
"""

import datetime
import io
import re
import zipfile
import zlib
from typing import Any
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum

from clausework.base import limits
from clausework.base.errors import InputError, Place, Problem
from clausework.schedules.grids import Grid, check_size, past_limit

NO_VALUE = "#UNCALCULATED!"
_FILLED = re.compile(rb"<(?:\w+:)?c\s([^<>]*[^<>/])>(?!</)")
_ADDRESS = re.compile(rb"""\br=["']([A-Za-z]+)(\d+)""")
_SUSPECT = re.compile(rb"""<(?:\w+:)?f[\s>/]|\st=["']e["']""")
_CELL = re.compile(rb"<(?:\w+:)?c\s([^<>]*[^<>/])>((?:[^<]*+<(?!/?(?:\w+:)?c[\s>]))*+[^<]*+)")
_VALUE = re.compile(rb"<(?:\w+:)?(?:v|t)(?:\s[^<>/]*)?>([^<]+)")
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, ElementTree.ParseError, CalamineError),
    *(LookupError, ValueError, EOFError, OSError, RuntimeError, OverflowError),
)
Cells = dict[tuple[int, int], str]


def read_workbook(data: bytes, name: str) -> list[Grid]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            lost = _survey(archive, name)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = [sheet.name for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        return [_grid(book.get_sheet_by_name(sheet), name, lost[sheet]) for sheet in sheets]
    except InputError:
        raise
    except BaseException as error:
        # A panic in the reader is no Exception, and its class cannot be imported.
        if not isinstance(error, _DAMAGE) and type(error).__name__ != "PanicException":
            raise
        message = "is not an XLSX workbook, or is damaged or has a password. Save it again as XLSX or CSV."
        raise InputError(Problem("unreadable", message, Place(name))) from None


def _survey(archive: zipfile.ZipFile, name: str) -> dict[str, Cells]:
    """By sheet, the cells that the reader would lose."""
    if sum(item.file_size for item in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
        past_limit(name, f"unpacked size limit of {limits.WORKBOOK_UNPACKED_BYTES // 1_000_000} MB")
    parts = {item.filename.replace("\\", "/").lower(): item for item in archive.infolist()}
    book = archive.read(parts["xl/workbook.xml"])
    links = ElementTree.fromstring(archive.read(parts["xl/_rels/workbook.xml.rels"]))
    targets = {
        link.get("Id"): link.get("Target", "").lower().lstrip("/").removeprefix("xl/") for link in links
    }
    sheets = ElementTree.fromstring(book).findall(".//{*}sheet")
    if len(sheets) > limits.WORKBOOK_SHEETS:
        past_limit(name, f"sheet limit of {limits.WORKBOOK_SHEETS}")
    lost, cells = {}, 0
    for sheet in sheets:
        key = next((value for attribute, value in sheet.attrib.items() if attribute.endswith("}id")), "")
        xml = archive.read(parts[f"xl/{targets[key]}"])
        cells += _extent(xml, name)
        if cells > limits.SCHEDULE_CELLS:
            past_limit(name, f"cell limit of {limits.SCHEDULE_CELLS:,}")
        lost[sheet.get("name", "")] = _lost_cells(xml, b"fullCalcOnLoad" in book)
    return lost


def _extent(xml: bytes, name: str) -> int:
    addresses = _ADDRESS.findall(b" ".join(_FILLED.findall(xml)))
    rows = max(map(int, {row for _, row in addresses}), default=0)
    columns = max(map(_column_number, {column for column, _ in addresses}), default=0)
    check_size(name, rows, columns)
    return rows * columns


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(letters.upper()[:8][::-1]))


def _lost_cells(xml: bytes, awaits_calculation: bool) -> Cells:
    lost: Cells = {}
    formulas: Cells = {}
    for attributes, content in _CELL.findall(xml) if _SUSPECT.search(xml) else ():
        if not _SUSPECT.search(b" " + attributes + content):
            continue
        column, row = _ADDRESS.findall(attributes)[0]
        cell, value = (int(row) - 1, _column_number(column) - 1), _VALUE.search(content)
        text = value[1].decode() if value else ""
        if re.search(rb"""\bt=["']e["']""", attributes):
            lost[cell] = text or "#VALUE!"
        elif not text and not re.search(rb"""\bt=["']str["']""", attributes):
            lost[cell] = NO_VALUE
        else:
            formulas[cell] = text
    # A program that writes formulas, and cannot work them out, stores 0 for each.
    if awaits_calculation and set(formulas.values()) == {"0"}:
        lost |= dict.fromkeys(formulas, NO_VALUE)
    return lost


def _grid(sheet: Any, name: str, lost: Cells) -> Grid:
    rows = [list(map(_text, row)) for row in sheet.to_python(skip_empty_area=False)]
    for (row, column), text in lost.items():
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = text
    grid = Grid(name, sheet.name).fill(rows)
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        if left < len(grid.columns) and top < len(grid):
            cells, end = grid.columns[left], min(bottom + 1, len(grid))
            cells[top:end] = [cells[top]] * max(end - top, 0)
    return grid


def _text(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, datetime.timedelta):
        return str(value).replace(",", "")
    return str(value).upper() if isinstance(value, bool) else str(value)
