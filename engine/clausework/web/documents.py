"""A case as the page holds it: the case file's own structure, as JSON.

It is checked by writing the case file and reading that, so what is shown is what a saved file gives.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from clausework.base import limits, strict_yaml
from clausework.base.errors import InputError, Place, Problem
from clausework.base.files import decode
from clausework.packs.library import Library
from clausework.projects.casefile import Case, read_case
from clausework.projects.project import read_designs
from clausework.web.attestations import with_seen
from clausework.web.comments import Line, Path, with_comments

_PLAIN = re.compile(r"-?\w[\w ./*^()+-]*(?<! )", re.ASCII)
_BLOCKS = ("project", "inputs", "loads", "attest")


def opened(data: bytes, name: str, library: Library) -> dict[str, Any]:
    """Raises InputError if the form could not hold all of the file. Faulty values are left for the form."""
    document = strict_yaml.load(decode(data, name), name)
    _refuse_paths(document, name)
    case = read_case(data, name)
    faults: list[Problem] = []
    read_designs(case, library, faults)
    if lost := [*case.problems, *(fault for fault in faults if fault.kind == "cut-short")]:
        raise InputError(*lost)
    return with_seen(_tidied(document), case, library)


def case_of(document: dict[str, Any], name: str) -> Case:
    return read_case(_written(document).encode(), name)


def case_text(document: dict[str, Any], source: str, library: Library) -> str:
    """`source` is the file that was opened: its comments are kept, and all of it if nothing has changed."""
    with suppress(InputError):
        if source and opened(source.encode(), "source", library) == _tidied(document):
            return source
    return _written(document, source)


def _written(document: dict[str, Any], source: str = "") -> str:
    _refuse_paths(document, "")
    lines = list(_mapping_lines(_tidied(document), (), ""))
    return with_comments(lines, source, strict_yaml.load(source, "source"))


def _refuse_paths(document: Any, name: str) -> None:
    if isinstance(document, dict) and "schedule" in document:
        message = "The case names a schedule, and the page opens no file by its path. Open both at once."
        raise InputError(Problem("names-a-path", message, Place(name)))


def _tidied(document: dict[str, Any]) -> dict[str, Any]:
    """Without empty blocks, and with each check's mark stated, since that is otherwise its position."""

    def filled(block: dict[str, Any]) -> dict[str, Any]:
        return {key: value for key, value in block.items() if key not in _BLOCKS or value}

    def marked(check: Any, number: int) -> Any:
        if not isinstance(check, dict):
            return check
        return {"mark": "", **filled(check)} | {"mark": check.get("mark") or str(number)}

    rest, checks = filled(document), document.get("checks")
    if isinstance(checks, list):
        del rest["checks"]
        rest["checks"] = [marked(check, number) for number, check in enumerate(checks, 1)]
    return rest


def _mapping_lines(mapping: dict[str, Any], path: Path, indent: str) -> Iterator[Line]:
    for key, value in mapping.items():
        here, head = (*path, key), f"{indent}{_flow(key)}:"
        if value is None:
            continue
        if here == ("checks",) and isinstance(value, list) and all(isinstance(c, dict) for c in value):
            yield here, head
            for check in value:
                first, *rest = _mapping_lines(check, (*here, str(check["mark"])), "    ")
                yield from [(first[0], f"  - {first[1].lstrip()}"), *rest]
        elif isinstance(value, dict) and key in _BLOCKS and len(path) < 3:
            yield here, head
            yield from _mapping_lines(value, here, indent + "  ")
        elif isinstance(value, list) and any(isinstance(item, dict) for item in value):
            yield here, head
            yield from (((*here, str(n)), f"{indent}  - {_flow(item)}") for n, item in enumerate(value))
        else:
            yield here, f"{head} {_flow(value)}"


def _flow(value: Any, depth: int = 0) -> str:
    if depth > limits.YAML_DEPTH:
        raise InputError(
            Problem("limit", f"The case is past the nesting limit of {limits.YAML_DEPTH} levels.")
        )
    if isinstance(value, dict):
        pairs = (f"{_flow(key)}: {_flow(item, depth + 1)}" for key, item in value.items() if item is not None)
        return "{" + ", ".join(pairs) + "}"
    if isinstance(value, list):
        return f"[{', '.join(_flow(item, depth + 1) for item in value)}]"
    text = str(value).lower() if isinstance(value, bool) else str(value)
    return text if _PLAIN.fullmatch(text) else '"' + "".join(map(_escaped, text)) + '"'


def _escaped(character: str) -> str:
    if character.isprintable():
        return "\\" * (character in '"\\') + character
    return "\\n" if character == "\n" else f"\\U{ord(character):08x}"
