"""YAML with every scalar left as text and every node knowing its line. Repeated keys are refused."""

import json
import re
from collections.abc import Iterator
from typing import Any, Self

import yaml

from clausework.base import limits
from clausework.base.errors import NOWHERE, InputError, Place, Problem

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_BAR_AS_COMMENT = re.compile(r"\s*#\d")
_SURROGATE_PAIR = re.compile(r"(?<!\\)\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)
_TOO_DEEP = f"is past the nesting limit of {limits.YAML_DEPTH} levels."
_ODD_SPACES = dict.fromkeys(map(ord, "\u00a0\u2007\u2009\u202f"), " ") | {0x200B: None, 0xFEFF: None}


class Text(str):
    place: Place = NOWHERE
    cut_short = False  # something like " #7" followed it, which YAML took for a comment
    is_null = False  # null or ~, without quotes

    @classmethod
    def at(cls, text: str, place: Place) -> Self:
        made = cls(text)
        made.place = place
        return made


class Mapping(dict[str, Any]):
    place: Place = NOWHERE

    @classmethod
    def at(cls, entries: dict[str, Any], place: Place) -> Self:
        made = cls(entries)
        made.place = place
        return made


class Sequence(list[Any]):
    place: Place = NOWHERE


def place_of(node: object, otherwise: Place = NOWHERE) -> Place:
    place: Place = getattr(node, "place", NOWHERE)
    return place if place.file else otherwise


def is_null(node: object) -> bool:
    return node is None or (isinstance(node, Text) and node.is_null)


def without_nulls(node: dict[str, Any]) -> Mapping:
    """A program that writes YAML or JSON puts null for what it has nothing to say about."""
    return Mapping.at({key: value for key, value in node.items() if not is_null(value)}, place_of(node))


def load(text: str, file: str, problems: list[Problem] | None = None) -> Any:
    """The document as Text, Mapping and Sequence; None if it is empty.

    Faults that leave the rest readable are added to `problems`, if given, and raised otherwise.
    """
    # JSON writes a rare character as a pair of escapes, which YAML does not take.
    text = (
        _SURROGATE_PAIR.sub(lambda pair: json.loads(f'"{pair[0]}"'), text) if file.endswith(".json") else text
    )
    reader = _Reader(text.translate(_ODD_SPACES), file)
    try:
        document = reader.document()
    except yaml.YAMLError as error:
        raise InputError(reader.syntax_problem(error)) from None
    if problems is not None:
        problems += reader.problems
    elif reader.problems:
        raise InputError(*reader.problems)
    return document


class _Reader:
    def __init__(self, text: str, file: str) -> None:
        self.file = file
        self.lines = text.split("\n")
        self.events: Iterator[Any] = yaml.parse(text, _LOADER)
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.nodes = self.aliased = 0
        self.problems: list[Problem] = []

    def document(self) -> Any:
        documents = [self.node(event, 0) for event in self.events if isinstance(event, yaml.NodeEvent)]
        documents = [document for document in documents if document != ""]
        if len(documents) > 1:
            self.stop("syntax", "a second YAML document starts here. Remove the ---.", documents[1].place)
        return documents[0] if documents else None

    def node(self, event: Any, depth: int) -> Any:
        place = Place(self.file, event.start_mark.line + 1, event.start_mark.column + 1)
        if depth > limits.YAML_DEPTH:
            self.stop("limit", _TOO_DEEP, place)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(str(event.anchor), place)
        before = self.nodes
        self.nodes += 1
        node: Text | Mapping | Sequence
        if isinstance(event, yaml.ScalarEvent):
            node = self.scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Sequence(self.children(depth))
        else:
            node = self.mapping(depth)
        node.place = place
        if event.anchor:
            self.anchors[event.anchor] = node, self.nodes - before
        return node

    def children(self, depth: int) -> Iterator[Any]:
        for event in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                return
            yield self.node(event, depth + 1)

    def scalar(self, event: Any) -> Text:
        text, end = Text(event.value.strip()), event.end_mark
        text.is_null = not event.style and text in ("null", "Null", "NULL", "~")
        if not event.style and end.line < len(self.lines):
            text.cut_short = bool(_BAR_AS_COMMENT.match(self.lines[end.line], end.column))
        return text

    def mapping(self, depth: int) -> Mapping:
        mapping, merged = Mapping(), Mapping()
        first: dict[str, int] = {}
        children = self.children(depth)
        for key in children:
            value = next(children)
            if not isinstance(key, Text):
                self.stop("syntax", "a key must be plain text.", key.place)
            if key == "<<":
                for source in value if isinstance(value, list) else [value]:
                    if not isinstance(source, dict):
                        self.stop("syntax", "<< merges mappings only.", key.place)
                    merged = Mapping(source | merged)
            elif key in mapping:
                message = f"{key} is repeated; it was first given on line {first[key]}. Keep one."
                self.problems.append(Problem("repeated-key", message, key.place))
            else:
                mapping[key], first[key] = value, key.place.line
        return Mapping(merged | mapping) if merged else mapping

    def alias(self, name: str, place: Place) -> Any:
        if name not in self.anchors:
            self.stop("syntax", f"*{name} has no anchor &{name} before it. Quote it if it is text.", place)
        node, size = self.anchors[name]
        self.nodes += size
        self.aliased += size
        if self.aliased > limits.YAML_ALIASED_NODES:
            self.stop("limit", f"is past the alias limit of {limits.YAML_ALIASED_NODES:,} nodes.", place)
        return node

    def stop(self, kind: str, message: str, place: Place) -> None:
        raise InputError(Problem(kind, message, place))

    def syntax_problem(self, error: yaml.YAMLError) -> Problem:
        mark = getattr(error, "problem_mark", None)
        line = min(mark.line + 1, len(self.lines)) if mark else 0
        cause = getattr(error, "problem", None) or str(error).splitlines()[0]
        if "nesting depth" in cause:
            return Problem("limit", _TOO_DEEP, Place(self.file, line))
        if opened := getattr(error, "context_mark", None):
            cause += f" (in what starts on line {opened.line + 1})"
        fix = "Check the indentation, and put quotes round text that holds : # [ { or a comma."
        if line and "\t" in self.lines[line - 1]:
            fix = "Indent with spaces, not tabs."
        return Problem("syntax", f"this is not valid YAML: {cause}. {fix}", Place(self.file, line))
