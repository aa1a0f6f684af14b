"""Quantities as engineers type them: `4,000 psi`, `4 1/2 in`, `1'-2 1/2"`."""

import re
import unicodedata
from functools import lru_cache

from clausework.base import limits
from clausework.base.errors import Refusal
from clausework.quantities.quantity import Quantity
from clausework.quantities.units import spelled, unit

_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("−–‐‑", "-") | dict.fromkeys("′’‘", "'") | dict.fromkeys("″”“", '"') | {"⁄": "/"}
)
_FRACTION = r"(?:\d+[ -])?\d+/\d+"
_DECIMAL = r"(?:\d[\d,]*(?:\.[\d,]*)?|\.\d+)(?:[eE][+-]?\d+)?"
_QUANTITY = re.compile(rf"([+-]?) ?({_FRACTION}|{_DECIMAL}) ?(.*)", re.ASCII)
_FEET_AND_INCHES = re.compile(
    rf"([+-]?)(\d+) ?(?:'|ft\.?) ?-? ?({_FRACTION}|\d+\.?\d*) ?(?:\"|in\.?)", re.ASCII | re.IGNORECASE
)
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?")


def plain_text(text: str) -> str:
    """With single ordinary spaces, and ASCII for dashes, primes and fractions."""
    if not text.isascii():
        text = re.sub("[¼-¾⅐-⅞]", lambda found: " " + unicodedata.normalize("NFKC", found[0]), text)
        text = text.translate(_TYPOGRAPHY)
    return " ".join(text.replace("''", '"').split())


@lru_cache(maxsize=4096)
def parse_quantity(typed: str) -> Quantity:
    """The number and unit in a text. The unit is empty if none was typed."""
    if len(typed) > limits.QUANTITY_CHARACTERS:
        raise Refusal(f"it is past the limit of {limits.QUANTITY_CHARACTERS} characters.", "limit")
    text = plain_text(typed)
    if found := _FEET_AND_INCHES.fullmatch(text):
        sign, symbol, size = found[1], "in", 12 * float(found[2]) + _number(found[3], "in")
    elif found := _QUANTITY.fullmatch(text):
        sign, symbol = found[1], spelled(found[3])
        if re.match(r"[\d.,]", symbol) and not re.match(r"1/[A-Za-z(]", symbol):
            raise Refusal(f'"{text}" is not one number. Write it without spaces or separators.')
        unit(symbol)
        size = _number(found[2], symbol)
    else:
        raise Refusal(f'"{text}" does not start with a number.')
    if size > limits.LARGEST_NUMBER or 0 < size < limits.SMALLEST_NUMBER:
        raise Refusal(f'"{text}" is too large or too small to be meant.', "limit")
    return Quantity((-size if sign == "-" else size) + 0.0, symbol)


def _number(text: str, symbol: str) -> float:
    if "/" in text:
        *whole, above, below = map(float, re.split("[ /-]", text))
        if below == 0 or (whole and above >= below):
            raise Refusal(f'"{text}" is not a proper fraction.')
        return sum(whole) + above / below
    if "," in text and not (_THOUSANDS.fullmatch(text) and unit(symbol).is_us):
        message = (
            f'the comma in "{text}" may mark decimals or thousands. Use a point for decimals, and no comma.'
        )
        raise Refusal(message, "ambiguous-number")
    return float(text.replace(",", ""))
