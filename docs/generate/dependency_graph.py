"""A type's provisions as a picture: each stands to the right of those that it uses."""

from statistics import mean

import networkx as nx

from clausework.packs.model import Ruleset

_ROW, _GAP, _LETTER = 22, 36, 6.7
_FILLS = {"require": "#dbeafe", "scope": "#fef3c7", "review": "#ede9fe"}


def graph_svg(ruleset: Ruleset) -> str:
    graph = ruleset.graph.subgraph(ruleset.provisions).copy()
    order = {name: index for index, name in enumerate(ruleset.provisions)}
    # The equation of a root points ahead in the order; without those edges the graph has layers.
    graph.remove_edges_from([(user, used) for user, used in graph.edges if order[used] >= order[user]])
    boxes: dict[str, tuple[float, float, float]] = {}
    left = 4.0
    for layer in nx.topological_generations(graph.reverse()):
        wish = {name: mean([boxes[used][1] for used in graph[name]] or [0]) for name in layer}
        width, top = max(map(len, layer)) * _LETTER + 10, 4.0 - _ROW
        for name in sorted(layer, key=lambda name: (wish[name], order[name])):
            top = max(top + _ROW, wish[name] - _ROW * len(layer) / 2)
            boxes[name] = left, top, width
        left += width + _GAP
    height = max(top for _, top, _ in boxes.values()) + _ROW
    shapes = [_edge(boxes[used], boxes[user]) for user, used in graph.edges]
    for name, (x, y, width) in boxes.items():
        fill = _FILLS.get(ruleset.provisions[name].role, "#f8fafc")
        shapes.append(
            f'<rect x="{x:.0f}" y="{y:.0f}" width="{width:.0f}" height="17" fill="{fill}" stroke="#64748b"/>'
        )
        shapes.append(f'<text x="{x + 5:.0f}" y="{y + 12:.0f}">{name}</text>')
    size = f'width="{left - _GAP + 4:.0f}" height="{height:.0f}"'
    font = 'font-family="monospace" font-size="11"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} {font}>{"".join(shapes)}</svg>'


def _edge(start: tuple[float, float, float], end: tuple[float, float, float]) -> str:
    x1, y1, x2, y2 = (round(v) for v in (start[0] + start[2], start[1] + 8, end[0], end[1] + 8))
    return f'<path d="M{x1} {y1}C{x1 + 24} {y1} {x2 - 24} {y2} {x2} {y2}" fill="none" stroke="#94a3b8"/>'
