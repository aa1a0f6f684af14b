"""What differs between two editions, in their rules and for one check."""

from typing import Any

from clausework.editions.changes import KINDS, Change, Version, diff
from clausework.editions.impact import Effect, impact
from clausework.editions.sides import Side
from clausework.language.tree import Node
from clausework.reports.editions import phrases as said
from clausework.reports.maths import Symbols, mathml
from clausework.reports.phrases import governing_phrase
from clausework.web.asking import Ask, bad_request
from clausework.web.summaries import step_summary, usage


def differences(ask: Ask) -> dict[str, Any]:
    found = diff(ask.library, ask.text("from"), ask.text("to"), ask.text("type", ""))
    changes = sorted(found.changes, key=lambda change: KINDS.index(change.kind))
    return found.to_json() | {
        "titles": found.titles,
        "cautions": list(found.cautions),
        "changes": list(map(_typeset_change, changes)),
    }


def comparison(ask: Ask) -> dict[str, Any]:
    case = ask.case()
    found, mark = impact(case, ask.library, ask.text("from"), ask.text("to"), ask.units), ask.mark(case)
    effect = next((check for check in found.checks if check.mark == mark), None)
    if not effect:
        raise bad_request(f"There is no check marked {mark}.")
    return found.to_json() | {"check": _side_by_side(effect), "cautions": list(found.cautions)}


def _side_by_side(effect: Effect) -> dict[str, Any]:
    return {
        "mark": effect.mark,
        "before": _side(effect.before),
        "after": _side(effect.after),
        "moves": {move.id: said.cause_names(move.causes, effect) for move in effect.moves},
        "causes": [
            _typeset_change(cause.change) | {"mark": cause.mark, "shown": list(cause.shown)}
            for cause in effect.causes
        ],
        "notes": said.effect_notes(effect),
    }


def _side(side: Side) -> dict[str, Any]:
    steps = [step_summary(step) for step in side.result.trail if step.applies] if side.result else []
    own = {"code": side.code, "verdict": side.verdict.value, "steps": steps}
    return (
        own
        | usage(side.utilization)
        | {"governing_text": governing_phrase(side.result) if side.result else ""}
    )


def _typeset_change(change: Change) -> dict[str, Any]:
    def typeset(node: Node | None, version: Version | None, marked: tuple[Node, ...]) -> str | None:
        if not (node and version):
            return None
        return mathml(node, Symbols(version.ruleset), marked=said.marks_of(marked))

    shown = [
        {
            "label": said.aspect_label(each),
            "before": typeset(each.before, change.before, each.marked_before),
            "after": typeset(each.after, change.after, each.marked_after),
        }
        for each in said.shown_differences(change)
    ]
    return change.to_json() | {"typeset": shown, "reach_text": said.reach_phrase(change)}
