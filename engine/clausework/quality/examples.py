"""The examples that lie beside a type, with those it inherits."""

from dataclasses import dataclass, field
from typing import Any

from clausework.base.errors import PackError, Place, Problem, Refusal, suggestion
from clausework.base.shapes import Shapes
from clausework.base.strict_yaml import Mapping, place_of
from clausework.evaluation.givens import Givens, read_givens
from clausework.evaluation.reading import read_value
from clausework.evaluation.statuses import Status
from clausework.packs.library import Library
from clausework.packs.model import Input, Ruleset

EXAMPLE_KEYS = ("name", "cite", "like", "inputs", "expect", "statuses", "verdict", "refused", "note", "drop")
_BY_ENTRY = ("inputs", "expect", "statuses")


@dataclass(frozen=True)
class Figure:
    """`value` is in base units, or a word or a truth; `exact` and `printed` are as written."""

    value: Any
    exact: str
    printed: str = ""


@dataclass(frozen=True)
class Example:
    name: str
    place: Place
    inputs: dict[str, Any]
    givens: Givens
    problems: list[Problem]  # of its inputs, which an example of a refusal expects
    expect: dict[str, Figure] = field(default_factory=dict)
    statuses: dict[str, Status] = field(default_factory=dict)
    verdict: str = ""
    refused: str = ""
    cite: str = ""
    note: str = ""


def read_examples(library: Library, ruleset: Ruleset) -> list[Example]:
    shapes = Shapes()
    own_file = library.shelf.label(f"{ruleset.code}/{ruleset.type}.examples.yaml")
    known, examples = {"template": ruleset.template}, []
    for name, fields in _records(library, ruleset.code, ruleset.type, shapes).items():
        like = shapes.text(fields, "like")
        if like and like not in known:
            shapes.fault(
                "unknown-name", f"no earlier example is called {like}.{suggestion(like, known)}", like
            )
        inputs = known.get(like, {}) | fields["inputs"]
        known[name] = {key: value for key, value in inputs.items() if value != "not_given"}
        if not shapes.flag(fields, "drop"):
            examples.append(_Reader(ruleset, own_file, shapes).example(name, fields, known[name]))
    if shapes.problems:
        raise PackError(*shapes.problems)
    return examples


def _records(library: Library, code: str, type: str, shapes: Shapes) -> dict[str, dict[str, Any]]:
    pack = library.pack(code)
    inherits = pack.based_on and shapes.flag(dict(pack.raw), "inherit_examples")
    records = _records(library, pack.based_on, type, shapes) if inherits else {}
    seen = set()
    for item in shapes.sequence(library.shelf.document(f"{code}/{type}.examples.yaml"), "the examples"):
        fields = shapes.mapping(item, "an example", EXAMPLE_KEYS)
        if (name := shapes.text(fields, "name", required=True)) in seen:
            shapes.fault("repeated-name", f'two examples are called "{name}".', name)
        seen.add(name)
        base = records.get(name, {})
        parts = {key: base.get(key, {}) | shapes.mapping(fields.get(key), key) for key in _BY_ENTRY}
        parts = {key: {k: v for k, v in part.items() if v != "remove"} for key, part in parts.items()}
        merged = {key: value for key, value in (base | fields | parts).items() if value != "remove"}
        records[str(name)] = Mapping.at(merged, place_of(fields))
    return records


@dataclass
class _Reader:
    ruleset: Ruleset
    own_file: str
    shapes: Shapes

    def current(self, entries: dict[str, Any], known: Any) -> dict[str, Any]:
        """Without what was inherited about things that this edition does not have."""
        return {k: v for k, v in entries.items() if k in known or place_of(v).file == self.own_file}

    def example(self, name: str, fields: dict[str, Any], inputs: dict[str, Any]) -> Example:
        problems: list[Problem] = []
        inputs = self.current(inputs, self.ruleset.inputs)
        givens = read_givens(self.ruleset, inputs, problems, place_of(fields))
        expect, statuses = (self.named(fields[key]) for key in ("expect", "statuses"))
        words = [status.value for status in Status]
        return Example(
            name,
            place_of(fields),
            inputs,
            givens,
            problems,
            {str(key): self.figure(key, node) for key, node in expect.items()},
            {str(key): Status(self.shapes.word(statuses, key, words) or "error") for key in statuses},
            self.shapes.word(fields, "verdict", words),
            *(" ".join(self.shapes.text(fields, key).split()) for key in ("refused", "cite", "note")),
        )

    def named(self, entries: dict[str, Any]) -> dict[str, Any]:
        rules = self.ruleset.provisions
        for name in (entries := self.current(entries, rules)):
            if name not in rules:
                self.shapes.fault(
                    "unknown-name", f"{name} is not a provision.{suggestion(name, rules)}", name
                )
        return {name: value for name, value in entries.items() if name in rules}

    def figure(self, name: str, node: Any) -> Figure:
        fields = self.shapes.mapping(
            node if isinstance(node, dict) else {"exact": node}, name, ("exact", "printed")
        )
        rule, exact = self.ruleset.provisions[name], self.shapes.text(fields, "exact", required=True)
        form = {"truth": "boolean", "word": "choice"}.get(rule.kind.base, "number")
        spec = Input(
            name, name, "bar" if rule.kind.is_bar and not rule.unit else form, rule.unit, rule.choices
        )
        try:
            if not rule.is_value or rule.kind.over:
                raise Refusal(f"{name} is not a single value, so it cannot stand under expect.")
            value = read_value(spec, exact, self.ruleset.bars)
        except Refusal as refusal:
            self.shapes.fault(refusal.kind, str(refusal), name)
            value = None
        return Figure(value, str(exact), str(self.shapes.text(fields, "printed")))
