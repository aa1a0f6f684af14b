"""The parts of a typeset formula, before any file format is chosen."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Letter:
    """One Latin or Greek letter that stands for a quantity."""

    text: str
    has_bar: bool = False


@dataclass(frozen=True, slots=True)
class Upright:
    """A number, a unit, a word or the name of a function."""

    text: str


@dataclass(frozen=True, slots=True)
class Sign:
    """An operator, a bracket of plain height, or just a gap. The spaces are in ems."""

    text: str
    before: float = 0
    after: float = 0
    may_break: bool = False


@dataclass(frozen=True, slots=True)
class Run:
    parts: tuple["Box", ...]


@dataclass(frozen=True, slots=True)
class Fraction:
    above: "Box"
    below: "Box"


@dataclass(frozen=True, slots=True)
class Root:
    body: "Box"


@dataclass(frozen=True, slots=True)
class Scripts:
    base: "Box"
    below: "Box | None" = None
    above: "Box | None" = None


@dataclass(frozen=True, slots=True)
class Fenced:
    """Brackets that grow with what they hold."""

    body: "Box"
    pair: str = "()"


@dataclass(frozen=True, slots=True)
class Choice:
    """Results and their conditions, behind a brace."""

    rows: tuple[tuple["Box", "Box"], ...]


@dataclass(frozen=True, slots=True)
class Named:
    """The symbol of an input or a value."""

    name: str
    body: "Box"


@dataclass(frozen=True, slots=True)
class Marked:
    body: "Box"


Box = Letter | Upright | Sign | Run | Fraction | Root | Scripts | Fenced | Choice | Named | Marked


def run(*boxes: Box) -> Run:
    return Run(tuple(part for box in boxes for part in (box.parts if isinstance(box, Run) else (box,))))


def width_of(box: Box | None) -> float:
    """In ems; an estimate on the wide side."""
    match box:
        case Letter():
            return 0.75
        case Upright():
            return 0.56 * len(box.text)
        case Sign():
            return 0.7 * len(box.text) + box.before + box.after
        case Run():
            return sum(map(width_of, box.parts))
        case Fraction():
            return max(width_of(box.above), width_of(box.below)) + 0.6
        case Root() | Fenced():
            return width_of(box.body) + 1.3
        case Scripts():
            return width_of(box.base) + 0.8 * max(width_of(box.below), width_of(box.above))
        case Choice():
            return sum(max(map(width_of, column)) for column in zip(*box.rows, strict=True)) + 2.2
        case Named() | Marked():
            return width_of(box.body)
    return 0


def pieces(box: Box) -> list[Run]:
    """The stretches between which a line may end. An operator starts the next line; a comma ends its own."""
    found: list[list[Box]] = [[]]
    for part in run(box).parts:
        sign = part.body if isinstance(part, Marked) else part
        may_break = isinstance(sign, Sign) and sign.may_break
        leads = isinstance(sign, Sign) and bool(sign.before)
        if may_break and leads:
            found.append([])
        found[-1].append(part)
        if may_break and not leads:
            found.append([])
    return [Run(tuple(parts)) for parts in found if parts]
