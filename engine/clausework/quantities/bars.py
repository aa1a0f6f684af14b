"""Bar notation: `#7`, `2-#7`, `(2) #7`, `6T16`. The sizes themselves are data."""

import math
import re
from dataclasses import dataclass
from functools import cache, cached_property

from clausework.base import strict_yaml
from clausework.base.errors import Refusal
from clausework.quantities.parsing import parse_quantity, plain_text

_SIZE = r"(?:#|No\.?) ?(\d{1,3})|([A-Z]) ?(\d{1,3})"
_ONE = re.compile(_SIZE, re.IGNORECASE | re.ASCII)
_GROUP = re.compile(rf"(?:\((\d{{1,4}})\)|(\d{{1,4}})) ?[-x×]? ?({_SIZE})", re.IGNORECASE | re.ASCII)


@dataclass(frozen=True)
class Bar:
    name: str
    diameter: float
    area: float


@dataclass(frozen=True, eq=False)
class BarTable:
    sizes: dict[str, Bar]

    @cached_property
    def areas_by_diameter(self) -> tuple[list[float], list[float]]:
        pairs = sorted({(bar.diameter, bar.area) for bar in self.sizes.values()})
        return [diameter for diameter, _ in pairs], [area for _, area in pairs]

    def bar(self, text: str) -> Bar:
        found = _ONE.fullmatch(plain_text(text))
        if not found:
            raise Refusal(f'"{text}" is not a bar size. Write it like "#7" or "T16".')
        name = f"#{found[1]}" if found[1] else found[2].upper() + found[3]
        if name not in self.sizes:
            alike = [size for size in self.sizes if size[0] == name[0]] or ["#7", "T16"]
            raise Refusal(f"there is no {name} bar. Use a size such as {', '.join(alike)}.")
        return self.sizes[name]

    def groups(self, text: str) -> list[tuple[int, Bar]] | None:
        """The counts and sizes in `2-#7 + 1-#5`, or None if the text is not bar notation."""
        found = [_GROUP.fullmatch(part.strip()) for part in plain_text(text).split("+")]
        # 2e3 is a number, and 5 m2 an area.
        if not all(group and (group[5] or "#").upper() not in "EM" for group in found):
            return None
        return [(int(group[1] or group[2]), self.bar(group[3])) for group in found if group]


@cache
def read_bars(text: str) -> BarTable:
    data = strict_yaml.load(text, "bars.yaml")
    bars = [
        Bar(str(name), parse_quantity(size["diameter"]).base, parse_quantity(size["area"]).base)
        for name, size in data["numbered"].items()
    ]
    for letter in data["round"]["letters"]:
        for size in data["round"]["diameters"]:
            diameter = parse_quantity(f"{size} {data['round']['unit']}").base
            bars.append(Bar(letter + size, diameter, math.pi * diameter**2 / 4))
    return BarTable({bar.name: bar for bar in bars})
