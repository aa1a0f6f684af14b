"""The `lint` and `verify` commands."""

import click

from clausework.base.errors import PackError, Problem
from clausework.cli.options import emit, format_option, json_text, provisions_option
from clausework.packs.library import Library
from clausework.quality import lint as linting
from clausework.quality import verify as verifying

type_option = click.option("--type", "type", default="", help="Only this type.")


def _codes(library: Library, code: str | None, type: str) -> list[str]:
    return [code] if code else [each for each in library.codes() if not type or type in library.types(each)]


def _lines(problems: list[Problem]) -> str:
    return "".join(f"{problem.place}: [{problem.kind}] {problem.message}\n" for problem in problems)


@click.command()
@click.argument("code", required=False)
@type_option
@format_option("text", "json")
@provisions_option
def lint(code: str | None, type: str, format: str | None, library: Library) -> None:
    """Find faults in the packs. Exit status 0 only if there are none.

    \b
    Example:  clausework lint aci318-25
    """
    codes, found = _codes(library, code, type), []
    for each in codes:
        try:
            found += linting.lint(library, each, type)
        except PackError as error:
            found += error.problems
    found = list(dict.fromkeys(found))
    if format == "json":
        emit(json_text({"findings": [problem.to_json() for problem in found]}))
    else:
        emit(f"{_lines(found)}{len(found) or 'No'} finding{'s' * (len(found) != 1)} in {', '.join(codes)}.\n")
    raise SystemExit(bool(found))


@click.command()
@click.argument("code", required=False)
@type_option
@click.option("--mutate", is_flag=True, help="Also alter each constant and comparison; 90% must be noticed.")
@format_option("text", "json")
@provisions_option
def verify(code: str | None, type: str, mutate: bool, format: str | None, library: Library) -> None:
    """Run the packs' examples, and find the branches that none takes.

    \b
    Example:  clausework verify aci318-25 --type corbel --mutate
    """
    results = []
    for each in _codes(library, code, type):
        results.append(found := verifying.verify(library, each, type, mutate=mutate))
        if format != "json":
            emit(_report(found))
    if format == "json":
        emit(json_text({"codes": [found.to_json() for found in results]}))
    raise SystemExit(not all(found.is_clean for found in results))


def _report(found: verifying.Verification) -> str:
    text = _lines([*found.failures, *found.branches.lacking, *found.mutants.lacking])
    if found.in_modules:
        text += f"In shared modules, which the examples of another type may show:\n{_lines(found.in_modules)}"
    branches, mutants = found.branches, found.mutants
    text += f"{found.code}: {found.examples} examples, {len(found.failures)} disagreements; "
    text += f"{len(branches.shown)} of {len(branches.wanted)} branches and outcomes shown"
    if mutants.wanted:
        text += f"; {len(mutants.shown)} of {len(mutants.wanted)} mutants caught ({found.caught:.1%})"
    return text + ("" if found.is_clean else "; NOT CLEAN") + ".\n"
