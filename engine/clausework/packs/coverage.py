"""What became of each clause of a pack's source."""

import re
from dataclasses import dataclass

from clausework.base.errors import PackError, suggestion
from clausework.base.shapes import Shapes
from clausework.packs.library import Library

FATES = ("calculated", "review", "definition", "left_out")
COVERAGE_KEYS = ("clause", "subject", "status", "types", "reason")


@dataclass(frozen=True)
class Covered:
    clause: str
    subject: str
    status: str
    types: tuple[str, ...]
    reason: str


def clause_order(clause: str) -> list[tuple[int, str]]:
    """A sort key by which 16.10 follows 16.9."""
    return [
        (int(part), "") if part.isdigit() else (10**6, part) for part in re.findall(r"\d+|[A-Za-z]+", clause)
    ]


def read_coverage(library: Library, code: str) -> list[Covered]:
    shapes, pack, found = Shapes(), library.pack(code), []
    keys, types = library.shelf.listing(code, "coverage"), library.rulesets(code)
    if not keys and pack.based_on and shapes.flag(dict(pack.raw), "keep_numbers"):
        return read_coverage(library, pack.based_on)
    for item in (
        item for key in keys for item in shapes.sequence(library.shelf.document(key), "the coverage")
    ):
        fields = shapes.mapping(item, "a clause's coverage", COVERAGE_KEYS)
        clause, subject, _ = (
            shapes.text(fields, key, required=True) for key in ("clause", "subject", "status")
        )
        status = shapes.word(fields, "status", FATES)
        reason = " ".join(shapes.text(fields, "reason", required=status == "left_out").split())
        for name in (named := shapes.texts(fields, "types")):
            if name not in types:
                shapes.fault(
                    "unknown-name", f"{code} has no type called {name}.{suggestion(name, types)}", name
                )
        found.append(Covered(str(clause), str(subject), status, tuple(map(str, named)), reason))
    if shapes.problems:
        raise PackError(*shapes.problems)
    return sorted(found, key=lambda covered: clause_order(covered.clause))
