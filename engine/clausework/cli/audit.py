"""The `audit` commands."""

from datetime import datetime
from pathlib import Path

import click

from clausework.audit.replay import replay
from clausework.audit.store import DEFAULT_NAME, Store
from clausework.base.errors import InputError, Problem
from clausework.cli.options import (
    FILE,
    chosen_format,
    emit,
    format_option,
    json_text,
    output_option,
    provisions_option,
    refuse_replacing_a_store,
)
from clausework.evaluation.statuses import Status
from clausework.packs.library import Library
from clausework.reports.audit import text as audit_text
from clausework.reports.audit.recorded import shown_again
from clausework.reports.output import DETAILS, FORMATS, PAPERS, Options
from clausework.reports.plain import paragraph

_DAY = click.DateTime(["%Y-%m-%d"])
_VERDICTS = [s.value for s in Status if s.rank >= Status.PASS.rank or s == Status.COMPUTED]

store_option = click.option(
    "--store",
    type=FILE,
    default=DEFAULT_NAME,
    metavar="DB",
    callback=lambda _context, _option, path: Store(path),
    help=f"The record. By default, {DEFAULT_NAME} in this folder.",
)
run_argument = click.argument("run", type=int)


def _print(format: str | None, data: object, lines: list[str]) -> None:
    emit(json_text(data) if format == "json" else "\n".join(lines) + "\n")


@click.group()
def audit() -> None:
    """List, show, replay and verify the recorded runs.

    \b
    Example:  clausework audit list --mark C1
    """


@audit.command("list")
@store_option
@click.option("--mark", default="", help="Only checks with this mark.")
@click.option("--code", default="", help="Only checks to this code.")
@click.option("--verdict", type=click.Choice(_VERDICTS), help="Only checks with this verdict.")
@click.option("--date", "day", type=_DAY, help="Only runs on this day.")
@click.option("--since", type=_DAY, help="Only runs on or after this day.")
@click.option("--until", type=_DAY, help="Only runs on or before this day.")
@click.option("--latest", type=click.IntRange(1), metavar="N", help="Only the last N such runs.")
@format_option("text", "json")
@provisions_option
def list_runs(
    store: Store,
    mark: str,
    code: str,
    verdict: str | None,
    day: datetime | None,
    since: datetime | None,
    until: datetime | None,
    latest: int | None,
    format: str | None,
    library: Library,
) -> None:
    """List the runs, oldest first, each with the first of its checks that match.

    \b
    Example:  clausework audit list --mark C1 --verdict fail --since 2026-03-01
    """
    first = max((moment.date() for moment in (since, day) if moment), default=None)
    last = min((moment.date() for moment in (until, day) if moment), default=None)
    listed = store.runs(mark=mark, code=code, verdict=verdict or "", since=first, until=last, latest=latest)
    _print(format, {"runs": [item.to_json() for item in listed]}, audit_text.list_lines(listed))


@audit.command()
@run_argument
@store_option
@format_option(*FORMATS)
@output_option
@click.option("--trail", is_flag=True, help="Add the full working to the text result.")
@click.option("--detail", type=click.Choice(DETAILS), help="How much working a report shows.")
@click.option("--paper", type=click.Choice(PAPERS), help="The page size of a PDF.")
@click.option("--input", "wants_input", is_flag=True, help="Give the file that was checked, byte for byte.")
@provisions_option
def show(
    run: int,
    store: Store,
    format: str | None,
    output: Path | None,
    trail: bool,
    detail: str | None,
    paper: str | None,
    wants_input: bool,
    library: Library,
) -> None:
    """Give a run's result or report again, from the record alone.

    \b
    Example:  clausework audit show 1 -o calc.pdf
    """
    refuse_replacing_a_store(output, store.path)
    record = store.load(run)
    if wants_input:
        emit(record.job.files[record.job.name], output)
        return
    format = chosen_format(format, output, FORMATS)
    shown = shown_again(record, format, Options(trail=trail, detail=detail or "", paper=paper or ""))
    emit(shown.content.decode() if format == "text" else shown.content, output)
    for line in paragraph(shown.caveat):
        click.echo(line, err=True)


@audit.command("replay")
@run_argument
@store_option
@click.option("--current", is_flag=True, help="Use today's provisions in place of the recorded ones.")
@format_option("text", "json")
@provisions_option
def replay_run(run: int, store: Store, current: bool, format: str | None, library: Library) -> None:
    """Check a run's input again, and list what differs from the record.

    Exit status: 0 nothing differs; 1 something does; 2 it cannot be replayed.

    \b
    Example:  clausework audit replay 1 --current
    """
    record = store.load(run)
    try:
        again = replay(record, library if current else None)
    except InputError as error:
        lacks_pack = current and any(problem.kind == "unknown-code" for problem in error.problems)
        advice = " Name your own packs with --provisions." * lacks_pack
        refused = Problem("not-reproduced", f"The input of run {run} is now refused.{advice}")
        raise InputError(refused, *error.problems) from None
    data = {
        "run": run,
        "provisions": "current" if current else "recorded",
        "same": not again.differences,
        "differences": [difference.to_json() for difference in again.differences],
        "changed_files": list(again.changed_files),
    }
    _print(format, data, audit_text.replay_lines(record.run, again, current=current))
    raise SystemExit(1 if again.differences else 0)


@audit.command()
@store_option
@click.option("--digest", help="Also prove that the run with this digest, from a report, is there.")
@format_option("text", "json")
@provisions_option
def verify(store: Store, digest: str | None, format: str | None, library: Library) -> None:
    """Check that no run was altered, removed or reordered.

    Without --digest, a record that was rewritten whole, or cut off at its end, is not detected.
    Exit status: 0 whole; 1 not whole; 2 not a record that can be read.

    \b
    Example:  clausework audit verify --store examples/clausework.db
    """
    found = store.verify(digest)
    _print(format, found.to_json(), audit_text.verification_lines(found))
    raise SystemExit(0 if found.is_whole else 1)
