"""What every report of a schedule says beside its table: each note once, with the rows that it is about."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from clausework.evaluation.statuses import Status
from clausework.quantities.rounding import utilization_text
from clausework.reports.plain import printable
from clausework.schedules.results import Remarks, Schedule

MOST_ITEMS = 50
_MOST_MARKS = 12


def tally(schedule: Schedule) -> str:
    counts = ", ".join(f"{count:,} {status.words}" for status, count in schedule.counts.items())
    return f"{len(schedule):,} check{'s' * (len(schedule) != 1)}: {counts}."


def headlines(schedule: Schedule) -> list[str]:
    errors = _capped((str(p) for problems in schedule.errors.values() for p in problems), MOST_ITEMS)
    verdict = f"{schedule.verdict.words.upper()}  {tally(schedule)}"
    return list(map(printable, [*errors, *_about_the_file(schedule), verdict]))


def _about_the_file(schedule: Schedule) -> list[str]:
    unused = f"Unused columns, carried through: {', '.join(schedule.unused)}."
    return [unused] * bool(schedule.unused) + list(schedule.notices)


def utilization_phrase(schedule: Schedule, row: int) -> str:
    value = float(schedule.utilizations[row])
    if np.isinf(value) and schedule.verdicts[row] != Status.ERROR:
        return "no capacity"
    return utilization_text(value if np.isfinite(value) else None)


def governing_phrase(schedule: Schedule, row: int) -> str:
    id = schedule.governing[row]
    if row in schedule.errors:
        return "bad input"
    return f"{schedule.remarks[row].clauses.get(id, '')} {id.partition('.')[2]}".strip()


def weakest(schedule: Schedule, rows: Sequence[int]) -> int:
    """As for a case file: one that is not met is worse than any that is, and then the higher utilization."""
    ranks, ratios = schedule.ranks[rows], np.nan_to_num(schedule.utilizations[rows], nan=-1)
    return rows[int(np.lexsort((-ratios, np.where(ranks >= Status.FAIL.rank, -ranks.astype(int), 0)))[0])]


def notes(schedule: Schedule, most: int = MOST_ITEMS) -> dict[str, list[str]]:
    """By title. No list is longer than `most`, but for a last line that counts the rest."""
    rows: dict[Remarks, list[int]] = {}
    for row, remarks in enumerate(schedule.remarks):
        rows.setdefault(remarks, []).append(row)

    def gathered(kind: str, *, are_ids: bool = False) -> list[str]:
        found: dict[str, list[int]] = {}
        for remarks, own in rows.items():
            for text in getattr(remarks, kind):
                key = f"{text} ({remarks.clauses[text]}): {remarks.says[text]}" if are_ids else text
                found.setdefault(key, []).extend(own)
        return [f"{text} [{_marks(schedule, own)}]" for text, own in found.items()]

    errors = (f"{p.mark}: {p}" for problems in schedule.errors.values() for p in problems)
    warnings = (f"{schedule.marks[row]}: {text}" for row, own in schedule.warnings.items() for text in own)
    found = {
        "Rows with bad input, which were not checked": _capped(errors, most),
        "Warnings": _capped(warnings, most),
        "About the file": _about_the_file(schedule),
        "Assemblies": _capped(_assemblies(schedule), most),
        "Reasons": gathered("reasons"),
        "Missing inputs": gathered("missing"),
        "For review": gathered("review", are_ids=True),
        "Assumed": gathered("assumptions"),
        "Attested": _capped(gathered("attested"), most),
        "Not checked": gathered("leaves_out"),
        "Cautions": gathered("cautions"),
        "Rests on provisions that were not confirmed in a source": gathered("unconfirmed", are_ids=True),
    }
    return {title: items for title, items in found.items() if items}


def _assemblies(schedule: Schedule) -> Iterator[str]:
    for name, rows in schedule.assemblies.items():
        verdict, row = schedule.verdicts[rows[schedule.ranks[rows].argmax()]], weakest(schedule, rows)
        parts = _marks(schedule, rows)
        yield f"{name}: {verdict.words}. The weakest part is {schedule.marks[row]}. [{parts}]"


def _capped(items: Iterable[str], most: int) -> list[str]:
    found = list(items)
    return found[:most] + [f"... and {len(found) - most:,} more; CSV output has them all."] * (
        len(found) > most
    )


def _marks(schedule: Schedule, rows: list[int]) -> str:
    if len(rows) == len(schedule) > 1:
        return "every row"
    more = f" and {len(rows) - _MOST_MARKS:,} more" * (len(rows) > _MOST_MARKS)
    return ", ".join(schedule.marks[row] for row in sorted(rows)[:_MOST_MARKS]) + more
