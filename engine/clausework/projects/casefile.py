"""Reads a case file into its checks, without yet looking at what the packs make of them."""

from dataclasses import dataclass, field, replace
from typing import Any

from clausework.base import strict_yaml
from clausework.base.errors import NOWHERE, InputError, Place, Problem
from clausework.base.files import decode
from clausework.base.shapes import Shapes
from clausework.base.strict_yaml import place_of, without_nulls
from clausework.evaluation.attestations import whole_text

CASE_KEYS = ("project", "code", "type", "inputs", "loads", "checks")
CHECK_KEYS = ("mark", "type", "code", "assembly", "inputs", "attest")
PROJECT_KEYS = ("name", "number", "engineer", "checker", "revision", "client", "company", "date")


@dataclass(frozen=True)
class Entry:
    """One check as it was written."""

    mark: str
    code: str
    type: str
    inputs: dict[str, Any]
    attest: dict[str, Any] = field(default_factory=dict)
    assembly: str = ""
    place: Place = NOWHERE


@dataclass(frozen=True)
class Case:
    """`problems` holds the faults found so far, so that they are reported with those of the inputs."""

    entries: tuple[Entry, ...]
    name: str = ""
    project: dict[str, str] = field(default_factory=dict)
    shared: dict[str, Any] = field(default_factory=dict)
    loads: dict[str, Any] = field(default_factory=dict)
    problems: tuple[Problem, ...] = ()
    data: bytes = field(default=b"", repr=False)

    def to_document(self) -> dict[str, Any]:
        """As a case file would hold it, with the code and type on each check."""
        keys = ("mark", "code", "type", "assembly", "inputs", "attest")
        checks = [{key: getattr(entry, key) for key in keys if getattr(entry, key)} for entry in self.entries]
        return {"project": self.project, "inputs": self.shared, "loads": self.loads, "checks": checks}


def read_case(data: bytes, name: str, *, code: str = "", type: str = "") -> Case:
    """`code` takes the place of the file's own; `type` serves the checks that name none."""
    shapes = Shapes()
    document = strict_yaml.load(decode(data, name), name, shapes.problems)
    if not isinstance(document, dict):
        message = "is not a case file. Start one with: clausework new CODE TYPE"
        raise InputError(Problem("bad-shape", message, Place(name)))
    shapes.mapping(document, "a case file", CASE_KEYS)
    case = case_of(document, name, shapes, code=code, type=type)
    if not case.entries:
        shapes.fault("no-checks", "there are no checks. List them under `checks:`.", document)
    return replace(case, problems=tuple(shapes.problems), data=data)


def case_of(document: dict[str, Any], name: str, shapes: Shapes, *, code: str, type: str) -> Case:
    """Its faults go to `shapes`."""
    document = without_nulls(document)
    project = without_nulls(shapes.mapping(document.get("project"), "project", PROJECT_KEYS))
    code, type = code or shapes.text(document, "code"), type or shapes.text(document, "type")
    items = shapes.sequence(document.get("checks"), "checks")
    entries = tuple(_entry(item, number, code, type, shapes) for number, item in enumerate(items, 1))
    return Case(
        entries=entries,
        name=name,
        project={str(key): str(whole_text(project, key, shapes)) for key in project},
        shared=shapes.mapping(document.get("inputs"), "inputs"),
        loads=shapes.mapping(document.get("loads"), "loads"),
    )


def _entry(item: Any, number: int, code: str, type: str, shapes: Shapes) -> Entry:
    fields = without_nulls(shapes.mapping(item, "a check", CHECK_KEYS))
    return Entry(
        mark=str(whole_text(fields, "mark", shapes)) or str(number),
        code=shapes.text(fields, "code", required=not code) or code,
        type=shapes.text(fields, "type", required=not type) or type,
        inputs=shapes.mapping(fields.get("inputs"), "inputs"),
        attest=shapes.mapping(fields.get("attest"), "attest"),
        assembly=str(whole_text(fields, "assembly", shapes)),
        place=place_of(item),
    )
