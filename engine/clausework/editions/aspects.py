"""The parts of a provision or an input that bear on a result, each as a tree so that all compare alike."""

from collections.abc import Iterable
from functools import reduce

from clausework.base.errors import Refusal
from clausework.evaluation.reading import read_given
from clausework.language.tree import (
    Binary,
    Cases,
    Items,
    Node,
    Unary,
    Word,
    names,
    signed_number,
    walk,
)
from clausework.packs.coverage import clause_order
from clausework.packs.model import Input, Provision, Ruleset
from clausework.quantities.dimensions import describe
from clausework.quantities.quantity import Quantity
from clausework.quantities.rounding import denoised
from clausework.quantities.units import unit

Aspects = dict[str, Node]
_ROLES = {"value": "value", "solve": "root", "require": "requirement", "scope": "scope limit"}


def aspects_of(item: Provision | Input, ruleset: Ruleset) -> Aspects:
    found = _of_provision(item) if isinstance(item, Provision) else _of_input(item, ruleset)
    return {name: tree for name, tree in found.items() if tree is not None}


def clauses_of(item: Provision | Input) -> list[str]:
    """Its own number, then those of its cases."""
    if isinstance(item, Input):
        return [item.clause] * bool(item.clause)
    choices = (node for node in walk(item.body.tree) if isinstance(node, Cases))
    inner = sorted({case.notes.clause for node in choices for case in node.cases}, key=clause_order)
    return list(dict.fromkeys(filter(None, [item.notes.clause, *inner])))


def _of_provision(rule: Provision) -> dict[str, Node | None]:
    is_review = rule.role == "review"
    return {
        "formula": None if is_review else rule.body.tree,
        "when": _all(condition.tree for condition in rule.when),
        "concerns": (_words(names(rule.body.tree)) or Word("every input")) if is_review else None,
        "guards": _words(rule.guards),
        **{key: formula.tree for key, formula in rule.search},
        "role": Word(_ROLES.get(rule.role, "review item")),
        "of": _word(rule.of),
        "failure": _word(rule.failure),
        "no_solution": _flag(bool(rule.no_solution)),
    }


def _of_input(spec: Input, ruleset: Ruleset) -> dict[str, Node | None]:
    own = [item for item in ruleset.restrictions if item.input.partition(".")[0] == spec.name]
    refusals = [item.holds.tree for item in own if item.because]
    refused = [t.operand if isinstance(t, Unary) and t.op == "not" else Unary("not", t) for t in refusals]
    found = {
        "range": _all(item.holds.tree for item in own if not item.because),
        "refused": reduce(lambda a, b: Binary("or", a, b), refused) if refused else None,
        "optional": _flag(spec.optional),
        "list": _flag(spec.is_list),
        "load": _word(spec.load),
        "basis": _word(spec.basis),
        "both_ways": _flag(spec.both_ways),
        "opposite": _word(spec.opposite),
        "size": _word(spec.size),
    }
    for name, part in spec.columns():
        field = f"{part.name} " * (name != spec.name)
        is_quantity = part.form in ("number", "bars")
        found |= {
            f"{field}takes": _words(part.choices)
            or Word(describe(unit(part.unit).dimension) if is_quantity else part.form),
            f"{field}default": _default(part, ruleset),
            f"{field}may_be_none": _flag(part.may_be_none),
        }
    return found


def _default(spec: Input, ruleset: Ruleset) -> Node | None:
    if spec.default is None:
        return None
    try:
        value = read_given(spec, spec.default, ruleset.bars).value
    except Refusal:
        value = spec.default  # `lint` reports it
    if isinstance(value, float) and spec.form != "bar":
        return signed_number(denoised(Quantity.from_base(value, spec.unit).value), spec.unit)
    return Word(str(value).lower() if value is None or isinstance(value, bool | str) else str(spec.default))


def _all(conditions: Iterable[Node]) -> Node | None:
    listed = list(dict.fromkeys(conditions))
    return reduce(lambda a, b: Binary("and", a, b), listed) if listed else None


def _word(text: str) -> Node | None:
    return Word(text) if text else None


def _flag(is_set: bool) -> Node | None:
    return _word("yes" * is_set)


def _words(texts: Iterable[str]) -> Node | None:
    listed = sorted(set(texts))
    return Items(tuple(map(Word, listed))) if listed else None
