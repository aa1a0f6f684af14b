"""Cures, capacities and the lightest design, for one check."""

from dataclasses import replace
from typing import Any

from clausework import sizing
from clausework.packs.sizing import SIZED_FORMS, read_sizing
from clausework.projects.casefile import read_case
from clausework.projects.project import check_case
from clausework.reports.sizing.text import open_sections, scope_sections
from clausework.web.asking import Ask, bad_request
from clausework.web.documents import opened
from clausework.web.summaries import headline


def cures(ask: Ask) -> dict[str, Any]:
    case = ask.case()
    project = check_case(case, ask.library, ask.units)
    check = project.check(ask.mark(project))
    found = sizing.cures(case, replace(project, checks=(check,)), ask.library, ask.units).get(check.mark, {})
    return {"cures": {id: [cure.to_json() for cure in own] for id, own in found.items()}}


def choices(ask: Ask) -> dict[str, Any]:
    """The inputs that `capacity` and `design` may be asked about."""
    ruleset = ask.library.ruleset(ask.text("code"), ask.text("type"))
    declared = read_sizing(ask.library, ruleset).variables
    specs = [s for s in ruleset.inputs.values() if s.form in SIZED_FORMS and not (s.is_list or s.unread)]

    def tried(name: str) -> list[str]:
        candidates = declared[name].candidates if name in declared else None
        return list(candidates.texts) if candidates else []

    return {
        "capacity": [
            {"name": spec.name, "label": spec.label, "load": bool(spec.load)}
            for spec in sorted(specs, key=lambda spec: spec.load != "factored")
            if spec.form != "bar"
        ],
        "design": [
            {"name": spec.name, "label": spec.label, "tries": tried(spec.name)}
            for spec in sorted(specs, key=lambda spec: [*declared, spec.name].index(spec.name))
            if not spec.load
        ],
    }


def capacity(ask: Ask) -> dict[str, Any]:
    case = ask.case()
    found = sizing.capacity(case, ask.library, ask.text("for"), mark=ask.mark(case), units=ask.units)
    (own,) = found.checks
    return found.to_json() | {"sections": open_sections(own.open, own.mark) | scope_sections(own.result)}


def design(ask: Ask) -> dict[str, Any]:
    job, only = ask.job(), ask.fields.get("only", {})
    if not isinstance(only, dict) or not all(isinstance(text, str) for text in only.values()):
        raise bad_request("Give `only` as texts, by the name of the input.")
    case = read_case(job.files[job.name], job.name)
    vary, mark = ask.texts("vary"), ask.mark(case)
    found = sizing.design(case, ask.library, vary, only=only, mark=mark, units=ask.units)
    (selection,) = found.checks
    best = selection.best
    ranked = [best, *selection.runners_up] if best else []
    return found.to_json() | {
        "sections": (open_sections(best.open, mark) | scope_sections(best.result)) if best else {},
        "case": found.text and opened(found.text.encode(), job.name, ask.library),
        "choices": [choice.to_json() | headline(choice.result) for choice in ranked],
    }
