"""The working of a check, set by the code that sets the calculation."""

from collections.abc import Iterable

from clausework.evaluation.result import Result
from clausework.evaluation.steps import Step
from clausework.reports.calculation.html import blocks_html
from clausework.reports.calculation.inlines import Typesetter
from clausework.reports.calculation.working import workings


def working_html(result: Result, steps: Iterable[Step], prefix: str) -> str:
    """Each symbol is a link that has its `data-name`. Ids start with `prefix`."""
    anchors = {name: f"{prefix}-{name}" for name in result.ruleset.declared}
    anchors |= {step.id: f"{prefix}-{step.id.removeprefix(f'{result.type}.')}" for step in result.trail}
    setter = Typesetter(result, anchors)
    return f'<div class="calc">{blocks_html(workings(steps, setter, full=False))}</div>'
