"""Why a value or status is what it is: the tree of what it used, down to the inputs and across links."""

from dataclasses import dataclass
from typing import Any

from clausework.base.errors import InputError, Problem, suggestion
from clausework.evaluation.result import Result
from clausework.evaluation.steps import Step
from clausework.projects.project import Project
from clausework.reports.phrases import status_label
from clausework.reports.plain import paragraph
from clausework.reports.text import step_lines

_DEEPEST_INDENT = 40


@dataclass(frozen=True)
class Explanation:
    """Of a step, or else of an input. One that was explained earlier has no `uses`."""

    mark: str
    name: str
    summary: str
    step: Step | None = None
    uses: tuple["Explanation", ...] = ()
    is_repeat: bool = False

    def to_json(self) -> dict[str, Any]:
        step = {"step": self.step.to_json()} if self.step and not self.is_repeat else {}
        head = {"mark": self.mark, "name": self.name, "summary": self.summary}
        return head | step | {"uses": [part.to_json() for part in self.uses]}


def explain(project: Project, mark: str, name: str) -> Explanation:
    result = project.check(mark)
    name = name.removeprefix(f"{result.type}.")
    known = [*result.ruleset.declared, *(step.id for step in result.extra)]
    if name not in known:
        raise InputError(
            Problem("unknown-name", f"{mark} has nothing called {name}.{suggestion(name, known)}")
        )
    combination = result.step(name).combination if name in result.ruleset.provisions else ""
    return _Explainer(project).explain(result, name, combination)


class _Explainer:
    def __init__(self, project: Project) -> None:
        self.project = project
        self.done: set[tuple[str, str]] = set()

    def explain(self, result: Result, name: str, combination: str) -> Explanation:
        """All of the tree is of one load combination, so that its numbers agree."""
        row = next((item.row for item in result.combinations if item.name == combination), result.row)
        links = self.project.designs[result.mark].links
        extra = {step.id: step for step in result.extra}
        step = row.steps.get(name) or extra.get(name) or extra.get(f"link.{name}")
        if step is None:
            spec, given = result.ruleset.declared[name], row.givens.get(name.partition(".")[0])
            origin = {
                "default": "assumed",
                "combined": f"{combination} of {given and given.text}".removeprefix(" "),
            }
            state = (
                f"= {row.display.text(name)}, {origin.get(given.origin, given.origin)}"
                if given
                else "not given"
            )
            return Explanation(result.mark, name, f"{state}: {spec.label}")
        shown = row.display.text(name) if name in links and name in row.givens else step.shown
        summary = f"= {shown}" if shown else status_label(step.status)
        if (result.mark, name) in self.done:
            return Explanation(result.mark, name, summary, step, is_repeat=True)
        self.done.add((result.mark, name))
        sources = (
            links[name].sources.values() if name in links else [(result.mark, used) for used in step.uses]
        )
        uses = tuple(self.explain(self.project.check(mark), used, combination) for mark, used in sources)
        under = f" under {combination}" if combination and not step.provision.is_value else ""
        return Explanation(result.mark, name, summary + under, step, uses)


def explanation_text(explanation: Explanation) -> str:
    return "\n".join(_lines(explanation, explanation.mark, 0)) + "\n"


def _lines(item: Explanation, mark: str, depth: int) -> list[str]:
    indent = ("| " * depth)[:_DEEPEST_INDENT]
    head = f"{item.name if item.mark == mark else f'{item.mark}.{item.name}'} {item.summary}"
    if item.step is None or item.is_repeat:
        return paragraph(head + (", as above" if item.is_repeat else ""), indent, indent + "    ")
    inner = indent + "|   "
    lines = paragraph(f"{head}  [{item.step.clause or 'no clause'}] {item.step.says}", indent, inner)
    lines += step_lines(item.step, inner)
    return lines + [line for part in item.uses for line in _lines(part, mark, depth + 1)]
