"""Reads the record of one input, provision or restriction."""

import re
from typing import Any, cast

from clausework.base.errors import Refusal
from clausework.base.shapes import Shapes
from clausework.base.strict_yaml import place_of
from clausework.language.tree import KEYWORDS, Binary, Items, Keyword, Name, Unary
from clausework.packs.bodies import BODY_KEYS, NOTE_KEYS, BodyReader, read_formula, read_notes
from clausework.packs.drafts import Record
from clausework.packs.model import Formula, Input, Provision, Restriction, Role
from clausework.quantities.parsing import parse_quantity
from clausework.quantities.units import spelled, unit

BOUNDS = {"above": ">", "at_least": ">=", "below": "<", "at_most": "<="}
FORMS = ("number", "count", "boolean", "bar", "bars")
BASES = ("strength", "service")
LOADS = ("factored", "service", "sustained")
_INPUT_TEXTS = ("unread", "assumption", "opposite", "size", "help", "clause", "symbol")
INPUT_KEYS = (
    *("label", "unit", "kind", "choices", "signed", "usual", "default", "optional", "may_be_none"),
    *("load", "basis", "both_ways", "list", "fields", *BOUNDS, *_INPUT_TEXTS),
)
_SEARCH_KEYS = ("start", "scale", "within")
PROVISION_KEYS = (
    *("id", "when", "solve", "between", "review", "unit", "choices", "of", "failure", "guards"),
    *("no_solution", "label", "symbol", *_SEARCH_KEYS, *NOTE_KEYS, *BODY_KEYS),
)
_RESERVED = (*KEYWORDS, "and", "or", "not", "in", "if")


def read_name(name: str, where: object, shapes: Shapes) -> str:
    if not re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII) or name in _RESERVED:
        message = f'"{name}" cannot be a name. Use letters, digits and _, and no word of the language.'
        shapes.fault("bad-name", message, where)
    return str(name)


def _read_unit(fields: dict[str, Any], shapes: Shapes) -> str:
    text = shapes.text(fields, "unit")
    try:
        unit(spelled(text))
    except Refusal as refusal:
        shapes.fault(refusal.kind, str(refusal), text)
        return ""
    return spelled(text)


def read_input(name: str, node: Any, shapes: Shapes) -> Input:
    fields = shapes.mapping(node, f"the input {name}", INPUT_KEYS)
    parts = shapes.mapping(fields.get("fields"), "fields")
    choices = tuple(map(str, shapes.texts(fields, "choices")))
    form = "records" if parts else "choice" if choices else shapes.word(fields, "kind", FORMS) or "number"
    bounds = [
        (op, read_formula(text, shapes)) for key, op in BOUNDS.items() for text in shapes.texts(fields, key)
    ]
    is_bounded = shapes.flag(fields, "signed") or any(op.startswith(">") for op, _ in bounds)
    if form in ("number", "count", "bars") and not is_bounded:
        shapes.fault("unbounded-input", f"{name} needs `above` or `at_least`, or `signed: true`.", name)
    texts: dict[str, Any] = {key: " ".join(shapes.text(fields, key).split()) for key in _INPUT_TEXTS}
    return Input(
        name=read_name(name, name, shapes),
        label=str(shapes.text(fields, "label", required=True)),
        form=form,
        unit=_read_unit(fields, shapes),
        choices=choices,
        bounds=tuple(bounds),
        usual=_read_usual(fields, shapes),
        default=fields.get("default"),
        optional=shapes.flag(fields, "optional"),
        may_be_none=shapes.flag(fields, "may_be_none"),
        load=shapes.word(fields, "load", LOADS),
        basis=shapes.word(fields, "basis", BASES),
        both_ways=shapes.flag(fields, "both_ways"),
        is_list=shapes.flag(fields, "list") or bool(parts),
        fields=tuple(read_input(key, part, shapes) for key, part in parts.items()),
        place=place_of(name),
        **texts,
    )


def _read_usual(fields: dict[str, Any], shapes: Shapes) -> tuple[float, float] | None:
    if "usual" not in fields:
        return None
    try:
        low, high = map(parse_quantity, shapes.texts(fields, "usual"))
        wanted = unit(_read_unit(fields, shapes)).dimension
        if all(end.value == 0 or unit(end.unit).dimension == wanted for end in (low, high)):
            return low.base, high.base
    except ValueError:
        pass
    shapes.fault("bad-value", "usual must be [low, high], each with a unit that suits the input.", fields)
    return None


def read_provision(record: Record, shapes: Shapes) -> Provision:
    fields = shapes.mapping(record.fields, "a provision", PROVISION_KEYS)
    for key in ("id", "clause", "says"):
        shapes.text(fields, key, required=True)
    role, body = _read_body(fields, shapes)
    conditions = (*record.group, *([fields["when"]] if "when" in fields else []))
    return Provision(
        name=read_name(record.id or "unnamed", fields, shapes),
        role=role,
        body=body,
        notes=read_notes(fields, shapes),
        when=tuple(read_formula(condition, shapes) for condition in conditions),
        search=_read_search(fields, shapes) if role == "solve" else (),
        unit=_read_unit(fields, shapes),
        choices=tuple(map(str, shapes.texts(fields, "choices"))),
        of=(shapes.word(fields, "of", ("strength", "detailing")) or "strength") if role == "require" else "",
        failure=shapes.word(fields, "failure", ("ductile", "brittle")),
        guards=tuple(map(str, shapes.texts(fields, "guards"))),
        no_solution=" ".join(shapes.text(fields, "no_solution").split()),
        label=str(shapes.text(fields, "label")),
        symbol=str(shapes.text(fields, "symbol")),
        pack=record.pack,
        place=place_of(fields),
    )


def _read_body(fields: dict[str, Any], shapes: Shapes) -> tuple[Role, Formula]:
    special = [key for key in ("review", "solve") if key in fields]
    if special and len(special) + len(set(BODY_KEYS) & set(fields)) > 1:
        shapes.fault("bad-shape", f"{special[0]} cannot stand beside another kind of provision.", fields)
    if "review" in fields:
        concerns = () if fields["review"] == "all" else shapes.texts(fields, "review")
        return "review", Formula(
            Items(tuple(Name(str(name)) for name in concerns)), place_of(fields["review"])
        )
    if "solve" in fields:
        equation = read_formula(fields["solve"], shapes)
        if not (isinstance(equation.tree, Binary) and equation.tree.op == "=="):
            shapes.fault("bad-shape", "solve takes an equation: left == right.", fields["solve"])
        return "solve", equation
    reader = BodyReader(shapes)
    tree = reader.body(fields)
    if len(reader.roles) > 1:
        shapes.fault("bad-shape", "the cases must be all value, all require or all scope.", fields)
    role = cast(Role, min(reader.roles, default="value"))
    return role, Formula(tree, place_of(fields.get(role), place_of(fields)))


def _read_search(fields: dict[str, Any], shapes: Shapes) -> tuple[tuple[str, Formula], ...]:
    ends = shapes.texts(fields, "between")
    if len(ends) == 2:
        return ("low", read_formula(ends[0], shapes)), ("high", read_formula(ends[1], shapes))
    if all(key in fields for key in _SEARCH_KEYS):
        return tuple((key, read_formula(fields[key], shapes)) for key in _SEARCH_KEYS)
    shapes.fault("bad-shape", "solve needs between: [low, high], or start, scale and within.", fields)
    return ("low", Formula(Keyword("blank"))), ("high", Formula(Keyword("blank")))


def read_restriction(node: Any, shapes: Shapes) -> Restriction:
    fields = shapes.mapping(node, "a refusal", ("when", "input", "because"))
    when = read_formula(shapes.text(fields, "when", required=True) or "false", shapes)
    name, because = (
        " ".join(shapes.text(fields, key, required=True).split()) for key in ("input", "because")
    )
    return Restriction(name, Formula(Unary("not", when.tree), when.place), because)
