"""What a checker must not miss about one check."""

from collections.abc import Iterable, Mapping, Sequence

from clausework.evaluation.result import Note, Result
from clausework.evaluation.statuses import Status
from clausework.evaluation.steps import Step
from clausework.reports.calculation.document import Inline, Line, Link, Notice, Styled, Tone
from clausework.reports.calculation.inlines import Typesetter
from clausework.reports.maths.layout import unit_text
from clausework.reports.phrases import attestation_phrase


def urgent_notices(result: Result, setter: Typesetter, cures: Mapping[str, Sequence[str]]) -> list[Notice]:
    """Why the verdict is not a pass, and what looks like a slip. These stand under the verdict."""
    trail = result.trail
    # An error spreads to all that uses it, and is told once.
    unmet = {
        step.reason if step.status == Status.ERROR else step.id: step
        for step in reversed(trail)
        if step.status.is_unmet and (step.status != Status.ERROR or step.reason)
    }
    reviews = (
        [*_cited(s, setter), *setter.prose(f"{s.says} {s.reason}".strip()), Styled(f" {s.id}", "code")]
        for s in trail
        if s.status == Status.REVIEW
    )
    return _notices(
        ("Not met", "bad", (_unmet(s, setter, cures.get(s.id, ())) for s in reversed(unmet.values()))),
        ("Missing inputs", "open", _missing(result)),
        ("For review", "open", reviews),
        ("Warnings", "open", ([text] for text in result.warnings)),
    )


def standing_notices(result: Result, setter: Typesetter, *, short: bool = False) -> list[Notice]:
    """What the verdict rests on."""
    trail = result.trail
    attested = (
        [*_cited(s, setter), *setter.prose(s.says), " ", Styled(attestation_phrase(s), "strong")]
        for s in trail
        if s.status == Status.ATTESTED
    )
    unconfirmed = ", ".join(f"{step.name} ({step.clause})" for step in result.unconfirmed)
    office = ([*_cited(s, setter), f"{s.name}: {s.office}"] for s in trail if s.office and s.applies)
    unread = ([f"{name}: {item.spec.unread}"] for name, item in result.inputs.items() if item.spec.unread)
    always = _notices(
        ("Assumed", "open", ([text] for text in result.assumptions)),
        ("Cautions", "open", map(_note, result.cautions)),
        (
            "Unconfirmed provisions",
            "open",
            [[f"Not confirmed in a source: {unconfirmed}."]] * bool(unconfirmed),
        ),
        ("Office provisions", "plain", office),
        ("Attested", "plain", attested),
    )
    if short:
        return always
    return always + _notices(
        ("Readings", "plain", map(_note, result.readings)),
        ("Given, but without effect", "plain", unread),
        ("Not checked", "plain", ([text] for text in result.leaves_out)),
    )


def _notices(*kinds: tuple[str, Tone, Iterable[Line]]) -> list[Notice]:
    notices = (Notice(title, tone, list(items)) for title, tone, items in kinds)
    return [notice for notice in notices if notice.items]


def clause_link(step: Step, setter: Typesetter) -> Inline:
    anchor = setter.anchors.get(step.id)
    return Link(step.clause, anchor) if anchor and step.clause else step.clause


def _cited(step: Step, setter: Typesetter) -> Line:
    return [clause_link(step, setter), ": "] if step.clause else []


def _note(note: Note) -> Line:
    return [str(note)]


def _unmet(step: Step, setter: Typesetter, cures: Sequence[str]) -> Line:
    line = [*_cited(step, setter), "“", *setter.prose(step.says), "” "]
    if step.reason or not step.working:
        line.append(step.reason)
    else:
        needs, has = setter.formula(step.working.tree), setter.formula(step.working.with_numbers)
        line += ["It needs ", needs, ", but ", has, " is false."]
    line += [f" Under {step.combination}."] * bool(step.combination)
    return line + [f" It would be met with {unit_text('; or '.join(cures))}."] * bool(cures)


def _missing(result: Result) -> list[Line]:
    inputs = result.ruleset.inputs
    known: list[Line] = [
        [Styled(name, "code"), f": {inputs[name].label}. {inputs[name].help}".rstrip()]
        for name in result.missing
        if name in inputs
    ]
    reasons = [step.reason for step in result.extra if step.status == Status.INCOMPLETE and step.reason]
    others = [name for name in result.missing if name not in inputs and not name.startswith("loads.")]
    return [*known, *([text] for text in (*reasons, *others))]
