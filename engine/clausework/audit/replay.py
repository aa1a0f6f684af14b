"""Evaluates a recorded run again, and lists what differs from the record."""

import json
import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Any

import numpy as np

from clausework.audit.runs import CheckRow
from clausework.audit.snapshots import Snapshot, provisions_used, snapshot_of
from clausework.audit.store import Record
from clausework.audit.value_files import Series, read_series
from clausework.packs.library import Library
from clausework.projects.project import Project
from clausework.schedules.jobs import run_job
from clausework.schedules.results import Schedule

_NOISE = 1e-9  # relative; the last digits of a root or a power differ between machines
_NOT_RESULTS = ("version", "format", "provisions_digest")
# Phrases that the program composes. A later release may reword them without any number or status changing.
_WORDING = {
    *("formula", "substituted", "condition", "branch", "governed", "reason", "from", "office"),
    *("assumptions", "warnings", "cautions", "readings", "errors", "notices"),
}
_Change = tuple[tuple[str, ...], Any, Any]


@dataclass(frozen=True)
class Difference:
    """`path` leads into the JSON result of the check with that mark, or else into that of the whole run."""

    mark: str
    path: tuple[str, ...]
    recorded: Any
    now: Any

    @property
    def is_wording(self) -> bool:
        # The second part of a path is a pack's own name for something, which may be any word.
        return not _WORDING.isdisjoint((self.path[0], *self.path[2:3]))

    def to_json(self) -> dict[str, Any]:
        return {"mark": self.mark, "what": " ".join(self.path), "recorded": self.recorded, "now": self.now}


@dataclass(frozen=True)
class Replay:
    """`changed_files` are the keys of the provisions whose text is not that recorded."""

    outcome: Project | Schedule = field(repr=False)
    library: Library = field(repr=False)
    differences: tuple[Difference, ...]
    changed_files: tuple[str, ...]


def replay(record: Record, library: Library | None = None) -> Replay:
    """Against the recorded provisions, unless a library is given. Input that is now refused raises."""
    library = library or record.library()
    outcome = run_job(record.job, library, record.units)
    then, now = record.provisions, provisions_used(outcome, library)
    changed = sorted(key for key in then.keys() | now.keys() if then.get(key) != now.get(key))
    return Replay(
        outcome, library, tuple(_differences(record.snapshot, snapshot_of(outcome))), tuple(changed)
    )


def _differences(then: Snapshot, now: Snapshot) -> Iterator[Difference]:
    yield from (Difference("", *change) for change in _changes(then.head, json.loads(json.dumps(now.head))))
    for old, new in zip_longest(then.checks, now.checks):
        if old is None or new is None:
            mark = CheckRow._make(old or new).mark
            yield Difference(mark, ("verdict",), *(row and CheckRow._make(row).verdict for row in (old, new)))
        elif old != new:
            changes = _changes(_check_json(CheckRow._make(old)), _check_json(CheckRow._make(new)))
            yield from (Difference(CheckRow._make(old).mark, *change) for change in changes)
    for name, content in then.value_files.items():
        if content != now.value_files.get(name):
            marks = [CheckRow._make(row).mark for row in then.checks]
            yield from _series_differences(content, now.value_files.get(name), marks)


def _check_json(row: CheckRow) -> dict[str, Any]:
    data: dict[str, Any] = json.loads(row.result) if row.result else {"errors": [], "warnings": []}
    return row.to_json() | data


def _changes(old: Any, new: Any, path: tuple[str, ...] = ()) -> Iterator[_Change]:
    if _is_named_list(old) and _is_named_list(new):
        old, new = ({_name_of(item): item for item in items} for items in (old, new))
        yield from (((*path, name), None, _gist(new[name])) for name in new if name not in old)
        yield from (((*path, name), _gist(old[name]), None) for name in old if name not in new)
        for name in (name for name in old if name in new):
            yield from _changes(old[name], new[name], (*path, name))
    elif isinstance(old, dict) and isinstance(new, dict) and old.keys() != {"value", "unit"}:
        # Keys that only a later release writes are no difference, but a value that only it works out is one.
        keys = {**old, **new} if path in (("values",), ("inputs",)) else old
        for key in (key for key in keys if path or key not in _NOT_RESULTS):
            yield from _changes(old.get(key), new.get(key), (*path, key))
    elif not _agree(old, new):
        yield path, old, new


def _name_of(item: dict[str, Any]) -> Any:
    return item.get("id") or item.get("name")


def _is_named_list(items: Any) -> bool:
    if not (isinstance(items, list) and items and all(isinstance(item, dict) for item in items)):
        return False
    return len({name for name in map(_name_of, items) if isinstance(name, str)}) == len(items)


def _gist(item: dict[str, Any]) -> Any:
    return item.get("status") or item.get("verdict")


def _agree(old: Any, new: Any) -> bool:
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=_NOISE)
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(_agree, old, new))
    if isinstance(old, dict) and isinstance(new, dict):
        return old.keys() == new.keys() and all(_agree(old[key], new[key]) for key in old)
    return bool(old == new)


def _series_differences(then: bytes, now: bytes | None, marks: list[str]) -> Iterator[Difference]:
    olds, news = ({(s.part, s.name): s for s in read_series(file)} if file else {} for file in (then, now))
    for (part, name), series in (olds | news).items():
        old, new = olds.get((part, name)), news.get((part, name))
        path = ("values", name) if part == "value" else ("trail", f"{series.type}.{name}", "status")
        if not (old and new and np.array_equal(old.positions, new.positions)):
            yield Difference("", path, *(s and f"in {len(s.positions)} rows" for s in (old, new)))
            continue
        before, after = old.decoded(), new.decoded()
        if old.words or new.words:
            same = before == after
        else:
            same = np.isclose(before, after, rtol=_NOISE, atol=0, equal_nan=True) & (old.unit == new.unit)
        for row in np.flatnonzero(~same):
            mark = marks[series.positions[row] - 1]
            yield Difference(mark, path, _entry(old, before[row]), _entry(new, after[row]))


def _entry(series: Series, entry: Any) -> Any:
    if series.words:
        return entry
    return {"value": float(entry), "unit": series.unit} if math.isfinite(entry) else None
