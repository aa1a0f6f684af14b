"""Options and output that the commands share."""

import io
import json
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from clausework.base.errors import InputError, Place, Problem
from clausework.base.files import write_whole
from clausework.packs.library import Library

Command = TypeVar("Command", bound=Callable[..., Any])
FILE = click.Path(dir_okay=False, path_type=Path)
_SUFFIXES = {"txt": "text", "htm": "html", "markdown": "md"}

provisions_option = click.option(
    "--provisions",
    "library",
    multiple=True,
    metavar="DIR",
    callback=lambda _context, _option, folders: Library(folders),
    help="A folder of your own packs. May be repeated.",
)
units_option = click.option(
    "--units", type=click.Choice(["us", "si"]), help="The units of the results. By default, the code's own."
)
mark_option = click.option("--mark", default="", help="The check to take, if the file has several.")
output_option = click.option("-o", "--output", type=FILE, help="Write to this file.")


def format_option(*formats: str) -> Callable[[Command], Command]:
    """Without it, `format` is None: see `chosen_format`."""
    return click.option("--format", "format", type=click.Choice(formats), help=f"By default, {formats[0]}.")


def chosen_format(format: str | None, output: Path | None, formats: tuple[str, ...]) -> str:
    """The one asked for; or else that of the output's suffix; or else the first."""
    if format or not output:
        return format or formats[0]
    suffix = output.suffix.lower().lstrip(".")
    if (found := _SUFFIXES.get(suffix, suffix)) not in formats:
        message = f"the suffix does not name a format. Use --format, with one of: {', '.join(formats)}."
        raise InputError(Problem("unknown-format", message, Place(str(output))))
    return found


def refuse_overwriting(output: Path | None, *inputs: Path) -> None:
    if output and output.exists() and any(path.exists() and output.samefile(path) for path in inputs):
        raise InputError(
            Problem("unwritable", "is an input of this run. Choose another name.", Place(str(output)))
        )


def refuse_replacing_a_store(output: Path | None, store: Path | None = None) -> None:
    """`store` is where this run will be recorded, which may not exist yet."""
    if not output:
        return
    from clausework.audit.connection import is_store

    if is_store(output) or (store and os.path.realpath(output) == os.path.realpath(store)):
        raise InputError(
            Problem("unwritable", "is a record of runs. Choose another name.", Place(str(output)))
        )


def refuse_binary_on_a_terminal(format: str, output: Path | None) -> None:
    if format in ("pdf", "xlsx") and not output and sys.stdout.isatty():
        raise click.UsageError(f"A terminal cannot show {format.upper()}. Add -o result.{format}.")


def json_text(data: Any) -> str:
    return json.dumps(data, indent=1, allow_nan=False) + "\n"


def emit(content: str | bytes, output: Path | None = None) -> None:
    """To the file, whole or not at all, or else to standard output."""
    if output:
        refuse_replacing_a_store(output)
        write_whole(output, content.encode() if isinstance(content, str) else content)
        click.echo(f"Wrote {output}", err=True)
        return
    try:
        click.echo(content, nl=False)
    except BrokenPipeError:
        raise  # the reader has seen enough, and click ends quietly
    except OSError as error:
        message = f"standard output cannot be written: {error.strerror or error}. Send it elsewhere with -o."
        sys.stdout = io.StringIO()  # or Python tries the same write again as it exits
        raise InputError(Problem("unwritable", message)) from None
