"""Statuses and verdicts, and the order in which they outrank each other."""

from collections.abc import Iterable
from enum import StrEnum


class Status(StrEnum):
    """From the mildest to the gravest. A verdict is the gravest status present."""

    NOT_APPLICABLE = "not_applicable"
    NOT_COMPUTED = "not_computed"
    COMPUTED = "computed"
    ATTESTED = "attested"
    PASS = "pass"
    REVIEW = "review"
    INCOMPLETE = "incomplete"
    FAIL = "fail"
    OUT_OF_SCOPE = "out_of_scope"
    ERROR = "error"

    @property
    def rank(self) -> int:
        """The number that stands for it in a column."""
        return _RANKS[self]

    @property
    def is_unmet(self) -> bool:
        return self.rank >= Status.FAIL.rank

    @property
    def exit_code(self) -> int:
        return {"error": 2, "fail": 1, "out_of_scope": 1, "incomplete": 3, "review": 3}.get(self, 0)

    @property
    def words(self) -> str:
        return self.replace("_", " ")

    def __repr__(self) -> str:
        return repr(self.value)


BY_RANK = tuple(Status)
_RANKS = {status: rank for rank, status in enumerate(BY_RANK)}


def gravest(verdicts: Iterable[Status]) -> Status:
    return max(verdicts, key=_RANKS.__getitem__, default=Status.INCOMPLETE)
