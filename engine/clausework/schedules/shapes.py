"""Sorts the rows of a part into shapes: those that differ only in values, and so can run as columns."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from clausework.evaluation.batch import ABSENT, Inputs, Rows, filled
from clausework.evaluation.columns import MISSING, Column, Values, pick, pick_code
from clausework.evaluation.givens import read_givens, single_column
from clausework.packs.model import Ruleset
from clausework.projects.casefile import Case
from clausework.projects.designs import Design
from clausework.projects.links import is_link
from clausework.schedules.books import EVERY_ROW, Book, Part
from clausework.schedules.fields import largest_bar
from clausework.schedules.results import Array

Effects = dict[str, dict[str, Values]]  # by input, then by kind of load


def shapes_of(part: Part, book: Book, left_out: Array) -> Iterator[Rows]:
    """Rows of one shape give the same inputs by kind, have the same loads acting, and share attestations."""
    size, keys = len(part.rows), []
    by_kind = {each.spec.name for each in part.fields if each.kind}
    acting: dict[str, Values] = {}
    for each in part.fields:
        name, column = each.spec.name, each.reading.column
        if name in by_kind or not _is_plain(book.case.shared.get(name)):
            keys.append(column.state == MISSING)
        if each.kind and each.spec.load == "factored":
            acting[each.kind] = acting.get(each.kind, False) | ((column.state == 0) & (column.values != 0))
        elif each.kind:
            keys.append(column.values < 0)
        elif name not in part.ruleset.inputs:
            keys += [column.values, column.state]
    if book.attest.keys() - {EVERY_ROW}:
        numbers: dict[str, int] = {}
        keys.append(np.array([numbers.setdefault(repr(book.attest.get(r)), len(numbers)) for r in part.rows]))
    varying = [key for key in (*keys, *acting.values()) if isinstance(key, np.ndarray)]
    if not varying and not left_out.any():
        yield slice(0, size)
        return
    rows = np.flatnonzero(~left_out)
    shape = np.zeros(len(rows), np.intp)
    for key in varying:
        kinds, own = np.unique(key[rows], return_inverse=True)
        shape = np.unique(shape * len(kinds) + own, return_inverse=True)[1]
    if len(rows):
        yield from np.split(rows[np.argsort(shape, kind="stable")], np.cumsum(np.bincount(shape))[:-1])


def plain_shared(case: Case, ruleset: Ruleset) -> dict[str, Any]:
    """The shared inputs that a type takes, less the links and the service loads."""
    return {name: value for name, value in case.shared.items() if name in ruleset.inputs and _is_plain(value)}


def _is_plain(raw: Any) -> bool:
    return not (isinstance(raw, dict) or is_link(raw))


@dataclass(frozen=True)
class Shape:
    """The columns of a whole part, as the rows of one shape read them."""

    inputs: Inputs
    effects: Effects
    conflicts: Values  # where a bar size disagrees with the bars


def shape_like(design: Design, part: Part, case: Case) -> Shape:
    """`design` is that of one row of the shape."""
    ruleset = part.ruleset
    raw = plain_shared(case, ruleset)
    shared = {n: g for n, g in read_givens(ruleset, raw, []).items() if g.origin == "given"}
    shared |= {name: given for name, given in design.givens.items() if given.origin == "combined"}
    lists: dict[str, Values] = {n: given for n, given in shared.items() if ruleset.inputs[n].is_list}
    columns = {name: single_column(given.value) for name, given in shared.items() if name not in lists}
    sizes = {
        name: np.float64(largest_bar(ruleset.inputs[name], g.text, ruleset.bars))
        for name, g in shared.items()
    }
    effects: Effects = {name: dict(given.value) for name, given in design.service.items()}
    for each in (each for each in part.fields if each.spec.name in ruleset.inputs):
        name, reading = each.spec.name, each.reading
        if each.kind:
            if isinstance(given := design.entry.inputs.get(name), dict) and each.kind in given:
                effects.setdefault(name, {})[each.kind] = reading.column.values
        elif each.spec.is_list:
            lists[name] = pick(reading.column.state == MISSING, lists.get(name), reading.lists)
        else:
            columns[name] = filled(reading.column, columns[name]) if name in columns else reading.column
            if each.spec.size:
                own = Column(reading.sizes.values if reading.sizes else np.float64(0), reading.column.state)
                sizes[name] = filled(own, Column(sizes.get(name, np.float64(0)))).values
    for name in list(effects):
        columns.pop(name, None)
        if name not in design.service:
            columns[name] = Column(sum(effects.pop(name).values()))
    conflicts = _add_bar_sizes(columns, {n: d for n, d in sizes.items() if np.any(d)}, design)
    return Shape(Inputs(ruleset, columns, lists), effects, conflicts)


def _add_bar_sizes(columns: dict[str, Column], sizes: dict[str, Values], design: Design) -> Values:
    conflicts = False
    for name, diameters in sizes.items():
        size = design.ruleset.inputs[name].size
        derived = Column(diameters + (diameters == 0), pick_code(diameters == 0, MISSING, 0))
        column = columns[size] = filled(columns.get(size, ABSENT), derived)
        conflicts = conflicts | ((diameters != 0) & ((column.values != diameters) | (column.state != 0)))
    return conflicts
