"""Capacities over one or two inputs, like a handbook's design aid."""

import itertools
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from clausework.base.errors import InputError
from clausework.base.version import __version__
from clausework.evaluation.reading import read_value
from clausework.evaluation.result import Result
from clausework.evaluation.steps import value_json
from clausework.packs.library import Library
from clausework.projects.casefile import Case
from clausework.projects.project import RESULT_FORMAT, check_case
from clausework.quantities.systems import System
from clausework.sizing.axes import Followers, values_to_try
from clausework.sizing.capacities import Capacity, capacity_of
from clausework.sizing.clauses import Clause
from clausework.sizing.subjects import Changes, Subject, marks_taking, refusal

MOST_CELLS = 900


@dataclass(frozen=True)
class Cell:
    """Without a capacity, its inputs were refused, and `refused` says why."""

    inputs: dict[str, str]
    capacity: Capacity | None = None
    refused: str = ""

    @property
    def status(self) -> str:
        return self.capacity.status if self.capacity else "refused"

    @property
    def clauses(self) -> tuple[Clause, ...]:
        """The one that governs, or those that block."""
        if not self.capacity:
            return ()
        return (self.capacity.governing,) if self.capacity.governing else self.capacity.blocking

    def to_json(self) -> dict[str, Any]:
        found = self.capacity
        return {
            "inputs": self.inputs,
            "status": self.status,
            "capacity": found and found.value and value_json(found.value),
            "governing": found and found.governing and found.governing.id,
            "clause": found and found.governing and found.governing.clause,
            "passing": [span.to_json() for span in found.spans] if found else [],
            "blocking": [clause.id for clause in found.blocking] if found else [],
            "open": [clause.id for clause in found.open] if found else [],
        } | ({"refused": self.refused} if self.refused else {})


@dataclass(frozen=True)
class LoadTable:
    """The first input of `over` runs down the rows of `cells`, and the second across."""

    given: Result = field(repr=False)
    name: str
    unit: str
    over: dict[str, tuple[str, ...]]
    cells: tuple[tuple[Cell, ...], ...]
    headings: tuple[dict[str, str], ...]  # of each row and column: its value, then the inputs that follow
    remarks: tuple[str, ...] = ()

    @property
    def every_cell(self) -> list[Cell]:
        return [cell for row in self.cells for cell in row]

    @property
    def moved(self) -> list[str]:
        """The inputs that follow those of the table."""
        return list(dict.fromkeys(n for cell in self.every_cell for n in cell.inputs if n not in self.over))

    @property
    def fixed(self) -> dict[str, str]:
        """The inputs that every cell shares."""
        varied = {self.name, *self.over, *self.moved}
        varied |= {self.given.ruleset.inputs[name].size for name in self.over}
        return {
            name: item.source or item.shown for name, item in self.given.inputs.items() if name not in varied
        }

    @property
    def open(self) -> list[Clause]:
        """Those that are incomplete or for review in any cell."""
        found = (clause for cell in self.every_cell if cell.capacity for clause in cell.capacity.open)
        return list({(clause.mark, clause.id): clause for clause in found}.values())

    @property
    def notes(self) -> list[str]:
        own = (note for cell in self.every_cell if cell.capacity for note in cell.capacity.notes)
        return list(dict.fromkeys([*self.remarks, *own]))

    def to_json(self) -> dict[str, Any]:
        return {
            "format": RESULT_FORMAT,
            "version": __version__,
            "mark": self.given.mark,
            "code": self.given.code,
            "type": self.given.type,
            "for": self.name,
            "over": {name: list(texts) for name, texts in self.over.items()},
            "fixed": self.fixed,
            "cells": [cell.to_json() for cell in self.every_cell],
            "open": [clause.to_json() for clause in self.open],
            "notes": self.notes,
            "leaves_out": list(self.given.leaves_out),
        }


def table(
    case: Case,
    library: Library,
    name: str,
    over: Mapping[str, str],
    *,
    mark: str = "",
    units: System | None = None,
) -> LoadTable:
    """`over` gives the values of one or two inputs; an empty text takes the pack's. Raises InputError."""
    load = name.partition(".")[0]
    if not 1 <= len(over) <= 2 or load in over:
        raise refusal(
            f'a table runs over one or two inputs other than {load}, each like "h=12 in..24 in by 2 in".'
        )
    project = check_case(case, library, units)
    marks = marks_taking(project, [load, *over], mark)
    if len(marks) > 1:
        raise refusal(f"a table is of one check. Choose it with --mark: {', '.join(marks[:24])}.")
    marks_taking(project, [load, *over], marks[0])
    subject = Subject.of(case, project, library, marks[0], units)
    for listed in (other for other in over if subject.ruleset.inputs[other].is_list):
        raise refusal(f"{listed} is a list, so a table cannot run over it.", listed)
    values = {other: _values(subject, other, text) for other, text in over.items()}
    if (size := math.prod(map(len, values.values()))) > MOST_CELLS:
        raise refusal(f"{size:,} cells are past the limit of {MOST_CELLS}. Take fewer values.")
    axes = [[_changes(subject, other, text, [load, *over]) for text in values[other]] for other in over]
    cells = [_cell(subject, name, parts) for parts in itertools.product(*axes)]
    width = len(axes[1]) if len(axes) > 1 else 1
    rows = tuple(tuple(cells[start : start + width]) for start in range(0, len(cells), width))
    remarks = subject.sizing.notes(over) + [
        f"{other} is given as {how}. Here each value stands in its place, in every combination."
        for other in over
        if (how := subject.worked_out(other))
    ]
    return LoadTable(
        subject.result,
        name,
        subject.unit_of(load),
        values,
        rows,
        tuple(itertools.chain(*axes)),
        tuple(remarks),
    )


def _values(subject: Subject, name: str, text: str) -> tuple[str, ...]:
    spec = subject.ruleset.inputs[name]
    if not text and spec.form in ("choice", "boolean"):
        return spec.choices or ("true", "false")
    return tuple(values_to_try(subject, name, text))


def _changes(subject: Subject, name: str, text: str, fixed: list[str]) -> Changes:
    value = read_value(subject.ruleset.inputs[name], text, subject.ruleset.bars)
    moved = (
        Followers.of(subject, name, np.array([value]), fixed).changes(0) if isinstance(value, float) else {}
    )
    return subject.keeping_bars({name: text}) | moved


def _cell(subject: Subject, name: str, parts: tuple[Changes, ...]) -> Cell:
    changes = {key: text for part in parts for key, text in part.items()}
    try:
        altered = subject.altered(changes)
    except InputError as error:
        return Cell(
            changes, refused=error.problems[0].message.removesuffix(" Check the number and its unit.")
        )
    return Cell(changes, capacity_of(altered, name))
