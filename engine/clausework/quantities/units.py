"""Units and their spellings. Every unit is a plain factor: `lb` is a force and `degF` a difference."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from clausework.base.errors import Refusal
from clausework.quantities.dimensions import (
    ANGLE,
    FORCE,
    LENGTH,
    PLAIN,
    STRESS,
    TEMPERATURE,
    TIME,
    Dimension,
    product,
)


class Unit(NamedTuple):
    size: float
    dimension: Dimension
    is_us: bool = False


_INCH, _FOOT, _POUND = 0.0254, 0.3048, 4.4482216152605
_KIP = 1000 * _POUND

UNITS = {
    **{name: Unit(size, LENGTH) for name, size in {"m": 1.0, "cm": 1e-2, "mm": 1e-3}.items()},
    **{name: Unit(size, FORCE) for name, size in {"N": 1.0, "kN": 1e3, "MN": 1e6}.items()},
    **{name: Unit(size, STRESS) for name, size in {"Pa": 1.0, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9}.items()},
    **{name: Unit(size, TIME) for name, size in {"s": 1.0, "min": 60.0, "hr": 3600.0}.items()},
    "day": Unit(86400.0, TIME),
    "year": Unit(365 * 86400.0, TIME),
    "in": Unit(_INCH, LENGTH, True),
    "ft": Unit(_FOOT, LENGTH, True),
    "lb": Unit(_POUND, FORCE, True),
    "kip": Unit(_KIP, FORCE, True),
    "psi": Unit(_POUND / _INCH**2, STRESS, True),
    "ksi": Unit(_KIP / _INCH**2, STRESS, True),
    "psf": Unit(_POUND / _FOOT**2, STRESS, True),
    "ksf": Unit(_KIP / _FOOT**2, STRESS, True),
    "plf": Unit(_POUND / _FOOT, (-1, 1, 0, 0, 0), True),
    "klf": Unit(_KIP / _FOOT, (-1, 1, 0, 0, 0), True),
    "pcf": Unit(_POUND / _FOOT**3, (-3, 1, 0, 0, 0), True),
    "pci": Unit(_POUND / _INCH**3, (-3, 1, 0, 0, 0), True),
    "K": Unit(1.0, TEMPERATURE),
    "degC": Unit(1.0, TEMPERATURE),
    "degF": Unit(5 / 9, TEMPERATURE, True),
    "rad": Unit(1.0, ANGLE),
    "deg": Unit(math.pi / 180, ANGLE),
    "J": Unit(1.0, (1, 1, 0, 0, 0)),
    "Btu": Unit(1055.05585262, (1, 1, 0, 0, 0), True),
    "W": Unit(1.0, (1, 1, -1, 0, 0)),
}

_OTHER_SPELLINGS = {
    "kip": "k kips kipf",
    "lb": "lbs lbf pound pounds",
    "in": "inch inches",
    "ft": "foot feet",
    "m": "metre metres meter meters",
    "mm": "millimetre millimetres millimeter millimeters",
    "hr": "h hour hours hrs",
    "s": "sec",
    "day": "days",
    "year": "years yr yrs",
    "deg": "degree degrees",
    "rad": "radian radians",
    "degF": "f",
    "degC": "c",
    "(kN*m)": "knm",
    "(N*m)": "nm",
    "(N*mm)": "nmm",
    "(kN*mm)": "knmm",
    "(kip*ft)": "kft kipft",
    "(kip*in)": "kipin",
}
_ANY_CASE = {name.lower(): name for name in UNITS} | {
    spelling: name for name, spellings in _OTHER_SPELLINGS.items() for spelling in spellings.split()
}
_NOT_TAKEN = dict.fromkeys(
    ("ton", "tons", "t", "tonne", "tonnes"), "may be a short, long or metric ton. Give it in kip or kN"
) | dict.fromkeys(("kg", "kgf"), "is not taken as a force. Give it in N or kN")

_SIGNS = {"²": "^2", "³": "^3", "⁴": "^4", "·": "*", "⋅": "*", "×": "*", '"': "in", "'": "ft"}
_REWRITES = [
    (r"\*\*", "^"),
    (r"(?:[°º]|\bdeg) ?([FC])\b", r"deg\1"),
    (r"[°º]", "deg"),
    (r"(?i)\bsq\.? ?([a-z]+)\.?", r"\1^2"),
    (r"(?<=[A-Za-z])\.(?![A-Za-z])", ""),
    (r"(?<=[A-Za-z])([2-9])", r"^\1"),  # not 1: 4'1 is no 4 ft
    (r" *([*/^]) *", r"\1"),
    (r"(?<=[\w)])(?: *[-.] *| +)(?=[A-Za-z(])", "*"),
    (r"^/", "1/"),
]
_TOKEN = re.compile(r"[A-Za-z]+|\^-?\d{1,2}|.", re.DOTALL)


@lru_cache(maxsize=1024)
def spelled(text: str) -> str:
    """An engineer's spelling of a unit in the form that `unit` takes: `kip-ft` is `kip*ft`."""
    text = text.strip().translate(str.maketrans(_SIGNS))
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text)
    text = re.sub("[A-Za-z]+", lambda found: _name(found[0]), text)
    return text[1:-1] if re.fullmatch(r"\([^()]*\)", text) else text


def _name(word: str) -> str:
    # A millinewton or a megametre is not to be read as its neighbour in another case.
    return word if word in UNITS or word in ("mN", "Mm") else _ANY_CASE.get(word.lower(), word)


@lru_cache(maxsize=1024)
def unit(text: str) -> Unit:
    """A unit in ASCII, joined by `*`, `/`, `^` and brackets. Empty text is a plain number."""
    tokens = _TOKEN.findall(text or "1")[::-1]
    try:
        found = _product(tokens, text)
    except (OverflowError, ZeroDivisionError):
        raise _malformed(text) from None
    if tokens or not 0 < found.size < math.inf:
        raise _malformed(text)
    return found


def _product(tokens: list[str], text: str) -> Unit:
    total, sign = Unit(1.0, PLAIN), 1
    while True:
        factor = _factor(tokens, text)
        power = sign * (int(tokens.pop()[1:]) if tokens and re.match(r"\^.", tokens[-1]) else 1)
        dimension = product(total.dimension, factor.dimension, power)
        total = Unit(total.size * factor.size**power, dimension, total.is_us or factor.is_us)
        if not tokens or tokens[-1] not in "*/":
            return total
        sign = 1 if tokens.pop() == "*" else -1


def _factor(tokens: list[str], text: str) -> Unit:
    token = tokens.pop() if tokens else ""
    if token == "(":
        inner = _product(tokens, text)
        if tokens and tokens.pop() == ")":
            return inner
    elif token == "1":
        return Unit(1.0, PLAIN)
    elif name := token if token in UNITS else {"h": "hr", "lbf": "lb", "days": "day"}.get(token):
        return UNITS[name]
    elif token.lower() in _NOT_TAKEN:
        raise Refusal(f'"{token}" {_NOT_TAKEN[token.lower()]}.', "unknown-unit")
    raise _malformed(text)


def _malformed(text: str) -> Refusal:
    return Refusal(f'"{text}" is not a known unit.', "unknown-unit")
