"""A recorded run shown again. Today's numbers are never printed as an old run's."""

import json
from dataclasses import dataclass, replace
from typing import Any

from clausework.audit.replay import replay
from clausework.audit.runs import CheckRow, Run
from clausework.audit.snapshots import CASE
from clausework.audit.store import Record
from clausework.base.errors import ClauseworkError, InputError, Problem
from clausework.base.version import __version__
from clausework.reports.audit.text import checks_table
from clausework.reports.output import Options, rendered, with_run
from clausework.reports.plain import paragraph
from clausework.reports.sizing.cures import with_cures


@dataclass(frozen=True)
class Shown:
    """`caveat` says how it departs from what was reported at the time, if it does."""

    content: bytes
    caveat: str = ""


def naming_run(options: Options, run: Run) -> Options:
    """The options with which a result names its run."""
    return replace(options, run_id=run.id, run_digest=run.digest, date=run.recorded_at, version=run.version)


def shown_again(record: Record, format: str, options: Options | None = None) -> Shown:
    """Raises InputError for a report that this version can no longer work to the recorded numbers."""
    run = record.run
    if format == "json" and run.kind == CASE:
        return Shown(_as_stored(record))
    try:
        again = replay(record)
    except ClauseworkError:
        return _without_working(record, format)
    if not all(difference.is_wording for difference in again.differences):
        return _without_working(record, format)
    caveat = (
        f"The numbers and statuses are those recorded, but clausework {__version__} words them otherwise."
    )
    options = with_cures(options or Options(), record.job, again.outcome, again.library, record.units)
    content = rendered(again.outcome, again.library, format, naming_run(options, run))
    return Shown(content, caveat if again.differences else "")


def _as_stored(record: Record) -> bytes:
    run, rows = record.run, map(CheckRow._make, record.snapshot.checks)
    checks: list[dict[str, Any]] = [
        ({} if run.kind == CASE else row.to_json()) | json.loads(row.result or "{}") for row in rows
    ]
    return _named(json.dumps(record.snapshot.head | {"checks": checks}, indent=1), "json", run)


def _named(text: str, format: str, run: Run) -> bytes:
    return with_run(text, format, naming_run(Options(), run)).encode()


def _without_working(record: Record, format: str) -> Shown:
    run = record.run
    caveat = (
        f"Run {run.id} was made by clausework {run.version}. This one, {__version__}, does not reach the same"
        f" results from its input, so it cannot give the working again. To see what differs:"
        f" clausework audit replay {run.id}"
    )
    if format == "json":
        return Shown(_as_stored(record), caveat)
    if format != "text":
        advice = "The results as recorded can be shown as text or JSON."
        raise InputError(Problem("not-reproduced", f"{advice} {caveat}"))
    lines = [
        *paragraph(f"{run.verdict.replace('_', ' ').upper()}  {run.file}, as recorded {run.recorded_at}"),
        *("", *checks_table(list(map(CheckRow._make, record.snapshot.checks))), ""),
    ]
    return Shown(_named("\n".join(lines), format, run), caveat)
