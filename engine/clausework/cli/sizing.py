"""The `capacity`, `design` and `table` commands."""

from collections.abc import Callable, Sequence
from pathlib import Path

import click

from clausework import sizing
from clausework.base.errors import InputError, Problem
from clausework.cli.jobs import code_option, read_input, tell, type_option
from clausework.cli.options import (
    FILE,
    chosen_format,
    emit,
    format_option,
    json_text,
    mark_option,
    output_option,
    provisions_option,
    units_option,
)
from clausework.cli.progress import progress_bar
from clausework.packs.library import Library
from clausework.projects.casefile import Case
from clausework.quantities.systems import System
from clausework.reports.sizing.chart import table_svg
from clausework.reports.sizing.tables import table_csv, table_text, table_xlsx
from clausework.reports.sizing.text import capacities_text, designs_text
from clausework.schedules.jobs import noted_case

FORMATS = ("text", "json")
TABLE_FORMATS = ("text", "json", "csv", "xlsx", "svg")
NOTHING_PASSES = 1
_TABLE_WRITERS: dict[str, Callable[[sizing.LoadTable], str | bytes]] = {
    "text": table_text,
    "csv": table_csv,
    "xlsx": table_xlsx,
    "svg": table_svg,
}

_for_option = click.option(
    "--for",
    "name",
    required=True,
    metavar="NAME",
    help="The input, such as V_u; or one service load, as V_u.L.",
)


def _read(file: Path, code: str, type: str, library: Library, output: Path | None) -> Case:
    case, notes = noted_case(read_input(file, output, code=code, type=type), library)
    tell(notes)
    return case


def _listed(texts: Sequence[str]) -> dict[str, str]:
    """Each is NAME=VALUES."""
    found: dict[str, str] = {}
    for name, _, values in (map(str.strip, text.partition("=")) for text in texts):
        if name in found:
            raise InputError(Problem("repeated-key", f"{name} is listed twice. Join its values with commas."))
        found[name] = values
    return found


@click.command()
@click.argument("file", type=FILE)
@_for_option
@mark_option
@format_option(*FORMATS)
@output_option
@units_option
@code_option
@type_option
@provisions_option
def capacity(
    file: Path,
    name: str,
    mark: str,
    format: str | None,
    output: Path | None,
    units: System | None,
    code: str,
    type: str,
    library: Library,
) -> None:
    """Find the greatest value of an input for which nothing fails.

    Exit status: 0 answered; 1 no value passes; 2 bad input.

    \b
    Example:  clausework capacity examples/corbel.yaml --for V_u
    """
    format = chosen_format(format, output, FORMATS)
    case = _read(file, code, type, library, output)
    with progress_bar("Searching"):
        found = sizing.capacity(case, library, name, mark=mark, units=units)
    emit(json_text(found.to_json()) if format == "json" else capacities_text(found), output)
    raise SystemExit(NOTHING_PASSES * any(check.status == "none" for check in found.checks))


@click.command()
@click.argument("file", type=FILE)
@click.option("--vary", required=True, multiple=True, metavar="A,B", help="The inputs to size.")
@click.option(
    "--only",
    multiple=True,
    metavar="NAME=VALUES",
    help='The values to try, such as "h=14 in..20 in" or "A_sc=2..4, #6..#8". May be repeated.',
)
@mark_option
@format_option(*FORMATS)
@click.option("-o", "--output", type=FILE, help="Write the new case file here.")
@units_option
@code_option
@type_option
@provisions_option
def design(
    file: Path,
    vary: tuple[str, ...],
    only: tuple[str, ...],
    mark: str,
    format: str | None,
    output: Path | None,
    units: System | None,
    code: str,
    type: str,
    library: Library,
) -> None:
    """Find the lightest bars and sizes for which nothing fails.

    Exit status: 0 designed; 1 nothing passes, and no file is written; 2 bad input.

    \b
    Example:  clausework design examples/corbel-fails.yaml --vary A_sc,A_h,h -o sized.yaml
    """
    names = [name for text in vary for name in text.replace(",", " ").split()]
    case = _read(file, code, type, library, output)
    with progress_bar("Searching"):
        found = sizing.design(case, library, names, only=_listed(only), mark=mark, units=units)
    emit(json_text(found.to_json()) if format == "json" else designs_text(found))
    if output and found.text is not None:
        emit(found.text, output)
    elif output:
        click.echo(f"{output} was not written, because a check has no design.", err=True)
    raise SystemExit(NOTHING_PASSES * (found.text is None))


@click.command()
@click.argument("file", type=FILE)
@_for_option
@click.option(
    "--over",
    required=True,
    multiple=True,
    metavar="NAME=VALUES",
    help='The rows, such as "a_v=4 in..10 in by 2 in". Repeat it for the columns.',
)
@mark_option
@format_option(*TABLE_FORMATS)
@output_option
@units_option
@code_option
@type_option
@provisions_option
def table(
    file: Path,
    name: str,
    over: tuple[str, ...],
    mark: str,
    format: str | None,
    output: Path | None,
    units: System | None,
    code: str,
    type: str,
    library: Library,
) -> None:
    """Make a table or a chart of capacities over one or two inputs.

    \b
    Example:  clausework table examples/corbel.yaml --for V_u --over "h=12 in..20 in by 2 in"
    """
    format = chosen_format(format, output, TABLE_FORMATS)
    if format == "xlsx" and not output:
        raise InputError(Problem("unwritable", "a workbook needs a file. Add: -o table.xlsx"))
    case = _read(file, code, type, library, output)
    with progress_bar("Searching"):
        found = sizing.table(case, library, name, _listed(over), mark=mark, units=units)
    emit(json_text(found.to_json()) if format == "json" else _TABLE_WRITERS[format](found), output)
