"""The results of a case file or a schedule, in any format. A writer is imported only when it is used."""

import json
from collections.abc import Mapping
from dataclasses import dataclass

from clausework.base.errors import InputError, Problem, suggestion
from clausework.packs.library import Library
from clausework.projects.project import Project
from clausework.reports.text import Cures, project_text
from clausework.schedules.results import Schedule

FORMATS = ("text", "json", "md", "html", "pdf", "csv", "xlsx")
DETAILS = ("summary", "standard", "full")
PAPERS = ("letter", "a4")


@dataclass(frozen=True)
class Options:
    """`cures` is by mark. `detail` and `paper` are left to the report where they are empty."""

    trail: bool = False
    detail: str = ""
    paper: str = ""
    cures: Mapping[str, Cures] | None = None
    run_id: str | int = ""
    run_digest: str = ""
    date: str = ""
    version: str = ""

    @property
    def run_line(self) -> str:
        return f"Run {self.run_id}, digest {self.run_digest}" if self.run_digest else ""


def rendered(
    outcome: Project | Schedule, library: Library, format: str, options: Options | None = None
) -> bytes:
    options = options or Options()
    if format not in FORMATS:
        raise InputError(Problem("unknown-format", f"{format} is not a format.{suggestion(format, FORMATS)}"))
    if format in ("csv", "xlsx"):
        return _table(outcome, format, options)
    if format not in ("text", "json"):
        return _calculation(outcome, library, format, options)
    if isinstance(outcome, Schedule):
        text = _schedule_text(outcome, format, options)
    elif format == "json":
        advice = {"cures": options.cures} if options.cures else {}
        text = json.dumps(outcome.to_json() | advice, indent=1, allow_nan=False) + "\n"
    else:
        text = project_text(outcome, trail=options.trail or options.detail == "full", cures=options.cures)
    return with_run(text, format, options).encode(errors="backslashreplace")


def with_run(text: str, format: str, options: Options) -> str:
    """A text or JSON result, ending with the name of its run if it was recorded."""
    if not options.run_digest:
        return text
    if format == "text":
        return f"{text}\n{options.run_line}\n"
    run = {
        "id": options.run_id,
        "digest": options.run_digest,
        "date": options.date,
        "version": options.version,
    }
    return f'{text.rstrip().removesuffix("}").rstrip()},\n "run": {json.dumps(run)}\n}}\n'


def _schedule_text(schedule: Schedule, format: str, options: Options) -> str:
    from clausework.reports.schedule.data import MOST_TRAILS, schedule_json
    from clausework.reports.schedule.text import schedule_text

    in_full = options.trail or options.detail == "full"
    if format == "text":
        return schedule_text(schedule, trail=in_full)
    is_short = len(schedule) <= MOST_TRAILS and options.detail != "summary"
    return schedule_json(schedule, trails=in_full or is_short)


def _table(outcome: Project | Schedule, format: str, options: Options) -> bytes:
    from clausework.reports.schedule.columns import table_columns
    from clausework.reports.schedule.delimited import to_csv
    from clausework.schedules.from_project import as_schedule

    schedule = outcome if isinstance(outcome, Schedule) else as_schedule(outcome)
    columns = table_columns(schedule, all_values=options.detail == "full")
    if format == "csv":
        return to_csv(columns)
    from clausework.reports.schedule.workbook import to_xlsx

    return to_xlsx(schedule, columns, options.run_line)


def _calculation(outcome: Project | Schedule, library: Library, format: str, options: Options) -> bytes:
    from clausework.reports.calculation import ReportOptions, render
    from clausework.reports.schedule.calculation import schedule_calculation

    chosen = ReportOptions(
        **{name: value for name, value in vars(options).items() if value and name != "trail"}
    )
    if isinstance(outcome, Schedule):
        return schedule_calculation(outcome, library, format, chosen)
    return render(outcome, library, format, chosen)
