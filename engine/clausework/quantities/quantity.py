"""A number with its unit, as results give it."""

from dataclasses import dataclass
from typing import Self

from clausework.base.errors import InputError, Problem, Refusal
from clausework.quantities.dimensions import describe
from clausework.quantities.rounding import denoised
from clausework.quantities.units import spelled, unit


@dataclass(frozen=True)
class Quantity:
    value: float
    unit: str = ""

    @classmethod
    def from_base(cls, base: float, shown_in: str) -> Self:
        return cls(denoised(base / unit(shown_in).size), shown_in)

    @property
    def base(self) -> float:
        """The value in m, N, s, K and rad."""
        return self.value * unit(self.unit).size

    @property
    def magnitude(self) -> float:
        """The value, under the name that pint gives it."""
        return self.value

    def to(self, other: str) -> Self:
        """The same quantity in another unit: `q.to("mm^2").value`."""
        try:
            have, want = unit(self.unit).dimension, unit(spelled(other)).dimension
        except Refusal as refusal:
            raise InputError(Problem(refusal.kind, str(refusal))) from None
        if have != want:
            message = f"{self} is {describe(have)}, but {other} measures {describe(want)}."
            raise InputError(Problem("dimension", message))
        return self.from_base(self.base, spelled(other))

    def __float__(self) -> float:
        return self.value

    def __str__(self) -> str:
        return f"{self.value:.15g} {self.unit}".rstrip()
