"""Loads, dimensions and labels. Their size is fixed on the page, and they keep out of each other's way."""

import math
from collections.abc import Sequence

from clausework.reports.sketch.canvas import INK, Area, Canvas, caption_width
from clausework.reports.sketch.figures import Figure, Point

_LOAD = "#a3261c"
_ARROW, _TURN, _TIER = 30.0, 16.0, 15.0


def force(canvas: Canvas, figure: Figure) -> None:
    (x, y), angle = figure.points[0], figure.sizes["angle"]
    reach = _ARROW if figure.shape.pulls else -_ARROW
    dx, dy = reach * math.cos(angle), -reach * math.sin(angle)
    far = x + dx, y + dy
    # The arrow shows the positive sense, and the number keeps its sign.
    tail, tip = ((x, y), far) if figure.shape.pulls else (far, (x, y))
    canvas.rule([tail, (0.85 * tip[0] + 0.15 * tail[0], 0.85 * tip[1] + 0.15 * tail[1])], _LOAD, 1.3)
    canvas.arrowhead(tip, tail, _LOAD, 8)
    if abs(dx) > abs(dy):
        _write_clear(canvas, figure, (far[0] - math.copysign(8, dx), far[1] - 7), dx > 0, -1, _LOAD)
    else:
        rightward = figure.shape.side != "left"
        at = far[0] + (4 if rightward else -4), far[1] + (0 if dy > 0 else 6)
        _write_clear(canvas, figure, at, rightward, dy, _LOAD)


def moment(canvas: Canvas, figure: Figure) -> None:
    x, y = figure.points[0]
    angles = [math.radians(degrees) for degrees in range(-30, 211, 15)]
    arc = [(x + _TURN * math.cos(angle), y - _TURN * math.sin(angle)) for angle in angles]
    arc = arc[::-1] if figure.shape.clockwise else arc
    canvas.rule(arc[:-1], _LOAD, 1.3)
    canvas.arrowhead(arc[-1], arc[-3], _LOAD, 8)
    _write_clear(canvas, figure, (x + _TURN, y - _TURN + 2), True, -1, _LOAD)


def _write_clear(
    canvas: Canvas, figure: Figure, at: Point, rightward: bool, way: float, colour: str
) -> Point:
    """Moves up or down, by the sign of `way`, until it overlaps no other text."""
    (x, y), anchor = at, "start" if rightward else "end"
    while not canvas.is_free(canvas.room_for(figure.caption, (x, y), anchor)):
        y += math.copysign(3, way)
    canvas.write(figure.caption, (x, y), anchor, colour)
    return x, y


def dimensions(canvas: Canvas, figures: Sequence[Figure], side: str, around: Area) -> None:
    """The shortest stand nearest, and each takes the first tier that has room for it."""
    upright = side in ("left", "right")
    outward = -1 if side in ("left", "above") else 1
    edge = around[("left", "above", "right", "below").index(side)] + outward * (8 if outward < 0 else 15)

    def point(along: float, across: float) -> Point:
        return (across, along) if upright else (along, across)

    taken: list[tuple[int, float, float]] = []
    for figure in sorted(figures, key=lambda f: abs(f.points[0][upright] - f.points[1][upright])):
        low, high = sorted(end[upright] for end in figure.points)
        if high - low < 0.05:
            continue
        width = caption_width(figure.caption)
        is_cramped = width > high - low + 4
        # Text that does not fit between the ticks stands past the end nearer the edge of the drawing.
        goes_back = low + high < around[upright] + around[upright + 2]
        past = (low - width / 2 - 3, high + width / 2 + 3)[:: 1 if goes_back else -1]
        for middle in past if is_cramped else [(low + high) / 2]:
            reach = width / 2 if is_cramped else 0
            start, end = min(low, middle - reach), max(high, middle + reach)
            busy = {tier for tier, a, b in taken if a < end - 0.1 and start < b - 0.1}
            tier = min(set(range(len(busy) + 1)) - busy)
            across = edge + outward * tier * _TIER
            room = canvas.room_for(figure.caption, point(middle, across - 3.5), "middle", upright=upright)
            if canvas.is_free(room):  # else another side's text has the corner, so try the other end
                break
        taken.append((tier, start, end))
        canvas.rule([point(start, across), point(end, across)], INK)
        for source in figure.points:
            along = source[upright]
            gap = source[not upright] + 2 * outward
            canvas.rule([point(along, gap), point(along, across + 2.5 * outward)], "#8c959f", 0.3)
            x, y = point(along, across)
            canvas.rule([(x - 2, y + 2), (x + 2, y - 2)], INK, 0.9)
        canvas.write(figure.caption, point(middle, across - 3.5), upright=upright)


def label(canvas: Canvas, figure: Figure, around: Area) -> None:
    (x, y), side = figure.points[0], figure.shape.side
    if not side:
        canvas.write(figure.caption, (x, y + 3))
        return
    left, top, right, bottom = around
    at = {"left": (left - 12, y + 3), "right": (right + 12, y + 3), "above": (x + 12, top - 8)}.get(
        side, (x + 12, bottom + 14)
    )
    text_x, text_y = _write_clear(canvas, figure, at, side != "left", -1 if side == "above" else 1, INK)
    back = 1 if side == "left" else -1
    canvas.rule([(x, y), (text_x + 8 * back, text_y - 3), (text_x + 2 * back, text_y - 3)])
    canvas.circle((x, y), 1.1, f'fill="{INK}"')
