"""Draws the views of a sketch to one scale, side by side."""

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import replace
from html import escape

from clausework.packs.sketches import SIDES
from clausework.reports.plain import printable
from clausework.reports.sketch import annotations
from clausework.reports.sketch.canvas import INK, TYPE_SIZE, Area, Canvas, caption_width
from clausework.reports.sketch.figures import Caption, Figure, Point

_WIDTH, _HEIGHT, _GUTTER = 480.0, 170.0, 22.0  # points; the height is that of the solids alone
_SOLIDS = ("polygon", "rectangle", "line", "circle")
# The fill, the stroke, its width, and its dashes.
_STYLES = {
    "outline": ("none", INK, 0.8, ""),
    "concrete": ("#eceae6", INK, 0.8, ""),
    "steel": ("#8795a5", INK, 0.6, ""),
    "grout": ("#d5cdb8", INK, 0.5, ""),
    "void": ("#ffffff", INK, 0.5, ""),
    "bar": ("none", "#17467c", 1.8, ""),
    "tie": ("none", "#2b7a5b", 1.1, ""),
    "weld": ("none", INK, 2.6, ""),
    "hidden": ("none", "#57606a", 0.6, "3 2"),
    "center": ("none", "#57606a", 0.4, "8 2 1.5 2"),
}


def sheet(views: Sequence[tuple[str, list[Figure]]], note: str, title: str) -> str | None:
    sized = [(name, figures, size) for name, figures in views if max(size := _size(figures)) > 0]
    if not sized:
        return None
    wide, high = sum(size[0] for *_, size in sized), max(size[1] for *_, size in sized)
    scale = min(0.8 * _WIDTH / (wide or high), _HEIGHT / (high or wide / 9))
    for _ in range(8):  # the lettering keeps its size, so the solids give way until all fits
        canvases = [_view(figures, scale) for _, figures, _ in sized]
        width = sum(c.area[2] - c.area[0] + _GUTTER for c in canvases) - _GUTTER
        if width <= _WIDTH:
            break
        scale *= 0.9
    top, bottom = min(c.area[1] for c in canvases), max(c.area[3] for c in canvases)
    page, left = Canvas(), 0.0
    for (name, figures, _), canvas in zip(sized, canvases, strict=True):
        shift = left - canvas.area[0]
        page.elements += [f'<g transform="translate({shift:.2f} 0)">', *canvas.elements, "</g>"]
        xs = [x for x, _ in _corners(figures)]
        page.write(Caption(name.upper()), (shift + scale * (min(xs) + max(xs)) / 2, bottom + 14))
        left += canvas.area[2] - canvas.area[0] + _GUTTER
    page.cover([(0, top), (width, bottom)])
    for line in textwrap.wrap(note, 104):
        page.write(Caption(line), (width / 2, page.area[3] + 10), colour="#57606a")
    return _svg(page, title)


def _svg(page: Canvas, title: str) -> str:
    left, top, right, bottom = page.area
    width, height = right - left + 8, bottom - top + 8
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{width:.0f}pt" height="{height:.0f}pt" '
        f'viewBox="{left - 4:.1f} {top - 4:.1f} {width:.1f} {height:.1f}" font-size="{TYPE_SIZE}" '
        'font-family="Libertinus Serif, Times New Roman, Liberation Serif, serif" stroke-linejoin="round">'
        f"<title>{escape(printable(title))}</title>{''.join(page.elements)}</svg>"
    )


def _corners(figures: Sequence[Figure]) -> Iterator[Point]:
    for figure in figures:
        radius = abs(figure.sizes.get("diameter", 0)) / 2
        for x, y in figure.points if figure.shape.form in _SOLIDS else ():
            yield from ((x - radius, y - radius), (x + radius, y + radius))


def _size(figures: Sequence[Figure]) -> Point:
    """Zero if there is nothing solid. A load or a dimension that stands apart counts too."""
    if not (corners := list(_corners(figures))):
        return 0, 0
    xs, ys = zip(*corners, *(point for figure in figures for point in figure.points), strict=True)
    return max(xs) - min(xs), max(ys) - min(ys)


def _view(figures: Sequence[Figure], scale: float) -> Canvas:
    canvas = Canvas()
    placed = [replace(f, points=[(scale * x, -scale * y) for x, y in f.points]) for f in figures]
    for figure in placed:
        if figure.shape.form in _SOLIDS:
            _solid(canvas, figure, scale)
    solids = canvas.area
    for figure in placed:
        if draw := {"force": annotations.force, "moment": annotations.moment}.get(figure.shape.form):
            draw(canvas, figure)
    loaded = canvas.area
    for side in SIDES:
        own = [f for f in placed if f.shape.form == "dimension" and f.shape.side == side]
        crosses = any(_is_in_the_way(f, text, side) for f in own for text in canvas.written)
        annotations.dimensions(canvas, own, side, loaded if crosses else solids)
    dimensioned = {f.shape.side for f in placed if f.shape.form == "dimension"}
    whole = canvas.area
    for figure in sorted((f for f in placed if f.shape.form == "label"), key=lambda f: f.points[0][1]):
        annotations.label(canvas, figure, whole if figure.shape.side in dimensioned else solids)
    return canvas


def _is_in_the_way(dimension: Figure, text: Area, side: str) -> bool:
    upright = side in ("left", "right")
    low, high = sorted(point[upright] for point in dimension.points)
    overhang = width if (width := caption_width(dimension.caption)) > high - low + 4 else 0
    return text[upright] < high + overhang and low - overhang < text[upright + 2]


def _solid(canvas: Canvas, figure: Figure, scale: float) -> None:
    form, points, sizes = figure.shape.form, figure.points, figure.sizes
    fill, stroke, width, dashes = _STYLES[figure.shape.style]
    if form == "line":
        fill, width = "none", max(scale * sizes["width"], 0.6) if "width" in sizes else width
        stroke = _STYLES["steel"][0] if figure.shape.style == "steel" else stroke
    elif figure.shape.style == "weld" or (form == "circle" and figure.shape.style in ("bar", "tie")):
        fill, width = stroke, 0.3
    look = f'fill="{fill}" stroke="{stroke}" stroke-width="{width:.2f}"'
    look += f' stroke-dasharray="{dashes}"' * bool(dashes)
    if form == "circle":
        canvas.circle(points[0], max(scale * sizes["diameter"] / 2, 0.8), look)
    elif form == "rectangle":
        (x_1, y_1), (x_2, y_2) = points
        canvas.path([(x_1, y_1), (x_2, y_1), (x_2, y_2), (x_1, y_2)], look, closed=True)
    else:
        canvas.path(points, look, closed=form == "polygon", radius=scale * sizes.get("radius", 0))
