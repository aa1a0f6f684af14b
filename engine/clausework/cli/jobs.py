"""What the commands that take a case file or a schedule share."""

from collections.abc import Iterable
from pathlib import Path

import click

from clausework.cli.options import refuse_overwriting
from clausework.reports.plain import printable
from clausework.schedules.jobs import Job, read_job

code_option = click.option("--code", default="", help="The code, in place of the one at the top of the file.")
type_option = click.option("--type", "type", default="", help="The type, for checks that name none.")


def read_input(file: Path, output: Path | None, *, code: str = "", type: str = "") -> Job:
    """Refuses an output that would replace any of its files."""
    job = read_job(file, code=code, type=type)
    refuse_overwriting(output, *job.paths)
    return job


def tell(notes: Iterable[str]) -> None:
    for note in notes:
        click.echo(printable(note), err=True)
