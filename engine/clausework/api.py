"""The functions that programs call. They print nothing, and record nothing unless asked."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from clausework.evaluation.result import Result
from clausework.packs.library import Library, standard_library
from clausework.projects.casefile import Case, Entry
from clausework.projects.project import Project, check_case
from clausework.quantities.systems import System
from clausework.schedules.arrays import read_arrays
from clausework.schedules.batches import Batch, check_arrays
from clausework.schedules.from_project import as_schedule
from clausework.schedules.jobs import Job, job_case, read_job, run_job
from clausework.schedules.results import Schedule

Provisions = Library | str | Path | Iterable[str | Path] | None


def check(
    code: str,
    type: str,
    inputs: Mapping[str, Any],
    *,
    attest: Mapping[str, Any] | None = None,
    loads: Mapping[str, Any] | None = None,
    units: System | None = None,
    mark: str = "1",
    provisions: Provisions = None,
) -> Result:
    """Check one design. Inputs, `attest` and `loads` are written as in a case file; None means not given.

    `provisions` is a folder of your own packs, several of them, or a Library. Bad input raises InputError.
    """
    library = library_of(provisions)
    library.ruleset(code, type)
    entry = Entry(mark, code, type, dict(inputs), dict(attest or {}))
    return check_case(Case((entry,), loads=dict(loads or {})), library, units).checks[0]


def check_many(
    code: str,
    type: str,
    inputs: Mapping[str, Any],
    *,
    attest: Mapping[str, Any] | None = None,
    loads: Mapping[str, Any] | None = None,
    units: System | None = None,
    provisions: Provisions = None,
) -> Batch:
    """Check many designs of one type. An input is an array or list, or one value that serves every row.

    Bare numbers take their unit from the name, `"V_u [kip]"`. A row with an input outside its range has the
    verdict `error`. What cannot be read, NaN included, raises InputError.
    """
    library = library_of(provisions)
    case = Case((), loads=dict(loads or {}))
    return check_arrays(
        read_arrays(library.ruleset(code, type), inputs, attest or {}, case, library), library, units
    )


def check_file(
    path: str | Path,
    *,
    units: System | None = None,
    provisions: Provisions = None,
    store: str | Path | None = None,
) -> Project:
    """Check every design in a case file. With `store`, the run is recorded in that file."""
    job, library = read_job(Path(path)), library_of(provisions)
    outcome = _run(job, library, units, store)
    return outcome if isinstance(outcome, Project) else check_case(job_case(job, library), library, units)


def check_schedule(
    path: str | Path,
    *,
    code: str = "",
    type: str = "",
    units: System | None = None,
    provisions: Provisions = None,
    store: str | Path | None = None,
) -> Schedule:
    """Check a CSV file, a workbook, or a case file that names one. `store` is as for check_file."""
    outcome = _run(read_job(Path(path), code=code, type=type), library_of(provisions), units, store)
    return outcome if isinstance(outcome, Schedule) else as_schedule(outcome)


def _run(job: Job, library: Library, units: System | None, store: str | Path | None) -> Project | Schedule:
    outcome = run_job(job, library, units)
    if store is not None:
        from clausework.audit.store import Store

        Store(store).record(job, outcome, library, units)
    return outcome


def report(
    results: Result | Project | Schedule,
    format: str = "pdf",
    *,
    detail: str = "standard",
    paper: str = "",
    provisions: Provisions = None,
) -> bytes:
    """The results as text, json, md, html, pdf, csv or xlsx. Give the `provisions` that were used.

    It names no run. For a report that does, record the run and use `clausework audit show`.
    """
    from clausework.reports.output import Options, rendered

    outcome = Project((results,), load_path=(results.mark,)) if isinstance(results, Result) else results
    return rendered(outcome, library_of(provisions), format, Options(detail=detail, paper=paper))


def library_of(provisions: Provisions) -> Library:
    """Folders are read afresh at each call; to read them once, pass a Library."""
    if isinstance(provisions, Library):
        return provisions
    if not provisions:
        return standard_library()
    return Library([provisions] if isinstance(provisions, str | Path) else provisions)
