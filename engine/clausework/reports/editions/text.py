"""`diff` and `impact` as plain text and as Markdown."""

import re
import textwrap
from collections.abc import Sequence
from itertools import zip_longest

from clausework.editions.changes import Change, Diff
from clausework.editions.impact import Impact
from clausework.reports.editions import phrases as said
from clausework.reports.phrases import DISCLAIMER
from clausework.reports.plain import paragraph, printable, section, table

_LABEL, _COLUMN = 12, 41
_START, _END = "\ue000", "\ue001"  # private characters, which stand for a mark until the text is escaped


def diff_text(diff: Diff) -> str:
    lines = [*paragraph(said.diff_title(diff)), *paragraph(said.diff_summary(diff))]
    lines += ["The terms that differ stand in {braces}."] * bool(diff.counts["changed"])
    for part in said.sections(diff):
        lines += ["", *paragraph(f"{part.type}: {part.title}"), "=" * 100]
        lines += _beside("", [diff.old.short], [diff.new.short]) if part.changes else []
        for change in part.changes:
            heading = f"{change.kind.upper()} {said.subject_phrase(change)} {change.name}. {change.says}"
            lines += ["", *paragraph(heading, "", "  ")]
            lines += (line for row in _rows(change, "{", "}") for line in _beside(*row))
            lines += paragraph(said.reach_phrase(change), "  ")
        for rows in filter(None, (said.input_rows(part), said.renumbered_rows(diff, part))):
            lines += ["", *table(rows)]
    lines += section("Cautions", diff.cautions)
    return "\n".join(lines) + "\n"


def diff_markdown(diff: Diff, level: int = 1) -> str:
    """`level` is that of its first heading."""
    blocks = [_heading(level, said.diff_title(diff)), _escaped(said.diff_summary(diff))]
    blocks += ["The terms that differ are in **bold**."] * bool(diff.counts["changed"])
    for part in said.sections(diff):
        blocks.append(_heading(level + 1, f"{part.type}: {part.title}"))
        for change in part.changes:
            blocks.append(_heading(level + 2, f"{change.name}: {said.subject_phrase(change)} {change.kind}"))
            rows = [[label, "\n".join(a), "\n".join(b)] for label, a, b in _rows(change, _START, _END)]
            blocks += [
                _escaped(change.says),
                _table([["", diff.old.short, diff.new.short], *rows]) * bool(rows),
            ]
            blocks.append(_escaped(said.reach_phrase(change)))
        blocks += [_table(said.input_rows(part)), _table(said.renumbered_rows(diff, part))]
    return _document([*blocks, *_cautions(level + 1, diff.cautions)])


def impact_text(impact: Impact) -> str:
    lines = [*paragraph(said.impact_title(impact)), *paragraph(said.impact_summary(impact))]
    for rows in filter(None, (said.summary_rows(impact), said.assembly_rows(impact))):
        lines += ["", *table(rows)]
    for check in said.told(impact):
        lines += ["", *paragraph(said.effect_heading(check))]
        lines += table(said.move_rows(check)) if check.moves else []
        lines += (line for c in check.causes for line in paragraph(said.cause_phrase(c, check), "  Cause: "))
        lines += (line for note in said.effect_notes(check) for line in paragraph(note, "  Note:  "))
    lines += section("Cautions", impact.cautions)
    return "\n".join([*lines, "", *paragraph(DISCLAIMER)]) + "\n"


def impact_markdown(impact: Impact) -> str:
    blocks = [_heading(1, said.impact_title(impact)), _escaped(said.impact_summary(impact))]
    blocks += [_table(said.summary_rows(impact)), _table(said.assembly_rows(impact))]
    for check in said.told(impact):
        blocks += [_heading(2, said.effect_heading(check)), _table(said.move_rows(check))]
        causes = [f"Cause: {said.cause_phrase(cause, check)}" for cause in check.causes]
        blocks.append(_bullets([*causes, *said.effect_notes(check)]))
    return _document([*blocks, *_cautions(2, impact.cautions), DISCLAIMER])


def _rows(change: Change, start: str, end: str) -> list[tuple[str, list[str], list[str]]]:
    cited = said.citation(change.before), said.citation(change.after)
    rows = [("clause", [cited[0] or "-"], [cited[1] or "-"])] if any(cited) else []
    for each in said.shown_differences(change):
        before = said.formula_texts(each.before, each.marked_before, start, end)
        after = said.formula_texts(each.after, each.marked_after, start, end)
        rows.append((said.aspect_label(each), before or ["-"], after or ["-"]))
    return rows


def _beside(label: str, before: list[str], after: list[str]) -> list[str]:
    def wrapped(texts: list[str], width: int) -> list[str]:
        return [
            line for text in texts for line in textwrap.wrap(printable(text), width, subsequent_indent="  ")
        ]

    columns = wrapped([label], _LABEL), wrapped(before, _COLUMN), wrapped(after, _COLUMN)
    return [f"  {a:{_LABEL}} {b:{_COLUMN}} | {c}".rstrip() for a, b, c in zip_longest(*columns, fillvalue="")]


def _escaped(text: str) -> str:
    text = printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    # An underscore within a word starts no emphasis, and names read better without a backslash.
    text = re.sub(r"[\\`*\[\]|#]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", text).replace("$", "&#36;")
    return text.replace(_START, "<b>").replace(_END, "</b>")


def _heading(level: int, text: str) -> str:
    return f"{'#' * level} {_escaped(text)}"


def _cautions(level: int, cautions: Sequence[str]) -> list[str]:
    return [_heading(level, "Cautions"), _bullets(cautions)] if cautions else []


def _bullets(items: Sequence[str]) -> str:
    return "\n".join(f"- {_escaped(item)}" for item in items)


def _table(rows: Sequence[Sequence[str]]) -> str:
    lines = ["| " + " | ".join("<br>".join(map(_escaped, c.split("\n"))) for c in row) + " |" for row in rows]
    return "\n".join([lines[0], "|" + " --- |" * len(rows[0]), *lines[1:]]) if rows else ""


def _document(blocks: list[str]) -> str:
    return "\n\n".join(filter(None, blocks)) + "\n"
