"""Reads a CSV file or a workbook into a Book."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import PurePath

import numpy as np

from clausework.base.errors import InputError, Place, Problem, squashed
from clausework.packs.library import Library
from clausework.packs.model import Ruleset
from clausework.projects.casefile import Case
from clausework.schedules.binding import Binding
from clausework.schedules.books import Book, Part
from clausework.schedules.delimited import read_delimited
from clausework.schedules.fields import DATE, distinct
from clausework.schedules.grids import Grid, letters
from clausework.schedules.headings import cleaned
from clausework.schedules.tables import Table, find_table, header_score, no_table

_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
_TEXTS = (".csv", ".tsv", ".tab")


def is_schedule(name: str) -> bool:
    return PurePath(name).suffix.lower() in (*_WORKBOOKS, *_TEXTS)


def read_book(data: bytes, name: str, case: Case, code: str, type: str, library: Library) -> Book:
    """`code` and `type` serve the rows that name none. Raises InputError for a fault of the whole file."""
    if code:
        library.ruleset(code, type) if type else library.pack(code)
    reader = _Reader(Book(case), code, type, library)
    if data.startswith(b"PK\x03\x04") or PurePath(name).suffix.lower() in _WORKBOOKS:
        from clausework.schedules.workbooks import read_workbook

        grids = read_workbook(data, name)
    else:
        inputs = reader.known_inputs(type)
        grids = [read_delimited(data, name, lambda cells: header_score(cells, inputs))]
    tables = [table for grid in grids if (table := reader.table_in(grid))]
    if not tables:
        raise no_table(name)
    for table in tables:
        reader.add(table)
    if not reader.marks:
        raise InputError(
            Problem("no-checks", "has no rows under its header, so nothing to check.", Place(name))
        )
    return reader.finished()


class _Reader:
    def __init__(self, book: Book, code: str, type: str, library: Library) -> None:
        self.book, self.code, self.type, self.library = book, code, type, library
        self.marks: list[str] = []
        self.codes: list[str] = []
        self.types: list[str] = []
        self.tables: list[tuple[int, Table]] = []
        book.marks, book.codes, book.types = self.marks, self.codes, self.types

    def known_inputs(self, type: str) -> set[str]:
        with suppress(InputError):
            return set(map(squashed, self.library.ruleset(self.code, type).inputs))
        return set()

    def type_of(self, grid: Grid) -> str:
        """A sheet may be named for its type."""
        codes = ([self.code] if self.code else self.library.codes()) if grid.sheet else []
        names = squashed(grid.sheet), squashed(grid.sheet).removesuffix("s")
        return next(
            (t for code in codes for t in self.library.types(code) if squashed(t) in names), self.type
        )

    def table_in(self, grid: Grid) -> Table | None:
        table = find_table(grid, inputs := self.known_inputs(self.type_of(grid)))
        is_slight = (
            table and table.column_of("mark") is None and header_score(grid.row(table.header), inputs) < 3
        )
        if grid.sheet and grid.columns and (not table or is_slight):
            self.book.notices.append(f"The sheet {grid.sheet} has no header with a mark, and is not checked.")
            return None
        return table

    def texts(self, table: Table, role: str) -> list[str]:
        column = table.column_of(role)
        if column is None:
            return [""] * len(table.lines)
        cells = table.cells(column, table.lines)
        text = "".join(cells)
        return (
            cells if text.isascii() and text.isprintable() and " " not in text else list(map(_trimmed, cells))
        )

    def add(self, table: Table) -> None:
        start, book = len(self.marks), self.book
        self.tables.append((start, table))
        marks, has_marks = self.texts(table, "mark"), table.column_of("mark") is not None
        sheet = f"{table.grid.sheet} " if start else ""
        self.marks += (
            mark or (f"{sheet}row {line + 1}" if has_marks else str(row))
            for row, (mark, line) in enumerate(zip(marks, table.lines, strict=True), start + 1)
        )
        if table.column_of("assembly") is not None:
            book.assemblies |= {row: n for row, n in enumerate(self.texts(table, "assembly"), start) if n}
        for row, mark in enumerate(marks, start) if table.grid.sheet else ():
            if DATE.fullmatch(mark):
                book.warnings[row] = [f"The mark {mark} is a date. A spreadsheet may have changed it."]
        indices = self.sort(table, start)
        lines = {ruleset: [table.lines[i] for i in found] for ruleset, found in indices.items()}
        binding = Binding(table, lines, book.case, self.library).bind()
        for ruleset, found in indices.items():
            rows = [start + index for index in found]
            book.parts.append(Part(ruleset, rows, binding.fields[ruleset], table, lines[ruleset]))
        if faults := table.faults():
            for row, line in enumerate(table.lines, start):
                if line in faults:
                    book.refuse(row, table.problem("bad-shape", faults[line], line, None))
        book.unused += binding.unused
        book.notices += binding.notices

    def sort(self, table: Table, start: int) -> dict[Ruleset, list[int]]:
        """The rows of the table, by the ruleset that checks them."""
        stated = {"code": self.code, "type": self.type_of(table.grid)}
        lacking = [role for role in stated if not stated[role] and table.column_of(role) is None]
        if lacking and table.lines:
            message = "does not say which {0} to check. Add a {0} column, or give --{0}."
            raise InputError(
                *(Problem(f"missing-{r}", message.format(r), table.grid.place()) for r in lacking)
            )
        (codes, code_of), (types, type_of) = (distinct(self.texts(table, role)) for role in stated)
        pairs, pair_of = np.unique(code_of.astype(int) * len(types) + type_of, return_inverse=True)
        in_order = np.split(np.argsort(pair_of, kind="stable"), np.cumsum(np.bincount(pair_of))[:-1])
        names = np.empty((len(pairs), 2), object)
        indices: dict[Ruleset, list[int]] = {}
        for number, (pair, found) in enumerate(zip(pairs.tolist(), in_order, strict=False)):
            code, type = codes[pair // len(types)] or self.code, types[pair % len(types)] or stated["type"]
            try:
                ruleset = self.ruleset(code, type)
                code, type = ruleset.code, ruleset.type
                indices.setdefault(ruleset, []).extend(found.tolist())
            except InputError as error:
                fault = error.problems[0]
                column = table.column_of(fault.kind.partition("-")[2])
                for index in found.tolist():
                    problem = table.problem(fault.kind, fault.message, table.lines[index], column)
                    self.book.refuse(start + index, problem)
            names[number] = code, type
        self.codes += names[pair_of, 0].tolist()
        self.types += names[pair_of, 1].tolist()
        return {ruleset: sorted(found) for ruleset, found in indices.items()}

    def ruleset(self, code: str, type: str) -> Ruleset:
        for role, name in (("code", code), ("type", type)):
            if not name:
                raise InputError(
                    Problem(f"missing-{role}", f"the {role} is blank. Fill it in, or give --{role}.")
                )
        code = _spelt(code, self.library.codes())
        return self.library.ruleset(code, _spelt(type, self.library.types(code)))

    def finished(self) -> Book:
        book, size = self.book, len(self.marks)
        has_repeats = len(set(self.marks)) < size
        first: dict[str, Place] = {}
        for start, table in self.tables:
            for row, line in enumerate(table.lines, start) if has_repeats else ():
                place = table.grid.place(line)
                if (earlier := first.setdefault(self.marks[row], place)) != place:
                    message = (
                        f"the mark {self.marks[row]} is already used at {earlier}. Give each check its own."
                    )
                    book.refuse(row, table.problem("repeated-mark", message, line, table.column_of("mark")))
            self.carry(table, start)
        book.unused, book.notices = list(dict.fromkeys(book.unused)), list(dict.fromkeys(book.notices))
        return book

    def carry(self, table: Table, start: int) -> None:
        """Keeps the cells as they were written, for the reports."""
        seen = set()
        for column, heading in enumerate(table.headings):
            title = heading.text or f"column {letters(column)}"
            if heading.role not in ("mark", "code", "type") and (heading.text or title in self.book.unused):
                title = f"{title} (column {letters(column)})" if title in seen else title
                seen.add(title)
                cells = self.book.cells.setdefault(title, [""] * len(self.marks))
                cells[start : start + len(table.lines)] = table.cells(column, table.lines)


def _trimmed(cell: str) -> str:
    return " ".join(cell.split()) if cleaned(cell) else ""


def _spelt(name: str, known: Sequence[str]) -> str:
    """`ACI 318-25` is aci318-25."""
    alike = [option for option in known if squashed(option) == squashed(name)]
    return alike[0] if len(alike) == 1 else name
