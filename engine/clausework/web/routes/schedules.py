"""The results of an uploaded schedule."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from clausework.base.errors import InputError, Place, Problem
from clausework.packs.library import Library
from clausework.projects.casefile import Case
from clausework.projects.designs import names_taken
from clausework.projects.links import is_link
from clausework.projects.project import read_designs
from clausework.quantities.systems import System
from clausework.schedules.jobs import Job, job_case, row_case, run_job
from clausework.schedules.results import Schedule
from clausework.web.asking import Ask, bad_request
from clausework.web.attestations import with_seen
from clausework.web.summaries import usage

_SORTS = ("verdict", "utilization", "mark", "type", "governing", "row")
_MOST_ROWS = 1_000


def results(ask: Ask) -> dict[str, Any]:
    schedule = _schedule(ask)
    order = _sorted(schedule, ask.word("sort", _SORTS))
    order = order if ask.word("order", ("descending", "ascending")) == "ascending" else order[::-1]
    verdict, find = ask.text("verdict", ""), ask.text("find", "").strip().casefold()
    rows = [
        row
        for row in order
        if (not verdict or schedule.verdicts[row] == verdict) and find in schedule.marks[row].casefold()
    ]
    start, count = ask.count("start", 0), min(ask.count("count", _MOST_ROWS), _MOST_ROWS)
    return {
        "verdict": schedule.verdict.value,
        "total": len(schedule),
        "counts": {status.value: number for status, number in schedule.counts.items()},
        "matches": len(rows),
        "rows": [_row(schedule, row) for row in rows[start : start + count]],
        "notices": list(schedule.notices),
        "unused": list(schedule.unused),
    }


def row_as_case(ask: Ask) -> dict[str, Any]:
    """One row as a case, with the rows that it takes values from."""
    schedule, number = _schedule(ask), ask.count("row")
    if not 0 < number <= len(schedule):
        raise bad_request(f"There is no row {number}. The rows are numbered 1 to {len(schedule)}.")
    if number - 1 in schedule.errors:
        raise InputError(*schedule.errors[number - 1])
    case = _with_sources(ask.job(), number - 1, ask.library)
    rulesets = [ask.library.ruleset(entry.code, entry.type) for entry in case.entries]
    taken = {name for ruleset in rulesets for name in names_taken(ask.library, ruleset, case.shared)}
    case = replace(case, shared={name: value for name, value in case.shared.items() if name in taken})
    return {"case": with_seen(case.to_document(), case, ask.library)}


def _with_sources(job: Job, row: int, library: Library) -> Case:
    alone = row_case(job, library, row)
    (own,) = alone.entries
    if not any(map(is_link, (alone.shared | own.inputs).values())):
        return alone
    case, marks = job_case(job, library), [own.mark]
    designs = read_designs(case, library, [])
    for mark in marks:
        marks += [source for source in designs[mark].sources if source not in marks]
    return replace(case, entries=tuple(entry for entry in case.entries if entry.mark in marks))


def _schedule(ask: Ask) -> Schedule:
    job = ask.job()
    return _checked(ask.library, tuple(job.files.items()), job.code, job.type, ask.units)


@lru_cache(maxsize=2)
def _checked(
    library: Library, files: tuple[tuple[str, bytes], ...], code: str, type: str, units: System | None
) -> Schedule:
    """Kept, so that sorting and paging do not check the file again."""
    name = files[0][0]
    outcome = run_job(Job(name, dict(files), code, type), library, units)
    if not isinstance(outcome, Schedule):
        message = "is not a schedule. Give a CSV or XLSX file."
        raise InputError(Problem("bad-shape", message, Place(name)))
    return outcome


def _sorted(schedule: Schedule, by: str) -> Sequence[int]:
    """Ascending."""
    if by == "verdict":
        return list(map(int, schedule.worst_first[::-1]))
    if by == "utilization":
        return list(map(int, np.argsort(np.nan_to_num(schedule.utilizations, nan=-1), kind="stable")))
    rows = range(len(schedule))
    texts = {"mark": schedule.marks, "type": schedule.types, "governing": schedule.governing}.get(by)
    return rows if texts is None else sorted(rows, key=lambda row: _natural(texts[row]))


def _natural(text: str) -> str:
    """So that C2 comes before C10."""
    return re.sub("[0-9]+", lambda digits: digits[0].zfill(12), text.casefold())


def _row(schedule: Schedule, row: int) -> dict[str, Any]:
    remarks, governing, ratio = schedule.remarks[row], schedule.governing[row], schedule.utilizations[row]
    lists = {"Missing": remarks.missing, "For review": remarks.review}
    return usage(float(ratio) if math.isfinite(ratio) else None) | {
        "row": row + 1,
        "mark": schedule.marks[row],
        "code": schedule.codes[row],
        "type": schedule.types[row],
        "verdict": schedule.verdicts[row].value,
        "governing": governing or None,
        "governing_text": f"{remarks.clauses.get(governing, '')} {governing.partition('.')[2]}".strip(),
        "remarks": [
            *map(str, schedule.errors.get(row, ())),
            *schedule.warnings.get(row, ()),
            *remarks.reasons,
            *(
                f"{title}: {', '.join(name.removeprefix(f'{schedule.types[row]}.') for name in names)}."
                for title, names in lists.items()
                if names
            ),
        ],
    }
