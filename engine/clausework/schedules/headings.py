"""What a heading means: `V_u [kip]`, `a_v (in)`, `Vu`, `f'c`, `V_u.D [kip]`."""

import difflib
import re
import unicodedata
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from clausework.base.errors import Refusal, squashed
from clausework.packs.model import Input, Ruleset
from clausework.quantities.dimensions import FORCE, PLAIN, describe
from clausework.quantities.parsing import plain_text
from clausework.quantities.units import spelled, unit

ROLES = ("mark", "code", "type", "assembly")
_BRACKETED = re.compile(r"([^\[(]*?) ?(?:\[(.*)\]|\((.*)\))")
_NO_UNIT = ("", "-", "--", "bars", "text", "unitless", "n/a", "unit", "units")
_INVISIBLE = dict.fromkeys((0x200B, 0xFEFF))
_LONGEST = 120


def cleaned(cell: str) -> str:
    return plain_text(cell if cell.isascii() else cell.translate(_INVISIBLE))


@dataclass(frozen=True)
class Heading:
    text: str
    name: str
    unit: str = ""

    @property
    def role(self) -> str:
        return key if (key := self.name.lower().rstrip(":")) in ROLES else ""


@lru_cache(maxsize=4096)
def read_heading(cell: str) -> Heading:
    text = cleaned(cell)
    if len(text) <= _LONGEST:
        if found := _BRACKETED.fullmatch(text):
            return Heading(text, found[1].rstrip(","), unit_text(found[2] or found[3] or ""))
        name, _, last = text.rpartition(" ")
        if name and len(last) > 1 and is_unit(last):
            return Heading(text, name.rstrip(","), last)
    return Heading(text, text)


def unit_text(cell: str) -> str:
    """A unit without its brackets; empty for what says that there is none."""
    text = cell.strip()
    text = text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "()") else text
    return "" if text.lower() in _NO_UNIT else text


def is_unit(text: str) -> bool:
    try:
        return len(text) <= _LONGEST and unit(spelled(text)).dimension != PLAIN
    except Refusal:
        return False


def unit_for(heading: Heading, spec: Input) -> str:
    """The unit of the bare numbers under it. Raises Refusal."""
    if not heading.unit or spec.form in ("choice", "boolean", "bar", "records"):
        return ""
    found, wanted = unit(symbol := spelled(heading.unit)).dimension, unit(spec.unit).dimension
    if symbol == "K" and wanted == FORCE:
        return "kip"
    if found != wanted:
        message = f"{spec.name} is {describe(wanted)}, but {heading.unit} measures {describe(found)}."
        raise Refusal(f"{message} Write it like {spec.name} [{spec.unit or '-'}].", "dimension")
    return symbol


def input_for(name: str, inputs: dict[str, Input], kinds: Collection[str]) -> tuple[str, str] | None:
    """The input and the kind of load, where only one can be meant. Raises Refusal where several can."""
    stem, _, kind = name.rpartition(".")
    if name in inputs:
        return name, ""
    if stem in inputs and inputs[stem].load and kind in kinds:
        return stem, kind
    typed = squashed(unicodedata.normalize("NFKC", name))  # a subscript is its letter
    options = [(each, "") for each in inputs] if not (stem and kind in kinds) else []
    options += [(each, kind) for each, spec in inputs.items() if spec.load for kind in kinds]
    found = [option for option in options if squashed("".join(option)) == typed]
    if len(found) > 1:
        either = " or ".join(".".join(filter(None, option)) for option in found)
        raise Refusal(f"{name} is ambiguous: it may mean {either}. Write the one you mean.", "ambiguous-name")
    if found:
        return found[0]
    return (stem, kind) if kind and stem in inputs and inputs[stem].load else None


def slip_for(heading: Heading, rulesets: Sequence[Ruleset], taken: Collection[str]) -> str:
    """The input that an unknown heading looks like a slip for. `taken` are those that have a column."""
    stem = heading.name.partition(".")[0]
    typed, first = squashed(stem)[:_LONGEST], re.split(r"[ ,(\[]", stem)[0]
    is_symbol = "_" in stem or is_unit(heading.unit)
    best, least = "", 0.0
    for name, spec in (item for ruleset in rulesets for item in ruleset.inputs.items()):
        known = squashed(name)
        likeness = difflib.SequenceMatcher(None, typed, known).ratio()
        is_near = _is_one_slip(typed, known) and (len(known) > 4 or (is_symbol and typed[:1] == known[:1]))
        is_part = "_" in name and (first == name or typed == known)
        # V_u_LL may be a load, which must not be dropped.
        is_part = is_part or bool(spec.load and is_symbol and len(known) > 1 and typed.startswith(known))
        is_alike = likeness >= 0.8 and (is_symbol or len(known) > 2)
        is_slip = (is_alike or (is_near and name not in taken)) and _may_measure(heading, spec)
        if (is_part or is_slip) and likeness > least:
            best, least = name, likeness
    return best


def load_meant(heading: Heading, spec: Input, kinds: Mapping[str, Input]) -> str:
    """The kind of service load of `spec` that a heading such as `LL [kip]` or `Vu live` seems to hold."""
    words = re.findall(r"[^\W_]+", heading.name)
    is_like = is_unit(heading.unit) or (len(words) > 1 and squashed(spec.name).startswith(words[0].lower()))
    if words and is_like and _may_measure(heading, spec):
        for kind, declared in kinds.items():
            word = declared.label.partition(" ")[0].lower()
            if words[-1] in (kind, f"{kind}L") or word in map(str.lower, words):
                return kind
    return ""


def _may_measure(heading: Heading, spec: Input) -> bool:
    """False if the heading states a unit of something else."""
    return not is_unit(heading.unit) or unit(spelled(heading.unit)).dimension == unit(spec.unit).dimension


def _is_one_slip(typed: str, known: str) -> bool:
    """One letter added, dropped or changed, or two exchanged."""
    same = next((i for i, (a, b) in enumerate(zip(typed, known, strict=False)) if a != b), None)
    if same is None:
        return abs(len(typed) - len(known)) <= 1
    a, b = typed[same:], known[same:]
    return a[1:] in (b[1:], b) or a == b[1:] or (a[:2] == b[1::-1] and a[2:] == b[2:])
