"""The `new` command."""

from pathlib import Path

import click

from clausework.base.errors import InputError, Place, Problem
from clausework.cli.options import (
    emit,
    format_option,
    output_option,
    provisions_option,
    refuse_binary_on_a_terminal,
)
from clausework.packs.library import Library
from clausework.reports.starters import case_template

FORMATS = ("yaml", "csv", "xlsx")


@click.command()
@click.argument("code")
@click.argument("type")
@format_option(*FORMATS)
@output_option
@provisions_option
def new(code: str, type: str, format: str | None, output: Path | None, library: Library) -> None:
    """Write a commented case file that runs as it is, or a schedule to fill in.

    \b
    Example:  clausework new aci318-25 corbel -o my-corbel.yaml
              clausework new aci318-25 corbel -o my-corbels.xlsx
    """
    if output and output.exists():
        raise InputError(Problem("unwritable", "already exists. Choose another name.", Place(str(output))))
    ruleset, format = library.ruleset(code, type), format or (output.suffix.lower()[1:] if output else "")
    if format not in ("csv", "xlsx"):
        emit(case_template(ruleset), output)
        return
    from clausework.reports.schedule.starters import schedule_template

    refuse_binary_on_a_terminal(format, output)
    emit(schedule_template(ruleset, format), output)
