"""Carries the comments of an opened case file over to the file that is saved."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import yaml

from clausework.base.strict_yaml import place_of

Path = tuple[str, ...]  # the keys that lead to an entry; a check goes by its mark
Line = tuple[Path, str]


def with_comments(lines: list[Line], source: str, original: Any) -> str:
    """Each comment stays above or beside its entry. Those whose entry has gone stand at the end."""
    written = {path for path, _ in lines}
    owners = {number: path for number, path in reversed(list(_entries(original, ()))) if path in written}
    above: dict[Path, list[str]] = defaultdict(list)
    beside: dict[Path, str] = {}
    waiting: list[str] = []
    orphans: list[str] = []
    for number, (content, comment) in enumerate(_split(source), 1):
        if not content:
            waiting.append(comment)
        elif number in owners:
            above[owners[number]] += waiting
            beside[owners[number]], waiting = comment, []
        elif comment:
            orphans.append(f"# Beside `{content}` stood: {comment.lstrip('# ')}")
    output = []
    for path, text in lines:
        indent = text[: len(text) - len(text.lstrip())]
        output += [(indent + comment).rstrip() for comment in above[path]]
        # The space after # keeps a comment from being taken for a bar size.
        output.append(f"{text}  # {beside[path][1:].lstrip()}" if beside.get(path) else text)
    return "\n".join([*output, *filter(None, waiting), *orphans]) + "\n"


def _entries(node: Any, path: Path) -> Iterator[tuple[int, Path]]:
    """The line of each entry, outermost first."""
    if isinstance(node, dict):
        for key, value in node.items():
            yield place_of(key).line, (*path, key)
            yield from _entries(value, (*path, key)) if len(path) < 4 else ()
    elif isinstance(node, list):
        for index, item in enumerate(node):
            is_check = path == ("checks",) and isinstance(item, dict)
            here = (*path, str(item.get("mark") or index + 1) if is_check else str(index))
            yield from _entries(item, here) if is_check else [(place_of(item).line, here)]


def _split(source: str) -> Iterator[tuple[str, str]]:
    """Each line as its content and its comment. A comment is a # that lies outside every scalar."""
    source = "".join(c if c.isprintable() or c == "\n" else " " for c in source)
    masked = list(source)
    for token in yaml.scan(source, yaml.BaseLoader):
        if isinstance(token, yaml.ScalarToken) and token.start_mark and token.end_mark:
            for index in range(token.start_mark.index, token.end_mark.index):
                masked[index] = masked[index].replace("#", "_")
    for line, mask in zip(source.split("\n"), "".join(masked).split("\n"), strict=True):
        start = len(mask.partition("#")[0])
        yield line[:start].strip(), line[start:].strip()
