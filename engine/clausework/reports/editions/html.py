"""`diff` and `impact` as one HTML file each, with typeset formulas."""

from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from clausework.editions.changes import Diff, Version
from clausework.editions.impact import Impact
from clausework.language.tree import Node
from clausework.reports.editions import phrases as said
from clausework.reports.maths import MATH_CSS, Symbols, mathml
from clausework.reports.phrases import DISCLAIMER

_TEMPLATES = Path(__file__).parent / "templates"
_COLUMN_EMS = 30
_symbols = lru_cache(maxsize=64)(Symbols)


def diff_html(diff: Diff) -> str:
    return _page("diff.html", said.diff_title(diff), diff=diff)


def impact_html(impact: Impact) -> str:
    changes = {cause.id: cause.change for check in impact.checks for cause in check.causes}
    return _page("impact.html", said.impact_title(impact), impact=impact, changes=list(changes.values()))


def _typeset(node: Node, version: Version, marked: tuple[Node, ...]) -> Markup:
    return Markup(mathml(node, _symbols(version.ruleset), marked=said.marks_of(marked), width=_COLUMN_EMS))


@cache
def _environment() -> Environment:
    return Environment(
        loader=FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def _page(template: str, title: str, **values: Any) -> str:
    shared = {"said": said, "typeset": _typeset, "math_css": Markup(MATH_CSS), "disclaimer": DISCLAIMER}
    return _environment().get_template(template).render(title=title, **shared, **values) + "\n"
