"""The table that CSV and XLSX share: results, then remarks, values, and the cells as they were given."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from clausework.evaluation.statuses import BY_RANK
from clausework.language.tree import Name, outcomes, sides
from clausework.schedules.fields import distinct
from clausework.schedules.results import Array, Group, Schedule

_REMARKS = {
    "reasons": "reasons",
    "missing": "missing",
    "review": "review",
    "attested": "attested",
    "assumptions": "assumptions",
    "cautions": "cautions",
    "unconfirmed": "unconfirmed",
    "not_checked": "leaves_out",
}


@dataclass(frozen=True)
class Column:
    """Texts, or an array of floats. A given cell that reads as a number is written as one."""

    heading: str
    cells: Sequence[str] | Array
    is_given: bool = False


def table_columns(schedule: Schedule, *, all_values: bool = False) -> list[Column]:
    remarks, which = distinct(schedule.remarks)
    errors = {row: [problem.message for problem in own] for row, own in schedule.errors.items()}
    clauses = [own.clauses.get(id, "") for own, id in zip(schedule.remarks, schedule.governing, strict=True)]
    texts: dict[str, Sequence[str] | Array] = {
        "mark": schedule.marks,
        "code": schedule.codes,
        "type": schedule.types,
        "verdict": np.array([status.value for status in BY_RANK], object)[schedule.ranks].tolist(),
        "utilization": schedule.utilizations,
        "governing": schedule.governing,
        "clause": clauses,
        "combination": schedule.combinations,
        "errors": _sparse(errors, len(schedule)),
        "warnings": _sparse(schedule.warnings, len(schedule)),
    }
    for heading, kind in _REMARKS.items():
        texts[heading] = np.array([_joined(getattr(own, kind)) for own in remarks], object)[which].tolist()
    texts |= _values(schedule, all_values)
    given = [Column(f"{h} (given)" if h in texts else h, cells, True) for h, cells in schedule.cells.items()]
    return [*(Column(heading, cells) for heading, cells in texts.items()), *given]


def _joined(items: Sequence[str]) -> str:
    return (" " if all(item.endswith(".") for item in items) else "; ").join(items)


def _sparse(found: dict[int, list[str]], size: int) -> list[str]:
    cells = [""] * size
    for row, items in found.items():
        cells[row] = _joined(items)
    return cells


def _values(schedule: Schedule, all_values: bool) -> dict[str, Sequence[str] | Array]:
    found: dict[tuple[str, bool], Array] = {}
    for group in schedule.groups:
        for name in group.values if all_values else _headline(group):
            if not np.isnan(group.values[name]).all():
                unit = group.unit_of(name, schedule.units)
                shown, heading = group.shown(name, unit), f"{name} [{unit}]" if unit else name
                is_text = shown.dtype == object
                empty = np.full(len(schedule), "", object) if is_text else np.full(len(schedule), np.nan)
                cells = found.setdefault((heading, is_text), empty)
                cells[group.rows] = ["" if w is None else str(w).lower() for w in shown] if is_text else shown
    return {
        heading + " [text]" * (is_text and (heading, False) in found): cells.tolist() if is_text else cells
        for (heading, is_text), cells in found.items()
    }


def _headline(group: Group) -> list[str]:
    """The values that stand alone on one side of a requirement; or all, where none does."""
    rules = [rule for rule in group.ruleset.provisions.values() if rule.role == "require"]
    pairs = filter(None, (sides(end) for rule in rules for end in outcomes(rule.body.tree)))
    compared = {side.id for pair in pairs for side in pair if isinstance(side, Name)}
    return [name for name in group.values if name in compared] or list(group.values)
