"""A whole project as a document: the title block, the summary, and each check."""

import datetime
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from clausework.base.version import __version__
from clausework.evaluation.result import Result
from clausework.evaluation.statuses import Status, gravest
from clausework.packs.library import Library
from clausework.projects.assemblies import Assembly, failure_of
from clausework.projects.project import Project
from clausework.reports.calculation.checks import check_blocks, check_title, short_blocks
from clausework.reports.calculation.document import (
    Block,
    Column,
    Contents,
    Document,
    Heading,
    Line,
    Link,
    Notice,
    Part,
    Row,
    Styled,
    Table,
    TitleBlock,
    Verdict,
    tone_of,
)
from clausework.reports.calculation.inlines import badge, gauge
from clausework.reports.calculation.options import ReportOptions, SummaryTable
from clausework.reports.phrases import DISCLAIMER, governing_phrase, weakest_phrase

_FACTS = {
    "number": "Job number",
    "revision": "Revision",
    "date": "Date",
    "client": "Client",
    "company": "Company",
}
_SHORT = "short-results"


def compose(project: Project, library: Library, options: ReportOptions) -> Document:
    run_date = options.date or datetime.date.today().isoformat()
    details = {**project.details, "date": project.details.get("date") or run_date[:10]}
    anchors = {check.mark: f"c{number}" for number, check in enumerate(project.checks, 1)}
    chosen = set(anchors if options.worked_marks is None else options.worked_marks)
    worked = [check for check in project.checks if check.mark in chosen]
    short = [check for check in project.checks if check.mark not in chosen]
    parts = []
    for check in worked:
        cures = options.cures.get(check.mark, {})
        blocks = list(check_blocks(check, library, options.detail, anchors[check.mark], anchors, cures))
        parts.append(Part(check.mark, blocks, f"Provisions {check.ruleset.digest}"))
    if short:
        each = (b for c in short for b in short_blocks(c, anchors[c.mark], options.cures.get(c.mark, {})))
        parts.append(Part("As headed below", [Heading("Short results", 1, _SHORT), *each]))
    head = _title_block(details)
    if len(project.checks) == len(worked) == 1 and not options.summary and not options.notes:
        parts[0] = Part(parts[0].mark, [head, *parts[0].blocks], parts[0].footnote)
    else:
        entries = [Link(check_title(check), anchors[check.mark]) for check in worked]
        entries += [Link("Short results", _SHORT)] * bool(short)
        contents: list[Block] = [Heading("Contents"), Contents(entries)] if entries else []
        parts.insert(0, Part("Summary", [head, *_summary(project, options, anchors), *contents]))
    last = parts[-1]
    parts[-1] = Part(last.mark, [*last.blocks, *_provenance(project, options, run_date)], last.footnote)
    is_si = bool(project.checks) and project.checks[0].row.display.system == "si"
    run = f"Run {options.run_digest}" if options.run_digest else "Not recorded"
    footnote = f"clausework {options.version or __version__} · {run}"
    return Document(head.title, details, footnote, options.paper or ("a4" if is_si else "letter"), parts)


def _title_block(details: Mapping[str, str]) -> TitleBlock:
    facts = [(label, details[key]) for key, label in _FACTS.items() if details.get(key)]
    signers = [("Engineer", details.get("engineer", "")), ("Checker", details.get("checker", ""))]
    return TitleBlock(details.get("name") or "Calculation", facts, signers)


def _summary(project: Project, options: ReportOptions, anchors: Mapping[str, str]) -> Iterator[Block]:
    own = [check.verdict for check in project.checks]
    rows = options.summary.rows if options.summary else ()
    listed = [cell for row in rows for cell in row if isinstance(cell, Status)]
    verdict, counts = gravest([*own, *listed]), Counter(listed or own)
    tally = ", ".join(f"{counts[status]} {status.words}" for status in reversed(Status) if counts[status])
    total = f"{counts.total()} check{'s' * (counts.total() != 1)}: "
    yield Heading("Summary", 1, "summary")
    yield Verdict(verdict.words.upper(), tone_of(verdict), [[Styled(total, "strong"), f"{tally}."]])
    yield from (
        Notice(title, "open", [[t] for t in texts]) for title, texts in options.notes.items() if texts
    )
    if options.summary:
        yield _ready_made(options.summary, anchors)
    elif not project.is_one_assembly:
        yield _checks(project.checks, anchors)
    for assembly in project.assemblies:
        yield from _assembly(assembly, anchors)


def _checks(checks: Sequence[Result], anchors: Mapping[str, str], *, failures: bool = False) -> Table:
    rows = []
    for check in checks:
        failure = f" ({kind})" if failures and (kind := failure_of(check)) else ""
        cells: list[Line] = [
            [Link(check.mark, anchors[check.mark])],
            [f"{check.ruleset.title}, {check.ruleset.pack.short}"],
            [governing_phrase(check) + failure],
            gauge(check.utilization, check.verdict),
            [badge(check.verdict)],
        ]
        rows.append(Row(cells, tone="bad" if check.verdict.is_unmet else "plain"))
    room = min(max((len(check.mark) for check in checks), default=0) + 6, 32)
    shares = {
        "Mark": room,
        "Check": 38 - room / 2,
        "Governing": 34 - room / 2,
        "Utilization": 14,
        "Verdict": 15,
    }
    return Table([Column(title, share) for title, share in shares.items()], rows)


def _assembly(assembly: Assembly, anchors: Mapping[str, str]) -> Iterator[Block]:
    yield Heading(f"Assembly {assembly.name}, along the load path")
    yield Verdict(assembly.verdict.words.upper(), tone_of(assembly.verdict), [[weakest_phrase(assembly)]])
    yield _checks(assembly.parts, anchors, failures=True)


def _ready_made(summary: SummaryTable, anchors: Mapping[str, str]) -> Table:
    count, rows = len(summary.head), []
    lengths = [len(title) for title in summary.head]
    for cells in summary.rows:
        status = gravest(cell for cell in cells if isinstance(cell, Status))
        lines: list[Line] = [[] for _ in range(count)]
        for index, cell in enumerate(cells[:count]):
            if isinstance(cell, Status):
                lines[index], length = [badge(cell)], 15
            elif isinstance(cell, str):
                lines[index] = [Link(cell, anchors[cell]) if not index and cell in anchors else cell]
                length = len(cell)
            else:
                lines[index], length = gauge(cell, status), 15
            lengths[index] = max(lengths[index], min(length, 26))
        rows.append(Row(lines, tone="bad" if status.is_unmet else "plain"))
    return Table([Column(title, size + 2) for title, size in zip(summary.head, lengths, strict=True)], rows)


def _provenance(project: Project, options: ReportOptions, date: str) -> Iterator[Block]:
    run = " ".join(filter(None, (f"No. {options.run_id}," if options.run_id else "", date)))
    lines: list[Line] = [[f"Program: clausework {options.version or __version__}"]]
    digest = [", digest ", Styled(options.run_digest, "code")] if options.run_digest else [", not recorded"]
    lines.append([f"Run: {run}", *digest])
    for ruleset in dict.fromkeys(check.ruleset for check in project.checks):
        lines.append([f"Provisions: {ruleset.code} {ruleset.type}, digest ", Styled(ruleset.digest, "code")])
    yield Notice("Record", "plain", [*lines, [DISCLAIMER]])
