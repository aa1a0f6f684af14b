"""A type or module as plain YAML records: groups undone, overlays applied, formulas not yet read."""

from dataclasses import dataclass, field
from typing import Any

from clausework.base.shapes import Shapes
from clausework.base.strict_yaml import Mapping, place_of
from clausework.packs.model import STANDINGS, Pack

HEAD_KEYS = ("title", "about", "cautions", "leaves_out", "refuse")
MERGED_KEYS = ("inputs", "use", "template")


@dataclass(frozen=True)
class Record:
    """One provision. `group` holds the conditions of the groups round it."""

    fields: dict[str, Any]
    pack: str
    group: tuple[Any, ...] = ()

    @property
    def id(self) -> str:
        name = self.fields.get("id")
        return name if isinstance(name, str) else ""


@dataclass
class Draft:
    head: dict[str, Any]
    records: list[Record]
    files: list[str] = field(default_factory=list)


def standing_of(document: dict[str, Any], pack: Pack, shapes: Shapes) -> str:
    return shapes.word(document, "standing", (*STANDINGS, "inherited")) or pack.standing


def own_standing(standing: str) -> str:
    """The standing of what a file itself writes."""
    return "source" if standing == "inherited" else standing


def whole_draft(document: Any, pack: Pack, shapes: Shapes) -> Draft:
    keys = (*HEAD_KEYS, *MERGED_KEYS, "standing", "provisions")
    head = shapes.mapping(document, "a type or module", keys)
    standing = own_standing(standing_of(head, pack, shapes))
    return Draft(head, records_in(head.get("provisions"), pack, standing, shapes))


def records_in(
    node: Any, pack: Pack, standing: str, shapes: Shapes, group: tuple[Any, ...] = ()
) -> list[Record]:
    records = []
    for item in shapes.sequence(node, "provisions"):
        fields = shapes.mapping(item, "a provision")
        if "provisions" in fields:
            shapes.mapping(fields, "a group", ("when", "provisions", "standing"))
            inner = (*group, fields["when"]) if "when" in fields else group
            records += records_in(fields["provisions"], pack, fields.get("standing", standing), shapes, inner)
        else:
            records.append(
                Record(Mapping.at({"standing": standing} | fields, place_of(item)), pack.code, group)
            )
    return records
