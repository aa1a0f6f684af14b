"""What a pack holds, once it is read."""

import hashlib
import json
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal

import networkx as nx

from clausework.base.errors import NOWHERE, Place
from clausework.language.kinds import ANY, TRUTH, Kind
from clausework.language.tree import Node, Notes, names
from clausework.quantities.bars import BarTable
from clausework.quantities.dimensions import LENGTH
from clausework.quantities.systems import System
from clausework.quantities.units import unit

STANDINGS = ("source", "confirmed", "unconfirmed")
COMBINATIONS = "combinations"  # the file of load combinations is read like a type
Role = Literal["value", "solve", "require", "scope", "review"]
ROLES: tuple[Role, ...] = ("value", "solve", "require", "scope", "review")


@dataclass(frozen=True)
class Pack:
    code: str
    title: str
    short: str
    units: System
    standing: str
    based_on: str = ""
    research: bool = False
    is_users: bool = False  # from a user's folder, such as an office standard
    cautions: tuple[str, ...] = ()
    not_inputs: Mapping[str, str] = field(default_factory=dict)
    raw: Mapping[str, Any] = field(default_factory=dict, repr=False)


@dataclass(frozen=True)
class Formula:
    tree: Node
    place: Place = field(default=NOWHERE, compare=False)


@dataclass(frozen=True)
class Restriction:
    """Input is refused where `holds` is false. Without a reason, the message quotes the bound."""

    input: str
    holds: Formula
    because: str = ""


@dataclass(frozen=True)
class Input:
    name: str
    label: str
    form: str = "number"  # or count, boolean, choice, bar, bars, records
    unit: str = ""
    choices: tuple[str, ...] = ()
    bounds: tuple[tuple[str, Formula], ...] = ()  # an operator, and what stands to its right
    usual: tuple[float, float] | None = None
    default: Any = None
    assumption: str = ""
    optional: bool = False
    may_be_none: bool = False
    load: str = ""
    opposite: str = ""
    unread: str = ""  # why it is taken although no formula reads it
    basis: str = ""  # of a kind of load: the level at which the combinations expect it
    both_ways: bool = False
    size: str = ""
    is_list: bool = False
    fields: tuple["Input", ...] = ()
    help: str = ""
    clause: str = ""
    symbol: str = ""
    place: Place = NOWHERE

    @property
    def kind(self) -> Kind:
        forms = {
            "boolean": TRUTH,
            "choice": Kind("word", choices=self.choices),
            "bar": Kind("number", LENGTH, is_bar=True),
        }
        kind = forms.get(self.form) or Kind("number", unit(self.unit).dimension)
        return replace(kind, over=self.name if self.is_list else "")

    def columns(self) -> Iterator[tuple[str, "Input"]]:
        """The names that formulas know it by: its own, and those of its fields."""
        yield self.name, self
        yield from ((f"{self.name}.{part.name}", part) for part in self.fields)


@dataclass(frozen=True)
class Provision:
    name: str
    role: Role
    body: Formula  # of a review item: the names that it concerns, none meaning all
    notes: Notes
    when: tuple[Formula, ...] = ()
    search: tuple[tuple[str, Formula], ...] = ()  # of a root: low and high; or start, scale and within
    unit: str = ""
    choices: tuple[str, ...] = ()
    of: str = ""
    failure: str = ""
    guards: tuple[str, ...] = ()
    no_solution: str = ""
    label: str = ""
    symbol: str = ""
    is_parameter: bool = False  # a formula handed to a module
    pack: str = ""  # the pack that wrote it, or last changed it
    place: Place = NOWHERE
    kind: Kind = ANY

    @property
    def is_value(self) -> bool:
        return self.role in ("value", "solve")

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return *self.when, self.body, *(formula for _, formula in self.search)

    @cached_property
    def uses(self) -> list[str]:
        found = [name for formula in self.formulas for name in names(formula.tree)]
        return list(dict.fromkeys([*found, *self.guards]))

    def mapped(self, change: Callable[[Formula], Formula]) -> "Provision":
        """With `change` applied to each of its formulas."""
        search = tuple((key, change(formula)) for key, formula in self.search)
        return replace(self, when=tuple(map(change, self.when)), body=change(self.body), search=search)


@dataclass(frozen=True)
class Loop:
    """Unknowns that are found together, and the values between them and their equations."""

    unknowns: tuple[str, ...]
    steps: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Ruleset:
    """One type under one code, with its modules in place: checked, and in the order of evaluation."""

    pack: Pack
    type: str
    title: str
    about: str
    inputs: dict[str, Input]
    provisions: dict[str, Provision]
    restrictions: tuple[Restriction, ...]
    loops: dict[str, Loop]  # by each unknown
    lists: dict[str, str]  # each list, and the one that it was cut from
    graph: "nx.DiGraph[str]"  # from each name to those that it uses
    cautions: tuple[str, ...]
    leaves_out: tuple[str, ...]
    template: dict[str, Any]
    bars: BarTable
    packs: dict[str, Pack]  # every pack that it draws on
    files: dict[str, str]  # the text of every file that it was read from

    @property
    def code(self) -> str:
        return self.pack.code

    def id_of(self, name: str) -> str:
        return f"{self.type}.{name}"

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(json.dumps(self.files, sort_keys=True).encode()).hexdigest()

    @cached_property
    def declared(self) -> dict[str, Input | Provision]:
        """All that a formula may name: inputs, their fields, and provisions."""
        columns = {name: part for spec in self.inputs.values() for name, part in spec.columns()}
        return {**columns, **self.provisions}

    @cached_property
    def kinds(self) -> dict[str, Kind]:
        values = {name: rule.kind for name, rule in self.provisions.items() if rule.is_value}
        return input_kinds(self.inputs) | values

    def inputs_behind(self, name: str) -> list[str]:
        """The inputs that a provision can depend on, in any branch."""
        behind = nx.descendants(self.graph, name) | {name}
        return [spec for spec in self.inputs if spec in behind]

    def dependents(self, name: str) -> list[str]:
        """The provisions that can depend on an input or a provision, in any branch."""
        ahead = nx.ancestors(self.graph, name)
        return [rule for rule in self.provisions if rule in ahead]


def input_kinds(inputs: Mapping[str, Input]) -> dict[str, Kind]:
    return {
        name: replace(part.kind, over=spec.kind.over)
        for spec in inputs.values()
        for name, part in spec.columns()
    }
