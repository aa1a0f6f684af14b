"""Float noise and display rounding, settled in one place."""

import math
from typing import Literal

TOLERANCE = 1e-9  # numbers this close, in proportion, are equal
CANCELLATION = 1e-12  # a difference this small beside its terms is zero
FIGURES = 4

Direction = Literal["up", "down", "nearest"]


def denoised(value: float) -> float:
    """Without the last-digit noise that a change of units leaves."""
    return float(f"{value:.14g}") + 0.0


def rounded(value: float, figures: int = FIGURES, direction: Direction = "nearest") -> float:
    """To so many significant figures, but never coarser than a whole number below a million."""
    if value == 0:
        return 0.0
    order = math.floor(math.log10(abs(value)))
    decimals = figures - 1 - order
    decimals = max(decimals, 0) if order < 6 else decimals
    nearest = round(value, decimals)
    if direction == "nearest" or abs(nearest - value) <= 0.1 * TOLERANCE * abs(value):
        return nearest
    if (nearest > value) == (direction == "up"):
        return nearest
    return round(nearest + (1 if direction == "up" else -1) * 10.0**-decimals, decimals)


def number_text(value: float) -> str:
    """The shortest text that reads back as the same number."""
    return repr(float(value) + 0.0).removesuffix(".0").replace("e-0", "e-")


def utilization_text(utilization: float | None) -> str:
    """Three decimals, or as many as it takes to show that a ratio over 1 is over 1."""
    if utilization is None:
        return "-"
    if utilization >= 1000:
        return f"{utilization:.3g}"
    decimals = 3
    while utilization > 1 and round(utilization, decimals) <= 1 and decimals < 12:
        decimals += 1
    return f"{utilization:.{decimals}f}"
