"""A case file that names a schedule, and gives it a project block, shared inputs and attestations."""

from dataclasses import dataclass, replace
from typing import Any

from clausework.base import strict_yaml
from clausework.base.errors import InputError, Problem, suggestion
from clausework.base.files import decode
from clausework.base.shapes import Shapes
from clausework.evaluation.attestations import read_attestations, whole_text
from clausework.evaluation.givens import read_givens
from clausework.packs.library import Library
from clausework.packs.model import COMBINATIONS, Ruleset
from clausework.projects.casefile import CASE_KEYS, Case, case_of
from clausework.projects.project import check_shared
from clausework.schedules.books import Book
from clausework.schedules.reading import is_schedule
from clausework.schedules.shapes import plain_shared

_OWN_KEYS = ("schedule", "attest")


@dataclass(frozen=True)
class Cover:
    case: Case
    schedule: str
    code: str
    type: str
    attest: dict[str, Any]

    def applied(self, book: Book, library: Library) -> Book:
        """Raises InputError for a fault of the case file."""
        shapes, entries, start = Shapes(), self.case.entries, len(book.marks)
        for entry in entries:
            if entry.mark in book.marks:
                message = (
                    f"the mark {entry.mark} is already used in {self.schedule}. Give each check its own."
                )
                shapes.fault("repeated-mark", message, entry.place)
        if len({entry.mark for entry in entries}) < len(entries):
            shapes.fault("repeated-mark", "two checks have one mark. Give each its own.", entries[0].place)
        book.own = dict(enumerate(entries, start))
        book.marks = [*book.marks, *(entry.mark for entry in entries)]
        book.codes = [*book.codes, *(str(entry.code) for entry in entries)]
        book.types = [*book.types, *(str(entry.type) for entry in entries)]
        book.assemblies |= {row: entry.assembly for row, entry in book.own.items() if entry.assembly}
        for cells in book.cells.values():
            cells += [""] * len(entries)
        rulesets = [part.ruleset for part in book.parts] + [library.ruleset(e.code, e.type) for e in entries]
        if rulesets:
            check_shared(book.case, list(dict.fromkeys(rulesets)), library, shapes.problems)
        for ruleset in dict.fromkeys(rulesets):
            read_givens(ruleset, plain_shared(book.case, ruleset), shapes.problems)
        for key, node in self.attest.items():
            for item in node if isinstance(node, list) else [node]:
                _attest(book, key, shapes.mapping(item, "an attestation"), shapes)
        if shapes.problems:
            raise InputError(*shapes.problems)
        return book


def _attest(book: Book, key: str, fields: dict[str, Any], shapes: Shapes) -> None:
    marks, attestation = shapes.texts(fields, "marks"), {k: v for k, v in fields.items() if k != "marks"}
    if not marks:
        shapes.fault("bad-attestation", f"{key} must list the checks it is for: marks: [C1, C2].", key)
    rulesets: set[Ruleset] = set()
    for mark in marks:
        row = book.rows_by_mark.get(mark)
        if row is None or row in book.own:
            hint = suggestion(mark, book.marks[:1000]) if row is None and len(shapes.problems) < 20 else ""
            shapes.fault("unknown-mark", f"the schedule has no row marked {mark}.{hint}", mark)
        elif key in book.attest.setdefault(row, {}):
            shapes.fault("repeated-key", f"{key} is attested twice for {mark}. Keep one.", mark)
        else:
            book.attest[row][key] = attestation
            rulesets |= {found[0].ruleset} if (found := book.locate(row)) else set()
    for ruleset in rulesets if not key.startswith(f"{COMBINATIONS}.") else ():
        read_attestations(ruleset, {key: attestation}, shapes.problems)


def read_cover(data: bytes, name: str, code: str, type: str) -> Cover | None:
    """None for a case file that names no schedule."""
    text, shapes = decode(data, name), Shapes()
    document = strict_yaml.load(text, name, shapes.problems) if "schedule" in text else None
    if not isinstance(document, dict) or "schedule" not in document:
        return None
    shapes.mapping(document, "a case file", (*CASE_KEYS, *_OWN_KEYS))
    schedule = whole_text(document, "schedule", shapes)
    if not is_schedule(schedule) or not schedule.isprintable():
        message = "schedule must name a .csv or .xlsx file, from the folder of this one."
        shapes.problems.append(Problem("bad-value", message, strict_yaml.place_of(document["schedule"])))
    attest = shapes.mapping(document.get("attest"), "attest")
    case = case_of(document, name, shapes, code=code, type=type)
    code, type = code or shapes.text(document, "code"), type or shapes.text(document, "type")
    if shapes.problems:
        raise InputError(*shapes.problems)
    return Cover(replace(case, data=data), schedule, code, type, attest)
