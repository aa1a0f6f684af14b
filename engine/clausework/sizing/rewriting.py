"""Writes a changed case as a case file, by editing the user's own text where that can be done."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import yaml

from clausework.base.errors import NOWHERE, ClauseworkError
from clausework.base.files import decode
from clausework.projects.casefile import Case, Entry, read_case

Edit = tuple[int, int, str]  # a span of the text, and what takes its place
_PLAIN = re.compile(r"[\w.-]+( [\w^*/]+)?")


def rewritten(old: Case, new: Case) -> tuple[str, bool]:
    """The text of `new`, and whether it is the old text with its comments.

    An edit is kept only if it reads back as `new`. It does not where checks share a part through an anchor.
    """
    try:
        text = _edited(decode(old.data, old.name), old, new)
        if _content(read_case(text.encode(), old.name)) == _content(new):
            return (text.replace("\n", "\r\n") if b"\r\n" in old.data else text), True
    except (yaml.YAMLError, ClauseworkError, LookupError):
        pass
    return _afresh(new), False


def _content(case: Case) -> tuple[Any, ...]:
    entries = [replace(entry, place=NOWHERE) for entry in case.entries]
    return entries, case.project, case.shared, case.loads, case.problems


def _afresh(case: Case) -> str:
    parts = case.to_document()
    document = _plain({key: part for key, part in parts.items() if part})
    return yaml.safe_dump(document, sort_keys=False, allow_unicode=True, width=110)


def _plain(node: Any) -> Any:
    if isinstance(node, Mapping):
        return {str(key): _plain(value) for key, value in node.items() if value is not None}
    return list(map(_plain, node)) if isinstance(node, list | tuple) else str(node)


def _edited(text: str, old: Case, new: Case) -> str:
    # The reader keeps only where each node starts. An edit needs its end as well.
    _, checks = _pairs(yaml.compose(text, yaml.BaseLoader))["checks"]
    edits = [
        edit
        for node, before, after in zip(checks.value, old.entries, new.entries, strict=False)
        for edit in (*_input_edits(text, node, before, after), *_attest_edits(text, node, before, after))
    ]
    for start, end, replacement in sorted(edits, reverse=True):
        text = text[:start] + replacement + text[end:]
    return text


def _pairs(node: Any) -> dict[str, tuple[Any, Any]]:
    if not isinstance(node, yaml.MappingNode):
        raise LookupError
    return {key.value: (key, value) for key, value in node.value}


def _scalar(text: str) -> str:
    return text if _PLAIN.fullmatch(text) else json.dumps(text, ensure_ascii=False)


def _input_edits(text: str, check: Any, before: Entry, after: Entry) -> Iterator[Edit]:
    changed = {name: value for name, value in after.inputs.items() if before.inputs.get(name) != value}
    if not changed:
        return
    if "inputs" not in _pairs(check):
        entries = ", ".join(f"{name}: {_scalar(value)}" for name, value in changed.items())
        yield _addition(text, check, [f"inputs: {{{entries}}}"])
        return
    inputs = _pairs(check)["inputs"][1]
    own = _pairs(inputs)
    for name in changed.keys() & own.keys():
        start, end = own[name][1].start_mark.index, own[name][1].end_mark.index
        value = json.dumps(changed[name]) if text[start] == '"' else _scalar(changed[name])
        # A comment after it stays in its column, if there is room.
        if gap := re.compile(r" {2,}(?=#)").match(text, end):
            value, end = f"{value}  ".ljust(gap.end() - start), gap.end()
        yield start, end, value
    if added := [f"{name}: {_scalar(value)}" for name, value in changed.items() if name not in own]:
        yield _addition(text, inputs, added)


def _end(node: Any) -> int:
    """A block's own end mark lies past the comments that follow it."""
    if isinstance(node, yaml.CollectionNode) and not node.flow_style:
        last = node.value[-1]
        return _end(last[1] if isinstance(node, yaml.MappingNode) else last)
    return int(node.end_mark.index) - (getattr(node, "style", None) in ("|", ">"))


def _line_end(text: str, index: int) -> int:
    return len(text) if (found := text.find("\n", index)) < 0 else found


def _addition(text: str, mapping: Any, lines: list[str]) -> Edit:
    if mapping.flow_style:
        start = text.index("{", mapping.start_mark.index) + 1
        return start, start, ", ".join(lines) + (", " if mapping.value else "")
    key, value = mapping.value[-1]
    end = _line_end(text, max(_end(value), key.end_mark.index))
    return end, end, "".join(f"\n{' ' * key.start_mark.column}{line}" for line in lines)


def _attest_edits(text: str, check: Any, before: Entry, after: Entry) -> Iterator[Edit]:
    if not (gone := before.attest.keys() - after.attest.keys()):
        return
    key, attest = _pairs(check)["attest"]
    if not after.attest and not check.flow_style and key is not check.value[0][0]:
        yield _lines_of(text, key, attest)
    elif attest.flow_style:
        kept = (text[k.start_mark.index : v.end_mark.index] for k, v in attest.value if k.value not in gone)
        yield attest.start_mark.index, attest.end_mark.index, f"{{{', '.join(kept)}}}"
    else:
        yield from (_lines_of(text, *_pairs(attest)[name]) for name in gone)


def _lines_of(text: str, key: Any, value: Any) -> Edit:
    return text.rindex("\n", 0, key.start_mark.index), _line_end(text, _end(value)), ""
