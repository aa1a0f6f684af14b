"""A schedule as a calculation: the summary, the worst check of each type in full, and the rest in short."""

import math
from dataclasses import replace

from clausework.evaluation.statuses import Status
from clausework.packs.library import Library
from clausework.projects.project import Project
from clausework.reports.calculation import ReportOptions, SummaryTable, render
from clausework.reports.schedule.notes import governing_phrase, notes, tally
from clausework.schedules.results import Schedule

MOST_LISTED = 2_000
MOST_SHORT_RESULTS = 500


def schedule_calculation(schedule: Schedule, library: Library, format: str, options: ReportOptions) -> bytes:
    listed, worked = schedule.worst_first[:MOST_LISTED].tolist(), schedule.worst_of_each_type
    checked = [row for row in listed if row not in schedule.errors][:MOST_SHORT_RESULTS]
    # An assembly is in the notes, whole; the rows here may be only some of its parts.
    project = Project(
        tuple(schedule[row] for row in dict.fromkeys([*worked, *checked])), schedule.details, schedule.name
    )
    found = notes(schedule)
    if len(schedule) > MOST_SHORT_RESULTS:
        found["A long schedule"] = [
            f"{tally(schedule)} The table lists the worst {len(listed):,}, and the worst {len(checked):,}"
            " have short results. CSV or XLSX output has every row."
        ]
    head = ("Mark", "Check", "Governing", "Utilization", "Verdict")
    summary = SummaryTable(head, [_line(schedule, row) for row in listed])
    options = replace(options, summary=summary, notes=found, worked_marks=[schedule.marks[r] for r in worked])
    return render(project, library, format, options)


def _line(schedule: Schedule, row: int) -> tuple[str, str, str, float | None, Status]:
    utilization = float(schedule.utilizations[row])
    return (
        schedule.marks[row],
        f"{schedule.codes[row]} {schedule.types[row]}",
        governing_phrase(schedule, row),
        utilization if math.isfinite(utilization) else None,
        schedule.verdicts[row],
    )
