"""The result of a case. None of these routes records a run."""

from typing import Any

from clausework.projects.project import Project
from clausework.reports.explanation import Explanation, explain
from clausework.reports.phrases import DISCLAIMER
from clausework.reports.sketch import sketch_svg
from clausework.web.asking import Ask
from clausework.web.summaries import assembly_summary, check_summary, headline
from clausework.web.typesetting import working_html


def check(ask: Ask) -> dict[str, Any]:
    return ask.project().to_json()


def live(ask: Ask) -> dict[str, Any]:
    project = ask.project()
    result = project.check(ask.mark(project))
    return {
        "verdict": project.verdict.value,
        "checks": list(map(headline, project.checks)),
        "assembly": next(
            (assembly_summary(a) for a in project.assemblies if a.name == result.assembly), None
        ),
        "check": check_summary(result),
        "sketch": sketch_svg(result, ask.library),
        "disclaimer": DISCLAIMER,
    }


def working(ask: Ask) -> dict[str, Any]:
    project = ask.project()
    result = project.check(ask.mark(project))
    is_full = ask.word("detail", ("standard", "full")) == "full"
    return {"html": working_html(result, (s for s in result.trail if is_full or s.applies), "step")}


def explanation(ask: Ask) -> dict[str, Any]:
    project = ask.project()
    found = explain(project, ask.mark(project), ask.text("name"))
    step = found.step
    return _brief(found) | {
        "step": step and step.to_json(),
        "working": step and working_html(project.check(found.mark), [step], "traced"),
        "uses": list(map(_brief, found.uses)),
        "used_by": [_brief(explain(project, *user)) for user in _users(project, found.mark, found.name)],
    }


def _brief(item: Explanation) -> dict[str, Any]:
    return {"mark": item.mark, "name": item.name, "summary": item.summary}


def _users(project: Project, mark: str, name: str) -> list[tuple[str, str]]:
    """The steps of its own check that read a name, and the inputs of others that are linked to it."""
    result = project.check(mark)
    steps = result.trail[len(result.extra) :]
    own = [s for s in steps if any(used == name or used.startswith(f"{name}.") for used in s.uses)]
    return [(mark, step.name) for step in own] + [
        (other, linked)
        for other, design in project.designs.items()
        for linked, link in design.links.items()
        if (mark, name) in link.sources.values()
    ]
