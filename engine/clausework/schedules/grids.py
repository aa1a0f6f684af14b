"""The cells of one sheet, as text, before any meaning is given to them."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import islice, repeat, zip_longest
from typing import NoReturn

from clausework.base import limits
from clausework.base.errors import InputError, Place, Problem
from clausework.base.sequences import all_same

_CHUNK = 1024


@dataclass
class Grid:
    """Row 0 is the first row of the sheet. A workbook has no `delimiter`."""

    file: str
    sheet: str = ""
    delimiter: str = ""
    columns: list[list[str]] = field(default_factory=list)
    lengths: list[int] = field(default_factory=list)  # how many cells each row was written with
    faults: dict[int, str] = field(default_factory=dict)  # by row

    def __len__(self) -> int:
        return len(self.lengths)

    def row(self, row: int) -> list[str]:
        return [column[row] for column in self.columns]

    def place(self, row: int = -1, column: int = -1) -> Place:
        return Place(f"{self.file}[{self.sheet}]" if self.sheet else self.file, row + 1, column + 1)

    def fill(self, rows: Iterable[Sequence[str]]) -> "Grid":
        waiting = iter(rows)
        while chunk := list(islice(waiting, _CHUNK)):
            self._add(chunk)
        return self

    def fill_from_lines(self, lines: list[str]) -> "Grid":
        """They must hold no quotes. Lines of one width are split in one go, which is far faster."""
        for start in range(0, len(lines), _CHUNK):
            chunk = lines[start : start + _CHUNK]
            width, *others = {line.count(self.delimiter) + 1 for line in chunk}
            if others or width > limits.SCHEDULE_COLUMNS:
                self._add([line.split(self.delimiter) for line in chunk])
            else:
                self._extend(_split(chunk, self.delimiter), [width] * len(chunk))
        return self

    def _add(self, chunk: list[Sequence[str]]) -> None:
        if max(map(len, chunk)) > limits.SCHEDULE_COLUMNS:
            if any(any(row[limits.SCHEDULE_COLUMNS :]) for row in chunk):
                past_limit(self.file, f"column limit of {limits.SCHEDULE_COLUMNS:,}")
            chunk = [row[: limits.SCHEDULE_COLUMNS] for row in chunk]
        self._extend(list(zip_longest(*chunk, fillvalue="")), list(map(len, chunk)))

    def _extend(self, columns: list[Sequence[str]], lengths: list[int]) -> None:
        before = len(self)
        self.lengths += lengths
        check_size(self.file, len(self), max(len(columns), len(self.columns)))
        self.columns += [[""] * before for _ in columns[len(self.columns) :]]
        columns += [("",) * len(lengths)] * (len(self.columns) - len(columns))
        for column, cells in zip(self.columns, columns, strict=True):
            # A column that repeats itself keeps one copy of each text.
            seen: dict[str, str] = {}
            variety = len(set(cells[:32]))
            if variety == 1 and all_same(cells):
                column += [cells[0]] * len(cells)
            else:
                column += map(seen.setdefault, cells, cells) if variety < 24 else cells


def _split(lines: list[str], delimiter: str) -> list[Sequence[str]]:
    """Lines of one width as columns. Materials, details and blanks often end every line alike."""
    samples = [line[::-1] for line in (lines[0], lines[len(lines) // 2], lines[-1])]
    ending = os.path.commonprefix(samples)[::-1]  # noqa: RUF071 - these are lines, not paths
    ending = ending[ending.find(delimiter) :] if delimiter in ending else ""
    if ending and all(map(str.endswith, lines, repeat(ending))):
        lines = [line[: -len(ending)] for line in lines]
    else:
        ending = ""
    cells, width = delimiter.join(lines).split(delimiter), lines[0].count(delimiter) + 1
    shared = ([cell] * len(lines) for cell in ending.split(delimiter)[1:])
    return [*(cells[column::width] for column in range(width)), *shared]


def check_size(file: str, rows: int, columns: int) -> None:
    if rows > limits.SCHEDULE_ROWS:
        past_limit(file, f"row limit of {limits.SCHEDULE_ROWS:,}")
    if columns > limits.SCHEDULE_COLUMNS:
        past_limit(file, f"column limit of {limits.SCHEDULE_COLUMNS:,}")
    if rows * columns > limits.SCHEDULE_CELLS:
        past_limit(file, f"cell limit of {limits.SCHEDULE_CELLS:,}")


def past_limit(file: str, limit: str) -> NoReturn:
    raise InputError(Problem("limit", f"is past the {limit}. Split it, or delete stray cells.", Place(file)))


def letters(column: int) -> str:
    """As a spreadsheet names a column: 0 is A."""
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
