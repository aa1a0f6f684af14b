"""The values to try for one input, and what moves along with each."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np

from clausework.base.errors import Refusal
from clausework.evaluation.columns import Column, Frame, watching_floats
from clausework.evaluation.evaluator import evaluate
from clausework.evaluation.reading import read_value
from clausework.packs.candidates import Candidates, read_candidates, stepped
from clausework.packs.model import Input
from clausework.packs.shelf import Shelf
from clausework.quantities.dimensions import LENGTH
from clausework.quantities.parsing import parse_quantity
from clausework.quantities.quantity import Quantity
from clausework.quantities.rounding import TOLERANCE, rounded
from clausework.quantities.systems import System
from clausework.quantities.units import unit
from clausework.sizing.bench import Array
from clausework.sizing.scanning import text_of, typical
from clausework.sizing.subjects import Changes, Subject, refusal

_FOLLOWER_FIGURES = 7


@dataclass(frozen=True)
class Followers:
    """The inputs that move with one, for each of its values, in base units."""

    subject: Subject
    columns: dict[str, Array]

    @classmethod
    def of(cls, subject: Subject, name: str, values: Array, fixed: Collection[str] = ()) -> "Followers":
        """Only an input that is given as one value follows, and not if it is in `fixed`."""
        variable, givens = subject.sizing.variable(name), subject.design.givens

        def can_follow(other: str) -> bool:
            is_plain = other in givens and givens[other].value is not None and not subject.worked_out(other)
            return is_plain and other not in fixed

        old = subject.result.row.givens.get(name)
        shift = values - old.value if old and old.value is not None else None
        columns = {
            o: givens[o].value + shift for o in variable.together if can_follow(o) and shift is not None
        }
        frame = Frame(len(values), subject.ruleset.bars, dict(subject.result.row.outcome.frame.columns))
        frame.columns |= {other: Column(column) for other, column in (columns | {name: values}).items()}
        for other in filter(can_follow, variable.then):
            with watching_floats():
                found = evaluate(variable.then[other], frame)
            column = np.where(found.state == 0, found.values, givens[other].value)
            columns[other] = np.broadcast_to(column, len(values))
            frame.columns[other] = Column(columns[other])
        return cls(subject, columns)

    def changes(self, index: int) -> Changes:
        """Each in the unit in which it was typed. One that stays as it is, is left out."""
        changes = {}
        for name, column in self.columns.items():
            given = self.subject.design.givens[name]
            if abs(column[index] - given.value) > TOLERANCE * abs(given.value):
                value = Quantity.from_base(column[index], parse_quantity(given.text).unit)
                changes[name] = text_of(rounded(value.value, _FOLLOWER_FIGURES), value.unit)
        return changes


@dataclass(frozen=True)
class Axis:
    name: str
    texts: tuple[str, ...]
    columns: dict[str, Array]  # of the input, the bar size that it fills, and its followers
    followers: Followers
    pieces: Array  # the number of bars in each

    def changes(self, index: int) -> Changes:
        return {self.name: self.texts[index]} | self.followers.changes(index)


def axis_of(subject: Subject, name: str, narrowed: str, varied: Collection[str]) -> Axis:
    """`varied` holds all the inputs that have an axis. Raises InputError."""
    spec, bars = subject.ruleset.inputs[name], subject.ruleset.bars
    texts = [text for text in values_to_try(subject, name, narrowed) if text != "none"]
    if (size := _fixed_size(subject, spec, varied)) is not None:
        texts = [text for text in texts if _largest(subject, text) in (None, size)]
    if not texts:
        message = f"no value is left to try for {name}. Its bars must be of the size that {spec.size} has."
        raise refusal(message if spec.size else f"no value is left to try for {name}.", name, subject.mark)
    values = np.array([read_value(spec, text, bars) for text in texts], float)
    followers = Followers.of(subject, name, values, varied)
    columns = {name: values} | followers.columns
    filled = subject.size_of(name)
    sizes = [_largest(subject, text) for text in texts] if filled else []
    if any(sizes):
        present = subject.design.givens.get(filled)
        if not present and not all(sizes):
            raise refusal(f"list only bars for {name}, or only areas.", name, subject.mark)
        columns[filled] = np.array([size or (present and present.value) for size in sizes], float)
    groups = [bars.groups(text) if spec.form == "bars" else None for text in texts]
    pieces = np.array([sum(count for count, _ in group or ()) for group in groups])
    return Axis(name, tuple(texts), columns, followers, pieces)


def _largest(subject: Subject, text: str) -> float | None:
    return max((bar.diameter for _, bar in subject.ruleset.bars.groups(text) or ()), default=None)


def _fixed_size(subject: Subject, spec: Input, varied: Collection[str]) -> float | None:
    """The bar size, where other bars that share it are not varied."""
    for name, given in subject.design.givens.items():
        is_partner = spec.size and subject.ruleset.inputs[name].size == spec.size and name not in varied
        if is_partner and (size := _largest(subject, given.text)):
            return size
    return None


def values_to_try(subject: Subject, name: str, narrowed: str = "") -> Sequence[str]:
    """The user's; or else those of the design file; or else those of the general rules."""
    spec, bars = subject.ruleset.inputs[name], subject.ruleset.bars
    if name in subject.sizing.fixed:
        raise refusal(f"{name} cannot be varied. {subject.sizing.fixed[name]}", name, subject.mark)
    known = _known(subject, spec)
    try:
        texts = (read_candidates(spec, narrowed, bars, known) if narrowed else known).texts
        for text in texts:
            read_value(spec, text, bars)
    except Refusal as problem:
        raise refusal(f"in the values to try for {name}, {problem}", name, subject.mark) from None
    if not texts:
        like = f"{name}={Quantity(1, spec.unit)}..{Quantity(9, spec.unit)} by {Quantity(1, spec.unit)}"
        raise refusal(
            f'the pack lists no values to try for {name}. Give them, like "{like}".', name, subject.mark
        )
    return texts


@cache
def _general() -> Any:
    return Shelf().document("design.yaml")


def _known(subject: Subject, spec: Input) -> Candidates:
    declared, bars = subject.sizing.variable(spec.name).candidates, subject.ruleset.bars
    if spec.form in ("bar", "bars"):
        if declared and declared.values and spec.form == "bars":
            return declared
        sizes = _bar_sizes(subject, spec, (declared.sizes or declared.values) if declared else ())
        if spec.form == "bar":
            return Candidates(sizes)
        counted = (
            declared
            if declared and declared.counts
            else read_candidates(spec, _general()["bar_counts"], bars)
        )
        return replace(counted, sizes=sizes)
    if spec.form == "count":
        return declared or read_candidates(spec, _general()["counts"], bars)
    if spec.form == "number" and unit(spec.unit).dimension == LENGTH:
        return _lengths(subject, spec, declared)
    return declared or Candidates()


def _bar_sizes(subject: Subject, spec: Input, declared: tuple[str, ...]) -> tuple[str, ...]:
    """Of the family, and with the letter, that the check already uses."""
    general, bars, givens = _general(), subject.ruleset.bars, subject.design.givens
    letter = declared[0][0] if declared else "#" if subject.ruleset.pack.units == "us" else general["letter"]
    others = (name for name, other in subject.ruleset.inputs.items() if other.form in ("bar", "bars"))
    for name in (name for name in (spec.name, *others) if name in givens and givens[name].value):
        is_one = subject.ruleset.inputs[name].form == "bar"
        if groups := [(1, bars.bar(givens[name].text))] if is_one else bars.groups(givens[name].text):
            used = groups[0][1].name[0]
            letter = used if name == spec.name or "#" in (used, letter) else letter
            break
    if declared and (letter == "#") == (declared[0][0] == "#"):
        return tuple(letter + size[1:] for size in declared)
    if letter == "#":
        return read_candidates(replace(spec, form="bar"), general["numbered"], bars).values
    return tuple(letter + size for size in general["round"])


def _lengths(subject: Subject, spec: Input, declared: Candidates | None) -> Candidates:
    """In steps of the system in which the length was typed."""
    general, given = _general(), subject.design.givens.get(spec.name)
    system: System = subject.units or subject.ruleset.pack.units
    if given and given.value and given.origin == "given" and not subject.units:
        system = "us" if unit(parse_quantity(given.text).unit).is_us else "si"
    steps = [parse_quantity(text) for text in general["steps"][system]]
    if declared:
        if not (own := declared.step) or unit(own.unit).is_us == (system == "us"):
            return declared
        ends = sorted(parse_quantity(text).base for text in declared.values)
        low, high, step = ends[0], ends[-1], min(steps, key=lambda other: abs(np.log(other.base / own.base)))
    elif size := typical(subject, spec.name):
        low, high = size / float(general["reach"]), size * float(general["reach"])
        fitting = [s for s in steps if s.base * float(general["steps_in_value"]) <= size * (1 + TOLERANCE)]
        step = (fitting or steps[:1])[-1]
    else:
        return Candidates()
    try:
        return Candidates(tuple(map(str, stepped(Quantity(low, "m"), Quantity(high, "m"), step))), step=step)
    except Refusal:  # too many steps: the user must give a range
        return Candidates(step=step)
