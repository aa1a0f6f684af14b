"""The notation for values to try: `12 in..24 in by 2 in`, `2..6, #5..#8`, `4 ksi, 5 ksi`."""

import math
import re
from dataclasses import dataclass, replace

from clausework.base.errors import Refusal
from clausework.packs.model import Input
from clausework.quantities.bars import BarTable
from clausework.quantities.dimensions import describe
from clausework.quantities.parsing import parse_quantity, plain_text
from clausework.quantities.quantity import Quantity
from clausework.quantities.rounding import TOLERANCE, denoised
from clausework.quantities.units import unit

MOST_VALUES = 2_000
_COMMA = re.compile(r"(?<!\d),|,(?!\d{3}(?!\d))|;")  # but not the comma of 4,000 psi
_RANGE = re.compile(r"(.*?) ?\.\. ?(.*?)(?: by (.+))?")
_BAR_SIZE = re.compile(r"(\.\. ?)?(#|No\.? ?|[A-Z] ?)\d", re.IGNORECASE)
_COUNTS = re.compile(r"\d*( ?\.\. ?\d*( by \d+)?)?")
_COUNT = Input("a count of bars", "", "count")


@dataclass(frozen=True)
class Candidates:
    """Values as they are written in a case file. Bars are any of `counts` of any of `sizes`."""

    values: tuple[str, ...] = ()
    counts: tuple[str, ...] = ()
    sizes: tuple[str, ...] = ()
    step: Quantity | None = None

    @property
    def texts(self) -> tuple[str, ...]:
        return self.values or tuple(f"{count}-{size}" for size in self.sizes for count in self.counts)


def read_candidates(spec: Input, text: str, bars: BarTable, known: Candidates | None = None) -> Candidates:
    """`known` supplies what the text leaves out: a step, an end, the counts or the sizes. Raises Refusal."""
    known = known or Candidates()
    items = [item.strip() for item in _COMMA.split(plain_text(text)) if item.strip()]
    if not items:
        raise Refusal("no values are listed.")
    if spec.form in ("choice", "boolean"):
        return Candidates(tuple(dict.fromkeys(items)))
    if spec.form == "bar":
        return Candidates(_sizes(items, bars, known.values))
    if spec.form != "bars":
        return _numbers(spec, items, known)
    sizes = [item for item in items if _BAR_SIZE.match(item)]
    counts = [item for item in items if _COUNTS.fullmatch(item)]
    if whole := [item for item in items if item not in (*sizes, *counts)]:
        if sizes or counts:
            raise Refusal(
                'list whole choices ("2-#7, 3-#6"), or counts and sizes ("2..4, #6..#8"), not both.'
            )
        each = (
            (item,) if bars.groups(item) else _numbers(spec, [item], Candidates()).values for item in whole
        )
        return Candidates(tuple(dict.fromkeys(value for values in each for value in values)))
    if counts:
        numbers = _numbers(_COUNT, counts, Candidates(known.counts, step=known.step))
        known = replace(known, counts=numbers.values, step=numbers.step)
    return replace(known, values=(), sizes=_sizes(sizes, bars, known.sizes) if sizes else known.sizes)


def _sizes(items: list[str], bars: BarTable, known: tuple[str, ...]) -> tuple[str, ...]:
    found: list[str] = []
    for item in items:
        if not (span := _RANGE.fullmatch(item)):
            found.append(bars.bar(item).name)
            continue
        if not (known or (span[1] and span[2])):
            raise Refusal(f'"{item}" needs both of its ends.')
        low, high = bars.bar(span[1] or known[0]), bars.bar(span[2] or known[-1])
        family = [name for name in bars.sizes if name[0] == (low if span[1] else high).name[0]]
        # Of round sizes, a country stocks only some: keep to those already known.
        stocked = [n for n in family if n in (*known, low.name, high.name)]
        sizes = family if family[0][0] == "#" or not set(known) & set(family) else stocked
        found += [name for name in sizes if low.diameter <= bars.sizes[name].diameter <= high.diameter]
    if not found:
        raise Refusal("no bar size is in that range. Put the smaller first.")
    return tuple(dict.fromkeys(found))


def _numbers(spec: Input, items: list[str], known: Candidates) -> Candidates:
    values: list[str] = []
    step = known.step or (Quantity(1) if spec.form == "count" else None)
    for item in items:
        if not (span := _RANGE.fullmatch(item)):
            values.append(item if spec.may_be_none and item == "none" else str(_quantity(spec, item)))
            continue
        listed = [parse_quantity(value) for value in known.values if value != "none"]
        if not (listed or (span[1] and span[2])):
            raise Refusal(f'"{item}" needs both of its ends.')
        high = _quantity(spec, span[2]) if span[2] else max(listed, key=lambda q: q.base)
        low = _quantity(spec, span[1], high.unit) if span[1] else min(listed, key=lambda q: q.base)
        if span[3]:
            step = _quantity(spec, span[3], high.unit)
            found = stepped(low, high, step, from_low=True)
        elif listed and not known.step and spec.form != "count":
            slack = TOLERANCE * abs(high.base)
            found = [q for q in listed if low.base - slack <= q.base <= high.base + slack]
        elif step:
            found = stepped(low, high, step)
        else:
            raise Refusal(
                f'"{item}" needs a step. Write it like "{low}..{high} by {Quantity(1, high.unit)}".'
            )
        if not found:
            raise Refusal(
                f'no value to try is within "{item}". Put the smaller first, or add "by" and a step.'
            )
        values += map(str, found)
    return Candidates(tuple(dict.fromkeys(values)), step=step)


def stepped(low: Quantity, high: Quantity, step: Quantity, *, from_low: bool = False) -> list[Quantity]:
    """Whole multiples of the step, unless they are counted from the low end."""
    if step.value <= 0:
        raise Refusal("a step must be more than zero.")
    symbol = low.unit if from_low else step.unit
    start, end, size = (quantity.base / unit(symbol).size for quantity in (low, high, step))
    if not from_low:
        start = size * math.ceil(start / size - TOLERANCE)
    count = math.floor((end - start) / size + TOLERANCE) + 1
    if count > MOST_VALUES:
        raise Refusal(f"that is past the limit of {MOST_VALUES:,} values. Take a greater step.", "limit")
    return [Quantity(denoised(round(start + index * size, 12)), symbol) for index in range(count)]


def _quantity(spec: Input, text: str, implied: str = "") -> Quantity:
    quantity = parse_quantity(text)
    quantity = Quantity(quantity.value, quantity.unit or implied)
    wanted = unit(spec.unit).dimension
    if unit(quantity.unit).dimension != wanted:
        like = Quantity(quantity.value, spec.unit)
        raise Refusal(
            f'{spec.name} is {describe(wanted)}, but "{text}" is not. Write it like "{like}".', "dimension"
        )
    if spec.form == "count" and not quantity.value.is_integer():
        raise Refusal(f"{text} is not a whole number.")
    return quantity
