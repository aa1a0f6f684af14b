"""The commands and the Python names, from their own help and docstrings."""

import inspect
from functools import cached_property

import click
from markup import page, table

import clausework
from clausework.cli import cli


def pages() -> dict[str, str]:
    return {
        "reference/commands.md": page("# Commands", *_help(cli, click.Context(cli, info_name="clausework"))),
        "reference/python.md": page(
            "# Python names", "[Python](../python.md) shows them in use.", *map(_name, clausework.__all__)
        ),
    }


def _help(command: click.Command, context: click.Context) -> list[str]:
    context.terminal_width = context.max_content_width = 96
    blocks = [f"## {context.command_path}", f"```text\n{command.get_help(context)}\n```"]
    if isinstance(command, click.Group):
        for name in command.list_commands(context):
            if inner := command.get_command(context, name):
                blocks += _help(inner, click.Context(inner, context, name))
    return blocks


def _name(name: str) -> str:
    thing = getattr(clausework, name)
    if inspect.isfunction(thing):
        return page(f"## {name}", f"```text\n{name}{_arguments(thing)}\n```", inspect.getdoc(thing) or "")
    if not inspect.isclass(thing):
        return page(f"## {name}", f"`{thing!r}`")
    rows = [
        (
            f"`{key}{_arguments(member) if inspect.isfunction(member) else ''}`",
            " ".join((member.__doc__ or "").split()),
        )
        for key, member in vars(thing).items()
        if not key.startswith("_")
        and (inspect.isfunction(member) or isinstance(member, property | cached_property))
    ]
    return page(f"## {name}", inspect.getdoc(thing) or "", table(("member", ""), rows))


def _arguments(function: object) -> str:
    assert callable(function)
    parameters = [p.replace(annotation=p.empty) for p in inspect.signature(function).parameters.values()]
    return str(inspect.Signature([parameter for parameter in parameters if parameter.name != "self"]))
