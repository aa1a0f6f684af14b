"""The table as CSV. Column by column, since most columns repeat a few texts."""

import codecs
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

import numpy as np

from clausework.base.sequences import all_same
from clausework.reports.schedule.columns import Column
from clausework.schedules.results import Array

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_SPECIAL = (*_FORMULA_STARTS, ",", '"', ";", "\n")
_NUMBER = re.compile(r"[+-]?(?:\d+[.,]?\d*|\.\d+)(?:[eE][+-]?\d+)?")
_BLOCK = 4096


def to_csv(columns: Sequence[Column]) -> bytes:
    """With a byte-order mark only if it is not ASCII, since Excel would then garble it."""
    out = io.BytesIO()
    out.write(_encoded([",".join(csv_cell(column.heading, False) for column in columns)]))
    for start in range(0, len(columns[0].cells), _BLOCK):
        cells = (_cells(column.cells[start : start + _BLOCK], column.is_given) for column in columns)
        out.write(_encoded(map(",".join, zip(*_merged(cells), strict=True))))
    data = out.getvalue()
    return data if data.isascii() else codecs.BOM_UTF8 + data


def _merged(columns: Iterable[Sequence[str]]) -> Iterator[Sequence[str]]:
    """Neighbouring columns that are the same in every row are joined once, and not once a row."""
    for is_constant, run in groupby(columns, all_same):
        if is_constant:
            first, *others = run
            yield [",".join(cells[0] for cells in (first, *others))] * len(first)
        else:
            yield from run


def _encoded(lines: Iterable[str]) -> bytes:
    return "\r\n".join([*lines, ""]).encode(errors="replace")


def _cells(cells: Sequence[str] | Array, is_given: bool) -> Sequence[str]:
    if isinstance(cells, np.ndarray):
        return _numbers(cells)
    if all_same(cells):
        return [csv_cell(cells[0], is_given)] * len(cells)
    if len(set(cells[:32])) > 24:
        text = "".join(cells)
        if not any(sign in text for sign in _SPECIAL):
            return cells
    changed = {cell: written for cell in set(cells) if (written := csv_cell(cell, is_given)) != cell}
    return list(map(changed.get, cells, cells)) if changed else cells


def _numbers(values: Array) -> list[str]:
    """To ten figures, which is within the tolerance: a required amount passes if it is typed back."""
    if len(set(values[:64].tolist())) == 64 and np.isfinite(values).all():
        return _printed(values)
    found, which = np.unique(values, return_inverse=True)
    texts = np.array(_printed(found), object)
    texts[~np.isfinite(found)] = ""
    cells: list[str] = texts[which].tolist()
    return cells


def _printed(values: Array) -> list[str]:
    return (("%.10g," * len(values)) % tuple(values.tolist())).split(",")[:-1]


def csv_cell(text: str, may_be_number: bool) -> str:
    """An apostrophe keeps a spreadsheet from taking text for a formula."""
    is_risky = text.startswith(_FORMULA_STARTS) or text.lstrip().startswith(_FORMULA_STARTS)
    if is_risky and not (may_be_number and _NUMBER.fullmatch(text.strip())):
        text = f"'{text}"
    return '"' + text.replace('"', '""') + '"' if re.search('[,;"\t\r\n]', text) else text
