"""Applies one pack's amendments to a type or module of its base."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from clausework.base.errors import suggestion
from clausework.base.shapes import Shapes
from clausework.base.strict_yaml import Mapping, Text, place_of
from clausework.packs.drafts import (
    HEAD_KEYS,
    MERGED_KEYS,
    Draft,
    Record,
    own_standing,
    records_in,
    standing_of,
)
from clausework.packs.model import ROLES, Pack

AMENDMENT_KEYS = (*HEAD_KEYS, *MERGED_KEYS, "standing", "change", "add", "remove", "renumber", "keep_numbers")
_BODY_KEYS = {*ROLES, "cases", "by", "table", "interpolate", "rows", "columns", "times"}


class _Unaccounted(Text):
    """A clause number of the base that the overlay has said nothing about."""


def amended(base: Draft, document: Any, pack: Pack, shapes: Shapes) -> Draft:
    return _Overlay(shapes.mapping(document, "an amendment", AMENDMENT_KEYS), pack, shapes).apply(base)


def clauses_in(node: Any) -> Iterator[Any]:
    """The clause numbers in a record, its cases included."""
    if isinstance(node, dict) and isinstance(node.get("clause"), str):
        yield node["clause"]
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from clauses_in(child)


class _Overlay:
    def __init__(self, document: dict[str, Any], pack: Pack, shapes: Shapes) -> None:
        self.document, self.pack, self.shapes = document, pack, shapes
        self.standing = standing_of(document, pack, shapes)
        self.own_numbers = shapes.mapping(document.get("renumber"), "renumber")
        self.pack_numbers = shapes.mapping(pack.raw.get("renumber"), "renumber")
        self.keeps_numbers = shapes.flag(dict(pack.raw) | document, "keep_numbers")

    def apply(self, base: Draft) -> Draft:
        ids = [record.id for record in base.records]
        clauses = clauses_in([base.head.get("inputs"), *(record.fields for record in base.records)])
        changes = self.shapes.mapping(self.document.get("change"), "change")
        removed = self.shapes.texts(self.document, "remove")
        self.must_match([*changes, *removed], ids)
        self.must_match(list(self.own_numbers), [*ids, *clauses])
        records = [
            self.changed(replace(record, fields=self.renumbered(record.fields, record.id)), changes)
            for record in base.records
            if record.id not in removed
        ]
        self.add_to(records)
        self.report_unaccounted(records)
        return Draft(self.head(base.head), records, list(base.files))

    def must_match(self, entries: list[str], known: list[str]) -> None:
        for entry in entries:
            if entry not in known:
                message = f"{entry} matches nothing in {self.pack.based_on}.{suggestion(entry, known)}"
                self.shapes.fault("unmatched-overlay", message, entry)

    def entry_for(self, clause: str, name: str = "") -> dict[str, Any]:
        by_number = self.own_numbers.get(clause, self.pack_numbers.get(clause))
        entry: dict[str, Any] = {}
        for found in (by_number, self.own_numbers.get(name)):
            as_mapping = {"clause": found} if isinstance(found, str) else found
            entry |= self.shapes.mapping(as_mapping, "a renumbering", ("clause", "standing"))
        return entry

    def renumbered(self, node: Any, name: str = "") -> Any:
        if isinstance(node, list):
            return [self.renumbered(item) for item in node]
        if not isinstance(node, dict):
            return node
        fields = Mapping.at({key: self.renumbered(value) for key, value in node.items()}, place_of(node))
        if self.standing != "inherited":
            fields.pop("standing", None)
        if isinstance(clause := node.get("clause"), str):
            if not self.keeps_numbers:
                fields["clause"] = _Unaccounted.at(clause, place_of(clause))
            fields.update(self.entry_for(clause, name))
        if name:
            fields.setdefault("standing", own_standing(self.standing))
        return fields

    def changed(self, record: Record, changes: dict[str, Any]) -> Record:
        if record.id not in changes:
            return record
        change = self.shapes.mapping(changes[record.id], f"the change to {record.id}")
        dropped = _BODY_KEYS - ({"by"} if "table" in change else set()) if _BODY_KEYS & set(change) else set()
        fields = {key: value for key, value in record.fields.items() if key not in dropped}
        if self.standing == "inherited":
            fields["standing"] = own_standing(self.standing)
        return Record(_merged(fields, change, place_of(change)), self.pack.code, record.group)

    def add_to(self, records: list[Record]) -> None:
        for record in records_in(
            self.document.get("add"), self.pack, own_standing(self.standing), self.shapes
        ):
            ids = [other.id for other in records]
            after = self.shapes.text(record.fields, "after")
            record.fields.pop("after", None)
            self.must_match([after] if after else [], ids)
            records.insert(ids.index(after) + 1 if after and after in ids else len(ids), record)

    def report_unaccounted(self, records: list[Record]) -> None:
        for record in records:
            for clause in clauses_in(record.fields):
                if isinstance(clause, _Unaccounted):
                    message = (
                        f"{record.id} ({clause.place}) keeps the number {clause} of {self.pack.based_on}. "
                        "List it under renumber, or say keep_numbers: true."
                    )
                    self.shapes.fault(
                        "missing-clause", message, place_of(self.document, place_of(self.pack.raw))
                    )

    def head(self, base: dict[str, Any]) -> dict[str, Any]:
        head = Mapping.at(base | {k: v for k, v in self.document.items() if k in HEAD_KEYS}, place_of(base))
        inputs = self.shapes.mapping(base.get("inputs"), "inputs")
        head["inputs"] = {name: self.renumbered_input(spec) for name, spec in inputs.items()}
        for key in MERGED_KEYS:
            old, new = (
                self.shapes.mapping(head.get(key), key),
                self.shapes.mapping(self.document.get(key), key),
            )
            self.must_match([name for name, value in new.items() if value == "remove"], list(old))
            head[key] = _merged(old, new, place_of(new))
        return head

    def renumbered_input(self, spec: Any) -> Any:
        if not isinstance(spec, dict) or not isinstance(spec.get("clause"), str):
            return spec
        clause = self.entry_for(spec["clause"]).get("clause", spec["clause"] if self.keeps_numbers else "")
        return Mapping.at(spec | {"clause": clause}, place_of(spec))


def _merged(old: dict[str, Any], new: dict[str, Any], place: Any) -> Mapping:
    return Mapping.at({key: value for key, value in (old | new).items() if value != "remove"}, place)
