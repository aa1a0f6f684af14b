"""A schedule as JSON, in the shape of a case file's result."""

import json
from collections.abc import Iterator
from typing import Any

import numpy as np

from clausework.base.version import __version__
from clausework.evaluation.trail import reported
from clausework.projects.project import RESULT_FORMAT
from clausework.reports.schedule.notes import weakest
from clausework.schedules.results import Schedule

MOST_TRAILS = 500


def schedule_json(schedule: Schedule, *, trails: bool) -> str:
    """One check to a line."""
    head: dict[str, Any] = {
        "format": RESULT_FORMAT,
        "version": __version__,
        "verdict": schedule.verdict.value,
    }
    head |= {"project": schedule.details} if schedule.details else {}
    head |= {"assemblies": list(_assemblies(schedule))} if schedule.assemblies else {}
    head |= {"trails": trails, "unused": list(schedule.unused), "notices": list(schedule.notices)}
    lines = [""] * len(schedule)
    unused = {heading: schedule.cells[heading] for heading in schedule.unused if heading in schedule.cells}
    for row, check in _checks(schedule, trails):
        check["warnings"] = list(dict.fromkeys([*schedule.warnings.get(row, ()), *check.get("warnings", ())]))
        check |= {"unused": {heading: cells[row] for heading, cells in unused.items()}} if unused else {}
        lines[row] = json.dumps(check, allow_nan=False)
    checks = ",\n  ".join(lines)
    return f'{json.dumps(head, indent=1)[:-2]},\n "checks": [\n  {checks}\n ]\n}}\n'


def _checks(schedule: Schedule, trails: bool) -> Iterator[tuple[int, dict[str, Any]]]:
    for row, problems in schedule.errors.items():
        empty: dict[str, Any] = {"inputs": {}, "values": {}, "trail": []}
        yield row, _brief(schedule, row) | empty | {"errors": [problem.to_json() for problem in problems]}
    for group in schedule.groups:
        units = {name: group.unit_of(name, schedule.units) for name in group.values}
        columns = {} if trails else {name: group.shown(name, unit) for name, unit in units.items()}
        for index, row in enumerate(group.rows.tolist()):
            if row in schedule.errors:
                continue
            if trails:
                yield row, schedule[row].to_json()
                continue
            values = {
                name: {"value": value, "unit": units[name]}
                for name, column in columns.items()
                if (value := column.item(index)) is not None and value == value
            }
            yield row, _brief(schedule, row) | {"values": values, "provisions_digest": group.ruleset.digest}


def _brief(schedule: Schedule, row: int) -> dict[str, Any]:
    remarks = schedule.remarks[row]
    kinds = ("missing", "review", "assumptions", "cautions", "unconfirmed", "leaves_out")
    return {
        "mark": schedule.marks[row],
        "code": schedule.codes[row],
        "type": schedule.types[row],
        "verdict": schedule.verdicts[row].value,
        "utilization": reported(float(schedule.utilizations[row])),
        "governing": schedule.governing[row] or None,
        **({"combination": schedule.combinations[row]} if schedule.combinations[row] else {}),
        **{kind: getattr(remarks, kind) for kind in kinds},
    }


def _assemblies(schedule: Schedule) -> Iterator[dict[str, Any]]:
    for name, rows in schedule.assemblies.items():
        row = weakest(schedule, rows)
        ruleset = next((group.ruleset for group in schedule.groups if row in group.rows), None)
        rule = ruleset.provisions.get(schedule.governing[row].partition(".")[2]) if ruleset else None
        yield {
            "name": name,
            "verdict": schedule.verdicts[rows[np.argmax(schedule.ranks[rows])]].value,
            "parts": [schedule.marks[part] for part in rows],
            "weakest": schedule.marks[row],
            "utilization": reported(float(schedule.utilizations[row])),
            "governing": schedule.governing[row] or None,
            "failure": (rule and rule.failure) or None,
        }
