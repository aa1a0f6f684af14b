"""The cells of one sheet, as text, before any meaning is given to them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import islice, zip_longest
from typing import NoReturn

from clausework.base import limits
from clausework.base.errors import InputError, Place, Problem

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

    def _add(self, chunk: list[Sequence[str]]) -> None:
        before = len(self)
        if max(map(len, chunk)) > limits.SCHEDULE_COLUMNS:
            if any(any(row[limits.SCHEDULE_COLUMNS :]) for row in chunk):
                past_limit(self.file, f"column limit of {limits.SCHEDULE_COLUMNS:,}")
            chunk = [row[: limits.SCHEDULE_COLUMNS] for row in chunk]
        self.lengths += map(len, chunk)
        columns = list(zip_longest(*chunk, fillvalue=""))
        check_size(self.file, len(self), max(len(columns), len(self.columns)))
        self.columns += [[""] * before for _ in columns[len(self.columns) :]]
        columns += [("",) * len(chunk)] * (len(self.columns) - len(columns))
        for column, cells in zip(self.columns, columns, strict=True):
            # A column that repeats itself keeps one copy of each text.
            seen: dict[str, str] = {}
            repeats = len(set(cells[:32])) < 24
            column += map(seen.setdefault, cells, cells) if repeats else cells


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
