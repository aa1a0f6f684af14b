"""The unit that stands for another when results are shown in US or in SI units."""

import re
from functools import cache
from typing import Literal

from clausework.quantities.units import UNITS, unit

System = Literal["us", "si"]

_SI_FOR_US = {
    "kip*in": "kN*m",
    "kip*ft": "kN*m",
    "lb*in": "N*m",
    "kip/in": "kN/m",
    "lb/ft": "kN/m",
    "lb/in^3": "MN/m^3",
    "in^2/ft": "mm^2/m",
    "1/(kip*in)": "1/(kN*m)",
    "hr*ft^2*degF/Btu": "m^2*K/W",
    "Btu*in/(hr*ft^2*degF)": "W/(m*K)",
    "in": "mm",
    "ft": "m",
    "kip": "kN",
    "lb": "N",
    "psi": "MPa",
    "ksi": "MPa",
    "psf": "kPa",
    "ksf": "kPa",
    "plf": "kN/m",
    "klf": "kN/m",
    "pcf": "kN/m^3",
    "pci": "MN/m^3",
    "degF": "degC",
    "Btu": "J",
}
_US_FOR_SI = {si: us for us, si in reversed(_SI_FOR_US.items())} | {
    "kN/m": "kip/ft",
    "N/mm^2": "psi",
    "cm": "in",
    "MN": "kip",
    "Pa": "psf",
    "GPa": "ksi",
    "K": "degF",
    "W": "Btu/hr",
}


@cache
def in_system(text: str, system: System) -> str:
    table = _SI_FOR_US if system == "si" else _US_FOR_SI
    if text in table:
        return table[text]
    if system == "us" and unit(text).is_us:
        return text

    def swap(found: re.Match[str]) -> str:
        other = table.get(found[0], found[0])
        return other if other in UNITS or other == found[0] else f"({other})"

    return re.sub("[A-Za-z]+", swap, text)
