"""Reads one input as a person or a program gave it."""

import math
import re
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from clausework.base import limits
from clausework.base.errors import NOWHERE, Place, Refusal, suggestion
from clausework.base.shapes import TRUTHS
from clausework.base.strict_yaml import is_null, place_of
from clausework.packs.model import Input
from clausework.quantities.bars import BarTable
from clausework.quantities.dimensions import AREA, LENGTH, PLAIN, describe
from clausework.quantities.parsing import parse_quantity, plain_text
from clausework.quantities.quantity import Quantity
from clausework.quantities.systems import in_system
from clausework.quantities.units import unit

Origin = Literal["given", "default", "derived", "linked", "combined"]
BAR_HINT = 'YAML reads a space and # as the start of a comment, so put bars in quotes: "(2) #7".'


@dataclass(frozen=True, slots=True)
class Given:
    """An input's value: a number in base units, a word, a truth, None for `none`, or a tuple for a list.

    The elements of a list of records are dicts. `text` is what was typed, or the link or sum it came from.
    """

    value: Any
    text: str = ""
    origin: Origin = "given"
    place: Place = NOWHERE
    is_reversed: bool = False  # it came out negative, and went to its opposite


def read_given(spec: Input, raw: Any, bars: BarTable) -> Given:
    """Raises Refusal, with a message that names the input and the fix."""
    try:
        value = _list(spec, raw, bars) if spec.is_list else read_value(spec, raw, bars)
    except Refusal as refusal:
        if getattr(raw, "cut_short", False):
            raise Refusal(f"{spec.name} was cut short. {BAR_HINT}", "cut-short") from None
        raise refusal
    return Given(value, "" if spec.is_list else plain_text(str(raw)), place=place_of(raw))


def _list(spec: Input, raw: Any, bars: BarTable) -> tuple[Any, ...]:
    raw = raw.tolist() if isinstance(raw, np.ndarray) else raw
    if not isinstance(raw, list | tuple):
        raise Refusal(f"{spec.name} is a list. Write it in brackets, [a, b], or [] for an empty one.")
    if len(raw) > limits.LIST_ELEMENTS:
        raise Refusal(f"{spec.name} is past the limit of {limits.LIST_ELEMENTS:,} elements.", "limit")
    elements = []
    for number, item in enumerate(raw, 1):
        try:
            elements.append(_record(spec, item, bars) if spec.fields else read_value(spec, item, bars))
        except Refusal as refusal:
            raise Refusal(f"in item {number} of {spec.name}, {refusal}", refusal.kind) from None
    return tuple(elements)


def _record(spec: Input, item: Any, bars: BarTable) -> dict[str, Any]:
    known = [part.name for part in spec.fields]
    if not isinstance(item, dict):
        raise Refusal(f"write {{{', '.join(f'{name}: ...' for name in known)}}}.")
    for name in item:
        if name not in known:
            raise Refusal(f"{name} is not a field.{suggestion(str(name), known)}", "unknown-input")
    if lacking := [part.name for part in spec.fields if item.get(part.name, part.default) is None]:
        raise Refusal(f"{', '.join(lacking)} must be given.")
    return {part.name: read_value(part, item.get(part.name, part.default), bars) for part in spec.fields}


def read_value(spec: Input, raw: Any, bars: BarTable) -> Any:
    if isinstance(raw, dict | list | tuple | set | np.ndarray):
        raise Refusal(f"{spec.name} takes one value, such as {example_of(spec)}.")
    if isinstance(raw, float | np.floating) and not math.isfinite(raw):
        raise Refusal(f"{spec.name} is {raw}, which is not a number. Leave it out if it is not known.")
    if is_null(raw) and str(raw) not in spec.choices:
        absent = ", or write none if there is no such thing" * spec.may_be_none
        raise Refusal(f"{spec.name} is null. Leave it out if it is not known{absent}.")
    text = plain_text(str(raw))
    if not text:
        raise Refusal(f"{spec.name} is blank. Give a value such as {example_of(spec)}, or leave it out.")
    word = re.sub(r"[ -]+", "_", text.lower())
    if found := [
        choice for choice in spec.choices if choice.lower().replace("_", "") == word.replace("_", "")
    ]:
        return text if text in found else found[0]
    if word == "none":
        if spec.may_be_none:
            return None
        raise Refusal(
            f"{spec.name} cannot be none. Give a value such as {example_of(spec)}, or leave it out."
        )
    if spec.form == "choice":
        raise Refusal(f'{spec.name} cannot be "{text}".{suggestion(text, spec.choices)}', "unknown-choice")
    if spec.form == "boolean":
        if (answer := (TRUTHS | {"1": True, "0": False}).get(word)) is None:
            raise Refusal(f'{spec.name} is true or false, not "{text}".')
        return answer
    try:
        return _size(spec, text, bars)
    except Refusal as refusal:
        if refusal.kind in ("dimension", "missing-unit"):
            raise
        fix = "" if "Write" in str(refusal) else f" Write it like {example_of(spec)}."
        raise Refusal(f"in {spec.name}, {refusal}{fix}", refusal.kind) from None


def _size(spec: Input, text: str, bars: BarTable) -> float:
    if spec.form == "bar":
        return bars.bar(text).diameter
    wanted = unit(spec.unit).dimension
    if wanted == AREA and (groups := bars.groups(text)) is not None:
        return sum(count * bar.area for count, bar in groups)
    quantity = parse_quantity(text)
    if "K" in quantity.unit and unit(as_kips := re.sub(r"\bK\b", "kip", quantity.unit)).dimension == wanted:
        quantity = Quantity(quantity.value, as_kips)
    found = unit(quantity.unit).dimension
    if not quantity.unit and wanted != PLAIN:
        message = (
            f'{spec.name} is {describe(wanted)}, but "{text}" has no unit. Write it like {example_of(spec)}.'
        )
        raise Refusal(message, "missing-unit")
    if found != wanted:
        message = f'{spec.name} is {describe(wanted)}, but "{text}" is {describe(found)}.'
        raise Refusal(f"{message} Write it like {example_of(spec)}.", "dimension")
    if spec.form == "count" and not quantity.value.is_integer():
        raise Refusal(f"{text} is not a whole number.")
    return quantity.base


def example_of(spec: Input) -> str:
    """How a value of this input is written, for messages."""
    if spec.form in ("choice", "boolean"):
        return (*spec.choices, "true")[0]
    if spec.form == "bar":
        return '"#7" or "T16"'
    if spec.form == "bars":
        return '"2-#7", "6T16" or "1.2 in^2"'
    if not spec.unit:
        return "2"
    units = dict.fromkeys([spec.unit, in_system(spec.unit, "us"), in_system(spec.unit, "si")])
    size = 4 if unit(spec.unit).dimension == LENGTH else 80
    return " or ".join(
        f'"{Quantity(size, spec.unit).to(other).value:.3g} {other}"' for other in list(units)[:2]
    )
