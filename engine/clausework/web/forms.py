"""What the page needs to build the form of a type."""

from typing import Any

from clausework.packs.library import Library
from clausework.packs.model import Input, Ruleset
from clausework.projects.combinations import load_kinds, load_options
from clausework.projects.designs import combinations_of
from clausework.quantities.systems import System, in_system
from clausework.quantities.units import unit
from clausework.reports.catalogue import input_json

_SYSTEMS: tuple[System, ...] = ("us", "si")


def form_json(library: Library, ruleset: Ruleset) -> dict[str, Any]:
    loads = combinations_of(library, ruleset.code)
    names = dict.fromkeys([*ruleset.template, *ruleset.inputs])
    return {
        "code": ruleset.code,
        "type": ruleset.type,
        "title": ruleset.title,
        "about": ruleset.about,
        "units": ruleset.pack.units,
        "inputs": [_field(ruleset, ruleset.inputs[name]) for name in names if name in ruleset.inputs],
        "example": ruleset.template,
        "linkable": [
            {"name": name, "label": _label(ruleset, name), "measures": _measures(ruleset.declared[name].unit)}
            for name, kind in ruleset.kinds.items()
            if kind.base == "number" and not kind.over
        ],
        "load_kinds": [
            {"name": name, "label": spec.label, "basis": spec.basis}
            for name, spec in (load_kinds(loads) if loads else {}).items()
        ],
        "load_options": [_field(loads, loads.inputs[name]) for name in load_options(loads)] if loads else [],
    }


def _field(ruleset: Ruleset, spec: Input) -> dict[str, Any]:
    own = ruleset.pack.units
    return input_json(spec) | {
        "units": {
            system: spec.unit if system == own else in_system(spec.unit, system) for system in _SYSTEMS
        },
        "measures": _measures(spec.unit),
        "clauses": _clauses(ruleset, spec),
        "fields": [_field(ruleset, part) for part in spec.fields],
    }


def _clauses(ruleset: Ruleset, spec: Input) -> list[str]:
    """Where the source defines it, and the clauses that read it."""
    readers = (rule for rule in ruleset.provisions.values() if spec.name in rule.uses)
    return list(filter(None, dict.fromkeys([spec.clause, *(rule.notes.clause for rule in readers)])))


def _label(ruleset: Ruleset, name: str) -> str:
    return ruleset.declared[name].label or ruleset.provisions[name].notes.says


def _measures(symbol: str) -> str:
    """Alike for quantities of one dimension."""
    return ",".join(f"{float(power):g}" for power in unit(symbol).dimension)
