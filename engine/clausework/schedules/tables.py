"""Finds the table in a sheet: its header below any titles, a row of units, and the rows that hold checks."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from clausework.base.errors import InputError, Place, Problem, squashed
from clausework.schedules.delimited import HEADER_DEPTH
from clausework.schedules.grids import Grid, letters
from clausework.schedules.headings import Heading, cleaned, is_unit, read_heading, unit_text


@dataclass(frozen=True)
class Table:
    """`lines` are the rows of the grid below the header that are not empty."""

    grid: Grid
    header: int
    headings: list[Heading]
    lines: Sequence[int]

    def column_of(self, role: str) -> int | None:
        return next((index for index, heading in enumerate(self.headings) if heading.role == role), None)

    def cells(self, column: int, lines: Sequence[int]) -> list[str]:
        cells = self.grid.columns[column]
        if lines and lines[-1] - lines[0] + 1 == len(lines):
            return cells[lines[0] : lines[-1] + 1]
        return [cells[line] for line in lines]

    def problem(self, kind: str, message: str, line: int, column: int | None, input: str = "") -> Problem:
        if column is None:
            return Problem(kind, f"row {line + 1}: {message}", self.grid.place(line), input)
        where = f"cell {letters(column)}{line + 1} (row {line + 1}, column {self.headings[column].text[:60]})"
        return Problem(kind, f"{where}: {message}", self.grid.place(line, column), input)

    def faults(self) -> dict[int, str]:
        """The rows that cannot be trusted to line up with the header."""
        grid, width = self.grid, self.grid.lengths[self.header]
        found = dict(grid.faults)
        if grid.delimiter and len(grid.columns) > width:
            long = [line for line in self.lines if grid.lengths[line] > width]
            for line in long:
                if len(long) * 2 <= len(self.lines) or any(map(cleaned, grid.row(line)[width:])):
                    found[line] = (
                        f"it has {grid.lengths[line]} cells, but the header has {width}."
                        f' Put quotes round a cell that holds a "{grid.delimiter}".'
                    )
        return found


def header_score(cells: Sequence[str], inputs: Collection[str]) -> int:
    """How many cells read as headings; 0 if none is known. `inputs` are squashed."""
    headings = [read_heading(cell) for cell in cells if cell[:200].strip()[:1] not in "0123456789"]
    known = [bool(h.role) or squashed(h.name.partition(".")[0]) in inputs for h in headings]
    if not any(known):
        return 0
    return sum(is_known or is_unit(h.unit) for is_known, h in zip(known, headings, strict=True))


def find_table(grid: Grid, inputs: Collection[str]) -> Table | None:
    filled = (line for line in range(len(grid)) if any(column[line] for column in grid.columns))
    top = {line: grid.row(line) for line in islice(filled, HEADER_DEPTH)}
    scores = {line: header_score(cells, inputs) for line, cells in top.items()}
    if not any(scores.values()):
        return None
    widths = {line: sum(map(bool, cells)) for line, cells in top.items()}
    header = max(scores, key=lambda line: (scores[line], -line))
    for line in (line for line in top if line < header):
        numbers = sum(bool(re.match(r"\s*\d", cell)) for cell in top[line])
        if line in grid.faults or (numbers >= 3 and numbers * 3 >= widths[header]):
            message = (
                f"row {line + 1} looks like a check, but stands above the header in row {header + 1}."
                " Keep one table to a sheet, with its header on top."
            )
            raise InputError(Problem("bad-shape", message, grid.place(line)))
    table = Table(grid, header, list(map(read_heading, top[header])), ())
    lines, doubtful = _lines(table)
    table = replace(table, lines=lines)
    return _with_units(_without_repeats(table, doubtful)) if lines else table


def _lines(table: Table) -> tuple[list[int], list[int]]:
    """Without the empty rows and the repeats of the header; and of those, the ones that may be no checks."""
    grid, header = table.grid, [heading.text for heading in table.headings]
    key = table.column_of("mark")
    key = next(index for index, cell in enumerate(header) if cell) if key is None else key
    below, cells = range(table.header + 1, len(grid)), grid.columns[key]
    title = header[key].lower()
    doubtful = [n for n in below if not (cell := cells[n])[:1].isalnum() or cell.lower().rstrip() == title]
    dropped = {n for n in doubtful if (row := list(map(cleaned, grid.row(n)))) == header or not any(row)}
    return [line for line in below if line not in dropped], [n for n in doubtful if n not in dropped]


def _without_repeats(table: Table, doubtful: list[int]) -> Table:
    """The row of units may be repeated too. Under another header or other units, rows would be misread."""
    grid, names = table.grid, {squashed(heading.name) for heading in table.headings} - {""}
    units, repeats = _units_in(table, table.lines[0]), set()
    for line in (line for line in doubtful if not (units and line == table.lines[0])):
        own = _units_in(table, line)
        if own and (own == units or not any(own)):
            repeats.add(line)
        elif own or sum(squashed(read_heading(cell).name) in names for cell in grid.row(line)) > 1:
            message = (
                f"row {line + 1} starts another table, with other headings or units."
                " Keep one table to a sheet."
            )
            raise InputError(Problem("bad-shape", message, grid.place(line)))
    return replace(table, lines=[n for n in table.lines if n not in repeats]) if repeats else table


def _units_in(table: Table, line: int) -> list[str]:
    """The unit of each column; or nothing, if it is no row of units."""
    cells = [unit_text(cleaned(cell)) for cell in table.grid.row(line)]
    # A heading that is merged with the cell below it shows in both.
    cells = ["" if cell == h.text else cell for cell, h in zip(cells, table.headings, strict=True)]
    mark, stated = table.column_of("mark"), list(filter(None, cells))
    has_numbers = any(re.match(r"[+-]?[\d.](?!/[A-Za-z(])", cell) and cell != "1" for cell in stated)
    if has_numbers or (mark is not None and cells[mark]):
        return []
    return cells if not stated or sum(map(is_unit, stated)) * 2 > len(stated) else []


def _with_units(table: Table) -> Table:
    """A row of units may stand under the header."""
    line = table.lines[0]
    if not (cells := _units_in(table, line)):
        return table
    for column, (heading, cell) in enumerate(zip(table.headings, cells, strict=True)):
        if heading.unit and is_unit(heading.unit) and cell and cell != heading.unit:
            message = f"the unit is {cell} here, but {heading.unit} in the heading. Keep one."
            raise InputError(table.problem("dimension", message, line, column))
    headings = [
        Heading(f"{h.text} [{cell}]", h.name, cell) if cell and h.text and cell != h.unit else h
        for h, cell in zip(table.headings, cells, strict=True)
    ]
    return replace(table, headings=headings, lines=table.lines[1:])


def no_table(name: str) -> InputError:
    message = (
        "has no header. One row must name the columns: mark, then the inputs, such as V_u [kip]."
        " Start from: clausework new CODE TYPE -o schedule.csv"
    )
    return InputError(Problem("no-header", message, Place(name)))
