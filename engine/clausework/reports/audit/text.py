"""Lists of runs, verifications and replays, as text."""

from collections.abc import Sequence
from typing import Any

from clausework.audit.replay import Replay
from clausework.audit.runs import CheckRow, Run, storable
from clausework.audit.store import Listed
from clausework.audit.verification import Verification
from clausework.quantities.rounding import utilization_text
from clausework.reports.plain import paragraph, section, table

_MOST_LINES = 200
_FIGURES = 6


def _words(verdict: object) -> str:
    return storable(str(verdict)).replace("_", " ")


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def checks_table(checks: Sequence[CheckRow]) -> list[str]:
    rows = [
        (
            *(storable(str(cell)) for cell in (check.mark, check.code, check.type)),
            _words(check.verdict),
            utilization_text(check.utilization) if isinstance(check.utilization, float) else "",
            storable(str(check.governing or "")),
        )
        for check in checks
    ]
    return table([("Mark", "Code", "Type", "Verdict", "Util.", "Governing"), *rows], right=(4,))


def _heading(run: Run) -> str:
    return storable(f"Run {run.id}  {run.recorded_at}  {run.recorded_by}  {run.file}: {_words(run.verdict)}")


def list_lines(listed: Sequence[Listed]) -> list[str]:
    lines = []
    for item in listed:
        lines += [
            "",
            *paragraph(_heading(item.run), rest="  "),
            *paragraph(storable(f"digest {item.run.digest}"), "  "),
        ]
        lines += checks_table(item.checks)
        if isinstance(item.matches, int) and item.matches > len(item.checks):
            lines.append(f"  ... and {item.matches - len(item.checks):,} more")
    return lines[1:] or ["No run matches."]


def verification_lines(found: Verification) -> list[str]:
    if not found.is_whole:
        messages = [storable(finding.message) for finding in found.findings]
        lines = [*paragraph(f"NOT VERIFIED  {messages[0]}"), *section("Also", messages[1:_MOST_LINES])]
        lines += [f"  ... and {len(messages) - _MOST_LINES:,} more"] * (len(messages) > _MOST_LINES)
    elif found.runs:
        lines = [
            f"VERIFIED  {_count(found.runs, 'run')}, whole and in order.",
            f"Latest digest {found.latest}",
        ]
    else:
        lines = ["The record holds no runs."]
    if found.proven:
        lines += ["", "The run with that digest is here and whole, as is every run before it:"]
        lines += paragraph(_heading(found.proven), "  ")
    return lines


def replay_lines(run: Run, again: Replay, *, current: bool) -> list[str]:
    against = f"run {run.id}, against {'the current' if current else 'its recorded'} provisions"
    # What bears on a verdict comes first, so that a long list cannot hide it.
    differences = sorted(again.differences, key=lambda d: (d.path != ("verdict",), d.is_wording))
    if not differences:
        lines = [f"SAME  No differences in {against} ({_count(run.check_count, 'check')})."]
    else:
        rows = [
            (item.mark, " ".join(item.path), *_contrasted(item.recorded, item.now))
            for item in differences[:_MOST_LINES]
        ]
        lines = [f"DIFFERENT  {_count(len(differences), 'difference')} in {against}.", ""]
        lines += table([("Mark", "What", "Recorded", "Now"), *rows])
        if len(differences) > _MOST_LINES:
            lines.append(f"  ... and {len(differences) - _MOST_LINES:,} more, which --format json lists")
    return lines + section("Files of provisions that are not as recorded", again.changed_files)


def _contrasted(recorded: Any, now: Any) -> tuple[str, str]:
    """With enough figures to tell the two apart."""
    figures = _FIGURES if _cell(recorded, _FIGURES) != _cell(now, _FIGURES) else 2 * _FIGURES
    return _cell(recorded, figures), _cell(now, figures)


def _cell(value: Any, figures: int) -> str:
    if isinstance(value, dict) and "value" in value:
        return f"{_cell(value['value'], figures)} {value.get('unit', '')}".rstrip()
    if isinstance(value, dict):
        return ", ".join(f"{key} {_cell(part, figures)}" for key, part in value.items())
    if isinstance(value, list):
        return "; ".join(_cell(item, figures) for item in value) or "-"
    return "-" if value is None else f"{value:.{figures}g}" if isinstance(value, float) else str(value)
