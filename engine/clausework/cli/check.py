"""The `check` command."""

from pathlib import Path

import click

from clausework.cli.options import (
    FILE,
    chosen_format,
    emit,
    format_option,
    json_text,
    output_option,
    provisions_option,
    refuse_overwriting,
    units_option,
)
from clausework.packs.library import Library
from clausework.projects.casefile import read_case_file
from clausework.projects.project import check_case
from clausework.quantities.systems import System
from clausework.reports.text import project_text

FORMATS = ("text", "json")


@click.command()
@click.argument("file", type=FILE)
@format_option(*FORMATS)
@output_option
@units_option
@click.option("--trail", is_flag=True, help="Add the full working to the text result.")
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
    code: str,
    type: str,
    no_record: bool,
    library: Library,
) -> None:
    """Check a case file.

    Exit status: 0 pass or computed; 1 fail or out of scope; 2 bad input or error; 3 incomplete or for review.

    \b
    Example:  clausework check examples/corbel.yaml --trail
    """
    format = chosen_format(format, output, FORMATS)
    refuse_overwriting(output, file)
    project = check_case(read_case_file(file, code=code, type=type), library, units)
    emit(json_text(project.to_json()) if format == "json" else project_text(project, trail=trail), output)
    raise SystemExit(project.verdict.exit_code)
