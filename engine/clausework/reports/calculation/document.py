"""A calculation as it will be read, in no file format. Every `str` in it is plain text."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from clausework.evaluation.statuses import Status
from clausework.reports.calculation.options import Paper
from clausework.reports.maths.boxes import Box

Tone = Literal["good", "open", "bad", "plain"]


@dataclass(frozen=True, slots=True)
class Styled:
    text: str
    style: Literal["strong", "quiet", "code", "result", "assumed", "flag"]


@dataclass(frozen=True, slots=True)
class Maths:
    box: Box
    anchors: Mapping[str, str] = field(default_factory=dict)  # where each name is defined


@dataclass(frozen=True, slots=True)
class Link:
    text: str
    anchor: str


@dataclass(frozen=True, slots=True)
class Badge:
    text: str
    tone: Tone


@dataclass(frozen=True, slots=True)
class Gauge:
    """A utilization, and the share of its bar to fill."""

    text: str
    share: float
    tone: Tone


Inline = str | Styled | Maths | Link | Badge | Gauge
Line = Sequence[Inline]


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 2
    anchor: str = ""


@dataclass(frozen=True)
class Paragraph:
    line: Line


@dataclass(frozen=True)
class Verdict:
    word: str
    tone: Tone
    lines: Sequence[Line]


@dataclass(frozen=True)
class Column:
    title: str
    share: float  # of the table's width, in proportion to the others
    is_number: bool = False


@dataclass(frozen=True, slots=True)
class Row:
    """A row of one cell heads the rows below it. In any other short row, the second cell fills the gap."""

    cells: Sequence[Line]
    anchor: str = ""
    tone: Tone = "plain"


@dataclass(frozen=True)
class Table:
    columns: Sequence[Column]
    rows: Sequence[Row]


@dataclass(frozen=True)
class Notice:
    title: str
    tone: Tone
    items: Sequence[Line]


@dataclass(frozen=True)
class Picture:
    svg: str


@dataclass(frozen=True)
class Equation:
    """One line of working. One that `continues` is indented under the line before."""

    line: Line
    continues: bool = False


@dataclass(frozen=True)
class Working:
    clause: str
    anchor: str
    says: Line
    equations: Sequence[Equation]
    remarks: Sequence[Line]
    outcome: Line
    tone: Tone


@dataclass(frozen=True)
class TitleBlock:
    title: str
    facts: Sequence[tuple[str, str]]
    signers: Sequence[tuple[str, str]]  # a role, and the name if it is known


@dataclass(frozen=True)
class Contents:
    entries: Sequence[Link]


Block = Heading | Paragraph | Verdict | Table | Notice | Picture | Working | TitleBlock | Contents


@dataclass(frozen=True)
class Part:
    """It starts a sheet. Its mark and its footnote stand on each of its sheets."""

    mark: str
    blocks: Sequence[Block]
    footnote: str = ""


@dataclass(frozen=True)
class Document:
    title: str
    details: Mapping[str, str]  # the project's, and the date
    footnote: str
    paper: Paper
    parts: Sequence[Part]


def tone_of(status: Status) -> Tone:
    if status.is_unmet:
        return "bad"
    if status in (Status.REVIEW, Status.INCOMPLETE, Status.NOT_COMPUTED):
        return "open"
    return "good" if status in (Status.PASS, Status.ATTESTED) else "plain"
