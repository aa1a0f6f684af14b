"""The dependency graph, the order of evaluation, and the loops that roots are found in."""

from collections.abc import Mapping

import networkx as nx

from clausework.base.errors import PackError, Problem
from clausework.base.shapes import Shapes
from clausework.language.tree import names
from clausework.packs.model import Input, Loop, Provision


def dependency_graph(inputs: Mapping[str, Input], rules: Mapping[str, Provision]) -> "nx.DiGraph[str]":
    """An edge runs from each provision to what it uses. A field of a list counts as the list."""
    owner = {column: spec.name for spec in inputs.values() for column, _ in spec.columns()}
    owner |= {name: name for name in rules}
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from([*rules, *inputs])
    graph.add_edges_from(
        (name, owner[used]) for name, rule in rules.items() for used in rule.uses if used in owner
    )
    return graph


def ordered(
    graph: "nx.DiGraph[str]", rules: Mapping[str, Provision], shapes: Shapes
) -> tuple[list[str], dict[str, Loop]]:
    """The provisions as written, each preceded by what it needs; and the loops, by their unknowns."""
    acyclic = graph.copy()
    groups = []
    for group in nx.strongly_connected_components(graph):
        if unknowns := tuple(name for name in rules if name in group and rules[name].role == "solve"):
            _open_loop(acyclic, group, unknowns, rules)
            _check_unknowns(unknowns, graph, group, rules, shapes)
            groups.append((unknowns, group))
    _refuse_cycle(acyclic, rules, shapes)
    order = [name for name in nx.dfs_postorder_nodes(acyclic) if name in rules]
    loops = [Loop(found, tuple(n for n in order if n in group and n not in found)) for found, group in groups]
    return order, {name: loop for loop in loops for name in loop.unknowns}


def _open_loop(
    graph: "nx.DiGraph[str]", group: set[str], unknowns: tuple[str, ...], rules: Mapping[str, Provision]
) -> None:
    """An unknown waits for all that its loop takes from outside, and not for its own equation."""
    outside = [used for name in rules if name in group for used in graph[name] if used not in group]
    for name in unknowns:
        rule = rules[name]
        before = {
            used for formula in rule.formulas if formula is not rule.body for used in names(formula.tree)
        }
        graph.remove_edges_from([(name, used) for used in group - before])
        graph.add_edges_from((name, used) for used in outside)


def _check_unknowns(
    unknowns: tuple[str, ...],
    graph: "nx.DiGraph[str]",
    group: set[str],
    rules: Mapping[str, Provision],
    shapes: Shapes,
) -> None:
    first = rules[unknowns[0]]
    if len(group) == 1 and not graph.has_edge(first.name, first.name):
        shapes.fault("bad-shape", f"the equation of {first.name} does not depend on it.", first.place)
    wanted = ("low", "start")[len(unknowns) > 1]
    if len(unknowns) > 2 or any(rules[name].search[0][0] != wanted for name in unknowns):
        message = f"cannot solve for {', '.join(unknowns)}: one unknown needs between, and two need start."
        shapes.fault("bad-shape", message, first.place)


def _refuse_cycle(graph: "nx.DiGraph[str]", rules: Mapping[str, Provision], shapes: Shapes) -> None:
    if nx.is_directed_acyclic_graph(graph):
        return
    path = [edge[0] for edge in nx.find_cycle(graph)]
    message = f"these depend on each other: {' -> '.join([*path, path[0]])}. Break the cycle, or use solve."
    raise PackError(*shapes.problems, Problem("cycle", message, rules[path[0]].place))
