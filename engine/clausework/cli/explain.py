"""The `explain` command."""

from collections.abc import Sequence
from pathlib import Path

import click

from clausework.base.errors import InputError, Problem, suggestion
from clausework.cli.jobs import code_option, tell, type_option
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
from clausework.projects.casefile import Case
from clausework.projects.project import check_case
from clausework.quantities.systems import System
from clausework.reports import explanation
from clausework.schedules.jobs import open_job, read_job
from clausework.schedules.singles import Singles


@click.command()
@click.argument("file", type=FILE)
@click.argument("name")
@mark_option
@format_option("text", "json")
@units_option
@code_option
@type_option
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
    opened = open_job(read_job(file, code=code, type=type), library)
    if isinstance(opened, Case):
        project = check_case(opened, library, units)
        mark = _picked(mark, list(project.by_mark), file)
    else:  # only this row and its sources, so that a bad row elsewhere does not stand in the way
        tell(opened.file_notes)
        mark = _picked(mark, opened.marks, file)
        project = Singles(opened, library, units).project(opened.rows_by_mark[mark])
    found = explanation.explain(project, mark, name)
    emit(json_text(found.to_json()) if format == "json" else explanation.explanation_text(found))


def _picked(mark: str, marks: Sequence[str], file: Path) -> str:
    if not mark and len(marks) > 1:
        raise click.UsageError(f"{file} has several checks. Pick one with --mark, such as {marks[0]}.")
    if mark and mark not in marks:
        message = f"there is no check marked {mark}.{suggestion(mark, marks[:1000])}"
        raise InputError(Problem("unknown-mark", message))
    if marks.count(mark) > 1:
        raise InputError(Problem("repeated-mark", f"several checks are marked {mark}. Give each its own."))
    return mark or marks[0]
