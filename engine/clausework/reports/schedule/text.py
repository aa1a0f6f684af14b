"""A schedule as text: the verdict, the rows worst first, and the notes."""

from collections.abc import Callable

from clausework.projects.project import Project
from clausework.reports.phrases import status_label
from clausework.reports.plain import WIDTH, paragraph, section, table
from clausework.reports.schedule.notes import governing_phrase, notes, tally, utilization_phrase
from clausework.reports.text import project_text
from clausework.schedules.results import Schedule

MOST_ROWS = 1_000


def schedule_text(schedule: Schedule, *, trail: bool = False) -> str:
    """With `trail`, the working of the worst check of each type follows."""
    columns: dict[str, Callable[[int], str]] = {
        "Mark": schedule.marks.__getitem__,
        "Code": schedule.codes.__getitem__,
        "Type": schedule.types.__getitem__,
        "Verdict": lambda row: status_label(schedule.verdicts[row]),
        "Util.": lambda row: utilization_phrase(schedule, row),
        "Governing": lambda row: governing_phrase(schedule, row),
    }
    rows = [[cell(row) for cell in columns.values()] for row in schedule.worst_first[:MOST_ROWS].tolist()]
    lines = paragraph(f"{schedule.verdict.words.upper()}  {tally(schedule)}")
    lines += ["", *table([list(columns), *rows], right=(4,))]
    if len(schedule) > MOST_ROWS:
        lines.append(
            f"  ... and {len(schedule) - MOST_ROWS:,} more, none worse. For all, add -o results.csv."
        )
    lines += [line for title, items in notes(schedule).items() for line in section(title, items)]
    for row in schedule.worst_of_each_type if trail else ():
        lines += ["", "=" * WIDTH, project_text(Project((schedule[row],)), trail=True).rstrip("\n")]
    return "\n".join(lines) + "\n"
