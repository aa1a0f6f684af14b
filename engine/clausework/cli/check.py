"""The `check` command."""

from pathlib import Path

import click

from clausework.cli.options import (
    FILE,
    chosen_format,
    emit,
    format_option,
    output_option,
    provisions_option,
    refuse_overwriting,
    units_option,
)
from clausework.packs.library import Library
from clausework.quantities.systems import System
from clausework.reports.output import DETAILS, FORMATS, PAPERS, Options, rendered
from clausework.schedules.jobs import read_job, run_job


@click.command()
@click.argument("file", type=FILE)
@format_option(*FORMATS)
@output_option
@units_option
@click.option("--trail", is_flag=True, help="Add the full working to the text result.")
@click.option("--detail", type=click.Choice(DETAILS), help="How much working a report shows.")
@click.option("--paper", type=click.Choice(PAPERS), help="The page size of a PDF.")
@click.option("--code", default="", help="The code, in place of the one at the top of the file.")
@click.option("--type", "type", default="", help="The type, for checks that name none.")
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
    no_record: bool,
    library: Library,
) -> None:
    """Check a case file, or a schedule in CSV or XLSX.

    Exit status: 0 pass or computed; 1 fail or out of scope; 2 bad input or error; 3 incomplete or for review.

    \b
    Example:  clausework check examples/corbel.yaml --trail
    """
    format = chosen_format(format, output, FORMATS)
    refuse_overwriting(output, file)
    job = read_job(file, code=code, type=type)
    outcome = run_job(job, library, units)
    options = Options(trail=trail, detail=detail or "", paper=paper or "")
    content = rendered(outcome, library, format, options)
    emit(content.decode() if format == "text" else content, output)
    raise SystemExit(outcome.verdict.exit_code)
