"""The functions that programs call. They print nothing and record nothing."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from clausework.evaluation.result import Result
from clausework.packs.library import Library, standard_library
from clausework.projects.casefile import Case, Entry, read_case_file
from clausework.projects.project import Project, check_case
from clausework.quantities.systems import System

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


def check_file(path: str | Path, *, units: System | None = None, provisions: Provisions = None) -> Project:
    """Check every design in a case file."""
    return check_case(read_case_file(Path(path)), library_of(provisions), units)


def library_of(provisions: Provisions) -> Library:
    """Folders are read afresh at each call; to read them once, pass a Library."""
    if isinstance(provisions, Library):
        return provisions
    if not provisions:
        return standard_library()
    return Library([provisions] if isinstance(provisions, str | Path) else provisions)
