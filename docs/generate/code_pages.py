"""A reference page for each code and each type."""

from dependency_graph import graph_svg
from markup import bullets, formula, page, plain, table

from clausework import Library, Result
from clausework.evaluation.givens import read_givens
from clausework.evaluation.row import Row
from clausework.language.printer import show
from clausework.language.tree import Binary, Name
from clausework.packs.coverage import Covered, read_coverage
from clausework.packs.model import Input, Provision, Ruleset
from clausework.reports.catalogue import all_notes, branches, input_takes
from clausework.reports.maths import Symbols
from clausework.reports.sketch import sketch_svg

_ROLES = {"require": "requirement", "scope": "scope limit", "review": "for review", "solve": "root"}


def pages(library: Library) -> dict[str, str]:
    found, rows = {}, []
    for code in library.codes():
        pack, coverage = library.pack(code), read_coverage(library, code)
        rulesets = [library.ruleset(code, name) for name in library.rulesets(code)]
        note = " (a research method, not a code)" * pack.research
        rows.append((f"[`{code}`]({code}/index.md)", plain(pack.title) + note, str(len(library.types(code)))))
        found[f"reference/codes/{code}/index.md"] = page(
            f"# {plain(pack.short)}",
            f"`{code}`: {plain(pack.title)}{note}."
            + f" It is based on `{pack.based_on}`." * bool(pack.based_on),
            bullets("**Cautions**", pack.cautions),
            table(("type", "checks"), [(f"[`{r.type}`]({r.type}.md)", plain(r.title)) for r in rulesets]),
            "## Clause coverage",
            _coverage(coverage),
        )
        for ruleset in rulesets:
            found |= _type_pages(library, ruleset, [item for item in coverage if ruleset.type in item.types])
    return found | {
        "reference/codes/index.md": page("# Codes and types", table(("code", "title", "types"), rows))
    }


def _coverage(items: list[Covered]) -> str:
    rows = [
        (
            plain(item.clause),
            plain(item.subject),
            item.status.replace("_", " "),
            plain(item.reason or ", ".join(item.types)),
        )
        for item in items
    ]
    return table(("clause", "subject", "status", "where, or why not"), rows)


def _type_pages(library: Library, ruleset: Ruleset, coverage: list[Covered]) -> dict[str, str]:
    stem, symbols = f"reference/codes/{ruleset.code}/{ruleset.type}", Symbols(ruleset)
    sketch = sketch_svg(Result(Row(ruleset, read_givens(ruleset, ruleset.template, []))), library)
    text = page(
        f"# {plain(ruleset.title)}",
        f"[{plain(ruleset.pack.short)}](index.md), `{ruleset.type}`. {plain(ruleset.about)}",
        f"![A sketch of the template's design]({ruleset.type}.sketch.svg)" if sketch else "",
        bullets("**Not checked**", ruleset.leaves_out),
        bullets("**Cautions**", ruleset.cautions),
        "## Inputs",
        table(("name", "is", "takes"), map(_input, ruleset.inputs.values())),
        "## Provisions",
        table(
            ("clause", "name", "provision"),
            [_provision(rule, symbols) for rule in ruleset.provisions.values()],
        ),
        "## Dependencies",
        "Each provision stands to the right of those it uses.",
        "Requirements are blue, scope limits yellow and review items violet.",
        f'<div class="wide" markdown="1">![The dependency graph]({ruleset.type}.graph.svg)</div>',
        "## Clause coverage" if coverage else "",
        _coverage(coverage),
    )
    # The provisions of six editions would swamp the manual's own search; `clausework search` covers them.
    found = {
        f"{stem}.md": f"---\nsearch: {{exclude: true}}\n---\n\n{text}",
        f"{stem}.graph.svg": graph_svg(ruleset),
    }
    return found | ({f"{stem}.sketch.svg": sketch} if sketch else {})


def _input(spec: Input) -> tuple[str, str, str]:
    takes = [input_takes(spec), *(f"{op} {show(bound.tree)}" for op, bound in spec.bounds)]
    takes += ["optional"] * spec.optional + [f"by default {spec.default}"] * (spec.default is not None)
    return f"`{spec.name}`", plain(f"{spec.label}. {spec.help} {spec.unread}"), plain("; ".join(takes))


def _provision(rule: Provision, symbols: Symbols) -> tuple[str, str, str]:
    lines = [plain(rule.notes.says), *(f"when {formula(condition.tree, symbols)}" for condition in rule.when)]
    for when, end, notes in branches(rule.body.tree) if rule.role != "review" else ():
        case = (
            f"<small>{plain(' '.join([when, notes.clause, notes.standing, notes.says]))}</small><br>"
            if when
            else ""
        )
        lines.append(
            case + formula(Binary("==", Name(rule.name), end) if rule.role == "value" else end, symbols)
        )
    for notes in all_notes(rule):
        lines += [f"**Reading.** {plain(notes.reading)}"] * bool(notes.reading)
        lines += [f"**Caution.** {plain(notes.caution)}"] * bool(notes.caution)
    standing = "**unconfirmed**" if rule.notes.standing == "unconfirmed" else rule.notes.standing
    name = f"`{rule.name}`<br><small>{_ROLES.get(rule.role, rule.role)}</small>"
    return f"{plain(rule.notes.clause)}<br><small>{standing}</small>", name, "<br>".join(lines)
