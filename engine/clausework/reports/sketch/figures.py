"""Works out a sketch's shapes for one design, with the evaluator that checked it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from clausework.evaluation.columns import Frame, aligned, watching_floats
from clausework.evaluation.evaluator import evaluate, settled
from clausework.evaluation.row import Row
from clausework.language.printer import show
from clausework.language.tree import Call
from clausework.packs.sketches import Shape, Sketch
from clausework.quantities.dimensions import LENGTH
from clausework.quantities.quantity import Quantity
from clausework.reports.maths.layout import unit_text
from clausework.reports.maths.symbols import Symbol, Symbols

Point = tuple[float, float]
MOST_REPEATS = 400
_SAME = 1e-6  # metres


@dataclass(frozen=True)
class Caption:
    text: str = ""
    symbol: Symbol | None = None
    value: str = ""


_NO_CAPTION = Caption()


@dataclass(frozen=True)
class Figure:
    """One shape with numbers, in metres and radians."""

    shape: Shape
    points: list[Point]
    sizes: dict[str, float]
    caption: Caption = _NO_CAPTION


def views_of(sketch: Sketch, row: Row) -> list[tuple[str, list[Figure]]]:
    """The title and the figures of each view that applies."""
    own, symbols = row.outcome.frame, Symbols(row.ruleset)
    frame = Frame(own.size, own.bars, dict(own.columns), dict(own.axes))
    with watching_floats():
        for name, tree in sketch.values.items():
            column = frame.columns[name] = evaluate(tree, frame)
            if isinstance(tree, Call) and tree.function == "cut" and column.axis:
                frame.axes[name] = column.axis
        return [
            (view.title, [_captioned(f, row, symbols) for s in view.shapes for f in _figures(s, frame)])
            for view in sketch.views
            if view.when is None or settled(evaluate(view.when, frame))
        ]


def _figures(shape: Shape, frame: Frame) -> Iterator[Figure]:
    if shape.of and frame.columns[shape.of].state:
        return
    trees = (*shape.coordinates, *shape.formulas.values())
    columns, axis, whole = aligned([evaluate(tree, frame) for tree in trees])
    count, split = len(axis.owner) if axis else 1, len(shape.coordinates)
    if np.any(whole) or count > MOST_REPEATS:
        return
    values = np.array([np.broadcast_to(column.values, count) for column in columns], float).T
    states = np.array([np.broadcast_to(column.state, count) for column in columns]).T
    for numbers in values[~states.any(axis=1)].tolist():
        sizes = dict(zip(shape.formulas, numbers[split:], strict=True))
        if sizes.get("when", True):
            yield Figure(shape, list(zip(numbers[:split:2], numbers[1:split:2], strict=True)), sizes)


def _captioned(figure: Figure, row: Row, symbols: Symbols) -> Figure:
    shape, display = figure.shape, row.display
    caption = Caption(shape.text)
    base = float(row.outcome.frame.columns[shape.of].values) if shape.of else 0.0
    if shape.of:
        # Of "6-#5 = 1.86 in^2", a drawing wants the bars.
        shown = display.text(shape.of).partition(" = ")[0]
        caption = Caption(shape.text, symbols.symbol(shape.of), unit_text(shown))
    if shape.form == "dimension":
        start, end = (point[shape.side in ("left", "right")] for point in figure.points)
        # A dimension never states a length other than the one that it spans.
        if not shape.of or abs(abs(end - start) - abs(base)) > _SAME:
            length = Quantity.from_base(abs(end - start), display.unit_for(LENGTH))
            caption = Caption(shape.text, None, show(display.rounded(length)))
    return replace(figure, caption=caption)
