"""Checks a whole case, in the order that its links call for, and sums up its assemblies."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import networkx as nx

from clausework.base.errors import InputError, Problem, suggestion
from clausework.base.strict_yaml import place_of
from clausework.base.version import __version__
from clausework.evaluation.givens import unknown_input
from clausework.evaluation.result import Result
from clausework.evaluation.statuses import Status, gravest
from clausework.packs.library import Library
from clausework.packs.model import Ruleset
from clausework.projects.assemblies import Assembly
from clausework.projects.casefile import Case, Entry
from clausework.projects.checking import Checked, check_design
from clausework.projects.designs import Design, names_taken, read_design
from clausework.quantities.systems import System

RESULT_FORMAT = 1


@dataclass(frozen=True)
class Project:
    """The results of a file. `checks` are in the file's order, and `load_path` is that of evaluation."""

    checks: tuple[Result, ...]
    details: dict[str, str] = field(default_factory=dict)
    name: str = ""
    load_path: tuple[str, ...] = ()
    designs: dict[str, Design] = field(default_factory=dict, repr=False)

    @property
    def verdict(self) -> Status:
        return gravest(check.verdict for check in self.checks)

    @cached_property
    def by_mark(self) -> dict[str, Result]:
        return {check.mark: check for check in self.checks}

    def check(self, mark: str) -> Result:
        if mark not in self.by_mark:
            message = f"there is no check marked {mark}.{suggestion(mark, self.by_mark)}"
            raise InputError(Problem("unknown-mark", message))
        return self.by_mark[mark]

    @cached_property
    def assemblies(self) -> tuple[Assembly, ...]:
        parts: dict[str, list[Result]] = {}
        for check in map(self.check, self.load_path):
            parts.setdefault(check.assembly, []).append(check)
        return tuple(Assembly(name, tuple(checks)) for name, checks in parts.items() if name)

    @property
    def is_one_assembly(self) -> bool:
        """If so, the table of its parts lists every check."""
        return any(len(assembly.parts) == len(self.checks) for assembly in self.assemblies)

    def to_json(self) -> dict[str, Any]:
        return {
            "format": RESULT_FORMAT,
            "version": __version__,
            "verdict": self.verdict.value,
            **({"project": self.details} if self.details else {}),
            **(
                {"assemblies": [assembly.to_json() for assembly in self.assemblies]}
                if self.assemblies
                else {}
            ),
            "checks": [check.to_json() for check in self.checks],
        }


def check_case(case: Case, library: Library, units: System | None = None) -> Project:
    """Raises InputError with every fault of the case."""
    problems = list(case.problems)
    if units not in (None, "us", "si"):
        problems.append(Problem("bad-value", f"units is us or si, not {units}."))
    designs = read_designs(case, library, problems)
    order = load_path(designs, problems)
    checked: dict[str, Checked] = {}
    for mark in order:
        if all(source in checked for source in designs[mark].sources):
            try:
                checked[mark] = check_design(designs[mark], checked, units)
            except InputError as error:
                problems += [replace(problem, mark=mark) for problem in error.problems]
    if problems:
        raise InputError(*{(p.place, p.message): p for p in reversed(problems)}.values())
    results = tuple(checked[mark].result for mark in designs)
    return Project(results, case.project, case.name, tuple(order), designs)


def read_designs(case: Case, library: Library, problems: list[Problem]) -> dict[str, Design]:
    entries, rulesets = _entries_and_rulesets(case, library, problems)
    designs = {}
    for mark in rulesets:
        own: list[Problem] = []
        designs[mark] = read_design(entries[mark], case, rulesets, library, own)
        problems += [replace(problem, mark=mark) for problem in own]
    if rulesets and len(rulesets) == len(entries):
        check_shared(case, list(dict.fromkeys(rulesets.values())), library, problems)
    return designs


def _entries_and_rulesets(
    case: Case, library: Library, problems: list[Problem]
) -> tuple[dict[str, Entry], dict[str, Ruleset]]:
    entries: dict[str, Entry] = {}
    rulesets = {}
    for entry in case.entries:
        if (first := entries.setdefault(entry.mark, entry)) is not entry:
            message = (
                f"the mark {entry.mark} is already used on line {first.place.line}. Give each check its own."
            )
            problems.append(Problem("repeated-mark", message, entry.place))
        elif entry.code and entry.type:
            try:
                rulesets[entry.mark] = library.ruleset(entry.code, entry.type)
            except InputError as error:
                problems += [p if p.place.file else replace(p, place=entry.place) for p in error.problems]
    return entries, rulesets


def check_shared(case: Case, rulesets: list[Ruleset], library: Library, problems: list[Problem]) -> None:
    taken = {name for ruleset in rulesets for name in names_taken(library, ruleset, case.shared)}
    for name in (name for name in case.shared if name not in taken):
        if len(rulesets) == 1 or name in rulesets[0].pack.not_inputs:
            problems.append(unknown_input(rulesets[0], name, place_of(name)))
        else:
            hint = suggestion(name, dict.fromkeys(known for ruleset in rulesets for known in ruleset.inputs))
            problems.append(
                Problem("unknown-input", f"no check takes {name}.{hint}", place_of(name), str(name))
            )


def load_path(designs: Mapping[str, Design], problems: list[Problem]) -> list[str]:
    """The marks in the file's order, except that each follows those it takes values from."""
    if not any(design.links for design in designs.values()):
        return list(designs)
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(designs)
    graph.add_edges_from((mark, source) for mark, design in designs.items() for source in design.sources)
    if not nx.is_directed_acyclic_graph(graph):
        path = [edge[0] for edge in nx.find_cycle(graph)]
        message = (
            f"these checks take values from each other: {' -> '.join([*path, path[0]])}. Break the circle."
        )
        problems.append(Problem("cycle", message, next(iter(designs[path[0]].links.values())).place))
    return list(nx.dfs_postorder_nodes(graph))
