"""Reads the arrays and single values that a program gives to `check_many`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, overload

import numpy as np

from clausework.base.errors import NOWHERE, InputError, Problem, Refusal
from clausework.evaluation.columns import MISSING, Column
from clausework.evaluation.givens import unknown_input
from clausework.evaluation.reading import example_of
from clausework.packs.library import Library
from clausework.packs.model import Input, Ruleset
from clausework.projects.casefile import Case
from clausework.quantities.dimensions import PLAIN
from clausework.quantities.units import unit
from clausework.schedules.binding import inputs_and_kinds
from clausework.schedules.books import EVERY_ROW, Book, Part
from clausework.schedules.fields import Field, Reading, beyond_limits, distinct
from clausework.schedules.headings import read_heading, unit_for
from clausework.schedules.results import Array

_MOST_FAULTS = 20
_SAMPLE, _BLOCK = 512, 8192


@dataclass(frozen=True, eq=False)
class _Numbers(Field):
    """`cells` are floats in base units, which have been checked. `codes` is true where one is masked."""

    def raw(self, row: int) -> str | None:
        if self.codes is not None and self.codes[row]:
            return None
        return f"{self.cells[row] / unit(self.unit).size:.15g} {self.unit}".rstrip()

    @cached_property
    def reading(self) -> Reading:
        return Reading(Column(self.cells, 0 if self.codes is None else self.codes * np.uint8(MISSING)))


@dataclass(frozen=True)
class _Texts(Sequence[str]):
    """The same text for each row, or else its number, without a list of a million."""

    size: int
    text: str = ""

    def __len__(self) -> int:
        return self.size

    @overload
    def __getitem__(self, row: int) -> str: ...
    @overload
    def __getitem__(self, row: slice) -> list[str]: ...
    def __getitem__(self, row: int | slice) -> str | list[str]:
        found = range(1, self.size + 1)[row]
        return [self.text or str(n) for n in found] if isinstance(found, range) else self.text or str(found)


def read_arrays(
    ruleset: Ruleset, inputs: Mapping[str, Any], attest: Mapping[str, Any], case: Case, library: Library
) -> Book:
    """Raises InputError for what cannot be read. The arrays are copied, so the caller may reuse them."""
    problems: list[Problem] = []
    fields: dict[tuple[str, str], Field] = {}
    sizes: dict[str, int] = {}
    for key, value in _flattened(inputs):
        heading = read_heading(key)
        name, _, kind = (
            (heading.name, "", "") if heading.name in ruleset.inputs else heading.name.partition(".")
        )
        known = ruleset.inputs if name in ruleset.inputs else inputs_and_kinds(ruleset, case, library)[0]
        try:
            if name not in known or (kind and not known[name].load):
                problems.append(unknown_input(ruleset, heading.name, NOWHERE))
            elif (name, kind) in fields:
                raise Refusal("it is given twice. Keep one.", "repeated-key")
            elif value is not None:
                blank = Field(known[name], kind, unit_for(heading, known[name]), ruleset.bars, ())
                if _is_column(value, blank.spec):
                    fields[name, kind], sizes[key] = _column(blank, value), len(value)
                else:
                    fields[name, kind] = replace(blank, cells=[value], codes=np.zeros(1, np.intp))
        except Refusal as refusal:
            problems.append(Problem(refusal.kind, f"in {key}, {refusal}", input=name))
    size = max(sizes.values(), default=1)
    if not size or len(set(sizes.values())) > 1:
        lengths = ", ".join(f"{key} has {length}" for key, length in sizes.items())
        problems.append(Problem("bad-shape", f"the arrays must have one length, of 1 or more: {lengths}."))
    if problems:
        raise InputError(*problems)
    part = Part(ruleset, range(size), list(fields.values()))
    _refuse_faults(part)
    names = _Texts(size), _Texts(size, ruleset.code), _Texts(size, ruleset.type)
    return Book(case, *names, [part], attest={EVERY_ROW: dict(attest)})


def _flattened(inputs: Mapping[str, Any]) -> list[tuple[str, Any]]:
    """`V_u: {D: ...}` is `V_u.D`."""
    pairs = []
    for key, value in inputs.items():
        if isinstance(value, Mapping) and value:
            heading = read_heading(str(key))
            for kind, effect in value.items():
                own = read_heading(str(kind))
                pairs.append((f"{heading.name}.{own.name} [{own.unit or heading.unit}]", effect))
        else:
            pairs.append((str(key), value))
    return pairs


def _is_column(value: Any, spec: Input) -> bool:
    if isinstance(value, list | tuple) and spec.is_list:
        return any(item is None or isinstance(item, list | tuple) for item in value)
    return isinstance(value, list | tuple | range) or getattr(value, "ndim", 0) > 0


def _column(blank: Field, value: Any) -> Field:
    spec = blank.spec
    if hasattr(value, "units"):
        raise Refusal(f"give bare numbers, with their unit in the name: {spec.name} [{spec.unit}].")
    if spec.is_list:
        return replace(blank, cells=list(value), codes=np.arange(len(value)))
    if isinstance(value, list | tuple) and not set(map(type, value)) <= {float, int, np.float64}:
        return _words(blank, value)
    array = np.asanyarray(value)
    if array.ndim != 1:
        raise Refusal(f"the array has {array.ndim} dimensions. Give one value a row.", "bad-shape")
    if array.dtype.kind in "fiu" and spec.form in ("number", "bars"):
        return _numbers(blank, array)
    if array.dtype.kind == "b" and not np.ma.isMaskedArray(array):
        return replace(blank, cells=[False, True], codes=array.astype(np.uint8))
    if array.dtype.kind == "U" and not np.ma.isMaskedArray(array) and (found := _few_words(array)):
        return replace(blank, cells=found[0], codes=found[1])
    return _words(blank, array.tolist())


def _words(blank: Field, cells: Sequence[Any]) -> Field:
    try:
        found, codes = distinct(cells)
    except TypeError:
        raise Refusal(f"each row takes one value, such as {example_of(blank.spec)}.", "bad-shape") from None
    return replace(blank, cells=found, codes=codes)


def _few_words(array: Array) -> tuple[list[str], Array] | None:
    """Guesses each row's word from one letter, then proves it: far faster than comparing texts."""
    words = np.unique(array[:: len(array) // _SAMPLE + 1])
    if not 0 < len(words) < 256 or not array.itemsize:
        return None
    letters, known = (np.ascontiguousarray(a).view(np.uint32).reshape(len(a), -1) for a in (array, words))
    place = next((i for i, column in enumerate(known.T) if len(set(column & 255)) == len(words)), None)
    if place is None:
        return None
    table, codes = np.zeros(256, np.uint8), np.empty(len(array), np.uint8)
    table[known[:, place] & 255] = np.arange(len(words))
    for start in range(0, len(array), _BLOCK):
        block = letters[start : start + _BLOCK]
        guess = codes[start : start + _BLOCK] = table.take(block[:, place].astype(np.uint8))
        if not np.array_equal(known.take(guess, axis=0), block):
            return None
    return words.tolist(), codes


def _numbers(blank: Field, array: Array) -> Field:
    spec = blank.spec
    if not blank.unit and unit(spec.unit).dimension != PLAIN:
        raise Refusal(
            f'the numbers have no unit. Name them like "{spec.name} [{spec.unit}]".', "missing-unit"
        )
    masked = np.ma.getmaskarray(array) if np.ma.is_masked(array) else None
    numbers = np.asarray(np.ma.filled(array, 1), float)
    least, greatest = numbers.min(initial=1), numbers.max(initial=1)
    is_doubtful = least <= 0 or beyond_limits(np.array([least, greatest])).any()
    if is_doubtful and (faulty := beyond_limits(numbers)).any():
        index = int(faulty.argmax())
        message = f"index {index} is {numbers[index]}, which cannot be meant."
        raise Refusal(f"{message} Where a value is not known, mask it, or give None in a list.")
    cells: Any = numbers * unit(blank.unit).size
    return _Numbers(spec, blank.kind, blank.unit, blank.bars, cells, masked)


def _refuse_faults(part: Part) -> None:
    problems = []
    for each in part.fields:
        name, faults = each.spec.name, dict(each.reading.faults)
        for index in each.reading.links[:1]:
            faults[index] = Refusal(f"{name} cannot be a link here. Give its value.")
        for index in list(faults)[:_MOST_FAULTS]:
            problems.append(part.problem(index, faults[index].kind, str(faults[index]), name))
    if problems:
        raise InputError(*problems)
