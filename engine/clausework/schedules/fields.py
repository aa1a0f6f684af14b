"""One input down the rows of a schedule: each cell as a case file would give it, and all as a column."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from clausework.base import limits, strict_yaml
from clausework.base.errors import InputError, Refusal
from clausework.base.sequences import all_same
from clausework.evaluation.columns import MISSING, Column
from clausework.evaluation.givens import single_column
from clausework.evaluation.reading import read_given
from clausework.evaluation.row import is_unusual
from clausework.packs.model import Input
from clausework.projects.links import is_link
from clausework.quantities.bars import BarTable
from clausework.quantities.dimensions import PLAIN, Dimension
from clausework.quantities.units import spelled, unit
from clausework.schedules.headings import cleaned
from clausework.schedules.numbers import EITHER_WAY, Notation
from clausework.schedules.results import Array

NUMERIC = ("number", "count", "bars")
_MONTH = "(?:jan|feb|m[aä]r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*"
DATE = re.compile(
    rf"(?i)\d{{1,4}}([-/.])\d\d?\1\d{{2,4}}(?: .*)?|\d\d?\.?[-/ ]{_MONTH}(?:[-/ ]\d+)?|{_MONTH}[-/ ]\d+"
    r"|(?:\d+ days? )?\d+:\d\d(?::[\d.]+)?"
)
_SHEET_ERROR = re.compile(r"#[A-Z][A-Z/0_]+[!?]|#N/A|#{3,}")
_SIMPLE = re.compile(r"(-?\d{1,18}(?:[.,]\d{1,20})?) ?([A-Za-z][A-Za-z^*/\d-]{0,20})?", re.ASCII)
_FEW = 32  # distinct cells, which are simply read one by one


@dataclass(frozen=True)
class Reading:
    """A cell that is blank, at fault or a link is MISSING in `column`."""

    column: Column
    faults: dict[int, Refusal] = field(default_factory=dict)
    links: Sequence[int] = ()
    sizes: Column | None = None  # the largest bar, in the cells that give bars
    lists: Any = None


@dataclass(frozen=True, eq=False)
class Field:
    """With `codes`, `cells` are the distinct ones, and each row has the position of its own.

    A single cell serves every row.
    """

    spec: Input
    kind: str  # of load, in a column of service loads
    unit: str
    bars: BarTable
    cells: Sequence[Any]
    codes: Array | None = None
    notation: Notation = field(default_factory=Notation)
    column: int | None = None  # in the sheet

    def raw(self, row: int) -> Any:
        """None if the cell is blank. Raises Refusal."""
        if len(self.cells) == 1:
            return self._raw(self.cells[0])
        return self._raw(self.cells[row if self.codes is None else self.codes[row]])

    def _raw(self, cell: Any) -> Any:
        if cell is None or isinstance(cell, list | tuple | dict):
            return cell
        if isinstance(cell, float) and not math.isfinite(cell):
            return cell
        text = re.sub("^'(?=[=+@-])", "", cleaned(str(cell)))
        if not text or is_link(text):
            return text or None
        if _SHEET_ERROR.fullmatch(text):
            message = f"it holds a formula with no value ({text}). Mend or recalculate it, and save again."
            raise Refusal(message, "no-value")
        if DATE.fullmatch(text):
            message = (
                f"it holds a date or time ({text}), which a spreadsheet may have made of what was typed."
            )
            raise Refusal(f"{message} Format the cell as text, and type it again.", "date")
        if self.spec.is_list:
            return self._list(text)
        return self.notation.plain(text, self.spec, self.unit) if self.spec.form in NUMERIC else text

    def _list(self, text: str) -> Any:
        try:
            items = strict_yaml.load(text, "cell") if text.startswith("[") else text
        except InputError as error:
            raise Refusal(error.problems[0].message, error.problems[0].kind) from None
        if not isinstance(items, list):
            return items
        return [Notation().plain(i, self.spec, self.unit) if isinstance(i, str) else i for i in items]

    @cached_property
    def reading(self) -> Reading:
        numbers = self._bare_numbers()
        if numbers is not None:
            return Reading(Column(numbers if self.codes is None else numbers.take(self.codes)))
        cells, codes = distinct(self.cells) if self.codes is None else (self.cells, self.codes)
        values = self._simple_numbers(cells)
        states, sizes = np.zeros(len(cells), np.uint8), np.zeros(len(cells))
        lists, faults, links = np.full(len(cells), None), {}, []
        for index in np.flatnonzero(np.isnan(values)).tolist():
            values[index], states[index] = 1, MISSING
            try:
                if is_link(raw := self._raw(cells[index])) and not self.kind:
                    links.append(index)
                elif raw is not None:
                    lists[index] = given = read_given(self.spec, raw, self.bars)
                    cell = single_column(0.0 if self.spec.is_list else given.value)
                    values[index], states[index] = cell.values, cell.state
                    sizes[index] = largest_bar(self.spec, given.text, self.bars)
            except Refusal as refusal:
                faults[index] = refusal
        values = values.astype(bool) if self.spec.form == "boolean" else values
        return Reading(
            Column(
                _spread(values, codes),
                int(states[0]) if len(cells) == 1 else states.take(codes) if states.any() else 0,
            ),
            {row: faults[codes[row]] for row in _rows_of(list(faults), codes)},
            _rows_of(links, codes),
            Column(_spread(sizes, codes)) if sizes.any() else None,
            _spread(lists, codes) if self.spec.is_list else None,
        )

    @property
    def _takes_numbers(self) -> bool:
        return self.spec.form in ("number", "bars") and not self.spec.is_list and not self.spec.choices

    def _bare_numbers(self) -> Array | None:
        """The whole column at once, if every cell is a plain number."""
        size = _size_of(self.unit, unit(self.spec.unit).dimension)
        if not (self._takes_numbers and self.notation.is_sheet and size) or self.notation.suggests_commas:
            return None
        with suppress(ValueError):
            numbers: Array = np.fromiter(map(float, self.cells), float, len(self.cells))
            text = "".join(self.cells)  # float() takes more than people mean: 1_0, other scripts, nan
            if text.isascii() and "_" not in text and not beyond_limits(numbers).any():
                numbers = numbers * size + 0.0
                return None if self._may_be_thousands(numbers).any() else numbers
        return None

    def _simple_numbers(self, cells: Sequence[Any]) -> Array:
        """NaN for each cell that is more than a number and a unit, and needs reading in full."""
        values = np.full(len(cells), np.nan)
        if len(cells) <= _FEW or not self._takes_numbers:
            return values
        wanted, notation = unit(self.spec.unit).dimension, self.notation
        for index, found in enumerate(map(_SIMPLE.fullmatch, map(str, cells))):
            if found and (size := _size_of(found[2] or self.unit, wanted)):
                number = found[1]
                if "," in number or notation.suggests_commas:
                    if not notation.is_sheet or EITHER_WAY.fullmatch(number.lstrip("-")):
                        continue
                    number = number.replace(",", ".")
                values[index] = float(number) * size + 0.0
        values[self._may_be_thousands(values)] = np.nan
        return values

    def _may_be_thousands(self, values: Array) -> Array:
        """As 4.000 psi may. How these were written must be looked at."""
        usual = self.spec.usual or (-limits.LARGEST_NUMBER, limits.LARGEST_NUMBER)
        found: Array = is_unusual(values, usual) & ~is_unusual(1000 * values, usual)
        return found


@lru_cache(maxsize=1024)
def _size_of(symbol: str, wanted: Dimension) -> float:
    """0 unless it is a unit of what is wanted."""
    if not symbol:
        return float(wanted == PLAIN)
    try:
        found = unit(spelled(symbol))
    except Refusal:
        return 0.0
    return found.size if found.dimension == wanted else 0.0


def beyond_limits(numbers: Array) -> Array:
    sizes = abs(numbers)
    found: Array = ~(sizes <= limits.LARGEST_NUMBER) | ((sizes < limits.SMALLEST_NUMBER) & (sizes > 0))
    return found


def largest_bar(spec: Input, text: str, bars: BarTable) -> float:
    """The diameter that bars such as `2-#7` give to the input that holds their size; 0 if there is none."""
    groups = bars.groups(text) if spec.size else None
    return max(bar.diameter for _, bar in groups) if groups else 0.0


def distinct(cells: Sequence[Any]) -> tuple[list[Any], Array]:
    """The cells once each, and for each row the position of its own."""
    if cells and isinstance(cells[0], str) and all_same(cells):
        return [cells[0]], np.zeros(len(cells), np.uint8)
    positions = {cell: index for index, cell in enumerate(dict.fromkeys(cells))}
    return list(positions), np.fromiter(map(positions.__getitem__, cells), np.intp, len(cells))


def _spread(values: Array, codes: Array) -> Any:
    return values[0] if len(values) == 1 else values.take(codes)


def _rows_of(indices: list[int], codes: Array) -> list[int]:
    return np.flatnonzero(np.isin(codes, indices)).tolist() if indices else []
