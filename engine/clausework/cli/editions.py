"""The `diff` and `impact` commands."""

from pathlib import Path

import click

from clausework.cli.jobs import read_input, type_option
from clausework.cli.options import (
    FILE,
    chosen_format,
    emit,
    format_option,
    json_text,
    output_option,
    provisions_option,
    units_option,
)
from clausework.cli.progress import progress_bar
from clausework.editions import changes
from clausework.editions.files import impact_of_job
from clausework.packs.library import Library
from clausework.quantities.systems import System
from clausework.reports.editions import text as editions_text

FORMATS = ("text", "json", "md", "html")


@click.command()
@click.argument("code_a")
@click.argument("code_b")
@click.option("--type", "type", default="", help="Only this type, or `combinations`.")
@format_option(*FORMATS)
@output_option
@provisions_option
def diff(
    code_a: str, code_b: str, type: str, format: str | None, output: Path | None, library: Library
) -> None:
    """Compare two editions by meaning.

    Lists what is added, removed, changed or only renumbered, and the requirements that depend on it.

    \b
    Example:  clausework diff aci318-14 aci318-19 --type corbel
    """
    format = chosen_format(format, output, FORMATS)
    found = changes.diff(library, code_a, code_b, type)
    if format == "html":
        from clausework.reports.editions.html import diff_html

        emit(diff_html(found), output)
    elif format == "json":
        emit(json_text(found.to_json()), output)
    else:
        emit((editions_text.diff_markdown if format == "md" else editions_text.diff_text)(found), output)


@click.command()
@click.argument("file", type=FILE)
@click.option("--from", "old", required=True, metavar="CODE", help="The edition to move from.")
@click.option("--to", "new", required=True, metavar="CODE", help="The edition to move to.")
@type_option
@format_option(*FORMATS)
@output_option
@units_option
@provisions_option
def impact(
    file: Path,
    old: str,
    new: str,
    type: str,
    format: str | None,
    output: Path | None,
    units: System | None,
    library: Library,
) -> None:
    """Check a file under two editions, and say why the results differ.

    It takes a case file or a schedule. Exit status: 0 whatever the verdicts; 2 for bad input.

    \b
    Example:  clausework impact examples/corbel.yaml --from aci318-14 --to aci318-25
    """
    format = chosen_format(format, output, FORMATS)
    with progress_bar("Comparing"):
        found = impact_of_job(read_input(file, output, type=type), library, old, new, units)
    if format == "html":
        from clausework.reports.editions.html import impact_html

        emit(impact_html(found), output)
    elif format == "json":
        emit(json_text(found.to_json()), output)
    else:
        emit((editions_text.impact_markdown if format == "md" else editions_text.impact_text)(found), output)
