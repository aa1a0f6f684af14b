"""The provisions themselves, described without any design: as data, and as text."""

from collections.abc import Iterator, Sequence
from typing import Any

from clausework.language.printer import show
from clausework.language.tree import Cases, Node, Notes, walk
from clausework.packs.model import Input, Provision, Ruleset
from clausework.reports.plain import paragraph, section, table


def input_takes(spec: Input) -> str:
    """What may be typed for an input, in a few words."""
    forms = {
        "boolean": "true or false",
        "bar": "a bar size",
        "bars": f"{spec.unit}, or bars",
        "count": "a count",
    }
    takes = " | ".join(spec.choices) or forms.get(spec.form) or spec.unit or "a number"
    if spec.fields:
        takes = ", ".join(f"{part.name} ({input_takes(part)})" for part in spec.fields)
    return "a list of: " * spec.is_list + takes + ", or none" * spec.may_be_none


def input_json(spec: Input) -> dict[str, Any]:
    always = {"name": spec.name, "label": spec.label, "kind": spec.form, "unit": spec.unit}
    sometimes = {
        "choices": list(spec.choices),
        "range": [f"{op} {show(bound.tree)}" for op, bound in spec.bounds],
        "list": spec.is_list,
        "fields": list(map(input_json, spec.fields)),
    }
    keys = ("default", "assumption", "optional", "may_be_none", "load", "unread", "help", "clause")
    sometimes |= {key: getattr(spec, key) for key in keys}
    return always | {key: value for key, value in sometimes.items() if value}


def branches(
    node: Node, above: tuple[str, ...] = (), notes: Notes | None = None
) -> Iterator[tuple[str, Node, Notes]]:
    """Each end of nested cases: its conditions as text, its formula, and the notes of its own case."""
    if not isinstance(node, Cases):
        yield "; ".join(above), node, notes or Notes()
        return
    for case in node.cases:
        condition = show(case.when) if case.when else "otherwise"
        yield from branches(case.value, (*above, condition), case.notes if case.notes != Notes() else notes)


def all_notes(rule: Provision) -> list[Notes]:
    cases = (case for node in walk(rule.body.tree) if isinstance(node, Cases) for case in node.cases)
    return [rule.notes, *(case.notes for case in cases)]


def provision_json(ruleset: Ruleset, rule: Provision) -> dict[str, Any]:
    notes = all_notes(rule)
    cases = [
        {"when": when, "clause": own.clause, "formula": show(end)}
        for when, end, own in branches(rule.body.tree)
    ]
    return {
        "id": ruleset.id_of(rule.name),
        "role": rule.role,
        "clause": rule.notes.clause,
        "says": rule.notes.says,
        "standing": rule.notes.standing,
        "when": [show(condition.tree) for condition in rule.when],
        "formula": "" if rule.role == "review" else show(rule.body.tree),
        "cases": cases if isinstance(rule.body.tree, Cases) else [],
        "unit": rule.unit,
        "readings": [note.reading for note in notes if note.reading],
        "cautions": [note.caution for note in notes if note.caution],
        "uses": rule.uses,
        "used_by": list(ruleset.graph.predecessors(rule.name)),
        "pack": rule.pack,
    }


def type_json(ruleset: Ruleset) -> dict[str, Any]:
    return {
        "code": ruleset.code,
        "type": ruleset.type,
        "title": ruleset.title,
        "about": ruleset.about,
        "inputs": list(map(input_json, ruleset.inputs.values())),
        "provisions": [provision_json(ruleset, rule) for rule in ruleset.provisions.values()],
        "cautions": list(ruleset.cautions),
        "leaves_out": list(ruleset.leaves_out),
    }


def matching(ruleset: Ruleset, query: str) -> list[Provision]:
    """By id, by name, or by a clause number and those below it."""

    def is_under(clause: str) -> bool:
        numbers = (clause, *clause.replace(",", " ").split())
        return any(n == query or (n.startswith(query) and n[len(query)] in ".(") for n in numbers)

    return [
        rule
        for rule in ruleset.provisions.values()
        if query in (rule.name, ruleset.id_of(rule.name)) or any(is_under(n.clause) for n in all_notes(rule))
    ]


def type_lines(ruleset: Ruleset) -> list[str]:
    inputs = [
        (name, input_takes(spec), spec.label + (f" (default {spec.default})" if spec.default else ""))
        for name, spec in ruleset.inputs.items()
    ]
    rules = [
        (rule.notes.clause, name, rule.role, rule.notes.says) for name, rule in ruleset.provisions.items()
    ]
    return [
        *paragraph(f"{ruleset.code} {ruleset.type}: {ruleset.title}. {ruleset.about}"),
        *("", "Inputs", *table(inputs), "", "Provisions", *table(rules)),
        *section("Not checked", ruleset.leaves_out),
        *section("Cautions", ruleset.cautions),
    ]


def provision_lines(ruleset: Ruleset, rule: Provision) -> list[str]:
    data = provision_json(ruleset, rule)
    head = f"{data['id']}  {rule.notes.clause}  ({rule.role}, {rule.notes.standing})"
    texts: Sequence[str] = [rule.notes.says, *(f"when {condition}" for condition in data["when"])]
    lines = paragraph(head) + [line for text in texts for line in paragraph(text, "  ")]
    for when, end, own in branches(rule.body.tree) if rule.role != "review" else ():
        lines += paragraph(f"{when}: {own.clause} {own.says}", "  ") if when else []
        lines += paragraph(show(end), f"    {rule.name[-40:]} = " if rule.role == "value" else "    ")
    notes = [
        *(f"Reading: {text}" for text in data["readings"]),
        *(f"Caution: {text}" for text in data["cautions"]),
    ]
    notes += [
        f"{title}: {', '.join(data[key])}"
        for title, key in (("Uses", "uses"), ("Used by", "used_by"))
        if data[key]
    ]
    return lines + [line for text in notes for line in paragraph(text, "  ", "    ")]
