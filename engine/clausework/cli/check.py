"""The `check` command."""

from pathlib import Path

import click

from clausework.audit.store import DEFAULT_NAME
from clausework.cli.jobs import code_option, read_input, tell, type_option
from clausework.cli.options import (
    FILE,
    chosen_format,
    emit,
    format_option,
    output_option,
    provisions_option,
    refuse_binary_on_a_terminal,
    refuse_replacing_a_store,
    units_option,
)
from clausework.cli.progress import progress_bar
from clausework.cli.recording import recorded
from clausework.packs.library import Library
from clausework.quantities.systems import System
from clausework.reports.output import DETAILS, FORMATS, PAPERS, Options, rendered
from clausework.reports.sizing.cures import with_cures
from clausework.schedules.jobs import run_job
from clausework.schedules.results import Schedule


@click.command()
@click.argument("file", type=FILE)
@format_option(*FORMATS)
@output_option
@units_option
@click.option("--trail", is_flag=True, help="Add the full working to the text result.")
@click.option("--detail", type=click.Choice(DETAILS), help="How much working a report shows.")
@click.option("--paper", type=click.Choice(PAPERS), help="The page size of a PDF.")
@code_option
@type_option
@click.option(
    "--store",
    type=click.Path(readable=False, path_type=Path),
    metavar="DB",
    help=f"Record the run here. By default, in {DEFAULT_NAME} beside the file.",
)
@click.option("--no-record", is_flag=True, help="Do not record this run.")
@provisions_option
def check(
    file: Path,
    format: str | None,
    output: Path | None,
    units: System | None,
    trail: bool,
    detail: str | None,
    paper: str | None,
    code: str,
    type: str,
    store: Path | None,
    no_record: bool,
    library: Library,
) -> None:
    """Check a case file, or a schedule in CSV or XLSX.

    Exit status: 0 pass or computed; 1 fail or out of scope; 2 bad input or error; 3 incomplete or for review.

    \b
    Example:  clausework check examples/corbel.yaml --trail
              clausework check examples/corbels.yaml -o results.xlsx
    """
    format = chosen_format(format, output, FORMATS)
    refuse_binary_on_a_terminal(format, output)
    store = store or file.parent / DEFAULT_NAME
    refuse_replacing_a_store(output, store)
    with progress_bar("Reading and checking") as progress:
        job = read_input(file, output, code=code, type=type)
        outcome = run_job(job, library, units, progress)
    if isinstance(outcome, Schedule) and (output or format != "text"):
        _tell_of(outcome)
    options = Options(trail=trail, detail=detail or "", paper=paper or "")
    if format not in ("csv", "xlsx"):
        options = with_cures(options, job, outcome, library, units)
    with recorded(None if no_record else store, job, outcome, library, units, options) as options:
        with progress_bar("Writing"):
            content = rendered(outcome, library, format, options)
        emit(content.decode() if format == "text" else content, output)
    if format in ("csv", "xlsx") and options.run_digest:
        click.echo(options.run_line, err=True)
    raise SystemExit(outcome.verdict.exit_code)


def _tell_of(schedule: Schedule) -> None:
    """What must not go unseen when the results go to a file or a program."""
    from clausework.reports.schedule.notes import headlines

    tell(headlines(schedule))
