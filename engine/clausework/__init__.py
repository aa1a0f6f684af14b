"""A rules engine for structural design codes, with a clause-by-clause audit trail."""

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
