"""The `search` and `export` commands."""

from pathlib import Path

import click

from clausework.cli.options import FILE, emit, format_option, json_text, provisions_option
from clausework.cli.progress import progress_bar
from clausework.packs.library import Library
from clausework.reports.database import export_provisions
from clausework.reports.plain import paragraph
from clausework.reports.search import Hit, ProvisionIndex

_SHOWN = 20


@click.command(context_settings={"ignore_unknown_options": True, "help_option_names": ["--help"]})
@click.argument("words", nargs=-1, required=True)
@click.option("--code", "codes", multiple=True, help="Search only this code. May be repeated.")
@click.option(
    "--limit", type=click.IntRange(1), help=f"Show so many. By default, {_SHOWN} as text and all as JSON."
)
@format_option("text", "json")
@provisions_option
def search(
    words: tuple[str, ...], codes: tuple[str, ...], limit: int | None, format: str | None, library: Library
) -> None:
    """Find provisions by words, clause numbers or symbols, across all codes.

    \b
    Examples:  clausework search "bearing length"
               clausework search 16.5.2 --code aci318-25
    """
    text = " ".join(words)
    with progress_bar("Reading the codes"):
        hits = ProvisionIndex(library, codes).search(text)
    if format == "json":
        emit(
            json_text({"query": text, "total": len(hits), "provisions": [h.to_json() for h in hits[:limit]]})
        )
    else:
        lines = _hit_lines(hits, limit or _SHOWN) or paragraph(f"No provision holds all of: {text}")
        emit("\n".join(lines) + "\n")


def _hit_lines(hits: list[Hit], limit: int) -> list[str]:
    """A provision that several editions share is shown once."""
    alike: dict[tuple[str, str], list[Hit]] = {}
    for hit in hits:
        alike.setdefault((hit.id, hit.says), []).append(hit)
    lines = []
    for (id, says), same in list(alike.items())[:limit]:
        codes: dict[str, list[str]] = {}
        for hit in sorted(same, key=lambda hit: hit.code):
            codes.setdefault(hit.clause, []).append(hit.code)
        lines += ["", *paragraph(id), *paragraph(says, "  ")]
        for clause, names in codes.items():
            lines += paragraph(f"{', '.join(names)}: {clause}", "    ")
    if len(alike) > limit:
        lines += ["", f"... and {len(alike) - limit} more. Add a word, or use --code or --limit."]
    return lines[1:]


@click.command()
@click.argument("database", metavar="DB", type=FILE)
@provisions_option
def export(database: Path, library: Library) -> None:
    """Write the provisions of all codes to an SQLite database, with full-text search.

    \b
    Example:  clausework export provisions.db
    """
    with progress_bar("Reading the codes"):
        counts = export_provisions(library, database)
    click.echo(f"Wrote {database}: {', '.join(f'{n} {table}' for table, n in counts.items())}", err=True)
