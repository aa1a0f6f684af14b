"""Reads formulas, and the cases, tables and interpolations that stand in their place."""

from typing import Any

from clausework.base import limits
from clausework.base.errors import Refusal
from clausework.base.shapes import Shapes
from clausework.base.strict_yaml import Text, place_of
from clausework.language.parser import parse
from clausework.language.tree import Binary, Call, Case, Cases, Items, Keyword, Node, Notes, Unary
from clausework.packs.model import STANDINGS, Formula

NOTE_KEYS = ("clause", "says", "standing", "reading", "caution")
BODY_KEYS = ("value", "require", "scope", "cases", "by", "table", "interpolate", "rows", "columns", "times")
_FAULTY = Keyword("blank")


def read_formula(node: Any, shapes: Shapes) -> Formula:
    if not isinstance(node, str):
        shapes.fault("bad-shape", "a formula is expected here. Put it in quotes.", node)
        return Formula(_FAULTY, place_of(node))
    try:
        return Formula(parse(str(node)), place_of(node))
    except Refusal as refusal:
        shapes.fault(refusal.kind, str(refusal), node)
        return Formula(_FAULTY, place_of(node))


def read_notes(fields: dict[str, Any], shapes: Shapes) -> Notes:
    texts = {key: " ".join(shapes.text(fields, key).split()) for key in NOTE_KEYS}
    return Notes(**texts | {"standing": shapes.word(fields, "standing", STANDINGS)})


class BodyReader:
    """`roles` collects which of value, require and scope were met on the way."""

    def __init__(self, shapes: Shapes) -> None:
        self.shapes = shapes
        self.roles: set[str] = set()

    def tree(self, node: Any) -> Node:
        return read_formula(node, self.shapes).tree

    def body(self, fields: dict[str, Any]) -> Node:
        forms = [
            key for key in ("value", "require", "scope", "cases", "table", "interpolate") if key in fields
        ]
        if len(forms) != 1:
            message = "give exactly one of value, cases, table, interpolate, solve, require, scope or review."
            self.shapes.fault("bad-shape", message, fields)
            return _FAULTY
        if forms == ["cases"]:
            body = self.cases(fields)
        elif forms == ["table"]:
            body = self.table(fields)
        elif forms == ["interpolate"]:
            body = self.interpolation(fields)
        else:
            self.roles.add(forms[0])
            body = self.tree(fields[forms[0]])
        return _scaled(body, self.tree(fields["times"])) if "times" in fields else body

    def case(self, when: Node | None, node: Any, keys: tuple[str, ...] = ()) -> Case:
        if not isinstance(node, dict):
            return Case(when, self.tree(node), place=place_of(node))
        fields = self.shapes.mapping(node, "a case", (*keys, *NOTE_KEYS, *BODY_KEYS))
        return Case(when, self.body(fields), read_notes(fields, self.shapes), place_of(node))

    def cases(self, fields: dict[str, Any]) -> Node:
        items = [
            self.shapes.mapping(item, "a case") for item in self.shapes.sequence(fields["cases"], "cases")
        ]
        cases = [self.case(self.tree(i["when"]) if "when" in i else None, i, ("when",)) for i in items]
        return self.choice(cases, fields, is_table=False)

    def table(self, fields: dict[str, Any]) -> Node:
        subject = self.tree(self.shapes.text(fields, "by", required=True) or "blank")
        entries = self.shapes.mapping(fields["table"], "table")
        cases = [self.case(self.match(subject, key), entry) for key, entry in entries.items()]
        return self.choice(cases, fields, is_table=True)

    def match(self, subject: Node, key: str) -> Node | None:
        if key == "otherwise":
            return None
        options = tuple(self.tree(Text.at(part, place_of(key))) for part in key.split(","))
        if options == (Keyword("true"),):
            return subject
        if options == (Keyword("false"),):
            return Unary("not", subject)
        return (
            Binary("==", subject, options[0]) if len(options) == 1 else Binary("in", subject, Items(options))
        )

    def choice(self, cases: list[Case], fields: dict[str, Any], *, is_table: bool) -> Node:
        if not 0 < len(cases) <= limits.TABLE_ENTRIES:
            self.shapes.fault("limit", f"there must be 1 to {limits.TABLE_ENTRIES} cases or entries.", fields)
            return _FAULTY
        for case in cases[:-1]:
            if case.when is None:
                self.shapes.fault(
                    "bad-shape", "only the last case may take the rest. Add a when.", case.place
                )
        return Cases(tuple(cases), is_table)

    def interpolation(self, fields: dict[str, Any]) -> Node:
        subjects = [self.tree(text) for text in self.shapes.texts(fields, "interpolate")]
        rows = self.shapes.mapping(fields.get("rows"), "rows")
        if len(subjects) != 1 + ("columns" in fields):
            self.shapes.fault("bad-shape", "interpolate takes one name, or two with columns.", fields)
            return _FAULTY
        if len(subjects) == 1:
            entries = tuple(map(self.tree, rows.values()))
        else:
            columns = self.items(fields["columns"])
            entries = tuple(Call("interpolate", (subjects[1], columns, self.items(r))) for r in rows.values())
        return Call("interpolate", (subjects[0], self.items(list(rows)), Items(entries)))

    def items(self, node: Any) -> Items:
        return Items(tuple(map(self.tree, self.shapes.sequence(node, "a row"))))


def _scaled(body: Node, factor: Node) -> Node:
    if not isinstance(body, Cases):
        return Binary("*", body, factor)
    cases = (Case(case.when, _scaled(case.value, factor), case.notes, case.place) for case in body.cases)
    return Cases(tuple(cases), body.is_table)
