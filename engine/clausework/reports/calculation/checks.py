"""The sheets of one check, in the order that a checker reads them."""

import re
from collections.abc import Iterator, Mapping, Sequence

from clausework.evaluation.result import Result
from clausework.evaluation.steps import Step
from clausework.language.tree import names
from clausework.packs.library import Library
from clausework.quantities.rounding import utilization_text
from clausework.reports.calculation import tables
from clausework.reports.calculation.document import (
    Block,
    Heading,
    Line,
    Notice,
    Paragraph,
    Picture,
    Styled,
    Verdict,
    tone_of,
)
from clausework.reports.calculation.inlines import Typesetter
from clausework.reports.calculation.notices import standing_notices, urgent_notices
from clausework.reports.calculation.options import Detail
from clausework.reports.calculation.working import workings
from clausework.reports.phrases import governing_phrase
from clausework.reports.sketch import sketch_svg

Cures = Mapping[str, Sequence[str]]


def check_title(result: Result) -> str:
    return f"{result.mark}: {result.ruleset.title}" if result.mark else result.ruleset.title


def check_blocks(
    result: Result, library: Library, detail: Detail, anchor: str, others: Mapping[str, str], cures: Cures
) -> Iterator[Block]:
    """`others` holds the anchor of each check in the document, by its mark."""
    ruleset = result.ruleset
    steps = [s for s in result.trail if detail == "full" or (detail == "standard" and s.applies)]
    setter = Typesetter(result, _anchors(result, steps, anchor, others))
    standing = standing_notices(result, setter)
    yield Heading(check_title(result), 1, anchor)
    yield Paragraph(_code_line(result))
    yield from [Paragraph([Styled(ruleset.about, "quiet")])] if ruleset.about else ()
    yield _verdict(result, standing)
    yield from urgent_notices(result, setter, cures)
    if svg := sketch_svg(result, library):
        yield Picture(svg)
    yield from tables.input_blocks(result, setter)
    yield from tables.combination_blocks(result)
    if not any(step.provision.of == "strength" and step.applies for step in result.trail):
        yield from tables.value_blocks(result, setter)
    yield from tables.requirement_blocks(result, setter)
    if standing:
        yield Heading("What the result rests on")
        yield from standing
    if steps:
        yield Heading("Working")
        yield Paragraph([Styled(_ROUNDING, "quiet")])
    yield from workings(steps, setter, full=detail == "full")


def short_blocks(result: Result, anchor: str, cures: Cures) -> Iterator[Block]:
    setter = Typesetter(result, {})
    yield Heading(f"{check_title(result)}, {result.ruleset.pack.short}", 2, anchor)
    yield _verdict(result, [])
    yield from urgent_notices(result, setter, cures)
    yield from tables.requirement_blocks(result, setter, short=True)
    yield from standing_notices(result, setter, short=True)


def _anchors(result: Result, steps: Sequence[Step], start: str, others: Mapping[str, str]) -> dict[str, str]:
    """By the id of each step that is printed, and by each name that is defined."""

    def anchor(name: str) -> str:
        return f"{start}-" + re.sub(r"[^A-Za-z0-9_.]", lambda found: f"-{ord(found[0]):x}-", name)

    found = {step.id: anchor(step.id) for step in steps}
    own = (step for step in steps if step.id == result.ruleset.id_of(step.name))
    found |= {step.name: found[step.id] for step in own}
    for name, spec in result.ruleset.inputs.items():
        if name in result.inputs or name in result.missing:
            found |= {column: anchor(name) for column, _ in spec.columns()}
    for name in (name for step in result.extra if step.working for name in names(step.working.tree)):
        if marks := [mark for mark in others if name.startswith(f"{mark}.")]:
            found.setdefault(name, others[max(marks, key=len)])
    return found


def _code_line(result: Result) -> Line:
    pack = result.ruleset.pack
    base = result.ruleset.packs.get(pack.based_on) if pack.is_users else None
    title = pack.title.removeprefix(pack.short).lstrip(",:. ")
    line: Line = [Styled(pack.short, "strong"), f": {title.rstrip('.')}." if title else ""]
    return [*line, f" Based on {base.short}." if base else "", *_assembly(result)]


def _assembly(result: Result) -> Line:
    if not result.assembly:
        return []
    return [" One part of the assembly ", Styled(result.assembly, "strong"), ", which has its own verdict."]


def _verdict(result: Result, standing: Sequence[Notice]) -> Verdict:
    lines: list[Line] = []
    if result.governing:
        is_strength = result.step(result.governing).provision.of == "strength"
        kind = "Utilization" if is_strength else "Utilization for strength"
        ratio = f"{kind} {utilization_text(result.utilization)}. " if result.utilization is not None else ""
        lines.append([Styled(ratio, "strong"), f"Governed by {governing_phrase(result)}."])
    if result.verdict in _MEANINGS:
        lines.append([_MEANINGS[result.verdict]])
    counts = {notice.title: len(notice.items) for notice in standing}
    counts |= {"Unconfirmed provisions": len(result.unconfirmed)} if standing and result.unconfirmed else {}
    if counts:
        listed = ", ".join(f"{title.lower()} ({count})" for title, count in counts.items())
        lines.append([f"Read with the notes after the requirements: {listed}."])
    return Verdict(result.verdict.words.upper(), tone_of(result.verdict), lines)


_ROUNDING = (
    "Values are carried unrounded. Demands print rounded up and capacities down, so a last figure may differ."
)
_MEANINGS = {
    "incomplete": "This is not a pass. Some requirements could not be checked.",
    "review": "This is not yet a pass. The items for review need a person's judgement.",
    "out_of_scope": "This is not a pass. The method does not cover this design.",
    "error": "This is not a pass. The calculation could not be completed.",
    "computed": "Values were worked out. No requirement was checked.",
}
