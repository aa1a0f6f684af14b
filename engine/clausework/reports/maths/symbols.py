"""The symbol for a name: `phi_V_n` is φVₙ, and `f_c` has its prime."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

from clausework.packs.model import Ruleset
from clausework.reports.maths.boxes import Box, Letter, Named, Root, Scripts, Sign, Upright, run

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau "
    "upsilon phi chi psi omega"
)
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυϕχψω", strict=True))
_LETTERS = _GREEK | {name.title(): letter.upper() for name, letter in _GREEK.items()} | {"eps": "ε", "l": "ℓ"}
_ABOVE = {"prime": "′", "star": "∗"}
_PRIMED = re.compile(r"f_ci?(_|$)")


@dataclass(frozen=True)
class Symbol:
    """`letters` is empty for a name that is a word; `word` then holds it."""

    letters: str = ""
    below: str = ""
    above: str = ""
    has_bar: bool = False
    word: str = ""
    is_root: bool = False

    def box(self) -> Box:
        if self.is_root:
            return Root(replace(self, is_root=False).box())
        if not self.letters:
            return Upright(self.word)
        last: Box = Letter(self.letters[-1], self.has_bar)
        if self.below or self.above:
            below = Upright(self.below) if self.below else None
            last = Scripts(last, below, Sign(self.above) if self.above else None)
        return run(*map(Letter, self.letters[:-1]), last) if self.letters[:-1] else last


class Symbols:
    """The symbols of one type. A module's name is shown only where two symbols would look alike."""

    def __init__(self, ruleset: Ruleset | None = None) -> None:
        self._bare = dict(_symbols_of(ruleset)) if ruleset else {}
        self._counts = Counter(self._bare.values())

    def symbol(self, name: str) -> Symbol:
        bare, module = self._bare.get(name) or _by_name(name), name.rpartition(".")[0]
        if not module or (name in self._bare and self._counts[bare] == 1):
            return bare
        if bare.letters:
            return replace(bare, below=f"{bare.below} ({module})".lstrip())
        return Symbol(word=f"{module}.{bare.word}")

    def box(self, name: str) -> Box:
        return Named(name, self.symbol(name).box())


def _symbols_of(ruleset: Ruleset) -> Iterator[tuple[str, Symbol]]:
    # Where no such strength is an input, f_c is just a stress.
    primes = any(map(_PRIMED.match, ruleset.inputs))
    for name in ruleset.kinds:
        spec = ruleset.declared[name]
        yield name, read_symbol(spec.symbol) if spec.symbol else _by_name(name, bool(spec.unit), primes)


def _by_name(name: str, has_unit: bool = False, primes: bool = True) -> Symbol:
    own = name.rpartition(".")[2]
    if own.startswith("sqrt_"):
        return replace(_by_name(own.removeprefix("sqrt_"), has_unit, primes), is_root=True)
    return read_symbol(f"{own}_prime" if primes and _PRIMED.match(own) else own, has_unit)


def read_symbol(text: str, has_unit: bool = False) -> Symbol:
    """A quantity `phi_V` is a design strength, and a plain number of that name is a factor."""
    first, *rest = re.sub("['′]_?", "_prime_", text).rstrip("_").split("_")
    if not (first in _LETTERS or _is_letter(first)) or "over" in rest:
        return Symbol(word=text)
    letters = _LETTERS.get(first, first)
    if first == "phi" and rest and _is_letter(rest[0]) and (has_unit or (rest[1:] and rest[0].isupper())):
        letters += rest.pop(0)
    has_bar = first in ("x", "y", "z") and rest[:1] == ["bar"]
    below = [_GREEK.get(part, part) for part in rest[has_bar:] if part not in _ABOVE]
    return Symbol(letters, ",".join(below), "".join(_ABOVE.get(part, "") for part in rest), has_bar)


def _is_letter(text: str) -> bool:
    return bool(re.fullmatch("[A-Za-zΑ-Ωα-ωϕℓ]", text))
