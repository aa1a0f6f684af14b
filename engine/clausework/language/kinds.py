"""What a formula comes to: a number of some dimension, a truth or a word; one, or a list of them."""

from dataclasses import dataclass
from typing import Literal

from clausework.quantities.dimensions import PLAIN, Dimension, describe


@dataclass(frozen=True, slots=True)
class Kind:
    # A bare 0 suits any dimension. `any` is for none and the like, and for what is already at fault.
    base: Literal["number", "zero", "truth", "word", "any"]
    dimension: Dimension = PLAIN
    over: str = ""  # the list that it has an element for
    choices: tuple[str, ...] = ()
    is_bar: bool = False

    def __str__(self) -> str:
        if self.base == "word":
            return f"a choice ({', '.join(self.choices)})"
        return {"truth": "a condition", "any": "nothing"}.get(self.base) or describe(self.dimension)

    def suits(self, other: "Kind") -> bool:
        bases = {self.base, other.base}
        if "any" in bases or bases == {"number", "zero"}:
            return True
        return len(bases) == 1 and self.dimension == other.dimension


ANY = Kind("any")
TRUTH = Kind("truth")
NUMBER = Kind("number")
