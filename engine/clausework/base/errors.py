"""Faults as data: what is wrong, where, and the fix."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple


class Place(NamedTuple):
    file: str = ""
    line: int = 0
    column: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


NOWHERE = Place()


@dataclass(frozen=True)
class Problem:
    """One fault. `kind` is a stable name for programs; `input` names the input at fault, if one is."""

    kind: str
    message: str
    place: Place = NOWHERE
    input: str = ""
    mark: str = ""

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place.file else self.message

    def to_json(self) -> dict[str, object]:
        where = {"file": self.place.file, "line": self.place.line, "mark": self.mark, "input": self.input}
        return {"kind": self.kind, "message": self.message} | {k: v for k, v in where.items() if v}


class ClauseworkError(Exception):
    """Something that the user can mend. It carries every fault that was found."""

    def __init__(self, *problems: Problem) -> None:
        self.problems = sorted(dict.fromkeys(problems), key=lambda problem: problem.place[:2])
        super().__init__("\n".join(map(str, self.problems)))


class InputError(ClauseworkError, ValueError):
    """A case file, a schedule or an argument is at fault."""


class PackError(ClauseworkError):
    """A pack of provisions is at fault."""


class Refusal(ValueError):
    """A piece of text cannot be taken. The caller knows where it stands, and makes a Problem of it."""

    def __init__(self, message: str, kind: str = "bad-value") -> None:
        super().__init__(message)
        self.kind = kind


def squashed(name: str) -> str:
    """A name without its case and punctuation, so that `Vu` finds `V_u`."""
    return "".join(filter(str.isalnum, name.lower()))


def closest(name: str, known: Iterable[str]) -> list[str]:
    """The known names that `name` is most likely a slip for."""
    options = list(known)
    alike = [option for option in options if squashed(option) == squashed(name)]
    return alike or difflib.get_close_matches(name[:80], options, n=1)


def suggestion(name: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown name: the likely one, or else those that exist."""
    options = list(known)
    if found := closest(name, options):
        return f" Did you mean {' or '.join(found)}?"
    if not options:
        return ""
    return f" Choose from: {', '.join(options[:24])}{', ...' if len(options) > 24 else '.'}"
