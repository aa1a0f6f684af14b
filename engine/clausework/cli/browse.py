"""The `codes` and `show` commands."""

from dataclasses import asdict

import click

from clausework.base.errors import InputError, Problem, suggestion
from clausework.cli.options import emit, format_option, json_text, provisions_option
from clausework.packs.coverage import read_coverage
from clausework.packs.library import Library
from clausework.reports import catalogue
from clausework.reports.plain import paragraph, table


def _print(lines: list[str]) -> None:
    emit("\n".join(lines) + "\n")


@click.command()
@click.argument("code", required=False)
@click.option("--coverage", is_flag=True, help="List what became of each clause of the source.")
@format_option("text", "json")
@provisions_option
def codes(code: str | None, coverage: bool, format: str | None, library: Library) -> None:
    """List the codes and their types.

    \b
    Example:  clausework codes aci318-25 --coverage
    """
    data, lines = [], []
    for pack in map(library.pack, [code] if code else library.codes()):
        types, covered = library.types(pack.code), read_coverage(library, pack.code) if coverage else []
        about = {"code": pack.code, "title": pack.title, "based_on": pack.based_on or None, "types": types}
        data.append(
            about
            | {"research": pack.research}
            | ({"coverage": list(map(asdict, covered))} if coverage else {})
        )
        lines += paragraph(
            pack.title + " (a research method, not a code)" * pack.research, f"{pack.code}  ", "    "
        )
        rows = [
            (c.clause, c.subject, c.status.replace("_", " "), c.reason or ", ".join(c.types)) for c in covered
        ]
        lines += [*(table(rows) if rows else paragraph(", ".join(types), "    ")), ""]
    if format == "json":
        emit(json_text({"codes": data}))
    else:
        _print(lines[:-1])


@click.command()
@click.argument("code")
@click.argument("id", required=False)
@format_option("text", "json")
@provisions_option
def show(code: str, id: str | None, format: str | None, library: Library) -> None:
    """Show a code's types, a type, or provisions by id or clause number.

    \b
    Examples:  clausework show aci318-25 corbel
               clausework show aci318-25 corbel.A_sc_req
               clausework show aci318-25 16.5.5
    """
    types = library.rulesets(code)
    owner = (id or "").partition(".")[0]
    rulesets = [library.ruleset(code, name) for name in ([owner] if owner in types else types)]
    data: object
    if not id:
        data = {
            "code": code,
            "types": [{"type": r.type, "title": r.title, "about": r.about} for r in rulesets],
        }
        lines = [*paragraph(library.pack(code).title), *table([(r.type, r.title) for r in rulesets])]
    elif id in types:
        data, lines = catalogue.type_json(rulesets[0]), catalogue.type_lines(rulesets[0])
    else:
        found = [(ruleset, rule) for ruleset in rulesets for rule in catalogue.matching(ruleset, id)]
        if not found:
            known = [*types, *(ruleset.id_of(name) for ruleset in rulesets for name in ruleset.provisions)]
            message = f"{code} has no type, provision or clause {id}.{suggestion(id, known)}"
            raise InputError(Problem("unknown-name", message))
        data = {"code": code, "provisions": [catalogue.provision_json(*pair) for pair in found]}
        lines = [line for pair in found for line in ("", *catalogue.provision_lines(*pair))][1:]
    if format == "json":
        emit(json_text(data))
    else:
        _print(lines)
