"""The results of a case file in the form of a schedule, so that they can be written as a table."""

from collections.abc import Sequence

import numpy as np

from clausework.evaluation.result import Result
from clausework.packs.model import Ruleset
from clausework.projects.project import Project
from clausework.schedules.remarks import remarks_of, warnings_of
from clausework.schedules.results import Group, Schedule
from clausework.schedules.sweeps import FullTally


def as_schedule(project: Project) -> Schedule:
    checks, size = project.checks, len(project.checks)
    rows: dict[Ruleset, list[int]] = {}
    assemblies: dict[str, list[int]] = {}
    for row, check in enumerate(checks):
        rows.setdefault(check.ruleset, []).append(row)
        if check.assembly:
            assemblies.setdefault(check.assembly, []).append(row)
    groups, utilizations, combinations = [], np.empty(size), np.empty(size, object)
    for ruleset, own in rows.items():
        tally = FullTally(ruleset, len(own))
        for index, row in enumerate(own):
            tally.add_result(index, checks[row])
        utilizations[own], combinations[own] = tally.utilizations(), tally.combinations
        groups.append(Group(ruleset, np.array(own), tally.values, tally.statuses))
    return Schedule(
        name=project.name,
        marks=[check.mark for check in checks],
        codes=[check.code for check in checks],
        types=[check.type for check in checks],
        ranks=np.array([check.verdict.rank for check in checks], np.uint8),
        utilizations=utilizations,
        governing=[check.governing or "" for check in checks],
        combinations=combinations.tolist(),
        remarks=list(map(remarks_of, checks)),
        errors={},
        warnings={row: found for row, check in enumerate(checks) if (found := warnings_of(check))},
        groups=tuple(groups),
        result_of=checks.__getitem__,
        assemblies=assemblies,
        cells=_cells(checks),
        details=project.details,
        units=next(
            iter({c.row.display.system for c in checks} - {c.ruleset.pack.units for c in checks}), None
        ),
    )


def _cells(checks: Sequence[Result]) -> dict[str, Sequence[str]]:
    cells: dict[str, list[str]] = {}
    for row, check in enumerate(checks):
        given = {"assembly": check.assembly} if check.assembly else {}
        for name, item in check.inputs.items():
            given[name] = f"{item.shown} ({item.source})" if item.source else item.shown
        for name, text in given.items():
            cells.setdefault(name, [""] * len(checks))[row] = text
    return dict(cells)
