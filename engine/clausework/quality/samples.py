"""Seeded random designs round a type's examples, for finding inputs that show a fault."""

import random
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from clausework.evaluation.givens import Givens, with_defaults
from clausework.evaluation.reading import Given
from clausework.packs.model import Input, Ruleset

_FACTORS = (0, 0.1, 0.25, 0.5, 0.7, 0.9, 1.1, 1.4, 2, 4, 10)


def samples(ruleset: Ruleset, seeds: Sequence[Givens], count: int, seed: int = 0) -> list[Givens]:
    """Some are outside the inputs' ranges. Each has its defaults."""
    chance = random.Random(seed)
    starts = list(seeds) or [{}]
    everything = {name: given for start in starts for name, given in start.items()}
    rows = []
    for _ in range(count):
        row = with_defaults(ruleset, (everything if chance.random() < 0.5 else {}) | chance.choice(starts))
        share = chance.choice((0.1, 0.2, 0.4))
        for name, spec in ruleset.inputs.items():
            if not spec.is_list and chance.random() < (0.4 if spec.form in ("choice", "boolean") else share):
                old = row.get(name) or everything.get(name) or Given(1.0)
                row[name] = replace(
                    old, value=_other_value(ruleset, spec, old.value, chance), text="", origin="given"
                )
        rows.append(row)
    return rows


def _other_value(ruleset: Ruleset, spec: Input, old: Any, chance: random.Random) -> Any:
    if spec.may_be_none and chance.random() < 0.3:
        return None
    if spec.form == "choice":
        return chance.choice(spec.choices)
    if spec.form == "boolean":
        return chance.random() < 0.5
    if spec.form == "bar":
        sizes = ruleset.bars.sizes.values()
        return chance.choice(
            [bar.diameter for bar in sizes if (bar.name[0] == "#") == (ruleset.pack.units == "us")]
        )
    value = (old or (spec.usual[1] / 20 if spec.usual else 1.0)) * chance.choice(_FACTORS)
    return float(round(value)) if spec.form == "count" else value
