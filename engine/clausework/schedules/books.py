"""A schedule once it is read: its rows, sorted into parts of one code and type."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from clausework.base.errors import NOWHERE, InputError, Place, Problem, Refusal
from clausework.base.strict_yaml import Text
from clausework.packs.model import Ruleset
from clausework.projects.casefile import Case, Entry
from clausework.schedules.fields import Field
from clausework.schedules.tables import Table


@dataclass(frozen=True, eq=False)
class Part:
    """`rows` are positions in the schedule, and `lines` in the table. Arrays have no table."""

    ruleset: Ruleset
    rows: Sequence[int]
    fields: list[Field]
    table: Table | None = None
    lines: Sequence[int] = ()

    def place(self, index: int, column: int | None = None) -> Place:
        if not self.table:
            return NOWHERE
        return self.table.grid.place(self.lines[index], -1 if column is None else column)

    def problem(self, index: int, kind: str, message: str, input: str, at: Field | None = None) -> Problem:
        """Naming the row, and the column if one is at fault."""
        if not self.table:
            return Problem(kind, f"at index {index}: {message}", NOWHERE, input)
        columns = [each.column for each in ([at] if at else self.fields) if each.spec.name == input]
        return self.table.problem(kind, message, self.lines[index], next(iter(columns), None), input)

    def inputs(self, index: int) -> dict[str, Any]:
        """As a case file would give them. Raises InputError."""
        inputs: dict[str, Any] = {}
        problems = []
        for each in sorted(self.fields, key=lambda each: bool(each.kind)):
            name = Text.at(each.spec.name, self.place(index, each.column))
            try:
                if (raw := each.raw(index)) is None:
                    continue
                if not each.kind:
                    inputs[name] = raw
                elif isinstance(inputs.setdefault(name, {}), dict):
                    inputs[name] = inputs[name] | {each.kind: raw}
                else:
                    raise Refusal(f"{name} is given both as one value and by kind of load. Keep one.")
            except Refusal as refusal:
                problems.append(self.problem(index, refusal.kind, str(refusal), str(name), each))
        if problems:
            raise InputError(*problems)
        return inputs


@dataclass(eq=False)
class Book:
    """`case` holds what the rows share. `own` are the checks that a case file lists beside its schedule."""

    case: Case
    marks: Sequence[str] = ()
    codes: Sequence[str] = ()
    types: Sequence[str] = ()
    parts: list[Part] = field(default_factory=list)
    own: dict[int, Entry] = field(default_factory=dict)
    assemblies: dict[int, str] = field(default_factory=dict)
    attest: dict[int, dict[str, Any]] = field(default_factory=dict)
    errors: dict[int, list[Problem]] = field(default_factory=dict)
    warnings: dict[int, list[str]] = field(default_factory=dict)
    cells: dict[str, list[str]] = field(default_factory=dict)
    unused: list[str] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)

    @property
    def file_notes(self) -> list[str]:
        """What was not read, for a command that shows none of the cells."""
        return [f"Unused columns: {', '.join(self.unused)}."] * bool(self.unused) + self.notices

    def refuse(self, row: int, *problems: Problem) -> None:
        self.errors.setdefault(row, []).extend(replace(p, mark=self.marks[row]) for p in problems)

    @cached_property
    def rows_by_mark(self) -> dict[str, int]:
        return dict(zip(self.marks[::-1], range(len(self.marks))[::-1], strict=True))

    def locate(self, row: int) -> tuple[Part, int] | None:
        for part in self.parts:
            index = bisect_left(part.rows, row)
            if index < len(part.rows) and part.rows[index] == row:
                return part, index
        return None

    def entry(self, row: int) -> Entry:
        """Raises InputError."""
        if row in self.own:
            return self.own[row]
        found = self.locate(row)
        if not found:
            raise InputError(*self.errors[row])
        part, index = found
        names = self.marks[row], self.codes[row], self.types[row]
        attest = self.attest.get(row, self.attest.get(EVERY_ROW, {}))
        return Entry(*names, part.inputs(index), attest, self.assemblies.get(row, ""), part.place(index))

    def as_case(self) -> Case:
        entries, problems = [], [problem for found in self.errors.values() for problem in found]
        for row in range(len(self.marks)):
            try:
                entries += [] if row in self.errors else [self.entry(row)]
            except InputError as error:
                problems += [replace(problem, mark=self.marks[row]) for problem in error.problems]
        return replace(self.case, entries=tuple(entries), problems=(*self.case.problems, *problems))


EVERY_ROW = -1  # in `attest`
