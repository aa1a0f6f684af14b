"""The `explain` command."""

from pathlib import Path

import click

from clausework.cli.options import (
    FILE,
    emit,
    format_option,
    json_text,
    mark_option,
    provisions_option,
    units_option,
)
from clausework.packs.library import Library
from clausework.projects.project import check_case
from clausework.quantities.systems import System
from clausework.reports import explanation
from clausework.schedules.jobs import job_case, read_job


@click.command()
@click.argument("file", type=FILE)
@click.argument("name")
@mark_option
@format_option("text", "json")
@units_option
@click.option("--code", default="", help="The code, in place of the one at the top of the file.")
@click.option("--type", "type", default="", help="The type, for checks that name none.")
@provisions_option
def explain(
    file: Path,
    name: str,
    mark: str,
    format: str | None,
    units: System | None,
    code: str,
    type: str,
    library: Library,
) -> None:
    """Show why a value or status is what it is, down to the inputs.

    \b
    Example:  clausework explain examples/corbel.yaml primary_steel
    """
    project = check_case(job_case(read_job(file, code=code, type=type), library), library, units)
    if not mark and len(project.checks) > 1:
        raise click.UsageError(
            f"{file} has several checks. Pick one with --mark, such as {project.checks[0].mark}."
        )
    found = explanation.explain(project, mark or project.checks[0].mark, name)
    emit(json_text(found.to_json()) if format == "json" else explanation.explanation_text(found))
