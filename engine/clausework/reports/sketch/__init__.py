"""A sketch of one design, drawn to scale from its type's shapes."""

from clausework.base.errors import ClauseworkError
from clausework.evaluation.result import Result
from clausework.packs.library import Library
from clausework.packs.sketches import read_sketch
from clausework.reports.sketch.drawing import sheet
from clausework.reports.sketch.figures import views_of

__all__ = ["sketch_svg"]


def sketch_svg(result: Result, library: Library) -> str | None:
    """None if the type has no sketch, or the inputs leave nothing to draw. A sketch never stops a report."""
    try:
        sketch = read_sketch(library, result.ruleset)
        return sheet(views_of(sketch, result.row), sketch.note, f"Sketch of {result.mark}".strip())
    except (ClauseworkError, ArithmeticError):
        return None
