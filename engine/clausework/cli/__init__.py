"""The command line. Each command is imported only when it is run, which keeps start-up short."""

import gc
import importlib
import io
import sys
from typing import Any

import click

from clausework.base.errors import ClauseworkError
from clausework.base.version import __version__

# Each command, and the module of this package that holds a function of that name.
COMMANDS = {
    "check": "check",
    "explain": "explain",
    "new": "new",
    "codes": "browse",
    "show": "browse",
    "search": "database",
    "export": "database",
    "diff": "editions",
    "impact": "editions",
    "lint": "quality",
    "verify": "quality",
    "audit": "audit",
    "capacity": "sizing",
    "design": "sizing",
    "table": "sizing",
    "serve": "serve",
}
BAD_INPUT, INTERRUPTED = 2, 130
_MOST_PROBLEMS = 100
_OBJECTS_BETWEEN_COLLECTIONS = 500_000


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = getattr(
            importlib.import_module(f"{__name__}.{COMMANDS[cmd_name]}"), cmd_name
        )
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except ClauseworkError as error:
            for problem in error.problems[:_MOST_PROBLEMS]:
                click.echo("".join(c if c.isprintable() else " " for c in str(problem)), err=True)
            if len(error.problems) > _MOST_PROBLEMS:
                click.echo(f"... and {len(error.problems) - _MOST_PROBLEMS} more.", err=True)
            ctx.exit(BAD_INPUT)
        except RecursionError:
            click.echo(
                "A chain of provisions, cases or links is past the nesting limit. Shorten it.", err=True
            )
            ctx.exit(BAD_INPUT)
        except KeyboardInterrupt:
            click.echo("Interrupted.", err=True)
            ctx.exit(INTERRUPTED)


@click.group(
    cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.version_option(__version__, prog_name="clausework")
def cli() -> None:
    """Check structural designs against a code, clause by clause.

    \b
    Start with:  clausework new aci318-25 corbel -o corbel.yaml
    and then:    clausework check corbel.yaml
    """


def main() -> None:
    # A Windows code page cannot hold every character of a user's text.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    # Most objects here live until the program ends, so looking for garbage often only costs time.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        cli(prog_name="clausework")
    finally:
        gc.freeze()
