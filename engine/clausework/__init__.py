"""A rules engine for structural design codes, with a clause-by-clause audit trail."""

from clausework.api import check, check_file
from clausework.base.errors import ClauseworkError, InputError, PackError
from clausework.base.version import __version__
from clausework.evaluation.result import Result
from clausework.evaluation.statuses import Status
from clausework.packs.library import Library
from clausework.quantities.quantity import Quantity

__all__ = [
    "ClauseworkError",
    "InputError",
    "Library",
    "PackError",
    "Quantity",
    "Result",
    "Status",
    "__version__",
    "check",
    "check_file",
]
