"""One check with its inputs read: plain values, service loads and links."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from clausework.base.errors import Problem, Refusal
from clausework.base.strict_yaml import place_of
from clausework.evaluation.attestations import Attestation, read_attestations
from clausework.evaluation.givens import Givens, read_givens
from clausework.packs.library import Library
from clausework.packs.model import COMBINATIONS, Ruleset
from clausework.projects.casefile import Case, Entry
from clausework.projects.combinations import (
    LoadRules,
    ServiceLoads,
    load_options,
    read_load_rules,
    read_service_loads,
)
from clausework.projects.links import Link, is_link, read_link


@dataclass(frozen=True)
class Design:
    entry: Entry
    ruleset: Ruleset
    givens: Givens
    attestations: dict[str, Attestation]
    links: dict[str, Link] = field(default_factory=dict)
    service: ServiceLoads = field(default_factory=dict)
    loads: LoadRules | None = None
    load_attestations: dict[str, Attestation] = field(default_factory=dict)

    @property
    def has_factored_load(self) -> bool:
        """Whether one is given as a plain value, which acts whatever the service loads do."""
        return any(self.ruleset.inputs[name].load == "factored" for name in self.givens)

    @property
    def sources(self) -> list[str]:
        """The marks that it takes values from."""
        return list(dict.fromkeys(mark for link in self.links.values() for mark, _ in link.sources.values()))


def combinations_of(library: Library, code: str) -> Ruleset | None:
    return library.ruleset(code, COMBINATIONS) if library.nearest(code, f"{COMBINATIONS}.yaml") else None


def names_taken(library: Library, ruleset: Ruleset, asked: Mapping[str, Any]) -> set[str]:
    """Those of the names that a check takes: its inputs, and the options of its code's combinations."""
    taken = set(asked) & set(ruleset.inputs)
    if taken != set(asked) and (rules := combinations_of(library, ruleset.code)):
        taken |= set(asked) & set(load_options(rules))
    return taken


def read_design(
    entry: Entry, case: Case, rulesets: Mapping[str, Ruleset], library: Library, problems: list[Problem]
) -> Design:
    """`rulesets` holds that of every check, by mark."""
    ruleset = rulesets[entry.mark]
    shared = names_taken(library, ruleset, case.shared) - set(entry.inputs)
    raw = {name: value for name, value in case.shared.items() if name in shared} | entry.inputs
    options = {name: raw.pop(name) for name in names_taken(library, ruleset, raw) - set(ruleset.inputs)}
    by_kind = [
        n for n, v in raw.items() if isinstance(v, Mapping) and n in ruleset.inputs and ruleset.inputs[n].load
    ]
    linked = [name for name, value in raw.items() if is_link(value) and name in ruleset.inputs]
    attest = {k: v for k, v in entry.attest.items() if not str(k).startswith(f"{COMBINATIONS}.")}
    rules = combinations_of(library, ruleset.code) if by_kind or options or attest != entry.attest else None
    plain = {name: value for name, value in raw.items() if name not in (*by_kind, *linked)}
    design = Design(
        entry,
        ruleset,
        read_givens(ruleset, plain, problems, entry.place),
        read_attestations(ruleset, attest if rules else entry.attest, problems),
    )
    if rules:
        own = {name: value for name, value in raw.items() if name in load_options(rules) and name in plain}
        others = {key: value for key, value in entry.attest.items() if key not in attest}
        design = replace(
            design,
            loads=read_load_rules(rules, case.loads | own | options, problems),
            load_attestations=read_attestations(rules, others, problems),
        )
    for name in (*by_kind, *linked):
        spec, place = ruleset.inputs[name], place_of(name, entry.place)
        try:
            if name in linked:
                design.links[str(name)] = read_link(spec, raw[name], place, rulesets)
            else:
                given = replace(read_service_loads(spec, raw[name], ruleset, design.loads), place=place)
                (design.service if spec.load == "factored" else design.givens)[str(name)] = given
        except Refusal as refusal:
            message = str(refusal) if name in str(refusal) else f"in {name}, {refusal}"
            problems.append(Problem(refusal.kind, message, place, str(name)))
    return design
