"""The `new` command."""

from pathlib import Path

import click

from clausework.base.errors import InputError, Place, Problem
from clausework.cli.options import emit, output_option, provisions_option
from clausework.packs.library import Library
from clausework.reports.starters import case_template


@click.command()
@click.argument("code")
@click.argument("type")
@output_option
@provisions_option
def new(code: str, type: str, output: Path | None, library: Library) -> None:
    """Write a commented case file that runs as it is.

    \b
    Example:  clausework new aci318-25 corbel -o my-corbel.yaml
    """
    if output and output.exists():
        raise InputError(Problem("unwritable", "already exists. Choose another name.", Place(str(output))))
    emit(case_template(library.ruleset(code, type)), output)
