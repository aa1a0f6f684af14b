"""Reads text with commas, semicolons, tabs or bars between its cells."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import islice

from clausework.base import limits
from clausework.base.errors import InputError, Place, Problem
from clausework.base.files import decode
from clausework.schedules.grids import Grid, check_size, past_limit

HEADER_DEPTH = 200  # rows in which the header is sought
_DELIMITERS = ",;\t|"


def read_delimited(data: bytes, name: str, score: Callable[[Sequence[str]], int]) -> Grid:
    """The delimiter is the one that gives the best header, by `score`."""
    text = decode(data, name)
    check_size(name, text.count("\n"), 1)
    lines = text.split("\n")
    stated = re.fullmatch(r'"?sep=([,;\t|])"?\W*', lines[0][:100], re.IGNORECASE)
    delimiter = stated[1] if stated else max(_DELIMITERS, key=lambda each: _best(lines, each, score))
    if '"' not in text:
        if max(map(len, lines)) > limits.CELL_CHARACTERS:
            _check_long_lines(lines, delimiter, name)
        return Grid(name, delimiter=delimiter).fill_from_lines(lines)
    try:
        return _quoted(lines, delimiter, name)
    except InputError:
        padding = re.compile(rf'"[ \xa0]+(?=[{delimiter}]|$)')
        return _quoted([padding.sub('"', line) for line in lines], delimiter, name)


def _best(lines: list[str], delimiter: str, score: Callable[[Sequence[str]], int]) -> int:
    best = 0
    for line in islice(filter(None, lines), HEADER_DEPTH):
        with suppress(csv.Error):
            cells = next(csv.reader([line[: limits.CELL_CHARACTERS]], delimiter=delimiter))
            best = max(best, score(cells))
    return best


def _check_long_lines(lines: list[str], delimiter: str, name: str) -> None:
    for line in lines:
        check_size(name, 1, line.rstrip(delimiter).count(delimiter))
        if max(map(len, line.split(delimiter, limits.SCHEDULE_COLUMNS))) > limits.CELL_CHARACTERS:
            past_limit(name, f"limit of {limits.CELL_CHARACTERS:,} characters in a cell")


def _quoted(lines: list[str], delimiter: str, name: str) -> Grid:
    grid = Grid(name, delimiter=delimiter)
    reader = csv.reader(
        (line + "\n" for line in lines), delimiter=delimiter, strict=True, skipinitialspace=True
    )

    def rows() -> Iterator[list[str]]:
        done = 0
        try:
            for number, row in enumerate(reader):
                if reader.line_num > done + 1 and _swallows_rows(row, delimiter):
                    grid.faults[number] = (
                        f'a quote (") runs on to line {reader.line_num}, so the rows in between are not read.'
                        " Remove it, or close it."
                    )
                is_long = reader.line_num > done + 1 or len(lines[done]) > limits.CELL_CHARACTERS
                if is_long and max(map(len, row)) > limits.CELL_CHARACTERS:
                    past_limit(name, f"limit of {limits.CELL_CHARACTERS:,} characters in a cell")
                done = reader.line_num
                yield row
        except csv.Error as error:
            if "limit" in str(error):
                past_limit(name, f"limit of {limits.CELL_CHARACTERS:,} characters in a cell")
            message = 'a quote (") is not closed at the end of its cell. Within quotes, write it twice.'
            raise InputError(Problem("syntax", message, Place(name, done + 1))) from None

    return grid.fill(rows())


def _swallows_rows(row: list[str], delimiter: str) -> bool:
    """Two stray quotes, such as ditto marks, make one cell of the rows between them."""
    return any("\n" in cell and cell.count(delimiter) >= max(len(row) - 1, 2) for cell in row)
