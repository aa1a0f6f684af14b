"""What is kept of a run: its results as reported, and the provisions that they came from."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from clausework.audit.runs import json_column, storable
from clausework.audit.value_files import value_files
from clausework.base.errors import PackError
from clausework.base.version import __version__
from clausework.evaluation.result import Result
from clausework.evaluation.statuses import BY_RANK
from clausework.packs.library import Library
from clausework.packs.model import COMBINATIONS
from clausework.packs.sketches import sketch_key
from clausework.projects.project import RESULT_FORMAT, Project
from clausework.schedules.results import Schedule

CASE, SCHEDULE = "case", "schedule"


@dataclass(frozen=True)
class Snapshot:
    """`head` is the result without its checks. Each of `checks` has the fields of a CheckRow."""

    kind: str
    head: dict[str, Any]
    checks: Sequence[tuple[Any, ...]]
    value_files: dict[str, bytes]


def snapshot_of(outcome: Project | Schedule) -> Snapshot:
    if isinstance(outcome, Schedule):
        head: dict[str, Any] = {"format": RESULT_FORMAT, "version": __version__}
        head |= {"verdict": outcome.verdict.value, "project": outcome.details}
        head |= {"unused": list(outcome.unused), "notices": list(outcome.notices)}
        return Snapshot(SCHEDULE, head, _schedule_rows(outcome), dict(value_files(outcome)))
    result = outcome.to_json()
    pairs = enumerate(zip(outcome.checks, result.pop("checks"), strict=True), 1)
    return Snapshot(CASE, result, [_case_row(position, *pair) for position, pair in pairs], {})


def _case_row(position: int, check: Result, data: dict[str, Any]) -> tuple[Any, ...]:
    # SQLite gives back a plain float and drops the sign of zero, and the digest must agree with it.
    utilization = None if check.utilization is None else float(check.utilization) + 0.0
    combination = next((item.name for item in check.combinations if item.row is check.row), None)
    return (
        *(position, storable(check.mark), check.code, check.type, check.verdict.value),
        *(utilization, check.governing, combination, json_column(data)),
    )


def _schedule_rows(schedule: Schedule) -> list[tuple[Any, ...]]:
    results: list[str | None] = [None] * len(schedule)
    for row in schedule.errors.keys() | schedule.warnings.keys():
        errors = [problem.message for problem in schedule.errors.get(row, ())]
        results[row] = json_column({"errors": errors, "warnings": schedule.warnings.get(row, [])})
    utilizations = (schedule.utilizations + 0.0).astype(object)
    utilizations[~np.isfinite(schedule.utilizations)] = None
    columns = (
        range(1, len(schedule) + 1),
        *map(_storable_column, (schedule.marks, schedule.codes, schedule.types)),
        np.array([status.value for status in BY_RANK], object)[schedule.ranks].tolist(),
        utilizations.tolist(),
        [id or None for id in schedule.governing],
        [name or None for name in schedule.combinations],
        results,
    )
    return list(zip(*columns, strict=True))


def _storable_column(texts: Sequence[str]) -> Sequence[str]:
    return texts if "".join(texts).isascii() else list(map(storable, texts))


def provisions_used(outcome: Project | Schedule, library: Library) -> dict[str, str]:
    """The texts from which `Library.from_files` can check and draw the same again."""
    rulesets = outcome.rulesets if isinstance(outcome, Schedule) else [c.ruleset for c in outcome.checks]
    texts: dict[str, str] = {}
    for ruleset in dict.fromkeys(rulesets):
        texts |= ruleset.files
        # The design file says what cures may suggest.
        design = library.nearest(ruleset.code, f"{ruleset.type}.design.yaml")
        for key in filter(None, (sketch_key(library, ruleset), design)):
            texts[key] = library.shelf.text(key) or ""
        texts |= _combination_files(library, ruleset.code)
    return dict(sorted(texts.items()))


def _combination_files(library: Library, code: str) -> dict[str, str]:
    """Most runs never load them, so they are loaded here only if they may draw on other files."""
    keys = (f"{pack.code}/{COMBINATIONS}.yaml" for pack in library.chain(code))
    texts = {key: text for key in keys if (text := library.shelf.text(key)) is not None}
    if any("module" in text for text in texts.values()):
        with suppress(PackError):  # if they cannot be loaded, they were not used
            texts |= library.ruleset(code, COMBINATIONS).files
    return texts
