"""Checks one row of a schedule just as a case file's check is, after the rows that it is linked to."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from clausework.base.errors import InputError, Problem
from clausework.evaluation.result import Result
from clausework.packs.library import Library
from clausework.packs.model import Ruleset
from clausework.projects.checking import Checked, check_design
from clausework.projects.designs import Design, read_design
from clausework.projects.project import Project
from clausework.quantities.systems import System
from clausework.schedules.books import Book


@dataclass(frozen=True)
class _Rulesets(Mapping[str, Ruleset]):
    """By mark, and found only when a link asks."""

    singles: "Singles"
    mark: str
    own: Ruleset

    def __getitem__(self, mark: str) -> Ruleset:
        book = self.singles.book
        if mark == self.mark:
            return self.own
        try:
            row = book.rows_by_mark[mark]
            return self.singles.library.ruleset(book.codes[row], book.types[row])
        except InputError:
            raise KeyError(mark) from None

    def __iter__(self) -> Iterator[str]:
        return (mark for mark in self.singles.book.marks[:1000] if mark in self)

    def __len__(self) -> int:
        return sum(1 for _ in self)


@dataclass
class Singles:
    book: Book
    library: Library
    units: System | None = None
    sources: dict[int, Checked | InputError] = field(default_factory=dict)

    def design(self, row: int) -> Design:
        """Raises InputError."""
        if row in self.book.errors:
            raise InputError(*self.book.errors[row])
        entry = self.book.entry(row)
        problems: list[Problem] = []
        rulesets = _Rulesets(self, entry.mark, self.library.ruleset(entry.code, entry.type))
        design = read_design(entry, self.book.case, rulesets, self.library, problems)
        if problems:
            raise self._located(row, problems)
        return design

    def result(self, row: int) -> Result:
        """Raises InputError."""
        found = self.sources.get(row) or self._checked(row)
        if isinstance(found, InputError):
            raise found
        return found.result

    def project(self, row: int) -> Project:
        """The row, and those that it takes values from. Raises InputError."""
        own = self.result(row)
        rows = [*self.sources, row]
        designs = {self.book.marks[each]: self.design(each) for each in rows}
        case, results = self.book.case, (*map(self.result, self.sources), own)
        return Project(results, case.project, case.name, tuple(designs), designs)

    def _checked(self, row: int) -> Checked | InputError:
        """Without recursion, since a chain of links may be long."""
        path: dict[int, Design | None] = {row: None}
        while True:
            last = next(reversed(path))
            found: Checked | InputError
            try:
                design = path[last] = path[last] or self.design(last)
                needed = [self.book.rows_by_mark[mark] for mark in design.sources]
                waiting = [source for source in needed if source not in self.sources]
                if waiting and waiting[0] not in path:
                    path[waiting[0]] = None
                    continue
                found = self._check(last, design, bool(waiting))
            except InputError as error:
                found = error
            del path[last]
            if not path:
                return found
            self.sources[last] = found

    def _check(self, row: int, design: Design, is_circular: bool) -> Checked:
        earlier = {}
        for name, link in design.links.items():
            for mark, _ in link.sources.values():
                source = self.sources.get(self.book.rows_by_mark[mark])
                if not isinstance(source, Checked):
                    kind, message = "bad-link", f"{name} is taken from {mark}, which could not be checked."
                    if is_circular:
                        kind, message = (
                            "cycle",
                            f"the link to {mark} leads back to this row. Break the circle.",
                        )
                    raise self._located(row, [Problem(kind, message, link.place, name)])
                earlier[mark] = source
        try:
            return check_design(design, earlier, self.units)
        except InputError as error:
            raise self._located(row, error.problems) from None

    def _located(self, row: int, problems: list[Problem]) -> InputError:
        """A fault in what a case file gives keeps its place there."""
        if found := self.book.locate(row):
            part, index = found
            own = part.place(index).file
            problems = [
                part.problem(index, p.kind, p.message, p.input) if p.place.file in ("", own) else p
                for p in problems
            ]
        return InputError(*(replace(problem, mark=self.book.marks[row]) for problem in problems))
