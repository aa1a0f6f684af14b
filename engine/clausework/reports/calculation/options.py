"""What a caller may choose about a calculation."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from clausework.evaluation.statuses import Status

Detail = Literal["summary", "standard", "full"]
Paper = Literal["letter", "a4"]
DETAILS: tuple[Detail, ...] = ("summary", "standard", "full")
PAPERS: tuple[Paper, ...] = ("letter", "a4")
FORMATS = ("md", "html", "pdf")


@dataclass(frozen=True)
class SummaryTable:
    """A Status is printed as a verdict, and counts toward the whole; a float, as a utilization."""

    head: Sequence[str]
    rows: Sequence[Sequence[str | Status | float | None]]


@dataclass(frozen=True)
class ReportOptions:
    detail: Detail = "standard"
    paper: Paper | None = None  # Letter where the first check is shown in US units, and otherwise A4
    run_digest: str = ""
    run_id: str | int = ""
    date: str = ""  # of the run; today if it is left out
    version: str = ""  # of the program that made the run; this one if it is left out
    summary: SummaryTable | None = None  # in place of the table of the project's checks
    notes: Mapping[str, Sequence[str]] = field(default_factory=dict)  # by title; printed with the summary
    worked_marks: Collection[str] | None = None  # if given, the other checks get short results
    cures: Mapping[str, Mapping[str, Sequence[str]]] = field(default_factory=dict)  # by mark, then by id
