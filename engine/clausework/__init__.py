"""A rules engine for structural design codes, with a clause-by-clause audit trail."""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from clausework.api import check, check_file, check_many, check_schedule, report
    from clausework.base.errors import ClauseworkError, InputError, PackError
    from clausework.base.version import __version__
    from clausework.evaluation.result import Result
    from clausework.evaluation.statuses import Status
    from clausework.packs.library import Library
    from clausework.projects.project import Project
    from clausework.quantities.quantity import Quantity
    from clausework.schedules.batches import Batch
    from clausework.schedules.results import Schedule

__all__ = [
    "Batch",
    "ClauseworkError",
    "InputError",
    "Library",
    "PackError",
    "Project",
    "Quantity",
    "Result",
    "Schedule",
    "Status",
    "__version__",
    "check",
    "check_file",
    "check_many",
    "check_schedule",
    "report",
]
# Where the names stand that `api` does not use itself.
_HOMES = {"Quantity": "quantities.quantity", "Status": "evaluation.statuses", "__version__": "base.version"}


def __getattr__(name: str) -> Any:
    """The names are imported when first used, so that a command loads only what it needs."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    home = "base.errors" if name.endswith("Error") else _HOMES.get(name, "api")
    globals()[name] = found = getattr(importlib.import_module(f"{__name__}.{home}"), name)
    return found


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
