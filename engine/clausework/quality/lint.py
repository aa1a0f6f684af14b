"""Finds faults in a pack without being told any answers."""

from collections.abc import Iterator

from clausework.base.errors import PackError, Place, Problem
from clausework.base.shapes import Shapes
from clausework.base.strict_yaml import place_of
from clausework.evaluation.givens import read_givens, with_defaults
from clausework.evaluation.row import Row
from clausework.packs.coverage import read_coverage
from clausework.packs.library import Library
from clausework.packs.model import COMBINATIONS, Ruleset
from clausework.packs.overlay import clauses_in
from clausework.packs.sizing import read_sizing
from clausework.packs.sketches import read_sketch
from clausework.quality.examples import Example, read_examples
from clausework.quality.samples import samples
from clausework.quality.witnesses import Witnesses

_SAMPLES = 600
_SAMPLES_WITH_ROOTS = 60


def lint(library: Library, code: str, type: str = "") -> list[Problem]:
    problems: list[Problem] = []
    rulesets = []
    for name in [type] if type else library.rulesets(code):
        try:
            rulesets.append(library.ruleset(code, name))
            problems += _lint_type(library, rulesets[-1])
        except PackError as error:
            problems += error.problems
    if not type and len(rulesets) == len(library.rulesets(code)):
        problems += _lint_pack(library, code, rulesets)
    return PackError(*{(p.kind, p.place, p.input): p for p in reversed(problems)}.values()).problems


def _lint_type(library: Library, ruleset: Ruleset) -> Iterator[Problem]:
    with_defaults(ruleset, {})
    examples = read_examples(library, ruleset)
    yield from _unused(ruleset, examples, _results_of_base(library, ruleset))
    yield from _partners(ruleset)
    yield from read_sketch(library, ruleset).problems
    yield from read_sizing(library, ruleset).problems
    problems: list[Problem] = []
    template = read_givens(ruleset, ruleset.template, problems)
    yield from problems or Row(ruleset, template).refusals
    seeds = [template, *(example.givens for example in examples if not example.refused)]
    yield from Witnesses(
        ruleset, samples(ruleset, seeds, _SAMPLES_WITH_ROOTS if ruleset.loops else _SAMPLES)
    ).problems()


def _results_of_base(library: Library, ruleset: Ruleset) -> set[str]:
    """The values that nothing uses in the base either. The base's own examples answer for them."""
    code = ruleset.pack.based_on
    if not (ruleset.pack.is_users and code and ruleset.type in library.rulesets(code)):
        return set()
    base = library.ruleset(code, ruleset.type)
    return {name for name in base.provisions if not base.graph.in_degree(name)}


def _unused(ruleset: Ruleset, examples: list[Example], results: set[str]) -> Iterator[Problem]:
    expected = results | {name for example in examples for name in example.expect}
    for name, spec in ruleset.inputs.items():
        if not ruleset.graph.in_degree(name) and not spec.unread:
            message = f"nothing reads the input {name}. Remove it, or say why it is taken under `unread`."
            yield Problem("unread-input", message, spec.place, name)
    for name, rule in ruleset.provisions.items():
        if rule.is_value and not ruleset.graph.in_degree(name) and name not in expected:
            fix = (
                "Remove it, or leave it out with `only`." if "/modules/" in rule.place.file else "Remove it."
            )
            message = f"in {ruleset.type}, nothing uses {name} and no example expects it. {fix}"
            yield Problem("unused-name", message, rule.place, name)


def _partners(ruleset: Ruleset) -> Iterator[Problem]:
    for name, spec in ruleset.inputs.items():
        if spec.opposite and not ruleset.inputs[spec.opposite].kind.suits(spec.kind):
            yield Problem(
                "dimension-clash", f"{name} and its opposite differ in dimension.", spec.place, name
            )
        if spec.size and ruleset.inputs[spec.size].form != "bar":
            yield Problem("wrong-kind", f"the size of {name} must be an input of kind bar.", spec.place, name)
    if not ruleset.template and ruleset.type != COMBINATIONS:
        place = next(iter(ruleset.inputs.values())).place if ruleset.inputs else Place()
        yield Problem("no-template", f"{ruleset.type} has no template for `new` to write.", place)


def _lint_pack(library: Library, code: str, rulesets: list[Ruleset]) -> Iterator[Problem]:
    pack, shapes = library.pack(code), Shapes()
    try:
        read_coverage(library, code)
    except PackError as error:
        yield from error.problems
    used = {key for ruleset in rulesets for key in ruleset.files}
    for key in library.shelf.listing(code, "modules"):
        if key not in used:
            yield Problem("unused-name", "no type uses this module.", Place(library.shelf.label(key), 1))
    if not pack.based_on:
        return
    keys = (
        key for base in library.chain(pack.based_on) for key in library.shelf.listing(base.code, "modules")
    )
    names = [*library.rulesets(pack.based_on), *(key.partition("/")[2].removesuffix(".yaml") for key in keys)]
    drafts = filter(None, (library.draft(pack.based_on, name, shapes) for name in names))
    clauses = set(
        clauses_in([[d.head.get("inputs"), *(record.fields for record in d.records)] for d in drafts])
    )
    entries = [(entry, clauses) for entry in shapes.mapping(pack.raw.get("renumber"), "renumber")]
    for entry, known in [
        *entries,
        *((name, set(names)) for name in shapes.texts(dict(pack.raw), "remove_types")),
    ]:
        if entry not in known:
            yield Problem(
                "unmatched-overlay", f"{entry} matches nothing in {pack.based_on}.", place_of(entry)
            )
