"""A load table as an SVG chart: a line for each column, and a marker for each governing clause."""

import math
import textwrap
from collections.abc import Iterator
from html import escape

from clausework.evaluation.reading import read_value
from clausework.reports.phrases import DISCLAIMER
from clausework.reports.plain import printable
from clausework.reports.sizing.tables import notes_of, reason, title_of
from clausework.reports.sizing.text import heading
from clausework.sizing import LoadTable

_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM, _LEGEND, _LINE = 900, 72, 640, 72, 440, 668, 20
# Told apart with any common colour blindness; the dashes tell them apart in black and white.
_COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000")
_DASHES = ("none", "9 4", "2 3", "9 3 2 3", "5 5")
_MARKERS = (
    "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
    "M-4-4h8v8h-8z",
    "M0-5.5l5 9h-10z",
    "M0-5.5l5.5 5.5-5.5 5.5-5.5-5.5z",
    "M0 5.5l5-9h-10z",
    "M-1.5-5h3v3.5h3.5v3h-3.5v3.5h-3v-3.5h-3.5v-3h3.5z",
)


def _text(x: float, y: float, text: str, more: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" {more}>{escape(printable(text))}</text>'


def _marker(x: float, y: float, kind: int, colour: str, tip: str = "") -> str:
    fill = "white" if kind // len(_MARKERS) % 2 else colour
    style = f'transform="translate({x:.1f} {y:.1f})" fill="{fill}" stroke="{colour}"'
    return (
        f'<path d="{_MARKERS[kind % len(_MARKERS)]}" {style}><title>{escape(printable(tip))}</title></path>'
    )


def _stroke(series: int) -> str:
    colour, dashes = _COLOURS[series % len(_COLOURS)], _DASHES[series % len(_DASHES)]
    return f'fill="none" stroke="{colour}" stroke-width="1.8" stroke-dasharray="{dashes}"'


def _ticks(values: list[float]) -> list[float]:
    low, high = min([0.0, *values]), max([0.0, *values])
    reach = (high - low) or 1.0
    power = 10.0 ** math.floor(math.log10(reach / 7))
    step = next(size * power for size in (1, 2, 5, 10) if reach / (size * power) <= 8)
    return [n * step for n in range(math.floor(low / step), math.floor((low + reach) / step) + 2)]


def _positions(load_table: LoadTable, name: str) -> list[float]:
    """Where each value stands. Words and bars are evenly spaced."""
    ruleset, texts = load_table.given.ruleset, load_table.over[name]
    values = [read_value(ruleset.inputs[name], text, ruleset.bars) for text in texts]
    is_scaled = ruleset.inputs[name].form in ("number", "count") and None not in values
    values = values if is_scaled else list(range(len(texts)))
    low, reach = min(values), max(values) - min(values)
    shares = [(value - low) / reach if reach else 0.5 for value in values]
    return [_LEFT + 24 + share * (_RIGHT - _LEFT - 48) for share in shares]


def table_svg(load_table: LoadTable) -> str:
    down, *across = load_table.over
    found = [cell for cell in load_table.every_cell if cell.status == "found"]
    ticks = _ticks([cell.capacity.value.value for cell in found if cell.capacity and cell.capacity.value])
    reasons = list(dict.fromkeys(reason(cell, load_table) for cell in found))
    xs = _positions(load_table, down)
    series = load_table.over[across[0]] if across else ("",)
    legend, depth = _legend(across[0] if across else "", series, reasons)
    footer = list(_footer(load_table))
    start = max(_BOTTOM + 76, depth + 12)
    height = start + 15 * len(footer) + 8
    title = f"{title_of(load_table)}, by {' and '.join(load_table.over)}"
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height}" width="{_WIDTH}" '
        'role="img" font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#1a1a1a">',
        f"<title>{escape(title)}</title>",
        '<rect width="100%" height="100%" fill="white"/>',
        _text(_LEFT, 30, title, 'font-size="17" font-weight="bold"'),
        _text(_LEFT, 50, heading(load_table.given), 'fill="#555"'),
        *_axes(load_table, xs, ticks),
        *(part for column in range(len(series)) for part in _curve(load_table, column, xs, ticks, reasons)),
        *legend,
        *(_text(_LEFT, start + 15 * n, line, 'font-size="11" fill="#555"') for n, line in enumerate(footer)),
        "</svg>",
    ]
    return "\n".join(parts) + "\n"


def _height(value: float, ticks: list[float]) -> float:
    return _BOTTOM - (value - ticks[0]) / (ticks[-1] - ticks[0]) * (_BOTTOM - _TOP)


def _axes(load_table: LoadTable, xs: list[float], ticks: list[float]) -> Iterator[str]:
    name = next(iter(load_table.over))
    for tick in ticks:
        yield f'<path d="M{_LEFT} {_height(tick, ticks):.1f}H{_RIGHT}" stroke="#ddd"/>'
        yield _text(_LEFT - 8, _height(tick, ticks) + 4, f"{tick:.6g}", 'text-anchor="end"')
    free = -math.inf
    for x, text in sorted(zip(xs, load_table.over[name], strict=True)):
        if x - 3.6 * len(text) > free:
            free = x + 3.6 * len(text) + 6
            yield f'<path d="M{x:.1f} {_TOP}V{_BOTTOM}" stroke="#eee"/>'
            yield _text(x, _BOTTOM + 20, text, 'text-anchor="middle"')
    yield f'<path d="M{_LEFT} {_TOP}V{_BOTTOM}H{_RIGHT}" fill="none" stroke="#555"/>'
    label = f"{name}: {load_table.given.ruleset.inputs[name].label}"
    yield _text((_LEFT + _RIGHT) / 2, _BOTTOM + 44, label, 'text-anchor="middle"')
    yield _text(
        -(_TOP + _BOTTOM) / 2, 20, title_of(load_table), 'text-anchor="middle" transform="rotate(-90)"'
    )


def _curve(
    load_table: LoadTable, column: int, xs: list[float], ticks: list[float], reasons: list[str]
) -> list[str]:
    """The line breaks at a cell that has no number."""
    path, markers, is_joined = "", [], False
    for x, row in sorted(zip(xs, load_table.cells, strict=True), key=lambda pair: pair[0]):
        cell = row[column]
        if value := cell.capacity and cell.capacity.value:
            y, why = _height(value.value, ticks), reason(cell, load_table)
            path += f"{'L' if is_joined else 'M'}{x:.1f} {y:.1f}"
            tip = f"{', '.join(f'{name} = {cell.inputs[name]}' for name in load_table.over)}: {value}, {why}"
            markers.append(_marker(x, y, reasons.index(why), _COLOURS[column % len(_COLOURS)], tip))
        is_joined = bool(value)
    return [f'<path d="{path}" {_stroke(column)}/>', *markers]


def _legend(name: str, series: tuple[str, ...], reasons: list[str]) -> tuple[list[str], int]:
    parts, y = [], _TOP + 8
    if name:
        parts.append(_text(_LEGEND, y, name, 'font-weight="bold"'))
        for column, text in enumerate(series):
            y += _LINE
            parts += [f'<path d="M{_LEGEND} {y - 4}h32" {_stroke(column)}/>', _text(_LEGEND + 40, y, text)]
        y += 2 * _LINE
    parts.append(
        _text(_LEGEND, y, "Governed by" if reasons else "No cell has a capacity", 'font-weight="bold"')
    )
    for kind, text in enumerate(reasons):
        parts.append(_marker(_LEGEND + 8, y + _LINE - 4, kind, "#555" if name else _COLOURS[0]))
        for line in textwrap.wrap(text, 30):
            y += _LINE
            parts.append(_text(_LEGEND + 24, y, line))
    return parts, y


def _footer(load_table: LoadTable) -> Iterator[str]:
    texts = ["Only the marked points were worked out; the lines between them are a guide."]
    if lacking := sum(cell.status != "found" for cell in load_table.every_cell):
        texts[0] += f" Not drawn, for want of a capacity: {lacking} of {len(load_table.every_cell)} cells."
    notes = notes_of(load_table)
    notes["For review"] = [", ".join(item.partition(":")[0] for item in notes["For review"])] * bool(
        notes["For review"]
    )
    texts += [
        f"{title}: {'; '.join(item.rstrip('.') for item in items)}."
        for title, items in notes.items()
        if items
    ]
    for text in (*texts, DISCLAIMER):
        yield from textwrap.wrap(text, 150)
