"""Numbers as spreadsheets write them: decimal commas, separators of thousands, and a unit in the heading."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from clausework.base.errors import Refusal
from clausework.evaluation.row import is_unusual
from clausework.packs.model import Input
from clausework.quantities.units import spelled, unit

_LEADING = re.compile(r"([+-]? ?)(\d{1,3}(?: \d{3})+(?![\d/])[\d.,]*|[\d.,]+)(.*)", re.ASCII)
_BARE = re.compile(r"[+-]? ?(?:(?:\d+[ -])?\d+/\d+|[\d.,]+(?:[eE][+-]?\d+)?)", re.ASCII)
EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,](\d+))?", re.ASCII)
_DECIMAL = r"(?m)^\W{{0,3}}(?:\d+{0}(?:\d{{1,2}}|\d{{4,}})|(?:0|\d{{4,}}){0}\d+)(?![\d.,])"
_DECIMAL_COMMA, _DECIMAL_POINT = (re.compile(_DECIMAL.format(mark)) for mark in (",", r"\."))


@dataclass(frozen=True)
class Notation:
    """What a sheet shows of its decimal mark. By default, numbers are written as in a case file."""

    is_sheet: bool = False
    has_commas: bool = False  # some number can only have a decimal comma
    has_points: bool = False
    delimiter: str = ""

    @classmethod
    def of(cls, columns: Iterable[Sequence[str]], delimiter: str) -> "Notation":
        commas = points = False
        for text in map("\n".join, columns):
            commas = commas or ("," in text and bool(_DECIMAL_COMMA.search(text)))
            points = points or ("." in text and bool(_DECIMAL_POINT.search(text)))
        return cls(True, commas, points, delimiter)

    @property
    def suggests_commas(self) -> bool:
        return self.has_commas or (self.delimiter == ";" and not self.has_points)

    def plain(self, text: str, spec: Input, heading_unit: str) -> str:
        """The text as a case file would have it. Raises Refusal."""
        if self.is_sheet and (found := _LEADING.fullmatch(text)):
            sign, number, rest = found[1], found[2].replace(" ", ""), found[3]
            if EITHER_WAY.fullmatch(number) and not re.match(r"[eE][+-]?\d", rest):
                number = self._settled(number, spec, rest.strip(), heading_unit)
            elif not EITHER_WAY.fullmatch(number) and (grouped := _GROUPED.fullmatch(number)):
                number = number.replace(grouped[1], "")
            text = sign + number.replace(",", ".") + rest
        return f"{text} {heading_unit}" if heading_unit and _BARE.fullmatch(text) else text

    def _settled(self, number: str, spec: Input, own_unit: str, heading_unit: str) -> str:
        """`1,250` or `1.250` is read only where the sheet and the input's usual range leave no doubt."""
        small, large = number.replace(",", "."), re.sub("[.,]", "", number)
        measure = unit(spelled(own_unit) or heading_unit)
        may_be_small, may_be_large = (
            not (spec.usual and is_unusual(float(text) * measure.size, spec.usual)) for text in (small, large)
        )
        if "." in number:
            if not may_be_large or (may_be_small and not self.suggests_commas):
                return small
        elif self.has_commas and not self.has_points:
            if may_be_small or not may_be_large:
                return small
        elif self.suggests_commas:
            if may_be_small and not may_be_large:
                return small
        elif (own_unit and measure.is_us) or (may_be_large and not may_be_small):
            return large
        mark, other = ("point", f"{small}0") if "." in number else ("comma", f"{number}0")
        message = f'"{number}" is ambiguous: the {mark} may mark decimals or thousands.'
        raise Refusal(f"{message} Write {large}, or {other}.", "ambiguous-number")
