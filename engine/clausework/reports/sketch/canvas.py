"""SVG elements, in points with y downward, and the room that they take."""

import math
from collections.abc import Iterable, Sequence
from html import escape

from clausework.reports.plain import printable
from clausework.reports.sketch.figures import Caption, Point

TYPE_SIZE = 9.0
INK = "#1b1f24"
Area = tuple[float, float, float, float]  # left, top, right, bottom


def caption_width(caption: Caption) -> float:
    symbol = caption.symbol
    name = len(symbol.word + symbol.letters) + 0.75 * len(symbol.below) + 2.6 if symbol else 0
    return 0.5 * TYPE_SIZE * (len(caption.text) + bool(caption.text) + name + len(caption.value))


def _lettering(caption: Caption) -> str:
    text, value, symbol = escape(printable(caption.text)), escape(caption.value), caption.symbol
    if not symbol:
        return f"{text} {value}".strip()
    name = escape(printable(symbol.word))
    name += f'<tspan font-style="italic">{symbol.letters}{"̄" * symbol.has_bar}</tspan>{symbol.above}'
    if not symbol.below:
        return f"{text} {name} = {value}".strip()
    below = f'<tspan dy="2" font-size="{0.75 * TYPE_SIZE}">{escape(printable(symbol.below))}</tspan>'
    return f'{text} {name}{below}<tspan dy="-2">\u00a0= {value}</tspan>'.strip()


def path_through(points: Sequence[Point], radius: float = 0) -> str:
    """With a radius, the corners are eased as a bent bar's are."""
    steps = [f"M{_at(points[0])}"]
    for before, corner, after in zip(points, points[1:], points[2:], strict=False):
        if radius > 0:
            start, end = (_towards(corner, other, radius) for other in (before, after))
            steps.append(f"L{_at(start)}Q{_at(corner)} {_at(end)}")
        else:
            steps.append(f"L{_at(corner)}")
    return "".join([*steps, f"L{_at(points[-1])}"])


def _at(point: Point) -> str:
    return f"{point[0]:.2f} {point[1]:.2f}"


def _towards(start: Point, end: Point, distance: float) -> Point:
    share = min(0.5, distance / (math.dist(start, end) or 1))
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


class Canvas:
    def __init__(self) -> None:
        self.elements: list[str] = []
        self.area: Area = (math.inf, math.inf, -math.inf, -math.inf)
        self.written: list[Area] = []

    def cover(self, points: Iterable[Point]) -> None:
        for x, y in points:
            left, top, right, bottom = self.area
            self.area = min(left, x), min(top, y), max(right, x), max(bottom, y)

    def path(self, points: Sequence[Point], look: str, *, closed: bool = False, radius: float = 0) -> None:
        self.cover(points)
        self.elements.append(f'<path d="{path_through(points, radius)}{"Z" * closed}" {look}/>')

    def rule(self, points: Sequence[Point], colour: str = "#57606a", width: float = 0.4) -> None:
        self.path(points, f'fill="none" stroke="{colour}" stroke-width="{width}"')

    def circle(self, centre: Point, radius: float, look: str) -> None:
        x, y = centre
        self.cover([(x - radius, y - radius), (x + radius, y + radius)])
        self.elements.append(f'<circle cx="{x:.2f}" cy="{y:.2f}" r="{radius:.2f}" {look}/>')

    def arrowhead(self, tip: Point, source: Point, colour: str, size: float) -> None:
        angle = math.atan2(source[1] - tip[1], source[0] - tip[0])
        barbs = [
            (tip[0] + size * math.cos(a), tip[1] + size * math.sin(a)) for a in (angle - 0.33, angle + 0.33)
        ]
        self.path([tip, *barbs], f'fill="{colour}"', closed=True)

    def room_for(self, caption: Caption, at: Point, anchor: str, *, upright: bool = False) -> Area:
        width = caption_width(caption)
        start = -width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        x, y = at
        if upright:
            return x - TYPE_SIZE, y - start - width, x + 3, y - start
        return x + start, y - TYPE_SIZE + 1, x + start + width, y + 3

    def is_free(self, area: Area) -> bool:
        left, top, right, bottom = area
        return not any(left < o[2] and o[0] < right and top < o[3] and o[1] < bottom for o in self.written)

    def write(
        self, caption: Caption, at: Point, anchor: str = "middle", colour: str = INK, *, upright: bool = False
    ) -> None:
        area = self.room_for(caption, at, anchor, upright=upright)
        self.written.append(area)
        self.cover([area[:2], area[2:]])
        place = f'transform="translate({_at(at)}){" rotate(-90)" * upright}" text-anchor="{anchor}"'
        self.elements.append(f'<text {place} fill="{colour}">{_lettering(caption)}</text>')
