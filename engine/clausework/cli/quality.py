"""The `lint` and `verify` commands."""

import click

from clausework.base.errors import InputError, PackError, Problem, suggestion
from clausework.cli.options import emit, format_option, json_text, provisions_option
from clausework.packs.library import Library
from clausework.quality import lint as linting
from clausework.quality import verify as verifying

type_option = click.option("--type", "types", multiple=True, help="Only this type. May be repeated.")


def _wanted(library: Library, code: str | None, types: tuple[str, ...]) -> dict[str, list[str]]:
    """By code, the types to look at. An empty list stands for the whole pack."""
    codes = [code] if code else library.codes()
    if not types:
        return {each: [] for each in codes}
    held = {each: library.rulesets(each) for each in codes}
    known = sorted({name for names in held.values() for name in names})
    if unknown := [name for name in types if name not in known]:
        owner = f"{code} has" if code else "there is"
        messages = (f"{owner} no type called {name}.{suggestion(name, known)}" for name in unknown)
        raise InputError(*(Problem("unknown-type", message) for message in messages))
    return {each: found for each, names in held.items() if (found := [n for n in names if n in types])}


def _lines(problems: list[Problem]) -> str:
    return "".join(f"{problem.place}: [{problem.kind}] {problem.message}\n" for problem in problems)


@click.command()
@click.argument("code", required=False)
@type_option
@format_option("text", "json")
@provisions_option
def lint(code: str | None, types: tuple[str, ...], format: str | None, library: Library) -> None:
    """Find faults in the packs. Exit status 0 only if there are none.

    \b
    Example:  clausework lint aci318-25
    """
    codes, found = _wanted(library, code, types), []
    for each, names in codes.items():
        try:
            for name in names or [""]:
                found += linting.lint(library, each, name)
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
def verify(
    code: str | None, types: tuple[str, ...], mutate: bool, format: str | None, library: Library
) -> None:
    """Run the packs' examples, and find the branches that none takes.

    \b
    Example:  clausework verify aci318-25 --type corbel --mutate
    """
    results = []
    for each, names in _wanted(library, code, types).items():
        results.append(found := verifying.verify(library, each, *names, mutate=mutate))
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
