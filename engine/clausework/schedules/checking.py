"""Checks a whole schedule: as columns where it can, and row by row where rows are linked or at fault."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache

import numpy as np

from clausework.base.errors import InputError
from clausework.evaluation.batch import Rows, at
from clausework.evaluation.row import unusual_warning
from clausework.evaluation.statuses import Status
from clausework.language.printer import show
from clausework.packs.library import Library
from clausework.packs.model import Ruleset
from clausework.quantities.quantity import Quantity
from clausework.quantities.systems import System
from clausework.schedules.books import Book, Part
from clausework.schedules.remarks import path_warnings, remarks_of, warnings_of
from clausework.schedules.results import Array, Group, Remarks, Schedule
from clausework.schedules.shapes import shape_like, shapes_of
from clausework.schedules.singles import Singles
from clausework.schedules.sweeps import FullTally, Sweep, Tally

_FULL_REFUSALS = 500  # rows out of range that get a message with their numbers in it


@dataclass
class PartRun:
    """`swept` lists the rows of each shape that was run as columns."""

    part: Part
    singles: Singles
    tally: Tally
    advance: Callable[[int], None] = lambda _: None
    swept: list[Rows] = field(default_factory=list)

    def sweep(self) -> Array:
        """Gives the rows that are left, to be checked one by one."""
        part, book = self.part, self.singles.book
        alone = np.zeros(len(part.rows), bool)
        unsound = set(book.errors)  # in a row whose cells have shifted, their faults would only mislead
        for each in part.fields:
            alone[list(each.reading.links)] = True
            for index, refusal in each.reading.faults.items():
                if part.rows[index] in unsound:
                    continue
                book.refuse(
                    part.rows[index], part.problem(index, refusal.kind, str(refusal), each.spec.name, each)
                )
        if book.errors or book.own:
            alone |= np.isin(part.rows, [*book.errors, *book.own])
        for rows in list(shapes_of(part, book, alone)):
            if sweep := self._sweep_for(rows):
                sweep.run(rows, self.tally, self.advance)
                self.swept.append(rows)
            if not sweep or np.any(sweep.shape.conflicts):
                alone[rows] |= at(sweep.shape.conflicts, rows) if sweep else True
        return alone

    def _sweep_for(self, rows: Rows) -> Sweep | None:
        """One row stands for the shape. If the first few are at fault, so is the shape."""
        for index in (range(rows.start, rows.stop) if isinstance(rows, slice) else rows)[:20]:
            with suppress(InputError):
                design = self.singles.design(self.part.rows[index])
                if design.links or any(attestation.seen for attestation in design.attestations.values()):
                    return None
                return Sweep(design, shape_like(design, self.part, self.singles.book.case))
        return None


def check_book(
    book: Book, library: Library, units: System | None, progress: Callable[[int, int], None] | None = None
) -> Schedule:
    return _Run(book, Singles(book, library, units), progress).schedule()


class _Run:
    def __init__(self, book: Book, singles: Singles, progress: Callable[[int, int], None] | None) -> None:
        self.book, self.singles, self.progress = book, singles, progress
        self.size, self.done = len(book.marks), 0
        self.remarks = np.full(self.size, Remarks(), object)
        self.warnings = {row: list(found) for row, found in book.warnings.items()}

    def advance(self, rows: int) -> None:
        self.done = min(self.done + rows, self.size)
        if self.progress:
            self.progress(self.done, self.size)

    def parts(self) -> list[Part]:
        own: dict[Ruleset, list[int]] = {}
        for row, entry in self.book.own.items():
            own.setdefault(self.singles.library.ruleset(entry.code, entry.type), []).append(row)
        return [*self.book.parts, *(Part(ruleset, rows, []) for ruleset, rows in own.items())]

    def schedule(self) -> Schedule:
        book = self.book
        runs = [
            PartRun(p, self.singles, FullTally(p.ruleset, len(p.rows)), self.advance) for p in self.parts()
        ]
        # Links read rows of other parts, whose faults must be known first.
        left = [run.sweep() for run in runs]
        tallies: dict[Ruleset, list[tuple[Array, FullTally]]] = {}
        ranks, utilizations = np.empty(self.size, np.uint8), np.empty(self.size)
        governing, combinations = np.full(self.size, "", object), np.full(self.size, "", object)
        for run, alone in zip(runs, left, strict=True):
            tally, rows = self.finish(run, alone), np.asarray(run.part.rows)
            ranks[rows], utilizations[rows] = tally.ranks, tally.utilizations()
            governing[rows], combinations[rows] = tally.governing, tally.combinations
            tallies.setdefault(tally.ruleset, []).append((rows, tally))
        ranks[list(book.errors)], utilizations[list(book.errors)] = Status.ERROR.rank, np.inf
        assemblies: dict[str, list[int]] = {}
        for row, name in book.assemblies.items():
            assemblies.setdefault(name, []).append(row)
        return Schedule(
            name=book.case.name,
            marks=book.marks,
            codes=book.codes,
            types=book.types,
            ranks=ranks,
            utilizations=utilizations,
            governing=governing.tolist(),
            combinations=combinations.tolist(),
            remarks=self.remarks.tolist(),
            errors={row: tuple(dict.fromkeys(book.errors[row])) for row in sorted(book.errors)},
            warnings={row: found for row, found in sorted(self.warnings.items()) if found},
            groups=tuple(_group(ruleset, found) for ruleset, found in tallies.items()),
            result_of=self.singles.result,
            assemblies=assemblies,
            cells=dict(book.cells),
            unused=tuple(book.unused),
            notices=tuple(book.notices),
            details=book.case.project,
            units=self.singles.units,
        )

    def finish(self, run: PartRun, alone: Array) -> FullTally:
        part, tally, book = run.part, run.tally, self.book
        assert isinstance(tally, FullTally)
        refused = np.flatnonzero((tally.refused != 0) & ~alone)
        alone[refused[:_FULL_REFUSALS]] = True
        for index in refused[_FULL_REFUSALS:].tolist():
            item = part.ruleset.restrictions[tally.refused[index] - 1]
            message = (
                f"{item.input} cannot be as given. {item.because or f'It needs {show(item.holds.tree)}.'}"
            )
            book.refuse(part.rows[index], part.problem(index, "out-of-range", message, item.input))
        for index in np.flatnonzero(alone).tolist():
            self.check_alone(part.rows[index], index, tally)
        rows, is_clean = np.asarray(part.rows), ~alone & (tally.refused == 0)
        for shape in run.swept:
            indices = tally.positions[shape][is_clean[shape]]
            _, firsts, alike = np.unique(tally.signatures[indices], return_index=True, return_inverse=True)
            remarks = []
            for number, result in enumerate(map(self.singles.result, rows[indices[firsts]].tolist())):
                remarks.append(remarks_of(result))
                if warnings := path_warnings(result):
                    for row in rows[indices[alike == number]].tolist():
                        self.warnings.setdefault(row, []).extend(warnings)
            self.remarks[rows[indices]] = np.array(remarks, object)[alike]
        self.warn(tally, rows, is_clean)
        tally.add_errors(np.flatnonzero(np.isin(rows, list(book.errors))))
        return tally

    def check_alone(self, row: int, index: int, tally: FullTally) -> None:
        try:
            result = self.singles.result(row)
        except InputError as error:
            self.book.refuse(row, *([] if row in self.book.errors else error.problems))
        else:
            tally.add_result(index, result)
            self.remarks[row] = remarks_of(result)
            self.warnings.setdefault(row, []).extend(warnings_of(result))
        self.advance(1)

    def warn(self, tally: FullTally, rows: Array, is_clean: Array) -> None:
        ruleset = tally.ruleset
        group = Group(ruleset, rows, {}, {})
        usual = {name: part.usual for spec in ruleset.inputs.values() for name, part in spec.columns()}

        @cache
        def warning(name: str, value: float) -> str:
            shown = Quantity.from_base(value, group.unit_of(name, self.singles.units))
            return unusual_warning(name, shown, usual[name] or (0, 0))

        for name, indices, values in tally.unusual:
            kept = is_clean[indices]
            for row, value in zip(rows[indices[kept]].tolist(), values[kept].tolist(), strict=True):
                if (text := warning(name, value)) not in self.warnings.setdefault(row, []):
                    self.warnings[row].append(text)


def _group(ruleset: Ruleset, found: list[tuple[Array, FullTally]]) -> Group:
    rows, first = found[0]
    if len(found) == 1:
        return Group(ruleset, rows, first.values, first.statuses)
    return Group(
        ruleset,
        np.concatenate([rows for rows, _ in found]),
        {name: np.concatenate([tally.values[name] for _, tally in found]) for name in first.values},
        {name: np.concatenate([tally.statuses[name] for _, tally in found]) for name in first.statuses},
    )
